// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung S6B0759: 128x80 monochrome pixels, and an icon row.
 *
 * It has the instruction set in s6b07xx.c, with one byte to a column of a page.
 */

#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "s6b07xx.h"

/* The icons are plain page 10. */
#define S6B0759_ICON_PAGE	0xba

/* On the 8080 bus a read takes 280 ns, and the chip lets go 200 ns after it. */
static const struct stnlcd_parallel_config s6b0759_parallel = {
	.m6800 = { .pulse = 120, .pause = 60, .cycle = 500 },
	.i8080 = { .pulse = 280, .pause = 200, .cycle = 1000 },
	.max_selects = 1,
};

static const struct s6b07xx_variant s6b0759_variant = {
	.rows = 80,
	.bpp = 1,
	.limits = { .min_bias = 4, .default_ratio = 4, .max_vci_mv = 3600 },
	.icon_page = S6B0759_ICON_PAGE,
	.duty_counts_icons = true,
	.parallel = &s6b0759_parallel,
	.size = sizeof(struct s6b07xx),
};

static const struct attribute_group *s6b0759_groups[] = {
	&s6b07xx_contrast_group,
	&stnlcd_kms_group,
	&stnlcd_repair_group,
	NULL
};

static const struct of_device_id s6b0759_of_match[] = {
	{ .compatible = "samsung,s6b0759", .data = &s6b0759_variant },
	{ }
};
MODULE_DEVICE_TABLE(of, s6b0759_of_match);

static const struct spi_device_id s6b0759_spi_ids[] = {
	{ .name = "s6b0759" },
	{ }
};
MODULE_DEVICE_TABLE(spi, s6b0759_spi_ids);

static struct spi_driver s6b0759_spi_driver = {
	.driver = S6B07XX_DRIVER(s6b0759),
	.id_table = s6b0759_spi_ids,
	.probe = s6b07xx_spi_probe,
	.shutdown = s6b07xx_spi_shutdown,
};

static struct platform_driver s6b0759_platform_driver = {
	.driver = S6B07XX_DRIVER(s6b0759),
	.probe = s6b07xx_platform_probe,
	.shutdown = stnlcd_platform_shutdown,
};
module_driver(s6b0759_spi_driver, s6b07xx_register, s6b07xx_unregister, &s6b0759_platform_driver);

MODULE_DESCRIPTION("Samsung S6B0759 STN LCD driver");
MODULE_LICENSE("GPL");
