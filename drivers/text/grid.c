// SPDX-License-Identifier: GPL-2.0
/*
 * The cells and the cursor. Text neither wraps nor scrolls.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "grid.h"

void stnlcd_grid_init(struct stnlcd_grid *grid, unsigned int columns, unsigned int rows)
{
	memset(grid, 0, sizeof(*grid));
	grid->columns = columns;
	grid->rows = rows;
	grid->mode.on = true;
	grid->mode.two_lines = rows > 1;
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
	grid->mode.two_lines = grid->rows > 1;
	grid->light = false;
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
	grid->x = min(x, grid->columns);
	grid->y = y;
}

void stnlcd_grid_set(struct stnlcd_grid *grid, unsigned int cell, u16 ch)
{
	if (grid->chars[cell] == ch)
		return;

	grid->chars[cell] = ch;
	grid->since[cell] = grid->clock++;
}

static int stnlcd_grid_put(struct stnlcd_grid *grid, unsigned int x, u16 ch)
{
	unsigned int cell = grid->y * grid->columns + x;

	if (grid->y >= grid->rows)
		return -1;

	stnlcd_grid_set(grid, cell, ch);

	return cell;
}

int stnlcd_grid_print(struct stnlcd_grid *grid, u16 ch)
{
	if (grid->x == grid->columns)
		return -1;

	return stnlcd_grid_put(grid, grid->x++, ch);
}

void stnlcd_grid_backspace(struct stnlcd_grid *grid)
{
	if (grid->x)
		grid->x--;

	stnlcd_grid_put(grid, grid->x, STNLCD_CHAR_NONE);
}

void stnlcd_grid_erase_to_end(struct stnlcd_grid *grid)
{
	unsigned int x;

	for (x = grid->x; x < grid->columns; x++)
		stnlcd_grid_put(grid, x, STNLCD_CHAR_NONE);
}

void stnlcd_grid_newline(struct stnlcd_grid *grid)
{
	stnlcd_grid_erase_to_end(grid);
	stnlcd_grid_move(grid, 0, (grid->y + 1) % grid->rows);
}
