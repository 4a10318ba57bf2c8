/* SPDX-License-Identifier: GPL-2.0 */
/* What a client draws, and how each pixel format stores it. */
#ifndef SELFTESTS_PICTURE_H
#define SELFTESTS_PICTURE_H

#include <drm_fourcc.h>
#include <stdint.h>

#ifndef DRM_FORMAT_R1
#define DRM_FORMAT_R1	fourcc_code('R', '1', ' ', ' ')
#define DRM_FORMAT_R2	fourcc_code('R', '2', ' ', ' ')
#endif

#define PICTURE_MAX_PIXELS	(128 * 128)

#define GRAY(value)	(0x010101u * (value))
#define BLACK		GRAY(0)
#define WHITE		GRAY(255)

struct rect {
	int x, y, width, height;
};

struct picture {
	int width, height;
	uint32_t pixels[PICTURE_MAX_PIXELS];	/* XRGB8888, rows without padding */
};

static inline uint32_t picture_get(const struct picture *picture, int x, int y)
{
	return picture->pixels[y * picture->width + x];
}

static inline void picture_set(struct picture *picture, int x, int y, uint32_t color)
{
	picture->pixels[y * picture->width + x] = color;
}

static inline struct rect picture_rect(const struct picture *picture)
{
	return (struct rect){ 0, 0, picture->width, picture->height };
}

/* BT.601, rounded to 0..255 */
unsigned int color_luma(uint32_t color);

/*
 * A colour that RGB565 holds exactly, with junk in the X byte. Its luma is never so
 * near the border between two levels that the rounding of the weights could matter.
 */
uint32_t color_random(void);

/* Sets the size, and every pixel to black. */
void picture_init(struct picture *picture, int width, int height);
void picture_fill(struct picture *picture, uint32_t color);
void picture_fill_rect(struct picture *picture, struct rect rect, uint32_t color);
void picture_noise(struct picture *picture);
void picture_noise_rect(struct picture *picture, struct rect rect);
/* Every gray from 0 to 255, over and over */
void picture_ramp(struct picture *picture);
/* Moves the content up by @rows (down if negative); what leaves comes in at the other edge. */
void picture_roll(struct picture *picture, int rows);

struct rect picture_random_rect(const struct picture *picture);
/* Changes the picture in one of the ways that clients do; returns the area of the change. */
struct rect picture_scribble(struct picture *picture);

/* @format is DRM_FORMAT_XRGB8888, RGB565, R8, R2 or R1. */
unsigned int format_bits(uint32_t format);
/* Rounds each pixel to a colour that @format can hold. */
void picture_reduce(struct picture *picture, uint32_t format);
/* Leaves the padding of each row alone. */
void picture_store(const struct picture *picture, uint32_t format, void *memory,
		   unsigned int pitch);

#endif
