// SPDX-License-Identifier: GPL-2.0
/* Samsung S6B0741, earlier KS0741: 128x128 pixels in four grays, and an icon row. */

#include "s6b07xx.h"

static const struct stnlcd_spi_grade s6b0741_spi[] = S6B07XX_SPI;

/* The times at 1.8 V. The S6B0741 could write faster, but no GPIO can. */
static const struct stnlcd_parallel_config s6b0741_parallel = {
	.m6800 = { .pulse = 60, .pause = 60, .cycle = 330 },
	.i8080 = { .pulse = 60, .pause = 60, .cycle = 330 },
	.max_selects = 1,
};

static const struct stnlcd_power_limits s6b0741_power = S6B07XX_POWER(5, 6, 3600);
static const struct stnlcd_power_limits ks0741_power = S6B07XX_POWER(5, 6, 5000);

#define S6B0741_CHIP(limits) { \
	.matrix = S6B07XX_MATRIX(128, 2), \
	.has_icons = true, \
	.buses = { .spi = s6b0741_spi, .parallel = &s6b0741_parallel }, \
	.power = (limits), \
	.instructions = &s6b07xx_instructions, \
}

static const struct stnlcd_chip s6b0741 = S6B0741_CHIP(&s6b0741_power);
static const struct stnlcd_chip ks0741 = S6B0741_CHIP(&ks0741_power);

static const struct of_device_id s6b0741_of_ids[] = {
	{ .compatible = "samsung,s6b0741", .data = &s6b0741 },
	{ .compatible = "samsung,ks0741", .data = &ks0741 },
	{ }
};
MODULE_DEVICE_TABLE(of, s6b0741_of_ids);

static const struct spi_device_id s6b0741_spi_ids[] = { { "s6b0741" }, { "ks0741" }, { } };
MODULE_DEVICE_TABLE(spi, s6b0741_spi_ids);

module_stnlcd_chips(s6b0741_of_ids, s6b0741_spi_ids);

MODULE_DESCRIPTION("Samsung S6B0741 and KS0741 STN LCD driver");
MODULE_LICENSE("GPL");
