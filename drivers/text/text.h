/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_TEXT_H
#define STNLCD_TEXT_H

#include <linux/types.h>
#include <linux/workqueue.h>

#include "../core/driver.h"
#include "../kms/kms.h"
#include "layout.h"

enum stnlcd_encoding { STNLCD_ENCODING_UTF8, STNLCD_ENCODING_ROM };

/**
 * struct stnlcd_text_shadow - what a chip holds
 * @ram: its RAM
 * @function: the line mode in its function register
 * @control: its display control, as the command that sets it
 * @address: the same for its address counter; zero if that is unknown
 */
struct stnlcd_text_shadow {
	struct stnlcd_layout ram;
	u8 function, control, address;
};

/**
 * struct stnlcd_text - a character display
 * @lcd: the display
 * @grid: the text. It is guarded by &stnlcd.lock, but for its constant panel.
 * @encoding: the control of that name, an &enum stnlcd_encoding
 * @screen: the picture behind the text; NULL without a DRM device
 * @flash: pending for as long as the backlight is flashed
 * @tiles: the worker's copy of the picture
 * @layouts: the worker's result, by bank
 * @shadows: what each bank's chip holds
 */
struct stnlcd_text {
	struct stnlcd lcd;
	struct stnlcd_grid grid;
	u32 encoding;
	struct stnlcd_screen *screen;
	struct delayed_work flash;
	u64 tiles[STNLCD_MAX_CELLS];
	struct stnlcd_layout layouts[STNLCD_TEXT_BANKS];
	struct stnlcd_text_shadow shadows[STNLCD_TEXT_BANKS];
};

/**
 * struct stnlcd_text_chip - a character controller; the match data of its compatible
 * @columns: the widest glass that it drives
 * @rows: the tallest. STNLCD_BANK_CELLS also applies.
 * @buses: its buses, with their timing
 * @funcs: its sequences
 * @pixels: its module's parameter, which asks for a DRM device too
 */
struct stnlcd_text_chip {
	unsigned int columns, rows;
	struct stnlcd_buses buses;
	const struct stnlcd_funcs *funcs;
	const bool *pixels;
};

#define to_stnlcd_text(display)	container_of(display, struct stnlcd_text, lcd)

int stnlcd_text_probe(struct device *dev);

/* Registers the chips in @of_ids on all of their buses. */
#define module_stnlcd_text_chips(of_ids) module_stnlcd_driver(stnlcd_text_probe, of_ids, NULL)

/* For the worker: what the chips are to hold now, by bank. */
const struct stnlcd_layout *stnlcd_text_lay_out(struct stnlcd_text *text);

/* Adds /dev/lcdN, whose writers change the grid and then, without the lock, commit. */
int devm_stnlcd_chardev_register(struct stnlcd_text *text);
void stnlcd_text_commit(struct stnlcd_text *text);

int devm_stnlcd_text_sysfs_register(struct stnlcd_text *text);

#endif
