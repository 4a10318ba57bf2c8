// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: animate CELLS <FILM >ANIMATION.gif
 * Makes a looping GIF of photos of the glass, at the film's pace.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include <gif_lib.h>

#include "film.h"

/* Every shade of a photo of the four grays is a multiple of this. */
#define SHADES_PER_COLOUR	5
#define COLOUR_BITS		6

/* In hundredths of a second. Browsers make a shorter delay much longer. */
#define MIN_DELAY		2
#define MAX_DELAY		0xffff

static GifFileType *gif;

static void check(int result)
{
	if (result == GIF_ERROR)
		errx(1, "%s", GifErrorString(gif->Error));
}

static void put_header(const struct glass *glass)
{
	static const char application[] = "NETSCAPE2.0", for_ever[] = { 1, 0, 0 };
	GifColorType colours[1 << COLOUR_BITS] = {};
	ColorMapObject map = {
		.ColorCount = 1 << COLOUR_BITS, .BitsPerPixel = COLOUR_BITS, .Colors = colours,
	};

	for (int i = 0; i * SHADES_PER_COLOUR <= SHADE_BEZEL; i++) {
		struct colour colour = shade_colour(i * SHADES_PER_COLOUR);

		colours[i].Red = colour.red;
		colours[i].Green = colour.green;
		colours[i].Blue = colour.blue;
	}

	EGifSetGifVersion(gif, true);
	check(EGifPutScreenDesc(gif, photo_width(glass), photo_height(glass), 8, 0, &map));
	check(EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE));
	check(EGifPutExtensionBlock(gif, strlen(application), application));
	check(EGifPutExtensionBlock(gif, sizeof(for_ever), for_ever));
	check(EGifPutExtensionTrailer(gif));
}

static void put_delay(long hundredths)
{
	GraphicsControlBlock control = {
		.DisposalMode = DISPOSE_DO_NOT,
		.DelayTime = MIN(MAX(hundredths, MIN_DELAY), MAX_DELAY),
		.TransparentColor = NO_TRANSPARENT_COLOR,
	};
	GifByteType bytes[4];

	check(EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE,
			       EGifGCBToExtension(&control, bytes), bytes));
}

/* Only the rows that differ from @shown, which it brings up to date. */
static void put_photo(const struct glass *glass, GifPixelType *shown)
{
	int width = photo_width(glass), top = photo_height(glass) - 1, bottom = 0;

	for (int y = 0; y < photo_height(glass); y++) {
		for (int x = 0; x < width; x++) {
			GifPixelType colour = photo_shade(glass, x, y) / SHADES_PER_COLOUR;

			if (shown[y * width + x] != colour) {
				shown[y * width + x] = colour;
				top = MIN(top, y);
				bottom = y;
			}
		}
	}
	top = MIN(top, bottom);

	check(EGifPutImageDesc(gif, 0, top, width, bottom - top + 1, false, NULL));
	for (int y = top; y <= bottom; y++)
		check(EGifPutLine(gif, shown + y * width, width));
}

/* A program takes seconds to start, which nobody wants to see at each turn of the loop. */
static bool read_first_drawing(struct frame *frame)
{
	while (film_read(stdin, frame))
		if (!is_blank(frame))
			return true;

	rewind(stdin);
	return film_read(stdin, frame);
}

int main(int argc, char **argv)
{
	static struct frame frame, next;
	GifPixelType *shown;
	size_t size;
	bool more;
	int error;

	if (argc != 2)
		errx(2, "usage: animate CELLS <FILM >ANIMATION.gif");

	next.glass.cells = atoi(argv[1]);
	if (!read_first_drawing(&next))
		errx(1, "the film is empty");

	size = photo_width(&next.glass) * photo_height(&next.glass);
	shown = malloc(size);
	if (!shown)
		err(1, "malloc");
	memset(shown, 0xff, size);

	gif = EGifOpenFileHandle(STDOUT_FILENO, &error);
	if (!gif)
		errx(1, "%s", GifErrorString(error));

	put_header(&next.glass);
	do {
		frame = next;
		more = film_read(stdin, &next);
		put_delay(next.ms / 10 - frame.ms / 10);
		put_photo(&frame.glass, shown);
	} while (more);

	if (EGifCloseFile(gif, &error) == GIF_ERROR)
		errx(1, "%s", GifErrorString(error));
	return 0;
}
