/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Small files in sysfs, debugfs and procfs, named by a printf format.
 * Tests expect some of these calls to fail, so none of them prints anything.
 */
#ifndef SELFTESTS_FILE_H
#define SELFTESTS_FILE_H

#include <stddef.h>

#include "util.h"

#define PATH_SIZE	256

/* The text loses its last newline. */
__printf(3, 4) int file_read(char *text, size_t size, const char *fmt, ...);
/* Returns the number in the file, or a negative errno. */
__printf(1, 2) long file_read_number(const char *fmt, ...);
__printf(2, 3) int file_write(const char *text, const char *fmt, ...);
__printf(2, 3) int file_write_number(long value, const char *fmt, ...);
__printf(1, 2) bool file_exists(const char *fmt, ...);
/* Gives the path of match number @index of a glob pattern, or -ENOENT. */
__printf(3, 4) int file_find(char path[PATH_SIZE], size_t index, const char *fmt, ...);

#endif
