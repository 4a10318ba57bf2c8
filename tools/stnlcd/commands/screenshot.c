// SPDX-License-Identifier: GPL-2.0
/* stnlcd screenshot */
#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands/command.h"
#include "helpers/helper.h"
#include "image/program.h"

/* What the ends of names ask for, in GraphicsMagick's words. */
static const struct {
	const char *suffix, *format;
} formats[] = {
	{ ".png", "PNG" }, { ".jpg", "JPEG" }, { ".jpeg", "JPEG" }, { ".gif", "GIF" },
	{ ".bmp", "BMP3" }, { ".webp", "WEBP" }, { ".pbm", "PBM" }, { ".pgm", "PGM" },
	{ ".ppm", "PPM" }, { ".pnm", "PGM" }, { ".pam", "PAM" },
};

static FILE *create(const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "wb") : stdout;

	if (!file)
		err(EXIT_FAILURE, "%s", path);

	return file;
}

/* The file is touched only once there is something to put in it. */
static void copy(FILE *from, const char *path)
{
	FILE *to = NULL;
	int byte;

	while ((byte = getc(from)) != EOF) {
		to = to ?: create(path);
		putc(byte, to);
	}
	if (ferror(from) || (to && (fflush(to) || ferror(to))))
		err(EXIT_FAILURE, "%s", path);
}

static void save_picture(const struct display *display, const char *path, const char *format)
{
	const char *argv[ENCODE_ARGC + 1] = { [1] = ENCODE, [ENCODE_FORMAT] = format };
	struct helper helper;
	struct image image;
	FILE *picture;

	if (!strcmp(path, "-") && isatty(STDOUT_FILENO))
		errx(EXIT_USAGE, "name a file, or redirect the output: it is a PNG");
	if (!*display->drm)
		display_require(display, NEED_PIXELS);

	display_require_facts(display);
	picture = display_open(display, "picture");
	if (strcmp(format, "PGM")) {
		helper = helper_start(&image_helper, argv, fileno(picture));
		copy(helper.output, path);
		helper_finish(&helper);
	} else if (!pgm_read(picture, &image) || !pgm_write(create(path), &image)) {
		err(EXIT_FAILURE, "%s", path);
	}
}

/* As "shot.tiff" does, but not "/dev/stdout", "shot.2", "shot.tmp" or a name from mktemp(1). */
static bool names_a_format(const char *path)
{
	const char *suffix = strrchr(basename(path), '.');

	return suffix && suffix != basename(path) && isalpha((unsigned char)suffix[1]) &&
	       strlen(suffix) <= strlen(".tiff") && !ends_with(path, ".tmp");
}

/* NULL for the text of a character display. */
static const char *format_for(const struct display *display, const char *path)
{
	bool for_text = *display->text && (ends_with(path, ".txt") || ends_with(path, ".log"));
	char known[128] = "";

	for (size_t i = 0; i < ARRAY_SIZE(formats); i++) {
		if (ends_with(path, formats[i].suffix))
			return formats[i].format;
		append(known, sizeof(known), formats[i].suffix);
	}

	if (names_a_format(path) && !for_text)
		errx(EXIT_USAGE, "%s: cannot write that format; end the name in one of: %s%s", path,
		     *display->text ? ".txt " : "", known);

	return *display->text ? NULL : "PNG";
}

static int screenshot(const struct request *request)
{
	const struct display *display = display_choose(request->display, NEED_ANY);
	const char *path = request->count ? request->args[0] : "-";
	const char *format = format_for(display, path);

	if (format)
		save_picture(display, path, format);
	else
		copy(display_open(display, "text"), path);

	if (display_is_blanked(display) || display_text_is_off(display))
		warnx("%s is blanked; this is what it shows otherwise", display->name);
	else if (file_says(display->sysfs, "state", "failing"))
		warnx("%s is failing; this is what it should show", display->name);

	return EXIT_SUCCESS;
}

const struct command screenshot_command = {
	.name = "screenshot",
	.synopsis = "screenshot [FILE]",
	.summary = "save what the display shows",
	.help = "Save what the glass shows, in the format that FILE ends in: .png, .jpg, .gif,\n"
		".bmp, .webp, .pbm, .pgm, .ppm, .pnm or .pam. A name without an ending gets a PNG,\n"
		"or the text of a character display, as .txt does. Without FILE, or with \"-\",\n"
		"write that to standard output.\n",
	.max_args = 1,
	.run = screenshot,
};
