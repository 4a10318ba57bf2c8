// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung S6B0741, earlier KS0741, and Sitronix ST7541: 128x128 pixels in four
 * grays, and an icon row.
 */

#include "s6b07xx.h"

/* The times at 1.8 V. The S6B0741 could write faster, but no GPIO can. */
static const struct stnlcd_parallel_config s6b0741_parallel = {
	.m6800 = { .pulse = 60, .pause = 60, .cycle = 330 },
	.i8080 = { .pulse = 60, .pause = 60, .cycle = 330 },
	.max_selects = 1,
};

static const struct stnlcd_parallel_config st7541_parallel = {
	.m6800 = { .pulse = 360, .pause = 360, .cycle = 720 },
	.i8080 = { .pulse = 360, .pause = 360, .cycle = 720 },
	.max_selects = 1,
};

static const struct stnlcd_chip s6b0741 = {
	.matrix = { S6B07XX_MATRIX, .rows = 128, .bpp = 2, .refresh_hz = 85 },
	.has_icons = true,
	.buses = {
		.spi = S6B07XX_SAMSUNG_SPI,
		.parallel = &s6b0741_parallel,
	},
	.power = {
		S6B07XX_SAMSUNG_POWER,
		.default_ratio = 6,
		.min_bias = 5,
		.max_bias = 12,
		.max_vci_mv = 3600,
	},
	.instructions = &s6b07xx_instructions,
};

static const struct stnlcd_chip ks0741 = {
	.matrix = { S6B07XX_MATRIX, .rows = 128, .bpp = 2, .refresh_hz = 85 },
	.has_icons = true,
	.buses = {
		.spi = S6B07XX_SAMSUNG_SPI,
		.parallel = &s6b0741_parallel,
	},
	.power = {
		S6B07XX_SAMSUNG_POWER,
		.default_ratio = 6,
		.min_bias = 5,
		.max_bias = 12,
		.max_vci_mv = 5000,
	},
	.instructions = &s6b07xx_instructions,
};

/*
 * VOUT is rated to 15 V, but sags under load. Sitronix specifies the chip at 5 x 3.3 V,
 * and starts it at 6x. So that product is the limit here: 4x would leave the regulator
 * no room for the 12.9 V of 128 rows, and 6 x 3.3 V is within 1% of the absolute rating.
 */
static const struct stnlcd_chip st7541 = {
	.matrix = { S6B07XX_MATRIX, .rows = 128, .bpp = 2, .refresh_hz = 77 },
	.has_icons = true,
	.buses = {
		.spi = {
			{ .max_hz = 20000000, .min_mv = 3300 },
			{ .max_hz = 10000000, .min_mv = 2700 },
			{ .max_hz = 5000000 },
		},
		.parallel = &st7541_parallel,
	},
	.power = {
		.v0 = &s6b07xx_v0,
		.default_ratio = 6,
		.min_bias = 5,
		.max_bias = 12,
		.bias_step = 1,
		.min_booster = 3,
		.max_booster = 6,
		.prefers_high_booster = true,
		.max_vci_mv = 3300,
		.max_vout_mv = 5 * 3300,
		.fatal_vout_mv = 20000,
		.max_v0_mv = 15000,
	},
	.instructions = &s6b07xx_instructions,
	.variant = &(const struct s6b07xx_variant) {
		.has_mode = true,
		.soft_start_us = 200000,
	},
};

static const struct of_device_id s6b0741_of_ids[] = {
	{ .compatible = "samsung,s6b0741", .data = &s6b0741 },
	{ .compatible = "samsung,ks0741", .data = &ks0741 },
	{ .compatible = "sitronix,st7541", .data = &st7541 },
	{ }
};
MODULE_DEVICE_TABLE(of, s6b0741_of_ids);

static const struct spi_device_id s6b0741_spi_ids[] = {
	{ .name = "s6b0741" },
	{ .name = "ks0741" },
	{ .name = "st7541" },
	{ }
};
MODULE_DEVICE_TABLE(spi, s6b0741_spi_ids);

module_stnlcd_chips(s6b0741_of_ids, s6b0741_spi_ids);

MODULE_DESCRIPTION("Samsung S6B0741 and KS0741, and Sitronix ST7541 STN LCD driver");
MODULE_LICENSE("GPL");
