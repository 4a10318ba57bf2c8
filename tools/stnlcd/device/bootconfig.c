// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "device/bootconfig.h"

#define INCLUDE_KEY		"include "
#define INCLUDE_DEPTH_MAX	2
#define BONE_PREFIX		"BB-LCD-"
#define OVERLAY_SIZE_MAX	65536

const char *bootconfig_file(void)
{
	/* Where /boot/firmware exists, /boot/config.txt only points to it. */
	static const char *const files[] = {
		"/boot/firmware/config.txt", "/boot/config.txt", "/boot/uEnv.txt",
	};

	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		if (!access(files[i], R_OK))
			return files[i];

	return NULL;
}

/* The firmware takes paths from the directory of config.txt. */
static char *boot_path(char path[PATH_MAX], const char *name)
{
	const char *file = bootconfig_file();

	return format(path, PATH_MAX, "%.*s%s", (int)(basename(file) - file), file, name);
}

static char *trim(char *text)
{
	size_t length = strlen(text);

	while (length && strchr(" \t\r\n", text[length - 1]))
		text[--length] = '\0';

	return text + strspn(text, " \t");
}

static void *allocated(void *memory)
{
	if (!memory)
		err(EXIT_FAILURE, "cannot read the boot configuration");

	return memory;
}

/* Adds the file's lines at @end, and returns the new end. They last until we exit. */
static struct config_line **read_lines(const char *path, int depth, struct config_line **end)
{
	FILE *file = fopen(path, "r");
	char *text = NULL, included[PATH_MAX];
	size_t size = 0;

	if (!file)
		return end;

	path = allocated(strdup(path));
	for (unsigned int number = 1; getline(&text, &size, file) >= 0; number++) {
		struct config_line *line = allocated(malloc(sizeof(*line)));

		*line = (struct config_line){ path, number, allocated(strdup(trim(text))), NULL };
		*end = line;
		end = &line->next;
		if (depth < INCLUDE_DEPTH_MAX && starts_with(line->text, INCLUDE_KEY))
			end = read_lines(boot_path(included, line->text + strlen(INCLUDE_KEY)),
					 depth + 1, end);
	}
	free(text);
	fclose(file);

	return end;
}

static bool starts_with_chip(const char *name)
{
	return chip_named(name, strcspn(name, "-."));
}

/* Returns whether the file is there, and notes the chip that it describes. */
static bool read_overlay(struct boot_line *line, const char *dir, const char *file)
{
	static char blob[OVERLAY_SIZE_MAX];
	ssize_t size = file_read(dir, file, blob, sizeof(blob));

	if (size > 0)
		line->chip = chip_mentioned(blob, size);

	return size >= 0;
}

/* An overlay that is named after a module, and never reached the boot loader, is ours too. */
static bool is_shipped(const char *file)
{
	return file_exists("/usr/share/stnlcd/overlays/raspberrypi", file) ||
	       file_exists("/usr/local/share/stnlcd/overlays/raspberrypi", file);
}

static bool parse_config_txt(struct boot_line *line)
{
	const char *name = line->text + strlen(PI_OVERLAY_KEY);
	char dir[PATH_MAX], file[NAME_MAX];

	if (!starts_with(line->text, PI_OVERLAY_KEY))
		return false;

	format(line->overlay, sizeof(line->overlay), "%.*s", (int)strcspn(name, ",: \t"), name);
	format(file, sizeof(file), "%s.dtbo", line->overlay);
	line->installed = read_overlay(line, boot_path(dir, "overlays"), file);

	return line->chip || starts_with_chip(line->overlay) || is_shipped(file);
}

static bool parse_uenv_txt(struct boot_line *line)
{
	const char *name = strstr(line->text, BONE_PREFIX);
	struct utsname kernel;
	char dir[PATH_MAX];

	if (!name || *line->text == '#' || uname(&kernel))
		return false;

	format(line->overlay, sizeof(line->overlay), "%.*s", (int)strcspn(name, " \t"), name);
	format(dir, sizeof(dir), "/boot/dtbs/%s/overlays", kernel.release);
	line->installed = read_overlay(line, "/lib/firmware", line->overlay) ||
			  read_overlay(line, dir, line->overlay);

	return line->chip || starts_with_chip(name + strlen(BONE_PREFIX));
}

size_t bootconfig_lines(struct boot_line *lines, size_t max)
{
	const char *path = bootconfig_file();
	struct config_line *source = NULL;
	size_t count = 0;

	if (path)
		read_lines(path, 0, &source);

	for (; source && count < max; source = source->next) {
		struct boot_line *line = &lines[count];

		*line = (struct boot_line){ .source = source, .file = source->file };
		line->raspberry_pi = ends_with(path, "config.txt");
		format(line->text, sizeof(line->text), "%s", source->text);
		count += line->raspberry_pi ? parse_config_txt(line) : parse_uenv_txt(line);
	}

	return count;
}
