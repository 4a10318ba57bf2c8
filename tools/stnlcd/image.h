/* SPDX-License-Identifier: GPL-2.0 */
/* Gray pictures: loading, scaling, diffusing and saving them. No device is involved. */
#ifndef STNLCD_IMAGE_H
#define STNLCD_IMAGE_H

#include <stdio.h>

#include "util.h"

#define IMAGE_MAX_SIDE		16384
#define IMAGE_MAX_PIXELS	64000000

#define BLACK			0
#define WHITE			255

struct image {
	unsigned int width, height;
	__u8 *pixels;		/* brightness, row by row */
};

struct image_source {
	FILE *file;		/* need not be seekable */
	__u8 background;	/* what shows through transparent pixels */
	char error[160];
};

enum scaling {
	SCALE_FIT,		/* all of the picture, with bars */
	SCALE_FILL,		/* all of the glass, cropped */
	SCALE_NONE,
};

/* Exits when memory runs out. */
struct image image_new(unsigned int width, unsigned int height, __u8 brightness);
void image_free(struct image *image);

static inline __u8 *image_pixel(const struct image *image, unsigned int x, unsigned int y)
{
	return &image->pixels[(size_t)y * image->width + x];
}

/* BT.601, as in the drivers. */
static inline unsigned int luma(unsigned int red, unsigned int green, unsigned int blue)
{
	return (299 * red + 587 * green + 114 * blue + 500) / 1000;
}

/* The nearest of @levels evenly spaced grays. */
__u8 nearest_level(int brightness, unsigned int levels);

/* Reads a PNG or PNM. On failure there is nothing to free, and @source has the reason. */
bool image_load(struct image_source *source, struct image *image);

bool image_save_png(const struct image *image, FILE *file);
bool image_save_pgm(const struct image *image, FILE *file);

/* Draws @from in the middle of @to, in proportion. */
void image_scale(const struct image *from, struct image *to, enum scaling scaling);

/* Reduce to @levels grays. Pixels that are on a level stay as they are. */
void image_diffuse(struct image *image, unsigned int levels);
void image_quantize(struct image *image, unsigned int levels);

/* Between image.c and the file formats, which start after the first two bytes. */
bool image_read_png(struct image_source *source, struct image *image);
bool image_read_pnm(struct image_source *source, struct image *image, char kind);
bool image_reserve(struct image_source *source, struct image *image, unsigned long width,
		   unsigned long height);
__printf(2, 3) bool image_refuse(struct image_source *source, const char *reason, ...);
bool image_refuse_short(struct image_source *source);

/* @samples are gray or RGB, with alpha after them if @channels is even. */
__u8 image_flatten(const struct image_source *source, const __u8 *samples, unsigned int channels);

#endif
