// SPDX-License-Identifier: GPL-2.0

#include <sys/param.h>

#include "glass.h"

#define BRAILLE_WIDTH	2
#define BRAILLE_HEIGHT	4

/* The best that fits in so many columns and rows */
struct layout terminal_layout(const struct glass *glass, int columns, int rows)
{
	struct layout layout = {
		.blocks = true,
		.shrink = 1,
		.columns = glass->width + 2,
		.rows = howmany(glass->height + 2, 2),
	};

	for (int shrink = 1; layout.columns > MAX(columns, 1) || layout.rows > MAX(rows, 1);
	     shrink++) {
		layout.blocks = false;
		layout.shrink = shrink;
		layout.columns = howmany(glass->width, BRAILLE_WIDTH * shrink);
		layout.rows = howmany(glass->height, BRAILLE_HEIGHT * shrink);
	}
	return layout;
}

static int shade_at(const struct glass *glass, int x, int y)
{
	return MIN(glass_shade(glass, x, y), SHADE_CLEAR);
}

static void print_blocks(const struct glass *glass, int y)
{
	for (int x = -1; x <= glass->width; x++) {
		int upper = shade_at(glass, x, y), lower = shade_at(glass, x, y + 1);
		struct colour a = shade_colour(upper), b = shade_colour(lower);

		if (x < 0 || upper != shade_at(glass, x - 1, y) ||
		    lower != shade_at(glass, x - 1, y + 1))
			printf("\033[38;2;%d;%d;%d;48;2;%d;%d;%dm",
			       a.red, a.green, a.blue, b.red, b.green, b.blue);
		printf("▀");
	}
	printf("\033[0m");
}

/* A dot is a light pixel; the two grays are patterns. */
static bool dot(const struct glass *glass, int shrink, int x, int y)
{
	static const int thresholds[2][2] = { { 42, 127 }, { 127, 212 } };
	int sum = 0;

	if (x * shrink >= glass->width || y * shrink >= glass->height)
		return false;

	for (int i = 0; i < shrink * shrink; i++)
		sum += shade_at(glass, x * shrink + i % shrink, y * shrink + i / shrink);
	return sum > thresholds[y % 2][x % 2] * shrink * shrink;
}

static void print_braille(const struct glass *glass, const struct layout *layout, int top)
{
	static const int bit[BRAILLE_HEIGHT][BRAILLE_WIDTH] = {
		{ 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 },
	};

	for (int left = 0; left < layout->columns * BRAILLE_WIDTH; left += BRAILLE_WIDTH) {
		int bits = 0;

		for (int y = 0; y < BRAILLE_HEIGHT; y++)
			for (int x = 0; x < BRAILLE_WIDTH; x++)
				bits |= dot(glass, layout->shrink, left + x, top + y) << bit[y][x];

		/* U+2800 and up, as the bytes of UTF-8 */
		printf("\xe2%c%c", 0xa0 | bits >> 6, 0x80 | (bits & 0x3f));
	}
}

void terminal_print_row(const struct glass *glass, const struct layout *layout, int row)
{
	if (layout->blocks)
		print_blocks(glass, 2 * row - 1);
	else
		print_braille(glass, layout, BRAILLE_HEIGHT * row);
}
