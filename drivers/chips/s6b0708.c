// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung S6B0708, and boards of one to three KS0108: 64 monochrome rows, and a
 * bank of 64 columns for each chip select.
 *
 * The banks are independent, and each is busy for a while after every byte.
 * Mirroring and the drive voltages are a matter of pins, not of instructions.
 */

#include "../pages/pages.h"

#define S6B0708_DISPLAY(on)	(0x3e | (on))
#define S6B0708_COLUMN(x)	(0x40 | (x))
#define S6B0708_PAGE(page)	(0xb8 | (page))
#define S6B0708_START_LINE(row)	(0xc0 | (row))

/*
 * A KS0108 is busy for up to three periods of its board's clock, which also scans the
 * glass. This holds from 150 kHz, or 42 frames a second, and for the S6B0708's own clock.
 */
#define S6B0708_BUSY_NS		20000

static void s6b0708_set_page(struct stnlcd *lcd, unsigned int page)
{
	stnlcd_send(lcd, S6B0708_PAGE(page));
}

static void s6b0708_set_column(struct stnlcd *lcd, unsigned int column)
{
	stnlcd_send(lcd, S6B0708_COLUMN(column));
}

static void s6b0708_set_start_line(struct stnlcd *lcd, unsigned int row)
{
	stnlcd_send(lcd, S6B0708_START_LINE(row));
}

static void s6b0708_set_display(struct stnlcd *lcd, bool on)
{
	stnlcd_send(lcd, S6B0708_DISPLAY(on));
}

static void s6b0708_display_off(struct stnlcd_pages *pages)
{
	stnlcd_send(&pages->lcd, S6B0708_DISPLAY(false));
}

static const struct stnlcd_instructions s6b0708_instructions = {
	.start_line_bytes = 1,
	.reset = s6b0708_display_off,
	.set_page = s6b0708_set_page,
	.set_column = s6b0708_set_column,
	.set_start_line = s6b0708_set_start_line,
	.set_display = s6b0708_set_display,
	.power_down = s6b0708_display_off,
};

static const struct stnlcd_parallel_config s6b0708_parallel = {
	.m6800 = { .setup = 140, .pulse = 450, .pause = 450, .cycle = 1000 },
	.min_selects = 2,
	.max_selects = 2,
	.command_ns = S6B0708_BUSY_NS,
	.data_ns = S6B0708_BUSY_NS,
};

static const struct stnlcd_parallel_config ks0108_parallel = {
	.m6800 = { .setup = 140, .pulse = 450, .pause = 450, .cycle = 1000 },
	.max_selects = 3,
	.coded_selects = true,
	.command_ns = S6B0708_BUSY_NS,
	.data_ns = S6B0708_BUSY_NS,
};

static const struct stnlcd_chip s6b0708 = {
	.matrix = { .columns = 64, .rows = 64, .bpp = 1, .refresh_hz = 70 },
	.buses.parallel = &s6b0708_parallel,
	.instructions = &s6b0708_instructions,
};

static const struct stnlcd_chip ks0108 = {
	.matrix = {
		.columns = 64,
		.rows = 64,
		.bpp = 1,
		.refresh_hz = 70,
		.wider = "each 64 columns need a line in cs-gpios, or one of samsung,select-codes",
	},
	.buses.parallel = &ks0108_parallel,
	.instructions = &s6b0708_instructions,
};

static const struct of_device_id s6b0708_of_ids[] = {
	{ .compatible = "samsung,s6b0708", .data = &s6b0708 },
	{ .compatible = "samsung,ks0108", .data = &ks0108 },
	{ }
};
MODULE_DEVICE_TABLE(of, s6b0708_of_ids);

module_stnlcd_chips(s6b0708_of_ids, NULL);

MODULE_DESCRIPTION("Samsung S6B0708 and KS0108 STN LCD driver");
MODULE_LICENSE("GPL");
