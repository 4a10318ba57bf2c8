/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_TEXT_H
#define STNLCD_TEXT_H

#include <linux/sysfs.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "../core/stnlcd.h"
#include "../kms/kms.h"
#include "layout.h"

/**
 * struct stnlcd_text - a character display
 * @lcd: the display
 * @grid: the text. It is guarded by &stnlcd.lock, but for its constant size.
 * @matrix: its dots, for the DRM device
 * @screen: the picture behind the text; it has no pages without a DRM device
 * @flash: pending for as long as the backlight is flashed
 * @tiles: the worker's copy of the picture
 * @layout: the worker's result
 */
struct stnlcd_text {
	struct stnlcd lcd;
	struct stnlcd_grid grid;
	struct stnlcd_matrix matrix;
	struct stnlcd_screen screen;
	struct delayed_work flash;
	u64 tiles[STNLCD_MAX_CELLS];
	struct stnlcd_layout layout;
};

/* The largest glass that a chip drives, in cells. STNLCD_MAX_CELLS also applies. */
struct stnlcd_text_limits {
	unsigned int columns;
	unsigned int rows;
};

/*
 * The rest of a probe after devm_stnlcd_init(): reads the size, starts the
 * display, and adds /dev/lcdN. With @pixels it adds a DRM device too.
 */
int devm_stnlcd_text_start(struct stnlcd_text *text, const struct stnlcd_text_limits *limits,
			   bool pixels);

/* For the worker: what the chip is to hold now. */
const struct stnlcd_layout *stnlcd_text_lay_out(struct stnlcd_text *text);

/* columns, rows and text */
extern const struct attribute_group stnlcd_text_group;

#endif
