/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_GRID_H
#define STNLCD_GRID_H

#include <linux/types.h>

#include "font.h"

#define STNLCD_MAX_CELLS	80
#define STNLCD_MAX_ROWS		4

/**
 * struct stnlcd_text_mode - the switches of a character display
 * @on: the glass shows anything at all
 * @cursor: the cursor's cell is underlined
 * @blink: the cursor's cell blinks
 * @two_lines: the RAM is two lines of 40 cells. If not, it is one of 80, and the
 *	odd rows are dark.
 */
struct stnlcd_text_mode {
	bool on;
	bool cursor;
	bool blink;
	bool two_lines;
};

/**
 * struct stnlcd_grid - all that has been written to a display
 * @columns: its width
 * @rows: its height
 * @chars: its cells, row after row
 * @since: for each cell, @clock when it got its character
 * @clock: counts the changes to @chars
 * @x: column of the cursor; @columns once the row is full
 * @y: row of the cursor. It may lie below the glass.
 * @shift: how far the text has moved left, modulo STNLCD_MAX_CELLS
 * @glyphs: the user's glyphs
 * @defined: the slots that are kept for them, a bit each
 * @mode: its switches
 * @light: the backlight is on
 * @flash: a request to flash the backlight; whoever serves it clears it
 * @relight: likewise, to switch it even if it seems right
 * @rewrite: likewise, to set the chip up again
 */
struct stnlcd_grid {
	unsigned int columns, rows;
	u16 chars[STNLCD_MAX_CELLS];
	u64 since[STNLCD_MAX_CELLS];
	u64 clock;
	unsigned int x, y;
	unsigned int shift;
	u64 glyphs[STNLCD_SLOTS];
	unsigned long defined;
	struct stnlcd_text_mode mode;
	bool light;
	bool flash;
	bool relight;
	bool rewrite;
};

void stnlcd_grid_init(struct stnlcd_grid *grid, unsigned int columns, unsigned int rows);
void stnlcd_grid_reset(struct stnlcd_grid *grid);
void stnlcd_grid_clear(struct stnlcd_grid *grid);
void stnlcd_grid_move(struct stnlcd_grid *grid, unsigned int x, unsigned int y);
void stnlcd_grid_set(struct stnlcd_grid *grid, unsigned int cell, u16 ch);
/* Returns the cell that took @ch, or -1 if it fell off the glass. */
int stnlcd_grid_print(struct stnlcd_grid *grid, u16 ch);
void stnlcd_grid_backspace(struct stnlcd_grid *grid);
void stnlcd_grid_erase_to_end(struct stnlcd_grid *grid);
void stnlcd_grid_newline(struct stnlcd_grid *grid);

#endif
