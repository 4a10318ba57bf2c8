# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# The packages on a new system, with a real build for the guest's kernel.

install_packages() {
	local compatible module

	# Leaving out the debug information only saves time.
	KCFLAGS=-g0 dpkg -i "$work"/deb/stnlcd{,-dkms}_*.deb
	is_installed /usr "$release"
	grep -x "## $version" /usr/share/doc/stnlcd/CHANGELOG.md
	while read -r compatible module; do
		modinfo -k "$release" -F vermagic "$module" | grep "^$release .*aarch64"
		modprobe -S "$release" --resolve-alias "of:NdisplayT(null)C$compatible" | grep -x "$module"
	done < <("$top/tools/install/list-chips")
	# No module needs a symbol of one that DKMS left out.
	[[ $(depmod -neE "$kernel_dir/build/Module.symvers" "$release" 2>&1 >/dev/null) != *updates* ]]
	find "/lib/modules/$release/updates" -name '*.ko*' -exec cp -t "$work/installed/modules" {} +
	cp /usr/lib/udev/rules.d/*stnlcd* "$work/installed/rules"
}

# The card goes to a Pi 5, back, and there again, with one overlay that the user has changed.
move_the_card() {
	local shipped=/usr/share/stnlcd/overlays booted=/boot/firmware/overlays board

	cp "$booted/ks0108.dtbo" "$work"
	echo changed >"$booted/ks0108.dtbo"
	for board in 2712:raspberrypi5 2711:raspberrypi 2712:raspberrypi5; do
		is_model raspberrypi,model-b "brcm,bcm${board%:*}"
		/usr/share/stnlcd/activate on 2>&1 | grep 'keeping.*ks0108.dtbo'
		diff -r --exclude=ks0108.dtbo "$shipped/${board#*:}" "$booted"
		grep -x changed "$booted/ks0108.dtbo"
	done
	# The purge has to know the overlays of both models.
	cp "$work/ks0108.dtbo" "$booted"
	is_model raspberrypi,4-model-b brcm,bcm2711
}

purge_packages() {
	dpkg --purge stnlcd stnlcd-dkms
	nothing_is_left
}

cp -r "$kernel_dir/modules/" "/lib/modules/$release"
rm -f "/lib/modules/$release"/{build,source}
ln -s "$(realpath "$kernel_dir/build")" "/lib/modules/$release/build"

check "the packages install, and DKMS builds" install_packages
check "the overlays follow the Pi's model" move_the_card
check "purging leaves nothing" purge_packages
