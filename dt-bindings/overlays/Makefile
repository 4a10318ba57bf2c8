# SPDX-License-Identifier: GPL-2.0
# Compiles the overlays into $(O)/raspberrypi and $(O)/beaglebone.

O ?= $(error Set O to the directory for the compiled overlays)

overlays := $(patsubst %-overlay.dts,$(O)/%.dtbo,$(wildcard raspberrypi/*-overlay.dts)) \
	    $(patsubst %.dts,$(O)/%.dtbo,$(wildcard beaglebone/*.dts))
includes := gpio.h $(wildcard */include/*)

# A unit address without reg tells apart the nodes of two displays; a display
# shares its address with the spidev that it disables; and dtc takes parameters
# such as dc-gpio for GPIO specifiers.
DTC_FLAGS := -@ -Wno-unit_address_vs_reg -Wno-unique_unit_address -Wno-gpios_property

define compile
	@mkdir -p $(@D)
	@cpp -nostdinc -undef -x assembler-with-cpp -I . -I $(<D)/include -o $@.dts $<
	@dtc $(DTC_FLAGS) -I dts -O dtb -o $@ $@.dts
	@rm $@.dts
endef

.PHONY: all
all: $(overlays)
	@:

$(O)/raspberrypi/%.dtbo: raspberrypi/%-overlay.dts $(includes)
	$(compile)

$(O)/beaglebone/%.dtbo: beaglebone/%.dts $(includes)
	$(compile)
