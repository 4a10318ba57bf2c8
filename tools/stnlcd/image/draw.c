// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <string.h>

#include "image/draw.h"

#define LETTER_WIDTH	3
#define LETTER_PITCH	(LETTER_WIDTH + 1)

/* An octal digit is a row of three pixels, and the first is the top one. */
static const __u16 font[128] = {
	['0'] = 075557, ['1'] = 026227, ['2'] = 071747, ['3'] = 071317, ['4'] = 055711,
	['5'] = 074717, ['6'] = 074757, ['7'] = 071122, ['8'] = 075757, ['9'] = 075717,
	['A'] = 025755, ['B'] = 065656, ['C'] = 034443, ['D'] = 065556, ['E'] = 074647,
	['F'] = 074644, ['G'] = 034553, ['H'] = 055755, ['I'] = 072227, ['J'] = 011152,
	['K'] = 055655, ['L'] = 044447, ['M'] = 057755, ['N'] = 065555, ['O'] = 025552,
	['P'] = 065644, ['Q'] = 025573, ['R'] = 065655, ['S'] = 034216, ['T'] = 072222,
	['U'] = 055557, ['V'] = 055552, ['W'] = 055775, ['X'] = 055255, ['Y'] = 055222,
	['Z'] = 071247, ['*'] = 005250,
};

void draw_box(struct image *image, int left, int top, int width, int height, __u8 brightness)
{
	for (int y = MAX(top, 0); y < MIN(top + height, (int)image->height); y++)
		for (int x = MAX(left, 0); x < MIN(left + width, (int)image->width); x++)
			*image_pixel(image, x, y) = brightness;
}

void draw_circle(struct image *image, int left, int top, int diameter)
{
	int outer = diameter * diameter, inner = (diameter - 2) * (diameter - 2);

	for (int y = 0; y < diameter; y++) {
		for (int x = 0; x < diameter; x++) {
			/* In half pixels, from the center. */
			int dx = 2 * x + 1 - diameter, dy = 2 * y + 1 - diameter;
			int square = dx * dx + dy * dy;

			if (square > inner && square <= outer)
				draw_box(image, left + x, top + y, 1, 1, BLACK);
		}
	}
}

void draw_text(struct image *image, int left, int top, int size, const char *text)
{
	for (; *text; text++, left += LETTER_PITCH * size) {
		unsigned int bits = font[toupper(toascii(*text))];

		for (int y = LETTER_HEIGHT - 1; y >= 0; y--)
			for (int x = LETTER_WIDTH - 1; x >= 0; x--, bits >>= 1)
				if (bits & 1)
					draw_box(image, left + x * size, top + y * size, size, size,
						 BLACK);
	}
}

int text_width(int size, const char *text)
{
	return ((int)strlen(text) * LETTER_PITCH - 1) * size;
}
