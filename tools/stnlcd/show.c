// SPDX-License-Identifier: GPL-2.0
/* stnlcd show */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "framebuffer.h"

static struct image load(const char *path, __u8 background)
{
	bool piped = !strcmp(path, "-");
	struct image_source source = {
		.file = piped ? stdin : fopen(path, "rb"),
		.background = background,
	};
	struct image image;

	if (!source.file)
		err(EXIT_FAILURE, "%s", path);
	if (!image_load(&source, &image))
		errx(EXIT_FAILURE, "%s: %s", piped ? "standard input" : path, source.error);
	fclose(source.file);

	return image;
}

static int show(const struct request *request)
{
	const struct display *display = display_choose(request->display, NEED_PIXELS);
	struct image canvas = fbdev_canvas(display, request->background);
	struct image picture = load(request->args[0], request->background);

	image_scale(&picture, &canvas, request->scaling);
	image_free(&picture);

	/* Diffusion would give each cell of a character display a glyph of its own. */
	if (request->dither && !*display->text)
		image_diffuse(&canvas, display->levels);
	else
		image_quantize(&canvas, display->levels);

	fbdev_show(display, &canvas);
	image_free(&canvas);

	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.synopsis = "show [OPTION]... FILE",
	.summary = "put a PNG or PNM picture on the display, where it stays",
	.help = "Show a PNG or PNM file, or standard input if FILE is \"-\".\n\n"
		"  -s, --scale=HOW         fit (the default), fill (and crop), or none\n"
		"  -n, --no-dither         take the nearest gray, for line art\n"
		"  -b, --background=COLOR  white (the default) or black, beside the picture and\n"
		"                          behind its transparent parts\n",
	.options = "snb",
	.min_args = 1,
	.max_args = 1,
	.run = show,
};
