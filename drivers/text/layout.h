/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_LAYOUT_H
#define STNLCD_LAYOUT_H

#include <linux/types.h>

#include "view.h"

/**
 * struct stnlcd_layout - what a chip is to hold
 * @codes: for each cell of its bank, row after row
 * @glyphs: its CGRAM
 * @mode: its switches
 * @cursor: the cursor's cell
 */
struct stnlcd_layout {
	u8 codes[STNLCD_BANK_CELLS];
	u64 glyphs[STNLCD_SLOTS];
	struct stnlcd_text_mode mode;
	unsigned int cursor;
};

/*
 * Brings @layout up to date, moving as few glyphs as it can. The cells that have
 * no text show their @tiles; those of the others are cleared.
 */
void stnlcd_lay_out(struct stnlcd_layout *layout, const struct stnlcd_text_view *view, u64 *tiles);

#endif
