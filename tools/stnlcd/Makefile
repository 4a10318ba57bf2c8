# SPDX-License-Identifier: GPL-2.0
#
# make [O=DIR] [CC=...] [PKG_CONFIG=...]	build DIR/stnlcd
# make install [DESTDIR=...] [PREFIX=...]	with its man page and completion

O		?= .
PREFIX		?= /usr/local
PKG_CONFIG	?= pkg-config
CFLAGS		?= -O2 -g

bindir		= $(DESTDIR)$(PREFIX)/bin
mandir		= $(DESTDIR)$(PREFIX)/share/man/man1
completiondir	= $(DESTDIR)$(PREFIX)/share/bash-completion/completions

libraries	:= GraphicsMagick freetype2 libdrm libpng libutf8proc
objects		:= $(patsubst %.c,$(O)/%.o,$(wildcard *.c */*.c))

# Apart from CFLAGS, which belongs to whoever runs make.
needed_cflags	= -std=gnu11 -Wall -Wextra -Wno-unused-parameter -D_GNU_SOURCE \
		  -D_FILE_OFFSET_BITS=64 $(shell $(PKG_CONFIG) --cflags $(libraries))
needed_libs	= $(shell $(PKG_CONFIG) --libs $(libraries)) -lgif -lnetpbm

all: $(O)/stnlcd

$(O)/stnlcd: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(needed_libs) $(LDLIBS)

$(O)/%.o: %.c $(wildcard *.h */*.h) Makefile
	@mkdir -p $(@D)
	$(CC) $(needed_cflags) -I. -I$(O) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/commands/command.o: ../../dkms.conf
$(O)/commands/command.o: needed_cflags += -DSTNLCD_VERSION='$(shell sed -n 's/^PACKAGE_VERSION=//p' ../../dkms.conf)'

$(O)/device/devicetree.o: $(O)/chips.inc

$(O)/chips.inc: ../install/list-chips $(wildcard ../../drivers/chips/*.c)
	@mkdir -p $(O)
	$< | awk -F '[, ]' '{ printf "{ \"%s,%s\", \"%s\", \"%s\" },\n", $$1, $$2, $$2, $$3 }' >$@

install: $(O)/stnlcd
	install -D -m 755 $< $(bindir)/stnlcd
	install -D -m 644 stnlcd.1 $(mandir)/stnlcd.1
	install -D -m 644 stnlcd.bash $(completiondir)/stnlcd

uninstall:
	rm -f $(bindir)/stnlcd $(mandir)/stnlcd.1 $(completiondir)/stnlcd

clean:
	rm -f $(O)/stnlcd $(O)/chips.inc $(objects)

.PHONY: all install uninstall clean
