// SPDX-License-Identifier: GPL-2.0
/* stnlcd screenshot */
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "command.h"
#include "framebuffer.h"

/* Does to the picture what the driver does, but for its ordered dither. */
static void apply_controls(const struct display *display, struct image *image)
{
	long threshold = file_read_number(display->sysfs, "threshold", 128);
	bool dithered = file_says(display->sysfs, "dither", "ordered");
	bool invert = file_says(display->sysfs, "invert", "1");

	for (size_t i = 0; i < (size_t)image->width * image->height; i++) {
		__u8 gray = image->pixels[i];

		if (!dithered && display->levels > 2)
			gray = nearest_level(gray, display->levels);
		else if (!dithered)
			gray = gray < threshold ? BLACK : WHITE;
		image->pixels[i] = invert ? WHITE - gray : gray;
	}
}

static FILE *create(const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "wb") : stdout;

	if (!file)
		err(EXIT_FAILURE, "%s", path);

	return file;
}

static void finish(FILE *file, bool written, const char *path)
{
	if (!written || (file != stdout && fclose(file)))
		err(EXIT_FAILURE, "%s", path);
}

static void save_picture(const struct display *display, const char *path, bool pgm)
{
	struct holder holder;
	struct image image;
	FILE *file;

	if (!strcmp(path, "-") && isatty(STDOUT_FILENO))
		errx(EXIT_USAGE, "name a file, or redirect the output: it is a PNG");

	image = kms_find_holder(display, &holder) ? kms_read(display) : fbdev_read(display);
	apply_controls(display, &image);
	if (display_is_blanked(display))
		warnx("%s is blanked; this is what it shows otherwise", display->name);

	file = create(path);
	finish(file, pgm ? image_save_pgm(&image, file) : image_save_png(&image, file), path);
	image_free(&image);
}

static void save_text(const struct display *display, const char *path)
{
	char text[1024];
	FILE *file;

	if (!file_read_text(display->sysfs, "text", text, sizeof(text)))
		fail_on(display->sysfs);

	file = create(path);
	finish(file, fprintf(file, "%s\n", text) > 0, path);
}

static int screenshot(const struct request *request)
{
	const struct display *display = display_choose(request->display, NEED_ANY);
	const char *path = request->count ? request->args[0] : "-";
	bool pgm = ends_with(path, ".pgm") || ends_with(path, ".pnm");

	if (*display->text && !pgm && !ends_with(path, ".png"))
		save_text(display, path);
	else
		save_picture(display, path, pgm);

	return EXIT_SUCCESS;
}

const struct command screenshot_command = {
	.name = "screenshot",
	.synopsis = "screenshot [FILE]",
	.summary = "save what the display shows",
	.help = "Save the picture as a PNG, or as a PGM if FILE ends in .pgm or .pnm. A character\n"
		"display gives its text. Without FILE, or with \"-\", write to standard output.\n\n",
	.options = "",
	.max_args = 1,
	.run = screenshot,
};
