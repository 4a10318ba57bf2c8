// SPDX-License-Identifier: GPL-2.0
/*
 * From characters and tiles to codes and glyphs. The slots go to the user's
 * glyphs first, then to the font, and what is left to the picture.
 */

#include <linux/bitmap.h>

#include "layout.h"
#include "slots.h"
#include "tiles.h"

void stnlcd_lay_out(struct stnlcd_layout *layout, const struct stnlcd_text_view *view, u64 *tiles)
{
	unsigned long free = GENMASK(STNLCD_SLOTS - 1, 0) & ~view->reserved;
	unsigned int cells = stnlcd_bank_cells(view->panel);
	unsigned int slot, cell;
	unsigned long font;

	layout->mode = view->mode;
	layout->cursor = view->cursor;

	for_each_set_bit(slot, &view->reserved, STNLCD_SLOTS)
		layout->glyphs[slot] = view->user_glyphs[slot];

	font = stnlcd_slots_load(layout->glyphs, free, view->font_glyphs, view->font_count);
	free &= ~font;

	for (cell = 0; cell < cells; cell++) {
		struct stnlcd_text_address address;

		if (view->chars[cell] != STNLCD_CHAR_NONE ||
		    !stnlcd_cell_address(view->panel, view->mode.two_lines, cell, &address))
			tiles[cell] = 0;
	}
	stnlcd_tiles_fit(layout->glyphs, free, tiles, cells);

	for (cell = 0; cell < cells; cell++) {
		u16 ch = view->chars[cell];
		int code = stnlcd_rom_code(view->panel->rom, ch);

		if (ch == STNLCD_CHAR_NONE)
			code = stnlcd_tiles_nearest(layout->glyphs, free, tiles[cell]);
		else if (code < 0)
			code = stnlcd_slots_find(layout->glyphs, font, stnlcd_font_glyph(ch));

		layout->codes[cell] = code < 0 ? ' ' : code;
	}
}
