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
	S6B07XX_CHIP(128, 2, 85),
	.buses = { .spi = S6B07XX_SPI, .parallel = &s6b0741_parallel },
	.power = { S6B07XX_POWER(5, 12, 6), .max_vci_mv = 3600 },
};

static const struct stnlcd_chip ks0741 = {
	S6B07XX_CHIP(128, 2, 85),
	.buses = { .spi = S6B07XX_SPI, .parallel = &s6b0741_parallel },
	.power = { S6B07XX_POWER(5, 12, 6), .max_vci_mv = 5000 },
};

static const struct stnlcd_chip st7541 = {
	S6B07XX_CHIP(128, 2, 77),
	.buses.spi = { { 20000000, 3300 }, { 10000000, 2700 }, { 5000000 } },
	.buses.parallel = &st7541_parallel,
	.power = { S6B07XX_POWER(5, 12, 6), .max_vci_mv = 3600, .max_v0_mv = 15000 },
	.variant = &(const struct s6b07xx_variant) { .has_mode = true, .soft_start_us = 200000 },
};

static const struct of_device_id s6b0741_of_ids[] = {
	{ .compatible = "samsung,s6b0741", .data = &s6b0741 },
	{ .compatible = "samsung,ks0741", .data = &ks0741 },
	{ .compatible = "sitronix,st7541", .data = &st7541 },
	{ }
};
MODULE_DEVICE_TABLE(of, s6b0741_of_ids);

static const struct spi_device_id s6b0741_spi_ids[] = {
	{ "s6b0741" }, { "ks0741" }, { "st7541" }, { }
};
MODULE_DEVICE_TABLE(spi, s6b0741_spi_ids);

module_stnlcd_chips(s6b0741_of_ids, s6b0741_spi_ids);

MODULE_DESCRIPTION("Samsung S6B0741 and KS0741, and Sitronix ST7541 STN LCD driver");
MODULE_LICENSE("GPL");
