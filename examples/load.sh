#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: load.sh [/dev/stnlcd/NAME/lcd]
# Shows the time and the load on a character display, and below them a graph of
# the load that moves one cell a second.
set -eu

lcd=${1:-/dev/lcd}
sysfs=/sys/class/misc/$(basename "$(readlink -f "$lcd")")/device
if [ ! -e "$sysfs/columns" ]; then
	echo "$lcd is not a character display" >&2
	exit 1
fi
columns=$(cat "$sysfs/columns")
rows=$(cat "$sysfs/rows")

# The text would outlast the script, and go stale.
trap 'printf "\f" >"$lcd"; exit' INT TERM

# One digit a cell: the load in eighths of all processors, from 0 to 8.
eighths=$(printf "%${columns}s" '')
while :; do
	read -r load _ </proc/loadavg
	eighths=${eighths#?}$(awk -v busy="$load" -v cpus="$(nproc)" \
		'BEGIN { share = busy / cpus; printf "%d", share < 1 ? share * 8 + 0.5 : 8 }')

	screen="$(date +%H:%M) Load $load"
	if [ "$rows" -gt 1 ]; then
		screen="$screen
$(echo "$eighths" | sed 's/0/ /g; s/1/▁/g; s/2/▂/g; s/3/▃/g; s/4/▄/g
			 s/5/▅/g; s/6/▆/g; s/7/▇/g; s/8/█/g')"
	fi

	# Clearing and drawing in one write does not flicker.
	printf '\f%s' "$screen" >"$lcd"
	sleep 1
done
