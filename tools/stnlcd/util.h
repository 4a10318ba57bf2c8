/* SPDX-License-Identifier: GPL-2.0 */
/* Exit codes, and the small files of sysfs and procfs. */
#ifndef STNLCD_UTIL_H
#define STNLCD_UTIL_H

#include <glob.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/param.h>
#include <sys/types.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define __printf(text, first)	__attribute__((__format__(printf, text, first)))

/* Beside EXIT_SUCCESS and EXIT_FAILURE. */
#define EXIT_USAGE		2
#define EXIT_NO_DISPLAY		3

/* Like snprintf(), for text that may be cut short. Returns @buffer. */
__printf(3, 4) char *format(char *buffer, size_t size, const char *text, ...);

/* Takes a whole decimal number from @min to @max, and nothing else. */
bool parse_number(const char *text, long min, long max, long *number);

bool ends_with(const char *text, const char *end);

/* The file functions take the two halves of the path @dir/@name. */
bool file_exists(const char *dir, const char *name);

/* Returns the number of bytes read, or -1. */
ssize_t file_read(const char *dir, const char *name, void *buffer, size_t size);

/* Reads a string without its last newline; an empty one on failure. */
bool file_read_text(const char *dir, const char *name, char *buffer, size_t size);

long file_read_number(const char *dir, const char *name, long fallback);

/* Leaves errno set on failure. */
bool file_write_text(const char *dir, const char *name, const char *text);

/* The last component of a symbolic link's target; an empty string on failure. */
bool link_name(const char *dir, const char *name, char *buffer, size_t size);

/* Finds the paths that match a pattern, in version order. Needs globfree(). */
__printf(2, 3) size_t find_paths(glob_t *found, const char *pattern, ...);

/* Exits with errno's message, and with advice if permission is what lacks. */
_Noreturn void fail_on(const char *path);

#endif
