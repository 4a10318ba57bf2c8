// SPDX-License-Identifier: GPL-2.0
/* Samsung S6B0759: 128x80 monochrome pixels, and an icon row. */

#include "s6b07xx.h"

static const struct stnlcd_parallel_config s6b0759_parallel = {
	.m6800 = { .pulse = 120, .pause = 60, .cycle = 500 },
	.i8080 = { .pulse = 120, .pause = 120, .cycle = 1000, .access = 280, .release = 200 },
	.max_selects = 1,
};

static const struct stnlcd_chip s6b0759 = {
	.matrix = { S6B07XX_MATRIX, .rows = 80, .bpp = 1, .refresh_hz = 85 },
	.has_icons = true,
	.buses = {
		.spi = S6B07XX_SAMSUNG_SPI,
		.parallel = &s6b0759_parallel,
	},
	.power = {
		S6B07XX_SAMSUNG_POWER,
		.default_ratio = 4,
		.min_bias = 4,
		.max_bias = 11,
		.max_vci_mv = 3600,
	},
	.instructions = &s6b07xx_instructions,
};

static const struct of_device_id s6b0759_of_ids[] = {
	{ .compatible = "samsung,s6b0759", .data = &s6b0759 },
	{ }
};
MODULE_DEVICE_TABLE(of, s6b0759_of_ids);

static const struct spi_device_id s6b0759_spi_ids[] = {
	{ .name = "s6b0759" },
	{ }
};
MODULE_DEVICE_TABLE(spi, s6b0759_spi_ids);

module_stnlcd_chips(s6b0759_of_ids, s6b0759_spi_ids);

MODULE_DESCRIPTION("Samsung S6B0759 STN LCD driver");
MODULE_LICENSE("GPL");
