/* SPDX-License-Identifier: GPL-2.0 */
/* A picture of the simulator's glass, and the two ways to show it. */
#ifndef GLASS_H
#define GLASS_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define MAX_PIXELS	(256 * 128)

/* Shades start at 0, which is a fully driven pixel. */
#define SHADE_CLEAR	255
#define SHADE_BARE	275	/* glass that has no electrode */
#define SHADE_BEZEL	280

struct glass {
	bool cells;		/* gaps part it into characters; the caller sets this */
	int columns, rows;	/* of pixels */
	int width, height;	/* with the gaps */
	uint8_t pixels[MAX_PIXELS];
};

struct colour {
	uint8_t red, green, blue;
};

/* Returns false unless the file has a whole PGM. */
bool glass_read(struct glass *glass, FILE *file);
void glass_write(const struct glass *glass, FILE *file);
int glass_shade(const struct glass *glass, int x, int y);
struct colour shade_colour(int shade);

/* Enlarged, with lines between the pixels, in a bezel */
int photo_width(const struct glass *glass);
int photo_height(const struct glass *glass);
int photo_shade(const struct glass *glass, int x, int y);

/* In characters: coloured blocks where there is room, or else braille dots */
struct layout {
	bool blocks;
	int shrink;
	int columns, rows;
};

struct layout terminal_layout(const struct glass *glass, int columns, int rows);
void terminal_print_row(const struct glass *glass, const struct layout *layout, int row);

#endif
