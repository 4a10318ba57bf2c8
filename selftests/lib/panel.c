// SPDX-License-Identifier: GPL-2.0
#include <errno.h>

#include "panel.h"
#include "util.h"

#define EXPLAINED_PIXELS	6

int panel_init(struct panel *panel, const char *name)
{
	const struct board *board = board_find(name);

	if (!board)
		return complain(-EINVAL, "boards.def has no board '%s'", name);

	*panel = (struct panel){
		.board = board,
		.chip = &board->chip,
		.geometry = { .width = board->chip.width, .height = board->chip.height },
		.threshold = 128,
		.shade = { UNDRIVEN, 170, 85, DRIVEN },
	};

	return 0;
}

static struct rect first_mode(const struct geometry *geometry)
{
	if (geometry->rotation % 180)
		return (struct rect){ 0, 0, geometry->height, geometry->width };

	return (struct rect){ 0, 0, geometry->width, geometry->height };
}

void panel_picture(const struct panel *panel, struct picture *picture)
{
	struct rect mode = first_mode(&panel->geometry);

	picture_init(picture, mode.width, mode.height);
}

void panel_locate(const struct panel *panel, int x, int y, int *seg, int *com)
{
	const struct geometry *geometry = &panel->geometry;
	int right = geometry->width - 1, bottom = geometry->height - 1;
	int column = x, row = y;

	/* Turned clockwise, the picture's top left corner goes to the top right. */
	switch (geometry->rotation) {
	case 90:
		column = right - y;
		row = x;
		break;
	case 180:
		column = right - x;
		row = bottom - y;
		break;
	case 270:
		column = y;
		row = bottom - x;
		break;
	}

	*seg = geometry->seg + (geometry->flip_horizontal ? right - column : column);
	*com = geometry->com + (geometry->flip_vertical ? bottom - row : row);
	/* Glass that passes the last pin goes on from the first. */
	*com %= panel->chip->height;
}

uint8_t panel_shade(const struct panel *panel, uint32_t color)
{
	unsigned int luma = color_luma(color);
	int darkness;

	if (panel->chip->levels == 4)
		darkness = 3 - (luma + 42) / 85;
	else
		darkness = luma < panel->threshold ? 3 : 0;

	if (panel->invert != panel->geometry.negative)
		darkness = 3 - darkness;

	return panel->shade[darkness];
}

static uint8_t wanted_shade(const struct panel *panel, const struct picture *picture, int x, int y)
{
	if (x < picture->width && y < picture->height)
		return panel_shade(panel, picture_get(picture, x, y));

	return panel->fixed_duty ? panel_shade(panel, WHITE) : UNDRIVEN;
}

int panel_compare(const struct panel *panel, const struct picture *picture,
		  const struct sim_glass *glass, bool explain)
{
	struct rect mode = first_mode(&panel->geometry);
	int left = mode.width, right = 0, top = mode.height, bottom = 0;
	int wrong = 0;

	for (int y = 0; y < mode.height; y++) {
		for (int x = 0; x < mode.width; x++) {
			uint8_t wanted = wanted_shade(panel, picture, x, y);
			int seg, com;

			panel_locate(panel, x, y, &seg, &com);
			if (glass->pixel[com][seg] == wanted)
				continue;

			if (wrong++ < EXPLAINED_PIXELS && explain)
				complain(0, "  pixel %d,%d (SEG%d COM%d) is %u, not %u",
					 x, y, seg, com, glass->pixel[com][seg], wanted);
			left = x < left ? x : left;
			right = x > right ? x : right;
			top = y < top ? y : top;
			bottom = y;
		}
	}

	if (wrong && explain)
		complain(0, "%d of %dx%d pixels are wrong, within columns %d..%d and rows %d..%d",
			 wrong, mode.width, mode.height, left, right, top, bottom);

	return wrong;
}
