// SPDX-License-Identifier: GPL-2.0
/* stnlcd screenshot */
#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands/command.h"
#include "device/framebuffer.h"
#include "image/file.h"

/* What the ends of names ask for, in GraphicsMagick's words. */
static const struct {
	const char *suffix, *format;
} formats[] = {
	{ ".png", "PNG" }, { ".jpg", "JPEG" }, { ".jpeg", "JPEG" }, { ".gif", "GIF" },
	{ ".bmp", "BMP3" }, { ".webp", "WEBP" }, { ".pbm", "PBM" }, { ".pgm", "PGM" },
	{ ".ppm", "PPM" }, { ".pnm", "PGM" }, { ".pam", "PAM" },
};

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

static void save(const char *path, const void *bytes, size_t size)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "wb") : stdout;

	if (!file || fwrite(bytes, 1, size, file) != size || (file != stdout && fclose(file)))
		err(EXIT_FAILURE, "%s", path);
}

static void save_picture(const struct display *display, const char *path, const char *format)
{
	struct holder holder;
	struct image image;
	void *bytes;
	size_t size;

	if (!strcmp(path, "-") && isatty(STDOUT_FILENO))
		errx(EXIT_USAGE, "name a file, or redirect the output: it is a PNG");

	image = kms_find_holder(display, &holder) ? kms_read(display) : fbdev_read(display);
	apply_controls(display, &image);
	if (display_is_blanked(display))
		warnx("%s is blanked; this is what it shows otherwise", display->name);

	bytes = image_encode(&image, format, &size);
	save(path, bytes, size);
	free(bytes);
	image_free(&image);
}

static void save_text(const struct display *display, const char *path)
{
	char text[1024];

	if (!file_read_text(display->sysfs, "text", text, sizeof(text) - 1))
		fail_on(display->sysfs);

	strcat(text, "\n");
	save(path, text, strlen(text));
}

/* As "shot.tiff" does, but not "/dev/stdout", "shot.2", "shot.tmp" or a name from mktemp(1). */
static bool names_a_format(const char *path)
{
	const char *suffix = strrchr(basename(path), '.');

	return suffix && suffix != basename(path) && isalpha((unsigned char)suffix[1]) &&
	       strlen(suffix) <= strlen(".tiff") && !ends_with(path, ".tmp");
}

static int screenshot(const struct request *request)
{
	const struct display *display = display_choose(request->display, NEED_ANY);
	const char *path = request->count ? request->args[0] : "-";
	bool for_text = *display->text && (ends_with(path, ".txt") || ends_with(path, ".log"));
	char known[128] = "";

	for (size_t i = 0; i < ARRAY_SIZE(formats); i++) {
		if (ends_with(path, formats[i].suffix)) {
			save_picture(display, path, formats[i].format);
			return EXIT_SUCCESS;
		}
		append(known, sizeof(known), formats[i].suffix);
	}

	if (names_a_format(path) && !for_text)
		errx(EXIT_USAGE, "%s: cannot write that format; end the name in one of: %s%s", path,
		     *display->text ? ".txt " : "", known);

	if (*display->text)
		save_text(display, path);
	else
		save_picture(display, path, "PNG");

	return EXIT_SUCCESS;
}

const struct command screenshot_command = {
	.name = "screenshot",
	.synopsis = "screenshot [FILE]",
	.summary = "save what the display shows",
	.help = "Save the picture in the format that FILE ends in: .png, .jpg, .gif, .bmp, .webp,\n"
		".pbm, .pgm, .ppm, .pnm or .pam. A name without an ending gets a PNG, or the text\n"
		"of a character display, as .txt does. Without FILE, or with \"-\", write that to\n"
		"standard output.\n",
	.max_args = 1,
	.run = screenshot,
};
