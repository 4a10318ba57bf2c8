// SPDX-License-Identifier: GPL-2.0
/*
 * The cells and the cursor. Text neither wraps nor scrolls.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "grid.h"

void stnlcd_grid_init(struct stnlcd_grid *grid, const struct stnlcd_text_panel *panel)
{
	memset(grid, 0, sizeof(*grid));
	grid->panel = *panel;
	grid->mode.on = true;
	grid->mode.two_lines = panel->rows > 1;
	grid->light = true;
}

/*
 * The state that /dev/lcd has after ESC[LI. The user's glyphs keep their dots,
 * as the CGRAM would, but hold no slot until they are shown again.
 */
void stnlcd_grid_reset(struct stnlcd_grid *grid)
{
	stnlcd_grid_clear(grid);
	grid->defined = 0;
	grid->mode.on = true;
	grid->mode.cursor = true;
	grid->mode.blink = true;
	grid->mode.two_lines = grid->panel.rows > 1;
	grid->light = false;
	grid->relight = true;
	grid->rewrite = true;
}

void stnlcd_grid_clear(struct stnlcd_grid *grid)
{
	memset16(grid->chars, STNLCD_CHAR_NONE, STNLCD_MAX_CELLS);
	grid->shift = 0;
	stnlcd_grid_move(grid, 0, 0);
}

void stnlcd_grid_move(struct stnlcd_grid *grid, unsigned int x, unsigned int y)
{
	grid->x = min(x, grid->panel.columns);
	grid->y = y;
}

void stnlcd_grid_set(struct stnlcd_grid *grid, unsigned int cell, u16 ch)
{
	if (grid->chars[cell] == ch)
		return;

	grid->chars[cell] = ch;
	grid->since[cell] = grid->clock++;
}

int stnlcd_grid_print(struct stnlcd_grid *grid, u16 ch)
{
	unsigned int cell = grid->y * grid->panel.columns + grid->x;

	if (grid->x == grid->panel.columns)
		return -1;

	grid->x++;
	if (grid->y >= grid->panel.rows)
		return -1;

	stnlcd_grid_set(grid, cell, ch);

	return cell;
}

void stnlcd_grid_erase(struct stnlcd_grid *grid, unsigned int y, unsigned int from,
		       unsigned int to)
{
	unsigned int x;

	if (y >= grid->panel.rows)
		return;

	for (x = from; x < min(to, grid->panel.columns); x++)
		stnlcd_grid_set(grid, y * grid->panel.columns + x, STNLCD_CHAR_NONE);
}

void stnlcd_grid_backspace(struct stnlcd_grid *grid)
{
	if (grid->x)
		grid->x--;

	stnlcd_grid_erase(grid, grid->y, grid->x, grid->x + 1);
}

void stnlcd_grid_newline(struct stnlcd_grid *grid)
{
	stnlcd_grid_erase(grid, grid->y, grid->x, grid->panel.columns);
	stnlcd_grid_move(grid, 0, (grid->y + 1) % grid->panel.rows);
}
