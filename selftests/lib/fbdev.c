// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "fbdev.h"
#include "util.h"

int fbdev_open(struct fbdev *fb, const char *path)
{
	fb->map = NULL;
	fb->fd = open(path, O_RDWR | O_CLOEXEC);
	if (fb->fd < 0 || ioctl(fb->fd, FBIOGET_VSCREENINFO, &fb->var) ||
	    ioctl(fb->fd, FBIOGET_FSCREENINFO, &fb->fix))
		return complain(-errno, "%s: %m", path);
	fb->format = fb->var.bits_per_pixel == 16 ? DRM_FORMAT_RGB565 : DRM_FORMAT_XRGB8888;

	return 0;
}

void fbdev_close(struct fbdev *fb)
{
	if (fb->map)
		munmap(fb->map, fb->fix.smem_len);
	fb->map = NULL;
	close(fb->fd);
}

int fbdev_map(struct fbdev *fb)
{
	void *map;

	if (fb->map)
		return 0;

	map = mmap(NULL, fb->fix.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fb->fd, 0);
	if (map == MAP_FAILED)
		return complain(-errno, "mmap of the framebuffer: %m");
	fb->map = map;

	return 0;
}

static int write_at(struct fbdev *fb, const uint8_t *frame, size_t start, ssize_t length)
{
	ssize_t written = pwrite(fb->fd, frame + start, length, start);

	if (written < 0)
		return -errno;

	return written == length ? 0 : -EIO;
}

int fbdev_write(struct fbdev *fb, const struct picture *picture)
{
	uint8_t frame[sizeof(picture->pixels)];

	picture_store(picture, fb->format, frame, fb->fix.line_length);

	return write_at(fb, frame, 0, picture->height * fb->fix.line_length);
}

int fbdev_write_rect(struct fbdev *fb, const struct picture *picture, struct rect rect)
{
	unsigned int pitch = fb->fix.line_length, bytes = fb->var.bits_per_pixel / 8;
	uint8_t frame[sizeof(picture->pixels)];

	picture_store(picture, fb->format, frame, pitch);
	for (int y = rect.y; y < rect.y + rect.height; y++) {
		int ret = write_at(fb, frame, y * pitch + rect.x * bytes, rect.width * bytes);

		if (ret)
			return complain(ret, "write to the framebuffer: %m");
	}

	return 0;
}

int fbdev_store(struct fbdev *fb, const struct picture *picture)
{
	int ret = fbdev_map(fb);

	if (!ret)
		picture_store(picture, fb->format, fb->map, fb->fix.line_length);

	return ret;
}

int fbdev_read(struct fbdev *fb, struct picture *picture)
{
	ssize_t length = fb->var.xres * fb->var.yres * sizeof(picture->pixels[0]);

	picture_init(picture, fb->var.xres, fb->var.yres);
	if (pread(fb->fd, picture->pixels, length, 0) != length)
		return complain(-EIO, "read from the framebuffer: %m");

	return 0;
}

int fbdev_blank(struct fbdev *fb, bool blank)
{
	return ioctl(fb->fd, FBIOBLANK, blank ? FB_BLANK_POWERDOWN : FB_BLANK_UNBLANK) ? -errno : 0;
}

static void replace_page(int signal, siginfo_t *info, void *context)
{
	uintptr_t size = getpagesize();

	mmap((void *)((uintptr_t)info->si_addr & -size), size, PROT_READ | PROT_WRITE,
	     MAP_FIXED | MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
}

void fbdev_ignore_sigbus(void)
{
	struct sigaction action = { .sa_sigaction = replace_page, .sa_flags = SA_SIGINFO };

	sigaction(SIGBUS, &action, NULL);
}

int fbdev_open_console(struct fbdev *fb)
{
	struct fb_con2fbmap map = { .console = 1 };
	struct stat node;
	int tty;

	if (fstat(fb->fd, &node))
		return complain(-errno, "fstat of the framebuffer: %m");

	map.framebuffer = minor(node.st_rdev);
	if (ioctl(fb->fd, FBIOPUT_CON2FBMAP, &map))
		return complain(-errno, "FBIOPUT_CON2FBMAP: %m");

	tty = open("/dev/tty1", O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (tty < 0)
		return complain(-errno, "/dev/tty1: %m");

	/* Reset the terminal, which clears it, and hide the cursor. */
	dprintf(tty, "\033c\033[?25l");

	return tty;
}
