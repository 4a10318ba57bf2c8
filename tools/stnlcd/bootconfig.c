// SPDX-License-Identifier: GPL-2.0
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "bootconfig.h"

#define PI_KEY		"dtoverlay="
#define BONE_PREFIX	"BB-LCD-"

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

static bool parse_config_txt(struct boot_line *line)
{
	const char *name = line->text + strlen(PI_KEY);
	char path[PATH_MAX];

	if (strncmp(line->text, PI_KEY, strlen(PI_KEY)))
		return false;

	format(line->overlay, sizeof(line->overlay), "%.*s", (int)strcspn(name, ",: \t"), name);
	format(path, sizeof(path), "%.*soverlays/%s.dtbo", (int)(basename(line->file) - line->file),
	       line->file, line->overlay);
	line->installed = !access(path, F_OK);

	return starts_with_chip(line->overlay);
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
	line->installed = file_exists("/lib/firmware", line->overlay) ||
			  file_exists(dir, line->overlay);

	return starts_with_chip(name + strlen(BONE_PREFIX));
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
