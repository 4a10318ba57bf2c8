// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/vt.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "device/fbcon.h"

/* Its directory in sysfs. There is none until it first takes the terminals. */
static const char *find_fbcon(void)
{
	static char dir[64];
	glob_t drivers;
	size_t count = find_paths(&drivers, "/sys/class/vtconsole/*");

	*dir = '\0';
	for (size_t i = 0; i < count; i++)
		if (file_says(drivers.gl_pathv[i], "name", "(M) frame buffer device"))
			format(dir, sizeof(dir), "%s", drivers.gl_pathv[i]);
	globfree(&drivers);

	return *dir ? dir : NULL;
}

static bool is_bound(void)
{
	const char *dir = find_fbcon();

	return dir && file_says(dir, "bind", "1");
}

static void set_bound(bool bound)
{
	const char *dir = find_fbcon();

	if (dir && !file_write_text(dir, "bind", bound ? "1" : "0"))
		err(EXIT_FAILURE, "%s/bind", dir);
	if (is_bound() != bound)
		errx(EXIT_FAILURE, "the kernel does not %s the framebuffer console",
		     bound ? "bind" : "unbind");
}

/* This holds only while fbcon is bound: removing any framebuffer fills the map again. */
static int mapped(int fd, int terminal)
{
	struct fb_con2fbmap map = { .console = terminal };

	return ioctl(fd, FBIOGET_CON2FBMAP, &map) ? NO_FRAMEBUFFER : (int)map.framebuffer;
}

bool fbcon_draws_on(const struct display *display)
{
	int fd = is_bound() ? open(display->fb, O_RDONLY | O_CLOEXEC) : -1;
	bool found = false;

	if (fd < 0)
		return false;

	for (int terminal = 1; terminal <= MAX_NR_CONSOLES && !found; terminal++)
		found = mapped(fd, terminal) == display->fb_index;
	close(fd);

	return found;
}

int fbcon_framebuffer(int fd, int terminal)
{
	return is_bound() ? mapped(fd, terminal) : NO_FRAMEBUFFER;
}

void fbcon_move(int fd, int terminal, int framebuffer)
{
	struct fb_con2fbmap map = { .console = terminal, .framebuffer = framebuffer };

	if (ioctl(fd, FBIOPUT_CON2FBMAP, &map))
		err(EXIT_FAILURE, "cannot move tty%d to /dev/fb%d", terminal, framebuffer);

	/* The kernel does nothing if its map said so already. */
	if (!is_bound())
		set_bound(true);
}

void fbcon_unbind(void)
{
	set_bound(false);
}
