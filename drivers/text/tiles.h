/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_TILES_H
#define STNLCD_TILES_H

#include <linux/types.h>

#include "../frame/picture.h"
#include "font.h"

/* A tile is the part of a picture that one cell covers, packed as a glyph. */
void stnlcd_tiles_cut(u64 *tiles, const struct stnlcd_picture *picture);

/* Changes the @slots of @glyphs, if need be, so that they can stand for the @count @tiles. */
void stnlcd_tiles_fit(u64 *glyphs, unsigned long slots, const u64 *tiles, unsigned int count);

/* The one of @slots that is nearest to @tile; -1 if a blank cell is as near. */
int stnlcd_tiles_nearest(const u64 *glyphs, unsigned long slots, u64 tile);

#endif
