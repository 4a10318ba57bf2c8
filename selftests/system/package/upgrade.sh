# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# From the packages of 1.0.0, on a Pi 5 that has got its next kernels and not yet rebooted.

booted=6.12.47+rpt-rpi-2712
kernels=("$booted" 6.12.62+rpt-rpi-{2712,v8})

upgrade_packages() {
	running $booted dpkg -i "$work"/old/deb/stnlcd{,-dkms}_*.deb
	use_old_release $booted
	dpkg --compare-versions "$(dpkg-deb -f "$work"/deb/stnlcd-dkms_*.deb Version)" gt 1.0.0
	running $booted dpkg -i "$work"/deb/stnlcd{-dkms,}_*.deb
	has_upgraded /usr "${kernels[@]}"
	[ "$(dpkg-query -W -f '${Version}' stnlcd)" = "$version" ]
}

full_boot_partition() {
	mount -t tmpfs -o size=4m tmpfs /boot/firmware
	trap 'umount /boot/firmware' EXIT
	echo untouched >/boot/initrd.img-$booted
	/usr/share/stnlcd-dkms/refresh-initramfs 2>&1 | grep 'less than 8 MiB free.*run: sudo update-initramfs'
	grep -x untouched /boot/initrd.img-$booted
}

# As the Pi's hook does when its boot partition is read-only
failing_hook() {
	mkdir -p /etc/initramfs/post-update.d
	ln -s /bin/false /etc/initramfs/post-update.d/fails
	trap 'rm /etc/initramfs/post-update.d/fails' EXIT
	/usr/share/stnlcd-dkms/refresh-initramfs 2>&1 | grep 'failed.*run: sudo update-initramfs'
}

remove_packages() {
	running $booted dpkg --remove stnlcd stnlcd-dkms
	keeps_saved_controls
	dpkg --purge stnlcd stnlcd-dkms
	nothing_is_left
}

for name in "${kernels[@]}"; do
	add_kernel "$name" headers
done
check "an upgrade of the packages reaches every kernel and initramfs" upgrade_packages
check "a full boot partition is left alone" full_boot_partition
check "a failing update-initramfs stops nothing" failing_hook
check "removing keeps the saved controls, and purging leaves nothing" remove_packages
