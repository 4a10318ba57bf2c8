# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Shared by the parts of test-overlays. Everything is made in $out.

# shellcheck source=selftests/lib/tap.sh
. "$top/selftests/lib/tap.sh"

here=$top/selftests/overlays
out=$build/test-overlays

# rows TABLE: its rows, each on one line, with tabs between the columns.
rows() {
	sed -E ':join; /\\$/ { N; s/\\\n\t*//; b join }; /^(#|$)/d; s/ *\| */\t/g' "$here/$1"
}

# make_board OUTPUT NUMBER WIRING OVERLAY [PARAMETER...]: the tree that OVERLAY is for.
make_board() {
	local output=$1 source=raspberrypi.dts defines=(-DNUMBER="$2" -DWIRING="$3")

	[[ $* != *-i2c* ]] || defines+=(-DON_I2C)
	[[ $* != *spi1-* ]] || defines+=(-DON_SPI1)
	if [[ $4 == BB-* ]]; then
		source=beaglebone.dts
		mapfile -t -O 2 defines < <(awk '/^P/ { print "-D" $1 "=" $2 }' "$here/beaglebone-pins")
	fi
	cpp -nostdinc -undef -x assembler-with-cpp "${defines[@]}" "$here/$source" |
		dtc -q -@ -O dtb -o "$output"
}

# apply BOARD OUTPUT OVERLAY [PARAMETER...]: as its boot loader would. U-Boot uses libfdt.
apply() {
	if [[ $3 == BB-* ]]; then
		fdtoverlay -i "$1" -o "$2" "$out/beaglebone/$3.dtbo"
	else
		"${DTMERGE:-$out/merge}" "$1" "$2" "$out/raspberrypi/$3.dtbo" "${@:4}"
	fi
}

flatten() {
	dtc -q -O dts "$1" | awk -f "$here/flatten.awk" | sort
}
