/* SPDX-License-Identifier: GPL-2.0 */
/* A client of /dev/lcdN, and the cells of the simulated glass. */
#ifndef SELFTESTS_TEXT_H
#define SELFTESTS_TEXT_H

#include "display.h"

#define CELL_WIDTH	5
#define CELL_HEIGHT	8
#define GLYPH_SLOTS	8

/* Begins the sequences that are special to /dev/lcd. */
#define LCD	"\033[L"

/* Opens the device, makes one write() and closes it. */
int text_write(struct display *lcd, const char *bytes);

/*
 * @rows has the codes of each row, without the spaces at its end, and a newline
 * between rows. "^" stands for any glyph.
 */
bool text_shows(struct display *lcd, const char *rows);
/* Waits for that; failing that, prints the cells. */
int text_expect(struct display *lcd, const char *rows);
int text_show(struct display *lcd, const char *bytes, const char *rows);

/* The dots of a cell on the glass: a byte for each row, the top one highest. */
uint64_t text_dots(const struct sim_glass *glass, int column, int row);

#endif
