// SPDX-License-Identifier: GPL-2.0
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "bootconfig.h"

#define PI_KEY			"dtoverlay="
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
	const char *name = line->text + strlen(PI_KEY);
	char dir[PATH_MAX], file[NAME_MAX];

	if (strncmp(line->text, PI_KEY, strlen(PI_KEY)))
		return false;

	format(line->overlay, sizeof(line->overlay), "%.*s", (int)strcspn(name, ",: \t"), name);
	format(dir, sizeof(dir), "%.*soverlays", (int)(basename(line->file) - line->file),
	       line->file);
	format(file, sizeof(file), "%s.dtbo", line->overlay);
	line->installed = read_overlay(line, dir, file);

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
	FILE *file = path ? fopen(path, "r") : NULL;
	size_t count = 0;
	char text[1024];

	if (!file)
		return 0;

	while (count < max && fgets(text, sizeof(text), file)) {
		const char *start = text + strspn(text, " \t");
		struct boot_line *line = &lines[count];
		int length = strlen(start);

		while (length && strchr(" \t\r\n", start[length - 1]))
			length--;

		*line = (struct boot_line){ .file = path };
		line->raspberry_pi = ends_with(path, "config.txt");
		format(line->text, sizeof(line->text), "%.*s", length, start);
		count += line->raspberry_pi ? parse_config_txt(line) : parse_uenv_txt(line);
	}
	fclose(file);

	return count;
}
