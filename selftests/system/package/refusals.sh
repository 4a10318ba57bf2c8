# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Where "make install" cannot work, it says why and changes nothing.

# refuses RELEASE PATTERN: make install fails so on that kernel, and changes nothing.
refuses() {
	local output status=0

	output=$(running "$1" make -C "$top" install 2>&1) || status=$?
	echo "$output"
	[[ $status != 0 && $output =~ $2 && $output != *Installed* ]]
	nothing_is_left
}

old_kernel() {
	add_kernel 5.10.168-ti-r83 headers
	refuses 5.10.168-ti-r83 'older than 6.1.*Cure: sudo apt install bbb.io-kernel-6.18-bone'
	add_kernel 5.15.84-v7+
	refuses 5.15.84-v7+ 'v7\+ is older than 6.1.*Cure: install a kernel of 6.1 or later'
}

kernel_without_option() {
	add_kernel 6.6.0-lean headers
	sed -i /^CONFIG_SPI=/d /lib/modules/6.6.0-lean/build/.config
	refuses 6.6.0-lean 'lacks CONFIG_SPI.*Cure: install a kernel with that option'
}

# without_headers RELEASE CURE: on a board that has no other kernel.
without_headers() {
	remove_kernels
	add_kernel "$1"
	refuses "$1" "has no headers.*Cure: $2"
}

names_headers() {
	check "make install names $2" without_headers "$1" "sudo apt install ${2}[,[:space:]]"
}

# A kernel that would do is no help while another one runs.
add_kernel 6.12.47+rpt-rpi-v8 headers
check "make install refuses an old kernel" old_kernel
check "make install refuses a kernel that lacks an option" kernel_without_option
names_headers 6.12.47+rpt-rpi-v8 linux-headers-rpi-v8
names_headers 6.1.0-rpi7-rpi-2712 linux-headers-rpi-2712
names_headers 6.1.83-ti-r37 bbb.io-headers-6.1-ti
names_headers 6.18.5-bone12 bbb.io-headers-6.18-bone
names_headers 6.12.57+deb13-armmp linux-headers-armmp
names_headers 6.12.122+deb12-arm64 linux-headers-6.12-arm64
names_headers 6.9.1-mine linux-headers-6.9.1-mine
bits=32 check "make install sends a 32-bit system to the 64-bit one" \
	without_headers 6.12.47+rpt-rpi-v8 'install the 64-bit system'
