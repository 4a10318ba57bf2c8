/* SPDX-License-Identifier: GPL-2.0 */
/* A client of /dev/fbN. */
#ifndef SELFTESTS_FBDEV_H
#define SELFTESTS_FBDEV_H

#include <linux/fb.h>
#include <stdbool.h>

#include "picture.h"

struct fbdev {
	int fd;
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	uint32_t format;
	void *map;	/* NULL until fbdev_map() */
};

int fbdev_open(struct fbdev *fb, const char *path);
void fbdev_close(struct fbdev *fb);
int fbdev_map(struct fbdev *fb);

/* One write() of the whole picture; prints nothing. */
int fbdev_write(struct fbdev *fb, const struct picture *picture);
/* One write() for each row of @rect. */
int fbdev_write_rect(struct fbdev *fb, const struct picture *picture, struct rect rect);
/* Stores through the mapping, with no system call after it. */
int fbdev_store(struct fbdev *fb, const struct picture *picture);
/* XRGB8888 only. */
int fbdev_read(struct fbdev *fb, struct picture *picture);
/* Prints nothing. */
int fbdev_blank(struct fbdev *fb, bool blank);

/* Newer kernels answer a store with SIGBUS once the display is gone: let such stores pass. */
void fbdev_ignore_sigbus(void);

/*
 * Puts the kernel console on this framebuffer until it goes away, with the cursor
 * hidden. Returns a descriptor of the terminal. The guest boots with fbcon=map:9,
 * which keeps the console off all displays otherwise.
 */
int fbdev_open_console(struct fbdev *fb);

#endif
