# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2154
# Shared by the parts of test-overlays. Everything is made in $out.

# shellcheck source=selftests/lib/tap.sh
. "$top/selftests/lib/tap.sh"

here=$top/selftests/system/overlays
out=$build/test-overlays
# Guest memory that stands in for the BeagleBones' pad registers, 1 KiB for each tree
pads_base=0x47000000

declare -A row_of seen
overlays=()
while read -r row; do
	overlays+=("${row%%|*}")
	row_of[${row%%|*}]=$row
done < <("$top/dt-bindings/overlays/list" name compatible wiring parameters size module)

# look_up OVERLAY: sets variables to its fields in the table of overlays.
look_up() {
	IFS='|' read -r overlay compatible parts family size module <<<"${row_of[$1]}"
}

# in_spread KIND: true the first time for each kind, or always with ALL=1.
in_spread() {
	[[ -n ${ALL:-} || -z ${seen[$1]:-} ]] && seen[$1]=yes
}

# rows TABLE: its rows, each on one line, with no blanks around "|".
rows() {
	sed -E ':join; /\\$/ { N; s/\\\n\t*//; b join }; /^(#|$)/d; s/ *\| */|/g' "$here/$1"
}

# make_board OUTPUT NUMBER WIRING [PARAMETER...]: the tree that $overlay is for.
make_board() {
	local output=$1 source=raspberrypi.dts defines=(-DNUMBER="$2" -DWIRING="$3")

	[[ $parts != pcf8574* ]] || defines+=(-DON_EXPANDER)
	[ "$parts" != i2c-gpio ] || defines+=(-DON_I2C_GPIO)
	[[ $* != *spi1-* ]] || defines+=(-DON_SPI1)
	if [[ $overlay == BB-* ]]; then
		source=beaglebone.dts
		mapfile -t -O ${#defines[@]} defines < <(awk '/^P/ { print "-D" $1 "=" $2 }' "$here/beaglebone-pins")
		defines+=(-DPINCTRL_CELLS="$cells" -DPADS_ADDRESS=$((pads_base + 1024 * $2)))
	fi
	cpp -nostdinc -undef -x assembler-with-cpp "${defines[@]}" "$here/$source" |
		dtc -q -@ -O dtb -o "$output"
}

# apply BOARD OUTPUT [PARAMETER...]: $overlay, as its boot loader would. U-Boot uses libfdt.
# With pi=raspberrypi5, it is the one for a Pi 5.
apply() {
	if [[ $overlay == BB-* ]]; then
		fdtoverlay -i "$1" -o "$2" "$out/beaglebone/$overlay.dtbo"
	else
		"${DTMERGE:-$out/merge}" "$1" "$2" "$out/${pi:-raspberrypi}/$overlay.dtbo" "${@:3}"
	fi
}

flatten() {
	dtc -q -O dts "$1" | awk -f "$here/flatten.awk" | sort
}
