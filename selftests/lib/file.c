// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "file.h"

static int open_path(int flags, const char *fmt, va_list args)
{
	char path[PATH_SIZE];
	int fd;

	vsnprintf(path, sizeof(path), fmt, args);
	fd = open(path, flags | O_CLOEXEC);

	return fd < 0 ? -errno : fd;
}

static int read_text(char *text, size_t size, const char *fmt, va_list args)
{
	int fd = open_path(O_RDONLY, fmt, args);
	size_t length = 0;
	ssize_t got;
	int ret;

	text[0] = '\0';
	if (fd < 0)
		return fd;

	while ((got = read(fd, text + length, size - 1 - length)) > 0)
		length += got;
	ret = got < 0 ? -errno : 0;
	close(fd);

	if (length && text[length - 1] == '\n')
		length--;
	text[length] = '\0';

	return ret;
}

static int write_text(const char *text, const char *fmt, va_list args)
{
	int fd = open_path(O_WRONLY, fmt, args);
	int ret;

	if (fd < 0)
		return fd;

	ret = write(fd, text, strlen(text)) < 0 ? -errno : 0;
	close(fd);

	return ret;
}

int file_read(char *text, size_t size, const char *fmt, ...)
{
	va_list args;
	int ret;

	va_start(args, fmt);
	ret = read_text(text, size, fmt, args);
	va_end(args);

	return ret;
}

long file_read_number(const char *fmt, ...)
{
	char text[32];
	va_list args;
	int ret;

	va_start(args, fmt);
	ret = read_text(text, sizeof(text), fmt, args);
	va_end(args);

	return ret ?: strtol(text, NULL, 0);
}

int file_write(const char *text, const char *fmt, ...)
{
	va_list args;
	int ret;

	va_start(args, fmt);
	ret = write_text(text, fmt, args);
	va_end(args);

	return ret;
}

int file_write_number(long value, const char *fmt, ...)
{
	char text[32];
	va_list args;
	int ret;

	snprintf(text, sizeof(text), "%ld\n", value);
	va_start(args, fmt);
	ret = write_text(text, fmt, args);
	va_end(args);

	return ret;
}

bool file_exists(const char *fmt, ...)
{
	va_list args;
	int fd;

	va_start(args, fmt);
	fd = open_path(O_PATH, fmt, args);
	va_end(args);

	return fd >= 0 && !close(fd);
}

int file_find(char path[PATH_SIZE], size_t index, const char *fmt, ...)
{
	char pattern[PATH_SIZE];
	int ret = -ENOENT;
	glob_t found;
	va_list args;

	va_start(args, fmt);
	vsnprintf(pattern, sizeof(pattern), fmt, args);
	va_end(args);

	if (!glob(pattern, 0, NULL, &found) && index < found.gl_pathc) {
		snprintf(path, PATH_SIZE, "%s", found.gl_pathv[index]);
		ret = 0;
	}
	globfree(&found);

	return ret;
}
