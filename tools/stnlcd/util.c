// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <regex.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "util.h"

char *format(char *buffer, size_t size, const char *text, ...)
{
	va_list args;

	va_start(args, text);
	vsnprintf(buffer, size, text, args);
	va_end(args);

	return buffer;
}

void append(char *list, size_t size, const char *word)
{
	size_t length = strlen(list);

	format(list + length, size - length, "%s%s", length ? " " : "", word);
}

bool parse_number(const char *text, long min, long max, long *number)
{
	char *end;

	errno = 0;
	*number = strtol(text, &end, 10);

	return !errno && end != text && !*end && *number >= min && *number <= max;
}

bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

bool ends_with(const char *text, const char *end)
{
	return strlen(text) >= strlen(end) && !strcasecmp(text + strlen(text) - strlen(end), end);
}

static const char *join(char path[PATH_MAX], const char *dir, const char *name)
{
	return format(path, PATH_MAX, "%s/%s", dir, name);
}

bool file_exists(const char *dir, const char *name)
{
	char path[PATH_MAX];

	return !access(join(path, dir, name), F_OK);
}

ssize_t file_read(const char *dir, const char *name, void *buffer, size_t size)
{
	char path[PATH_MAX];
	ssize_t length;
	int fd;

	fd = open(join(path, dir, name), O_RDONLY);
	if (fd < 0)
		return -1;

	length = read(fd, buffer, size);
	close(fd);

	return length;
}

bool file_read_text(const char *dir, const char *name, char *buffer, size_t size)
{
	ssize_t length = file_read(dir, name, buffer, size - 1);

	if (length > 0 && buffer[length - 1] == '\n')
		length--;
	buffer[MAX(length, 0)] = '\0';

	return length >= 0;
}

bool file_says(const char *dir, const char *name, const char *text)
{
	char content[64];

	return file_read_text(dir, name, content, sizeof(content)) && !strcmp(content, text);
}

long file_read_number(const char *dir, const char *name, long fallback)
{
	char text[32];
	long number;

	file_read_text(dir, name, text, sizeof(text));

	return parse_number(text, LONG_MIN, LONG_MAX, &number) ? number : fallback;
}

bool file_write_text(const char *dir, const char *name, const char *text)
{
	char path[PATH_MAX];
	bool written;
	int fd;

	fd = open(join(path, dir, name), O_WRONLY);
	if (fd < 0)
		return false;

	written = dprintf(fd, "%s\n", text) >= 0;
	close(fd);

	return written;
}

bool file_write_number(const char *dir, const char *name, long number)
{
	char text[32];

	return file_write_text(dir, name, format(text, sizeof(text), "%ld", number));
}

bool link_name(const char *dir, const char *name, char *buffer, size_t size)
{
	char path[PATH_MAX], target[PATH_MAX] = "";
	bool found = readlink(join(path, dir, name), target, sizeof(target) - 1) > 0;

	format(buffer, size, "%s", basename(target));

	return found;
}

bool link_target(const char *dir, const char *name, char *buffer, size_t size)
{
	char path[PATH_MAX], target[PATH_MAX];
	bool found = realpath(join(path, dir, name), target);

	format(buffer, size, "%s", found ? target : "");

	return found;
}

static bool stream_has_line(FILE *file, const char *pattern)
{
	bool found = false;
	char line[1024];
	regex_t regex;

	if (regcomp(&regex, pattern, REG_EXTENDED | REG_NOSUB | REG_NEWLINE))
		return false;

	while (!found && fgets(line, sizeof(line), file))
		found = !regexec(&regex, line, 0, NULL, 0);
	regfree(&regex);

	return found;
}

bool file_has_line(const char *path, const char *pattern, ...)
{
	FILE *file = fopen(path, "r");
	char expanded[256];
	va_list args;
	bool found;

	if (!file)
		return false;

	va_start(args, pattern);
	vsnprintf(expanded, sizeof(expanded), pattern, args);
	va_end(args);

	found = stream_has_line(file, expanded);
	fclose(file);

	return found;
}

static int compare_versions(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

size_t find_paths(glob_t *found, const char *pattern, ...)
{
	char expanded[PATH_MAX];
	va_list args;

	va_start(args, pattern);
	vsnprintf(expanded, sizeof(expanded), pattern, args);
	va_end(args);

	memset(found, 0, sizeof(*found));
	if (glob(expanded, GLOB_NOSORT, NULL, found))
		return 0;

	qsort(found->gl_pathv, found->gl_pathc, sizeof(char *), compare_versions);

	return found->gl_pathc;
}

int catch_stop_signals(void)
{
	sigset_t signals;
	int fd;

	sigemptyset(&signals);
	sigaddset(&signals, SIGHUP);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGQUIT);
	sigaddset(&signals, SIGTERM);

	fd = signalfd(-1, &signals, SFD_CLOEXEC);
	if (fd < 0 || sigprocmask(SIG_BLOCK, &signals, NULL))
		err(EXIT_FAILURE, "cannot catch signals");

	return fd;
}

void fail_on(const char *path)
{
	if (errno == EACCES || errno == EPERM)
		errx(EXIT_FAILURE, "%s: %m (join the group \"video\", or use sudo)", path);

	err(EXIT_FAILURE, "%s", path);
}
