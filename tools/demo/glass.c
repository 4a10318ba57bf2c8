// SPDX-License-Identifier: GPL-2.0

#include "glass.h"

#define CELL_WIDTH	5
#define CELL_HEIGHT	8

bool glass_read(struct glass *glass, FILE *file)
{
	if (fscanf(file, "P5 %4d %4d 255", &glass->columns, &glass->rows) != 2 ||
	    getc(file) != '\n')
		return false;
	if (glass->columns < 1 || glass->rows < 1 || glass->columns * glass->rows > MAX_PIXELS)
		return false;

	glass->width = glass->columns + glass->cells * (glass->columns - 1) / CELL_WIDTH;
	glass->height = glass->rows + glass->cells * (glass->rows - 1) / CELL_HEIGHT;
	return fread(glass->pixels, glass->columns * glass->rows, 1, file) == 1;
}

void glass_write(const struct glass *glass, FILE *file)
{
	fprintf(file, "P5\n%d %d\n255\n", glass->columns, glass->rows);
	fwrite(glass->pixels, glass->columns, glass->rows, file);
}

int glass_shade(const struct glass *glass, int x, int y)
{
	if (x < 0 || y < 0 || x >= glass->width || y >= glass->height)
		return SHADE_BARE;

	if (glass->cells) {
		if (x % (CELL_WIDTH + 1) == CELL_WIDTH || y % (CELL_HEIGHT + 1) == CELL_HEIGHT)
			return SHADE_BARE;
		x -= x / (CELL_WIDTH + 1);
		y -= y / (CELL_HEIGHT + 1);
	}
	return glass->pixels[y * glass->columns + x];
}

/* Yellow-green STN glass */
struct colour shade_colour(int shade)
{
	if (shade == SHADE_BEZEL)
		return (struct colour){ 36, 38, 42 };

	return (struct colour){
		.red = 24 + 160 * shade / SHADE_CLEAR,
		.green = 40 + 164 * shade / SHADE_CLEAR,
		.blue = 40 + 68 * shade / SHADE_CLEAR,
	};
}
