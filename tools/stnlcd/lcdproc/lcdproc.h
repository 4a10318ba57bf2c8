/* SPDX-License-Identifier: GPL-2.0 */
/*
 * LCDd has no driver for /dev/lcd, so the bridge plays a Matrix Orbital serial
 * display for it:
 *
 *	pseudo-terminal -> orbital_feed() -> struct screen -> screen_render() -> /dev/lcdN
 *							   -> screen_draw() -> /dev/fbN
 */
#ifndef STNLCD_LCDPROC_H
#define STNLCD_LCDPROC_H

#include <stdio.h>
#include <uchar.h>

#include "image/image.h"

#define MAX_CELLS	1024
#define GLYPH_SLOTS	8
#define GLYPH_COLUMNS	5
#define GLYPH_ROWS	8

/* What LCDd wants shown. A glyph has a row in each byte, the top one in the highest. */
struct screen {
	int columns, rows;
	__u8 cells[MAX_CELLS];		/* LCDd's codes, row by row */
	__u64 glyphs[GLYPH_SLOTS];	/* for the codes 0 to 7 */
	int x, y;
	bool cursor, blink, backlight;
};

struct orbital {
	struct screen screen;
	__u8 command[3 + GLYPH_ROWS];	/* so far */
	size_t length;
	bool port_may_follow;
	enum { NO_TEXT, TEXT_IS_DUE, IN_TEXT } text;	/* what GO_TO has announced */
};

void orbital_init(struct orbital *orbital, int columns, int rows);
void orbital_feed(struct orbital *orbital, __u8 byte);

/* Tells it that no byte has come for a while. */
void orbital_pause(struct orbital *orbital);

/* The dots for a code; 0 for text, and for a glyph that is as good as a space. */
__u64 screen_shape(const struct screen *screen, __u8 code);

/* The Unicode character for a code that has no shape. */
char32_t screen_character(__u8 code);

/* Writes all of @screen in the language of /dev/lcd. @slots tracks the display's glyphs. */
void screen_render(const struct screen *screen, __u64 slots[GLYPH_SLOTS], FILE *out);

/* A picture for each code, in a font that fits the cells of @screen on @canvas. */
struct image *screen_load_font(const struct screen *screen, const struct image *canvas);

/* Spreads the cells over @canvas. */
void screen_draw(const struct screen *screen, const struct image *font, struct image *canvas);

#endif
