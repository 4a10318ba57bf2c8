# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# "make install", over that of 1.0.0.

booted=6.12.47+rpt-rpi-v8

# make_in CLONE TARGET: without optimization, which only saves time.
make_in() { CFLAGS=-O0 running $booted make -C "$1" "$2" 2>&1 | tee "$scratch/log"; }

install_clone() {
	add_kernel $booted headers
	make_in "$work/old/clone" install
	use_old_release $booted
	add_kernel 6.12.47+rpt-rpi-2712 headers
	# An old kernel that is not running is no obstacle.
	add_kernel 5.10.168-ti-r83 headers
	make_in "$top" install
	has_upgraded /usr/local 6.12.47+rpt-rpi-{2712,v8}
	grep 'Linux 5.10.168-ti-r83 is older than 6.1' "$scratch/log"
	grep -x "==> Installed for Linux 6.12.47+rpt-rpi-2712 $booted" "$scratch/log"
	grep 'through kernel upgrades: sudo apt install linux-headers-rpi-v8' "$scratch/log"
	# DKMS's own words, with the dots by which it shows that it is at work
	grep -E '(^make -j.*|^Building module.*)\.{3}' "$scratch/log"
}

uninstall_clone() {
	make_in "$top" uninstall
	keeps_saved_controls
	rm -r /etc/stnlcd /etc/udev/rules.d/74-stnlcd-saved:*
	nothing_is_left
}

check "make install upgrades every kernel and initramfs" install_clone
check "make uninstall leaves only the saved controls" uninstall_clone
