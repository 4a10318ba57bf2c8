// SPDX-License-Identifier: GPL-2.0

#include "glass.h"

/* In pixels of the glass: bare glass around them, and that with the bezel */
#define MARGIN		3
#define BORDER		6

/* The line beside a driven pixel */
#define SHADE_LINE	50

static int zoom(const struct glass *glass)
{
	return glass->cells ? 5 : 3;
}

int photo_width(const struct glass *glass)
{
	return zoom(glass) * (glass->width + 2 * BORDER);
}

int photo_height(const struct glass *glass)
{
	return zoom(glass) * (glass->height + 2 * BORDER);
}

int photo_shade(const struct glass *glass, int x, int y)
{
	int column = x / zoom(glass) - BORDER, row = y / zoom(glass) - BORDER;
	bool on_a_line = (x + 1) % zoom(glass) == 0 || (y + 1) % zoom(glass) == 0;
	int shade = glass_shade(glass, column, row);

	if (column < -MARGIN || column >= glass->width + MARGIN ||
	    row < -MARGIN || row >= glass->height + MARGIN)
		return SHADE_BEZEL;
	if (on_a_line && shade != SHADE_BARE)
		return SHADE_LINE + shade * (SHADE_BARE - SHADE_LINE) / SHADE_CLEAR;
	return shade;
}
