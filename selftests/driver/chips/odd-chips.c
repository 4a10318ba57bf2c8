// SPDX-License-Identifier: GPL-2.0
/*
 * Descriptions that no real chip has, for chip_test.c: a KS0108 with only the
 * hooks that are required, and RAMs that the shared code cannot serve.
 */

#include "../../../drivers/pages/pages.h"

static void odd_set_page(struct stnlcd *lcd, unsigned int page)
{
	stnlcd_send(lcd, 0xb8 | page);
}

static void odd_set_column(struct stnlcd *lcd, unsigned int column)
{
	stnlcd_send(lcd, 0x40 | column);
}

static void odd_set_display(struct stnlcd *lcd, bool on)
{
	stnlcd_send(lcd, 0x3e | on);
}

static void odd_display_off(struct stnlcd_pages *pages)
{
	stnlcd_send(&pages->lcd, 0x3e);
}

static const struct stnlcd_instructions odd_instructions = {
	.reset = odd_display_off,
	.set_page = odd_set_page,
	.set_column = odd_set_column,
	.set_display = odd_set_display,
	.power_down = odd_display_off,
};

static const struct stnlcd_parallel_config odd_parallel = {
	.m6800 = { .setup = 140, .pulse = 450, .pause = 450, .cycle = 1000 },
	.command_ns = 20000,
	.data_ns = 20000,
};

#define ODD_CHIP(name, seg, com, bits) { \
	.compatible = "stnlcd," name, \
	.data = &(const struct stnlcd_chip) { \
		.matrix = { .columns = (seg), .rows = (com), .bpp = (bits), .refresh_hz = 70 }, \
		.buses.parallel = &odd_parallel, \
		.instructions = &odd_instructions, \
	}, \
}

static const struct of_device_id odd_of_ids[] = {
	ODD_CHIP("no-start-line", 64, 64, 1),
	ODD_CHIP("too-wide", 129, 64, 2),
	ODD_CHIP("too-tall", 64, 136, 1),
	ODD_CHIP("too-deep", 64, 64, 4),
	ODD_CHIP("half-a-page", 64, 60, 1),
	ODD_CHIP("empty", 0, 0, 0),
	{ }
};
MODULE_DEVICE_TABLE(of, odd_of_ids);

module_stnlcd_chips(odd_of_ids, NULL);

MODULE_DESCRIPTION("Chip descriptions for the stnlcd selftests");
MODULE_LICENSE("GPL");
