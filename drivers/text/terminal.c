// SPDX-License-Identifier: GPL-2.0
/*
 * The Linux console's commands that move the cursor, erase, and show or hide
 * the cursor. Rows and columns count from 1.
 */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "commands.h"

#define STNLCD_MAX_PARAMS	16
#define STNLCD_MODE_CURSOR	25

enum stnlcd_erase {
	STNLCD_ERASE_TO_END,
	STNLCD_ERASE_TO_CURSOR,
	STNLCD_ERASE_ALL,
	STNLCD_ERASE_SCROLLBACK,
};

static void stnlcd_terminal_move(struct stnlcd_grid *grid, int x, int y)
{
	stnlcd_grid_move(grid, clamp_t(int, x, 0, grid->panel.columns - 1),
			 clamp_t(int, y, 0, grid->panel.rows - 1));
}

static void stnlcd_terminal_erase_row(struct stnlcd_grid *grid, enum stnlcd_erase what)
{
	if (what <= STNLCD_ERASE_ALL)
		stnlcd_grid_erase(grid, grid->y, what == STNLCD_ERASE_TO_END ? grid->x : 0,
				  what == STNLCD_ERASE_TO_CURSOR ? grid->x + 1 :
								   grid->panel.columns);
}

static void stnlcd_terminal_erase_display(struct stnlcd_grid *grid, enum stnlcd_erase what)
{
	unsigned int x = grid->x, y = grid->y, row;

	if (what > STNLCD_ERASE_SCROLLBACK)
		return;

	/* Erasing everything also ends the shift. On /dev/lcd, ESC[2J goes home. */
	if (what >= STNLCD_ERASE_ALL || (what == STNLCD_ERASE_TO_END && !x && !y)) {
		stnlcd_grid_clear(grid);
		if (what != STNLCD_ERASE_ALL)
			stnlcd_grid_move(grid, x, y);
		return;
	}

	stnlcd_terminal_erase_row(grid, what);
	for (row = 0; row < grid->panel.rows; row++)
		if (what == STNLCD_ERASE_TO_END ? row > y : row < y)
			stnlcd_grid_erase(grid, row, 0, grid->panel.columns);
}

static void stnlcd_terminal_set_mode(struct stnlcd_grid *grid, u16 mode, u8 command)
{
	if (mode != STNLCD_MODE_CURSOR)
		return;

	if (command == 'h') {
		grid->mode.cursor = true;
	} else if (command == 'l') {
		grid->mode.cursor = false;
		grid->mode.blink = false;
	}
}

static void stnlcd_terminal_command(struct stnlcd_grid *grid, const u16 *params, u8 command)
{
	int x = min(grid->x, grid->panel.columns - 1);
	int y = min(grid->y, grid->panel.rows - 1);
	int n = params[0] ? params[0] : 1;

	switch (command) {
	case 'A':
		stnlcd_terminal_move(grid, x, y - n);
		break;
	case 'B':
	case 'e':
		stnlcd_terminal_move(grid, x, y + n);
		break;
	case 'C':
	case 'a':
		stnlcd_terminal_move(grid, x + n, y);
		break;
	case 'D':
		stnlcd_terminal_move(grid, x - n, y);
		break;
	case 'E':
		stnlcd_terminal_move(grid, 0, y + n);
		break;
	case 'F':
		stnlcd_terminal_move(grid, 0, y - n);
		break;
	case 'G':
	case '`':
		stnlcd_terminal_move(grid, n - 1, y);
		break;
	case 'd':
		stnlcd_terminal_move(grid, x, n - 1);
		break;
	case 'H':
	case 'f':
		stnlcd_terminal_move(grid, params[1] - 1, n - 1);
		break;
	case 'J':
		stnlcd_terminal_erase_display(grid, params[0]);
		break;
	case 'K':
		stnlcd_terminal_erase_row(grid, params[0]);
		break;
	case 'X':
		stnlcd_grid_erase(grid, grid->y, grid->x, grid->x + n);
		break;
	}
}

void stnlcd_terminal_run(struct stnlcd_grid *grid, const u8 *s)
{
	u16 params[STNLCD_MAX_PARAMS] = {};
	bool private = *s == '?';
	unsigned int last = 0, i;

	/* Any other byte before the final one is taken for the command, and is none. */
	for (s += private; isdigit(*s) || *s == ';'; s++) {
		if (*s != ';')
			params[last] = min_t(unsigned int, params[last] * 10 + *s - '0', U16_MAX);
		else if (++last == STNLCD_MAX_PARAMS)
			return;
	}

	if (!private) {
		stnlcd_terminal_command(grid, params, *s);
		return;
	}

	for (i = 0; i <= last; i++)
		stnlcd_terminal_set_mode(grid, params[i], *s);
}
