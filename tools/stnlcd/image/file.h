/* SPDX-License-Identifier: GPL-2.0 */
/* Pictures in files. These functions exit on failure, with the cause. */
#ifndef STNLCD_IMAGE_FILE_H
#define STNLCD_IMAGE_FILE_H

#include <stdio.h>

#include "image/image.h"

#define IMAGE_MAX_SIDE		16384
#define IMAGE_MAX_PIXELS	64000000

/* For frames whose file gives them no time of their own. */
#define IMAGE_DEFAULT_DELAY_MS	100

struct image_source {
	__u8 background;	/* what shows through transparent pixels */
	unsigned int detail;	/* a JPEG may shrink to this many pixels a side; 0 forbids it */
	/* Gets each frame, upright and whole, as soon as it is read. */
	void (*take)(struct image_source *source, const struct image *frame, long delay_ms);

	/* image_read() sets the rest before the first frame. */
	bool animated;		/* it has several frames, but few enough to keep */
	long plays;		/* how often an animation wants to run; 0 is for ever */

	const char *name;
	char format[16];	/* as GraphicsMagick calls it */
	FILE *file;		/* need not be seekable */
	unsigned long frames;	/* read so far */
};

/* @path may be "-". Only the content tells the format. */
void image_read(struct image_source *source, const char *path);

/* The content of a file in @format, to be freed. */
void *image_encode(const struct image *image, const char *format, size_t *size);

/* The rest is between file.c and the formats. */

void image_read_gif(struct image_source *source);
void image_read_magick(struct image_source *source);
void image_read_netpbm(struct image_source *source);
void image_read_png(struct image_source *source);

/* Has GraphicsMagick name the format that starts so. */
bool image_detect(const __u8 *head, size_t length, char *format, size_t size);

/* 0 if the EXIF block has none. */
int image_exif_orientation(const void *exif, size_t size);

__printf(2, 3) __noreturn void image_refuse(const struct image_source *source,
					    const char *reason, ...);
__noreturn void image_refuse_short(const struct image_source *source);
__noreturn void image_refuse_large(const struct image_source *source, const char *what);
void image_check_size(const struct image_source *source, unsigned long width, unsigned long height);

/* A black picture, if it is within the limits. */
struct image image_reserve(const struct image_source *source, unsigned long width,
			   unsigned long height);

/* @samples are gray or RGB, with alpha after them if @channels is even. */
__u8 image_flatten(const struct image_source *source, const __u8 *samples, unsigned int channels);

struct blob {
	__u8 *bytes;
	size_t size;
};

/*
 * The whole file. @check sees ever more of its start until it returns true, so
 * that it can refuse a picture before all of it has come through a pipe.
 */
struct blob image_map(struct image_source *source,
		      bool (*check)(struct image_source *source, struct blob start));
void image_unmap(struct blob blob);

#endif
