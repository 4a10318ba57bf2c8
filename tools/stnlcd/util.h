/* SPDX-License-Identifier: GPL-2.0 */
/* Exit codes, strings, and the small files of sysfs and procfs. */
#ifndef STNLCD_UTIL_H
#define STNLCD_UTIL_H

#include <glob.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/param.h>
#include <sys/types.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define __printf(text, first)	__attribute((__format__(printf, text, first)))
#define __noreturn		__attribute((__noreturn__))

/* Beside EXIT_SUCCESS and EXIT_FAILURE. */
#define EXIT_USAGE		2
#define EXIT_NO_DISPLAY		3

static inline int clamp(int value, int least, int most)
{
	return MIN(MAX(value, least), most);
}

/* Like snprintf(), for text that may be cut short. Returns @buffer. */
__printf(3, 4) char *format(char *buffer, size_t size, const char *text, ...);

/* Adds a word to a list of words with blanks between them. */
void append(char *list, size_t size, const char *word);

/* Takes a whole decimal number from @min to @max, and nothing else. */
bool parse_number(const char *text, long min, long max, long *number);

bool starts_with(const char *text, const char *start);
bool ends_with(const char *text, const char *end);

/* The file functions take the two halves of the path @dir/@name. */
bool file_exists(const char *dir, const char *name);

/* Returns the number of bytes read, or -1. */
ssize_t file_read(const char *dir, const char *name, void *buffer, size_t size);

/* Reads a string without its last newline; an empty one on failure. */
bool file_read_text(const char *dir, const char *name, char *buffer, size_t size);

bool file_says(const char *dir, const char *name, const char *text);
long file_read_number(const char *dir, const char *name, long fallback);

/* These leave errno set on failure. */
bool file_write_text(const char *dir, const char *name, const char *text);
bool file_write_number(const char *dir, const char *name, long number);

/* The last component of a symbolic link's target; an empty string on failure. */
bool link_name(const char *dir, const char *name, char *buffer, size_t size);

/* Where a symbolic link leads in the end. */
bool link_target(const char *dir, const char *name, char *buffer, size_t size);

/* Whether a line of a file matches an extended regular expression. */
__printf(2, 3) bool file_has_line(const char *path, const char *pattern, ...);

/* Finds the paths that match a pattern, in version order. Needs globfree(). */
__printf(2, 3) size_t find_paths(glob_t *found, const char *pattern, ...);

/* From now on the signals that ask us to stop only make this descriptor readable. */
int catch_stop_signals(void);

/* Exits with errno's message, and with advice if permission is what lacks. */
__noreturn void fail_on(const char *path);

#endif
