// SPDX-License-Identifier: GPL-2.0
/*
 * GIF, by giflib, which can count frames without unpacking them. GraphicsMagick
 * would hold them all, and keep a transparent color for frames that have none.
 */
#include <gif_lib.h>
#include <string.h>

#include "image/file.h"

#define MAX_FRAMES	2000
#define MAX_MEGAPIXELS	256	/* of all frames together */

/* Browsers take a shorter delay, in hundredths of a second, to mean none was set. */
#define MIN_DELAY	2

struct gif {
	struct image_source *source;
	struct blob rest;
	bool ran_out;
	GifFileType *file;
	GraphicsControlBlock control;
	struct image screen;
};

static int read_bytes(GifFileType *file, GifByteType *bytes, int count)
{
	struct gif *gif = file->UserData;

	gif->ran_out = (size_t)count > gif->rest.size;
	if (gif->ran_out)
		return 0;

	memcpy(bytes, gif->rest.bytes, count);
	gif->rest.bytes += count;
	gif->rest.size -= count;

	return count;
}

static __noreturn void refuse(const struct gif *gif, int error)
{
	if (gif->ran_out)
		image_refuse_short(gif->source);
	image_refuse(gif->source, "damaged GIF: %s", GifErrorString(error) ?: "bad block");
}

static void check(const struct gif *gif, int result)
{
	if (result == GIF_ERROR)
		refuse(gif, gif->file->Error);
}

static void read_extension(struct gif *gif)
{
	GifByteType *block;
	bool loop;
	int code;

	/* A block starts with its length. */
	check(gif, DGifGetExtension(gif->file, &code, &block));
	if (block && code == GRAPHICS_EXT_FUNC_CODE)
		check(gif, DGifExtensionToGCB(block[0], block + 1, &gif->control));
	loop = block && code == APPLICATION_EXT_FUNC_CODE && block[0] == 11 &&
	       !memcmp(block + 1, "NETSCAPE2.0", 11);

	while (block) {
		check(gif, DGifGetExtensionNext(gif->file, &block));
		if (loop && block && block[0] == 3 && block[1] == 1) {
			int repeats = block[2] | block[3] << 8;

			gif->source->plays = repeats ? repeats + 1 : 0;
		}
	}
}

/* Reads up to the pixels of the next frame, if there is one. */
static bool find_frame(struct gif *gif)
{
	GifRecordType type;

	gif->control = (GraphicsControlBlock){ .TransparentColor = NO_TRANSPARENT_COLOR };
	do {
		check(gif, DGifGetRecordType(gif->file, &type));
		if (type == TERMINATE_RECORD_TYPE)
			return false;
		if (type == EXTENSION_RECORD_TYPE)
			read_extension(gif);
	} while (type != IMAGE_DESC_RECORD_TYPE);

	check(gif, DGifGetImageDesc(gif->file));
	image_check_size(gif->source, gif->file->Image.Width, gif->file->Image.Height);

	return true;
}

static void open_gif(struct gif *gif, struct blob blob)
{
	int error;

	gif->rest = blob;
	gif->file = DGifOpen(gif, read_bytes, &error);
	if (!gif->file)
		refuse(gif, error);
}

static bool check_screen(struct image_source *source, struct blob start)
{
	struct gif gif = { .source = source };

	open_gif(&gif, start);
	image_check_size(source, gif.file->SWidth, gif.file->SHeight);
	DGifCloseFile(gif.file, NULL);

	return true;
}

/* Refuses what is too long or cut short, before any of it shows. */
static unsigned int count_frames(struct gif *gif)
{
	const GifFileType *file = gif->file;
	unsigned int count = 0, pixels = 0;

	while (find_frame(gif)) {
		GifByteType *block;

		pixels += MAX(file->SWidth * file->SHeight, file->Image.Width * file->Image.Height);
		if (++count > MAX_FRAMES || pixels > MAX_MEGAPIXELS * 1000000)
			image_refuse(gif->source,
				     "the animation is too long: the limit is %d frames and %d megapixels in all",
				     MAX_FRAMES, MAX_MEGAPIXELS);
		do
			check(gif, DGifGetCodeNext(gif->file, &block));
		while (block);
	}
	if (!count)
		image_refuse(gif->source, "damaged GIF: it has no frame");

	return count;
}

/* A frame may reach past the screen. */
static bool on_screen(const struct gif *gif, unsigned int x, unsigned int y)
{
	return x < gif->screen.width && y < gif->screen.height;
}

static void draw_rows(struct gif *gif, const __u8 *grays, int first, int step)
{
	const GifImageDesc *frame = &gif->file->Image;
	GifPixelType row[IMAGE_MAX_SIDE];

	for (int y = frame->Top + first; y < frame->Top + frame->Height; y += step) {
		check(gif, DGifGetLine(gif->file, row, frame->Width));
		for (int i = 0, x = frame->Left; i < frame->Width && on_screen(gif, x, y); i++, x++)
			if (row[i] != gif->control.TransparentColor)
				*image_pixel(&gif->screen, x, y) = grays[row[i]];
	}
}

static void draw_frame(struct gif *gif)
{
	const ColorMapObject *map = gif->file->Image.ColorMap ?: gif->file->SColorMap;
	__u8 grays[256] = {};

	if (!map)
		image_refuse(gif->source, "damaged GIF: it has no colors");
	for (int i = 0; i < map->ColorCount; i++)
		grays[i] = luma(map->Colors[i].Red, map->Colors[i].Green, map->Colors[i].Blue);

	if (gif->file->Image.Interlace) {
		draw_rows(gif, grays, 0, 8);
		for (int step = 8; step > 1; step /= 2)
			draw_rows(gif, grays, step / 2, step);
	} else {
		draw_rows(gif, grays, 0, 1);
	}
}

/* As in browsers, the background is what lies behind the GIF, and not a color of its own. */
static void clear_frame(struct gif *gif)
{
	const GifImageDesc *frame = &gif->file->Image;

	for (int y = frame->Top; y < frame->Top + frame->Height; y++)
		for (int i = 0, x = frame->Left; i < frame->Width && on_screen(gif, x, y); i++, x++)
			*image_pixel(&gif->screen, x, y) = gif->source->background;
}

static void take_frame(struct gif *gif)
{
	int delay = gif->control.DelayTime;
	struct image before = {};

	if (gif->control.DisposalMode == DISPOSE_PREVIOUS)
		before = image_copy(&gif->screen);

	draw_frame(gif);
	gif->source->take(gif->source, &gif->screen,
			  delay < MIN_DELAY ? IMAGE_DEFAULT_DELAY_MS : 10 * delay);
	gif->source->frames++;

	if (gif->control.DisposalMode == DISPOSE_BACKGROUND)
		clear_frame(gif);
	if (before.pixels) {
		image_free(&gif->screen);
		gif->screen = before;
	}
}

void image_read_gif(struct image_source *source)
{
	struct blob blob = image_map(source, check_screen);
	struct gif gif = { .source = source };

	source->plays = 1;
	open_gif(&gif, blob);
	source->animated = count_frames(&gif) > 1;
	DGifCloseFile(gif.file, NULL);

	open_gif(&gif, blob);
	gif.screen = image_new(gif.file->SWidth, gif.file->SHeight, source->background);
	while (find_frame(&gif))
		take_frame(&gif);

	DGifCloseFile(gif.file, NULL);
	image_free(&gif.screen);
	image_unmap(blob);
}
