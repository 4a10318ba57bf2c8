// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <string.h>

#include "panel.h"
#include "util.h"

#define EXPLAINED_PIXELS	6

static const struct chip chips[] = {
	{ "s6b0741", "s6b0741", "s6b0741", 128, 128, 4, 85, .analog = true },
	{ "ks0741", "ks0741", "s6b0741", 128, 128, 4, 85, .analog = true },
	{ "s6b0759", "s6b0759", "s6b0759", 128, 80, 2, 85, .analog = true },
	{ "s6b0708", "s6b0708", "s6b0708", 128, 64, 2, 70 },
	{ "ks0108-64", "ks0108", "s6b0708", 64, 64, 2, 70 },
	{ "ks0108-128", "ks0108", "s6b0708", 128, 64, 2, 70 },
	{ "ks0108-192", "ks0108", "s6b0708", 192, 64, 2, 70 },
	{ "s6a0071-24x1", "s6a0071", "s6a0071", 24 * 5, 1 * 8, 2, 70, .text = true },
	{ "s6a0071", "s6a0071", "s6a0071", 24 * 5, 2 * 8, 2, 70, .text = true },
	{ "ks0066-16x2", "ks0066", "s6a0071", 16 * 5, 2 * 8, 2, 70, .text = true },
	{ "ks0066-20x4", "ks0066", "s6a0071", 20 * 5, 4 * 8, 2, 70, .text = true },
	{ "ks0066-40x2", "ks0066", "s6a0071", 40 * 5, 2 * 8, 2, 70, .text = true },
};

int panel_init(struct panel *panel, const char *board)
{
	for (const struct chip *chip = chips; chip < chips + ARRAY_SIZE(chips); chip++) {
		if (strncmp(board, chip->board_prefix, strlen(chip->board_prefix)))
			continue;

		*panel = (struct panel){
			.chip = chip,
			.geometry = { .width = chip->width, .height = chip->height },
			.threshold = 128,
			.shade = { UNDRIVEN, 170, 85, DRIVEN },
		};
		return 0;
	}

	return complain(-EINVAL, "board %s has no known chip", board);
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
