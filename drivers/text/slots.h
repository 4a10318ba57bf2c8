/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_SLOTS_H
#define STNLCD_SLOTS_H

#include <linux/types.h>

#include "font.h"

/* @glyphs is the CGRAM, and @slots has a bit for each slot that may be used. */

/* Returns the slot that holds @glyph, or -1. */
int stnlcd_slots_find(const u64 *glyphs, unsigned long slots, u64 glyph);
/* Loads @count distinct glyphs, which must fit, and returns the slots that hold them. */
unsigned long stnlcd_slots_load(u64 *glyphs, unsigned long slots, const u64 *wanted,
				unsigned int count);

#endif
