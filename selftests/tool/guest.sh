# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For scripts that test in the guest.

set -eu
shopt -s inherit_errexit
# shellcheck source=selftests/lib/tap.sh
. /usr/local/bin/tap.sh

sim=/sys/kernel/debug/stnlcd-sim

# on BOARD [EDIT...]: plugs it, until the calling test ends. Sets $board and $device.
on() {
	board=$sim/$1
	# The board is unplugged when the last program closes this.
	exec {claim}<"$board/claim"
	: "$claim"
	for edit in "${@:2}"; do
		echo "set $edit" >"$board/control"
	done
	echo plug 1 >"$board/control"
	device=$(<"$board/device")
	: "$device"
}

eventually() {
	for _ in {1..100}; do
		! "$@" 2>/dev/null >/dev/null || return 0
		sleep 0.1
	done
	"$@"
}

# Reading these waits until all that was drawn has gone to the chip.
settle() {
	[ ! -e "$device/picture" ] || cat "$device/picture" >/dev/null
	cat "$device/state" >/dev/null
}

# The rules that users install act on each board that is plugged, until the calling test ends.
start_udev() {
	ln -s /busybox/{chgrp,chmod} /usr/local/bin
	/lib/systemd/systemd-udevd --daemon 2>/dev/null
	trap stop_udev EXIT
}

stop_udev() {
	udevadm settle
	udevadm control --exit
	rm /usr/local/bin/{chgrp,chmod}
}

as_member() { setpriv --reuid=1000 --regid=1000 --groups=video "$@"; }
as_outsider() { setpriv --reuid=1001 --regid=1001 --clear-groups "$@"; }

# on_with_pixels BOARD [EDIT...]: as "on", for a character display that also has a framebuffer.
on_with_pixels() {
	modprobe s6a0071
	echo 1 >/sys/module/s6a0071/parameters/pixels
	on "$@"
	echo 0 >/sys/module/s6a0071/parameters/pixels
	[ -e "$device/picture" ]
}

shows() { eventually cmp "$1" "$board/glass"; }
state() { grep -qx "$1" "$board/state"; }

# says STATUS PATTERN COMMAND...: it exits so, and what it prints matches, line ends aside.
says() {
	local output status=0

	output=$("${@:3}" 2>&1) || status=$?
	echo "$output"
	[[ $status = "$1" && ${output//$'\n'/ } =~ $2 ]]
}

# The pixels of the glass, one a line
pixels() { tail -n +4 "$board/glass" | od -An -v -tu1 -w1; }

is_clear() { [ "$(tail -n +4 "$board/glass" | tr -d '\377' | wc -c)" = 0 ]; }

has_rows() { [ "$(sed 's/ *$//' "$board/text")" = "$(printf '%s\n' "$@")" ]; }

# reads ROW...: a character display comes to show these, and blanks for the rest.
reads() { eventually has_rows "$@" || ! cat "$board/text"; }
