# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Completion for stnlcd(1). Commands, options, displays and controls come from the program itself.

# Prints the words that can follow $previous. Returns 1 where file names can.
_stnlcd_words() {
	case $previous in
	-d | --display) "$program" list 2>/dev/null | sed '1d; s/ .*//' ;;
	-s | --scale) echo fit fill none ;;
	-b | --background) echo white black ;;
	-a | --align) echo left center right ;;
	-v | --valign) echo top middle bottom ;;
	-l | --link | -i | --file | -F | --font) return 1 ;;
	-t | --delay | -L | --loops | -g | --grid | -S | --font-size) ;;
	*)
		if [[ $current = -* ]]; then
			"$program" "${words[@]:0:1}" --help 2>/dev/null | sed -n 's/^  -., \(--[a-z-]*\).*/\1/p'
			return 0
		fi
		case ${words[*]} in
		'' | help) "$program" --help | sed -n 's/^  \([a-z]\+\) .*/\1/p' ;;
		get | set)
			"$program" "${display[@]}" get 2>/dev/null | sed 's/ .*//'
			[ "${words[0]}" = get ] || echo repair
			;;
		'set dither') echo none ordered ;;
		'set encoding') echo utf-8 rom ;;
		'set invert' | 'set blank' | 'set scroll' | 'set flip_'*al) echo 0 1 ;;
		console) echo on off ;;
		show | screenshot | lcdproc*) return 1 ;;
		esac
		;;
	esac
}

_stnlcd() {
	local program=$1 current=$2 previous='' words=() display=() word offers

	# Bash makes three words of --display=NAME.
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		[ "$word" != = ] || continue
		case $previous in
		-d | --display) display=(-d "$word") ;;
		-[sbltL] | --scale | --background | --link | --delay | --loops) ;;
		-[aviFSg] | --align | --valign | --file | --font | --font-size | --grid) ;;
		*) [[ $word = -?* ]] || words+=("$word") ;;
		esac
		previous=$word
	done

	if offers=$(_stnlcd_words); then
		mapfile -t COMPREPLY < <(compgen -W "$offers" -- "$current")
	else
		compopt -o filenames 2>/dev/null
		mapfile -t COMPREPLY < <(compgen -f -- "$current")
	fi
}

complete -F _stnlcd stnlcd
