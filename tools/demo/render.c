// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: render CELLS GLASS.pgm PHOTO.ppm
 * Prints the glass, and saves a photo of it. CELLS is 1 for a character display.
 */

#include <err.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "glass.h"

static void print(const struct glass *glass)
{
	struct winsize size = {};
	struct layout layout;

	/* What goes to a file gets every pixel, and no colour. */
	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) || !size.ws_col)
		size.ws_col = glass->width;

	layout = terminal_layout(glass, size.ws_col, INT_MAX);
	for (int row = 0; row < layout.rows; row++) {
		terminal_print_row(glass, &layout, row);
		putchar('\n');
	}
}

static void save_photo(const struct glass *glass, const char *path)
{
	FILE *file = fopen(path, "w");

	if (!file)
		err(1, "%s", path);

	fprintf(file, "P6\n%d %d\n255\n", photo_width(glass), photo_height(glass));
	for (int y = 0; y < photo_height(glass); y++) {
		for (int x = 0; x < photo_width(glass); x++) {
			struct colour colour = shade_colour(photo_shade(glass, x, y));

			fwrite(&colour, sizeof(colour), 1, file);
		}
	}
	if (fclose(file))
		err(1, "%s", path);
}

int main(int argc, char **argv)
{
	static struct glass glass;
	FILE *file;

	if (argc != 4)
		errx(2, "usage: render CELLS GLASS.pgm PHOTO.ppm");

	glass.cells = atoi(argv[1]);
	file = fopen(argv[2], "r");
	if (!file)
		err(1, "%s", argv[2]);
	if (!glass_read(&glass, file))
		errx(1, "%s: not a picture of the glass", argv[2]);

	save_photo(&glass, argv[3]);
	print(&glass);
	return 0;
}
