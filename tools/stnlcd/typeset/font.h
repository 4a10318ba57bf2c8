/* SPDX-License-Identifier: GPL-2.0 */
/* Fonts, through FreeType, and always without grays. These functions exit on failure. */
#ifndef STNLCD_FONT_H
#define STNLCD_FONT_H

#include <uchar.h>

#include "image/image.h"

struct font;

/* @height is that of a line, in pixels. 0 takes a bitmap font as it is. */
struct font *font_open(const char *path, int height);

/* The largest size of the default font whose characters fit these many pixels. */
struct font *font_open_default(int width, int height);

int font_height(const struct font *font);
int font_advance(struct font *font, char32_t character);
bool font_has(const struct font *font, char32_t character);

/* @top is the top of the line. */
void font_draw(struct font *font, struct image *image, int left, int top, char32_t character,
	       __u8 ink);

#endif
