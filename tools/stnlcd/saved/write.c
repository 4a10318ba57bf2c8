// SPDX-License-Identifier: GPL-2.0
/* Writes saved controls, so that a power cut leaves the old file or the new one. */
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "saved/format.h"

/* Only this makes a new name, or its removal, last through a power cut. */
static bool sync_parent(const char *path)
{
	int dir = open(dirname(strdupa(path)), O_RDONLY | O_DIRECTORY);
	bool synced = dir >= 0 && !fsync(dir);

	if (dir >= 0)
		close(dir);

	return synced;
}

static bool make_directory(const char *dir)
{
	return !access(dir, F_OK) || (!mkdir(dir, 0755) && !chmod(dir, 0755) && sync_parent(dir));
}

static bool print(int fd, const char *node, const struct saved *saved)
{
	if (dprintf(fd, FORMAT_2_TITLE "\n"
		    "# A line with \"if\" counts only while the display is as it says.\n"
		    "# The numbers of \"drive\" are the ratio, the contrast and the bias.\n"
		    COMPATIBLE_KEY " %s\n", node_chip(node)->compatible) < 0)
		return false;

	for (const struct saved_line *line = saved->lines; line < saved_end(saved); line++)
		if (dprintf(fd, "%s %s%s%s\n", line->control, line->value,
			    *line->conditions ? " " CONDITIONS_KEY " " : "", line->conditions) < 0)
			return false;

	return true;
}

static bool replace(const char *path, char *temporary, const char *node, const struct saved *saved)
{
	int fd = mkstemp(temporary), error;
	bool written;

	if (fd < 0)
		return false;

	written = print(fd, node, saved) && !fchmod(fd, 0644) && !fsync(fd) &&
		  !rename(temporary, path);
	error = errno;
	close(fd);
	if (!written)
		unlink(temporary);
	errno = error;

	return written;
}

bool saved_write(const char *path, const char *node, const struct saved *saved)
{
	const char *dir = dirname(strdupa(path));
	char temporary[PATH_MAX];
	sigset_t all, before;
	bool written;

	format(temporary, sizeof(temporary), "%s/.stnlcd-XXXXXX", dir);

	/* So that no signal leaves that file behind. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	written = make_directory(dir) && replace(path, temporary, node, saved) && sync_parent(path);
	sigprocmask(SIG_SETMASK, &before, NULL);

	return written;
}

bool saved_remove(const char *path)
{
	return !unlink(path) && sync_parent(path);
}
