# SPDX-License-Identifier: GPL-2.0

install: ## Install the drivers (by DKMS), the tool, the overlays and the udev rules [PREFIX=] [DESTDIR=] [PICTURES=0] [FONTS=0]
	@tools/install/from-clone install

uninstall: ## Remove what "make install" put on this machine [PREFIX=] [DESTDIR=]
	@tools/install/from-clone uninstall

deb: ## Build the Debian packages stnlcd and stnlcd-dkms [O=DIR]
	@tools/install/build-deb $(O)

.PHONY: install uninstall deb
