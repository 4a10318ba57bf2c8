/* SPDX-License-Identifier: GPL-2.0 */
/* What the S6B0741 and the S6B0759 share: most of their instruction set. */
#ifndef STNLCD_S6B07XX_H
#define STNLCD_S6B07XX_H

#include <linux/bitmap.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "../core/stnlcd.h"
#include "../frame/frame.h"
#include "../kms/kms.h"
#include "s6b07xx_analog.h"
#include "s6b07xx_stream.h"

#define S6B07XX_COLUMNS		128
#define S6B07XX_MIN_DUTY	16
#define S6B07XX_PALETTE_BYTES	17

struct s6b07xx;

/**
 * struct s6b07xx_variant - how one chip differs from the others
 * @rows: COM pins, without the icon line
 * @bpp: bits per pixel
 * @limits: of its power circuits
 * @icon_page: the command that addresses the icon row
 * @duty_counts_icons: the duty register includes the icon line
 * @parallel: its parallel bus
 * @size: of the structure that begins with its &struct s6b07xx
 * @init: reads further properties; optional
 */
struct s6b07xx_variant {
	unsigned int rows;
	unsigned int bpp;
	struct s6b07xx_limits limits;
	u8 icon_page;
	bool duty_counts_icons;
	const struct stnlcd_parallel_config *parallel;
	size_t size;
	int (*init)(struct s6b07xx *chip);
};

/**
 * struct s6b07xx_settings - what can change while the display is on
 * @drive: bias and V0
 * @reverse: light and dark are swapped
 * @palette: the commands that set the gray levels, if the chip has any
 * @icons: lit segments, by SEG pin
 */
struct s6b07xx_settings {
	struct s6b07xx_drive drive;
	bool reverse;
	u8 palette[S6B07XX_PALETTE_BYTES];
	DECLARE_BITMAP(icons, S6B07XX_COLUMNS);
};

/**
 * struct s6b07xx - a display
 * @lcd: its core
 * @variant: its chip
 * @screen: the wanted picture
 * @analog: the board's power circuits, and the wanted contrast
 * @palette: the wanted gray levels, as commands; under the lock
 * @icons: the wanted icons; changed by atomic bit operations
 * @has_icons: the glass has an icon row
 * @frame: shadow of the RAM; the worker's own, as are the members below
 * @stream: commands on their way to the bus
 * @icon_row: a DMA-safe page, to put the icons together in
 * @duty: lines that the chip scans, without the icon line
 * @sent: shadow of the registers
 */
struct s6b07xx {
	struct stnlcd lcd;
	const struct s6b07xx_variant *variant;
	struct stnlcd_screen screen;
	struct s6b07xx_analog analog;
	u8 palette[S6B07XX_PALETTE_BYTES];
	DECLARE_BITMAP(icons, S6B07XX_COLUMNS);
	bool has_icons;

	struct stnlcd_frame *frame;
	struct s6b07xx_stream stream;
	u8 *icon_row;
	unsigned int duty;
	struct s6b07xx_settings sent;
};

static inline struct s6b07xx *to_s6b07xx(struct stnlcd *lcd)
{
	return container_of(lcd, struct s6b07xx, lcd);
}

extern const struct stnlcd_funcs s6b07xx_funcs;
int devm_s6b07xx_icons_register(struct s6b07xx *chip);

/* For the two modules. The match data of a device is its variant. */
extern const struct attribute_group s6b07xx_contrast_group;
int s6b07xx_spi_probe(struct spi_device *spi);
void s6b07xx_spi_shutdown(struct spi_device *spi);
int s6b07xx_platform_probe(struct platform_device *pdev);

/* Inline, so that the drivers belong to the module that calls it. */
static inline int s6b07xx_register(struct spi_driver *spi, struct platform_driver *platform)
{
	int ret;

	ret = spi_register_driver(spi);
	if (ret)
		return ret;

	ret = platform_driver_register(platform);
	if (ret)
		spi_unregister_driver(spi);

	return ret;
}

static inline void s6b07xx_unregister(struct spi_driver *spi, struct platform_driver *platform)
{
	platform_driver_unregister(platform);
	spi_unregister_driver(spi);
}

#define S6B07XX_DRIVER(chip) { \
	.name = #chip, \
	.of_match_table = chip##_of_match, \
	.dev_groups = chip##_groups, \
	.pm = pm_sleep_ptr(&stnlcd_pm_ops), \
}

#endif
