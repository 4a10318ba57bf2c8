/* SPDX-License-Identifier: GPL-2.0 */
/* Shapes, and the lettering of the test card. What falls outside the picture is dropped. */
#ifndef STNLCD_DRAW_H
#define STNLCD_DRAW_H

#include "image/image.h"

#define LETTER_HEIGHT	5

void draw_box(struct image *image, int left, int top, int width, int height, __u8 brightness);
void draw_circle(struct image *image, int left, int top, int diameter);

/* Letters and digits, in black, each pixel of the font @size wide and high. */
void draw_text(struct image *image, int left, int top, int size, const char *text);
int text_width(int size, const char *text);

#endif
