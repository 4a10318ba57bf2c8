# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2154
# Turns the user's file $app into the guest's $command, $packages and $home.

# Without the last, Pillow would bring Perl, which is larger.
python_packages=(python3 python3-pil python3-pil.imagetk)
max_files=2000 max_megabytes=64

refuse() { die "$app $*"; }

# As Linux wants a script, whatever the editor saved.
to_unix_text() { sed '1s/^\xef\xbb\xbf//; s/\r$//' "$@"; }

choose_interpreter() {
	local line words=()

	line=$(to_unix_text <"$app" | sed -n 1p)
	[[ $line != '#!'* ]] || read -ra words <<<"${line#'#!'}"
	while [[ ${words[0]:-} =~ (/env|^-S)$ ]]; do
		words=("${words[@]:1}")
	done

	case ${words[0]:-}:${name,,}:$description in
	:*.py:* | :*'Python script'*) words=(python3) ;;
	:*.sh:* | :*.bash:*) words=(bash) ;;
	:*) refuse "has no #! line, and its name ends in none of .py, .sh and .c" ;;
	esac

	command=("${words[0]##*/}" "${words[@]:1}" "./$name")
	case ${command[0]} in
	python | python3*) command[0]=python3 packages+=("${python_packages[@]}") ;;
	sh | bash | dash | awk | sed) ;;
	*) [ ${#packages[@]} != 0 ] || refuse "needs ${command[0]}: name its package in PACKAGES=" ;;
	esac
}

check_program() {
	local processor='ARM aarch64'

	[ "$arch" = arm64 ] || processor=ARM
	case $description in
	*", $processor,"*) ;;
	*', ARM,'*) refuse "is for 32-bit ARM: add KERNEL=6.1-armhf" ;;
	*) refuse "is for$(cut -d, -f2 <<<"$description"), and the guest is $arch:" \
		"give its C source, or build it with $triplet-gcc" ;;
	esac
	[[ ${description%%,*} == *executable ]] || refuse "is not a program: it is ${description%%,*}"
}

# Sets $kind, and refuses what cannot run. It is quick, and so comes first.
examine_app() {
	local path

	[ -e "$app" ] || die "$app: no such file"
	[ -f "$app" ] || refuse "is not a file: name the program itself"
	[ -r "$app" ] || die "$app: no permission to read it"
	[ -s "$app" ] || refuse "is empty"

	"$qemu_dir/host-packages" file
	path=$(realpath -- "$app")
	name=${path##*/} folder=${path%/*}/
	description=$(file -b "$path")
	command=("./$name")
	if [[ $description == *ELF\ [36]* ]]; then
		kind=program
		check_program
	elif [[ $description == *UTF-[13]* ]]; then
		refuse "is in UTF-16 or UTF-32: save it as UTF-8"
	elif ! LC_ALL=C grep -qI '' "$path"; then
		refuse "is not a script, a C source or a Linux program: it is ${description%%,*}"
	elif [[ $name == *.c ]]; then
		kind=source
	else
		kind=script
		choose_interpreter
	fi
}

# list_folder DEPTH: "SIZE PATH" of each file, but for hidden folders, and no more than are needed.
list_folder() {
	find -L "$folder" -mindepth 1 -maxdepth "$1" -type d -name '.*' -prune -o \
		-type f -readable -printf '%s %P\0' 2>/dev/null | head -zn $((max_files + 1)) || true
}

is_small() {
	cut -zd' ' -f1 "$1" | tr '\0' '\n' |
		awk "{ sum += \$1 } END { exit NR > $max_files || sum > $max_megabytes * 2 ^ 20 }"
}

# The folder may be all of the user's home.
copy_folder() {
	local depth left_out=

	for depth in 32 1 0; do
		list_folder $depth >"$tmp/files"
		! is_small "$tmp/files" || break
		left_out='its subfolders are left out'
		[ $depth != 1 ] || left_out='only the program is copied'
	done
	[ -z "$left_out" ] || say "$folder has over $max_files files or $max_megabytes MiB, so $left_out"

	{ cut -zd' ' -f2- "$tmp/files" && printf '%s\0' "$name"; } | sed -z 's,^,./,' |
		rsync -Lp --chmod=u+rwX --from0 --files-from=- "$folder" "$home"
}

compile() {
	local cc libraries

	mapfile -t libraries < <(printf '%s\n' "${packages[@]}" | grep -e '-dev$')
	cc=$("$qemu_dir/cc" "$kernel" "${libraries[@]}")
	split_words LDLIBS
	command=("./${name%.c}")

	say "Building $name for $arch"
	(cd "$folder" && "$cc" -O2 -g -Wall -o "$home/${name%.c}" "./$name" \
		-Wl,--as-needed "${words[@]}" -ldrm -lm) || refuse "does not build"
}

mend_scripts() {
	to_unix_text -i "$home/$name"
	cmp -s "$app" "$home/$name" ||
		say "$app has CRLF line ends or a BOM. Its copy has not, but on a board they break a #! line"
	find "$home" -type f -name '*.sh' -print0 | while read -rd '' script; do
		to_unix_text -i "$script"
	done
}

stage_app() {
	home=$tmp/home
	copy_folder
	chmod +x "$home/$name"
	case $kind in
	source) compile ;;
	script) mend_scripts ;;
	esac
}
