/* SPDX-License-Identifier: GPL-2.0 */
/* A display's pixels, through fbdev and DRM. These functions exit on failure. */
#ifndef STNLCD_FRAMEBUFFER_H
#define STNLCD_FRAMEBUFFER_H

#include "device/display.h"
#include "image/image.h"

/* Pixels in memory, as the kernel lays them out. */
struct layout {
	unsigned int width, height, pitch;
	size_t offset;
	__u32 format;		/* DRM_FORMAT_* */
};

struct image pixels_unpack(const struct layout *layout, const __u8 *memory);

/* To XRGB8888 or RGB565. */
void pixels_pack(const struct layout *layout, __u8 *memory, const struct image *image);

/* A plain picture of the size that fbdev_show() takes. */
struct image fbdev_canvas(const struct display *display, __u8 brightness);

/* Puts the picture on the glass, where it stays when we exit. Warns once of a console there. */
void fbdev_show(const struct display *display, const struct image *image);

struct fbdev {
	const char *path;
	int fd;
	struct layout layout;
	ssize_t size;
	__u8 *copy;
};

/* As fbdev_show(), but it stays open. An update is cheap, and leaves a blanked display dark. */
struct fbdev fbdev_start(const struct display *display, const struct image *image);
void fbdev_update(struct fbdev *fb, const struct image *image);

struct image fbdev_read(const struct display *display);
void fbdev_blank(const struct display *display, bool blank);

/* Makes it black, as it comes up. That neither unblanks it nor minds a DRM client. */
void fbdev_erase(const struct display *display);

struct fbdev_state {
	unsigned int width, height, bits;	/* as programs are told */
	unsigned int full_width, full_height;	/* of its memory */
	bool black;
};

/* This one does not exit, but returns false. */
bool fbdev_inspect(const struct display *display, struct fbdev_state *state);

struct holder {
	int pid;
	char command[32];
};

/* Whether a DRM client that we may see has the display, so that fbdev does not show. */
bool kms_find_holder(const struct display *display, struct holder *holder);

/* What that client shows. */
struct image kms_read(const struct display *display);

#endif
