// SPDX-License-Identifier: GPL-2.0
/*
 * The pseudo-terminal and the link to it. A bridge that was killed leaves its link, and the
 * terminal's number soon goes to another program. So a live bridge holds a lock on its terminal.
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <limits.h>
#include <pty.h>
#include <stdlib.h>
#include <unistd.h>

#include "lcdproc/terminal.h"
#include "util.h"

static const char *link_path;
static char terminal[64];

static bool link_leads_to(const char *pattern)
{
	char target[PATH_MAX] = "";

	return readlink(link_path, target, sizeof(target) - 1) > 0 && !fnmatch(pattern, target, 0);
}

static void remove_stale_link(void)
{
	struct flock lock = { .l_type = F_WRLCK };
	int fd;

	/* Anything else there is not ours to remove. */
	if (!link_leads_to("/dev/pts/[0-9]*"))
		return;

	fd = open(link_path, O_RDONLY | O_NOCTTY | O_NONBLOCK);
	if (fd < 0 && errno == EACCES)
		errx(EXIT_FAILURE, "%s is another user's terminal (--link names another place)",
		     link_path);
	if (fd >= 0) {
		if (!fcntl(fd, F_GETLK, &lock) && lock.l_type != F_UNLCK)
			errx(EXIT_FAILURE, "another bridge (pid %d) has %s", lock.l_pid, link_path);
		close(fd);
	}
	unlink(link_path);
}

static void remove_own_link(void)
{
	if (link_leads_to(terminal))
		unlink(link_path);
}

int terminal_open(const char *link)
{
	struct flock lock = { .l_type = F_WRLCK };
	struct termios raw = {};
	int master, peer;

	link_path = link;
	remove_stale_link();

	/* We hold LCDd's side open as well, so that LCDd may come and go. */
	cfmakeraw(&raw);
	if (openpty(&master, &peer, NULL, &raw, NULL) ||
	    ttyname_r(peer, terminal, sizeof(terminal)) || fcntl(peer, F_SETLK, &lock))
		err(EXIT_FAILURE, "cannot make a pseudo-terminal");
	fcntl(master, F_SETFD, FD_CLOEXEC);
	fcntl(peer, F_SETFD, FD_CLOEXEC);

	if (symlink(terminal, link))
		err(EXIT_FAILURE, "cannot create %s (--link names another place)", link);
	atexit(remove_own_link);

	return master;
}
