# SPDX-License-Identifier: GPL-2.0
# The files of an installation, for debian/rules and "make install" alike.
# make O=DIR [DESTDIR=...] [PREFIX=...] all | install-source | install-tool | uninstall

PREFIX		?= /usr/local

top		:= ../..
version		:= $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' $(top)/dkms.conf)
sourcedir	= $(DESTDIR)/usr/src/stnlcd-$(version)
datadir		= $(DESTDIR)$(PREFIX)/share/stnlcd
rulesdir	= $(DESTDIR)$(PREFIX)/lib/udev/rules.d
rules		:= $(O)/72-stnlcd.rules $(wildcard $(top)/tools/udev/*.rules)
tool		= -C $(top)/tools/stnlcd O=$(O)/stnlcd PREFIX=$(PREFIX)

all: command overlays $(rules)

command:
	$(MAKE) $(tool)

overlays:
	$(MAKE) -C $(top)/dt-bindings/overlays O=$(O)/overlays

# By the drivers' names, since udev sees the device nodes before the sysfs files exist.
$(O)/72-stnlcd.rules: $(top)/tools/udev/72-stnlcd.rules.in $(wildcard $(top)/drivers/chips/*.c)
	$(if $(O),,$(error Name a directory to build in with O=))
	mkdir -p $(O)
	sed "s/@DRIVERS@/$$(./list-chips | cut -d' ' -f2 | uniq | paste -sd'|')/" $< >$@

install-source:
	./copy-drivers $(sourcedir)/drivers
	install -m 644 -t $(sourcedir) $(addprefix $(top)/,Kbuild dkms.conf)

install-tool: install-command install-rules install-overlays

install-command: command
	$(MAKE) $(tool) install

install-rules: $(rules)
	install -D -m 644 -t $(rulesdir) $^

install-overlays: overlays
	for board in raspberrypi raspberrypi5 beaglebone; do \
		install -D -m 644 -t $(datadir)/overlays/$$board $(O)/overlays/$$board/*.dtbo || exit; \
	done
	install -m 755 -t $(datadir) activate

uninstall:
	$(MAKE) $(tool) uninstall
	rm -f $(addprefix $(rulesdir)/,$(notdir $(rules)))
	rm -rf $(sourcedir) $(datadir)/overlays $(datadir)/activate
	rmdir $(datadir) 2>/dev/null || true

.PHONY: all command overlays uninstall
.PHONY: install-source install-tool install-command install-rules install-overlays
