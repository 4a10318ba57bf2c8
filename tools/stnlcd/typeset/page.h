/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Text laid out in rows. No device is involved. It goes a character at a time,
 * so that input may be endless, and may stop anywhere for as long as it likes:
 *
 *	bytes -> reader_feed() -> page_put() -> struct page
 */
#ifndef STNLCD_PAGE_H
#define STNLCD_PAGE_H

#include <uchar.h>

#include "util.h"

#define ROW_MAX_LENGTH	256
#define TAB_SPACES	8
#define NO_BREAK_SPACE	0xa0

/* It has no control characters, and does not end in a space. */
struct row {
	char32_t characters[ROW_MAX_LENGTH];
	int length;
	int width;
};

struct page {
	/* Set by the caller. Widths are in cells or in pixels, as @measure has them. */
	int width, max_rows;
	int (*measure)(void *context, char32_t character);
	void *context;
	bool scrolls;		/* else what comes after the last row is left out */
	bool truncates;		/* else long lines wrap */

	struct row *rows;
	int count;		/* of the rows in use, at least 1 */
	bool overflowed;	/* rows were left out */
	bool line_is_cut;
	/* These wait for something to show, so that blanks at the end push nothing away. */
	int newlines, spaces;
};

/* Exits when memory runs out. */
void page_init(struct page *page);

/* Takes printable characters, '\n', '\t' and '\b'. */
void page_put(struct page *page, char32_t character);

/* Whether it goes on top of the character before it, and so has no width. */
bool is_mark(char32_t character);

enum escape_state {
	ESCAPE_NONE,
	ESCAPE_START,		/* after ESC */
	ESCAPE_INTERMEDIATE,	/* ESC ( B */
	ESCAPE_CONTROL,		/* ESC [ 1 ; 31 m */
	ESCAPE_STRING,		/* ESC ] 0 ; title BEL */
};

/* Starts as zeros, but for @page. */
struct reader {
	struct page *page;
	__u8 bytes[4];		/* of a character that is not yet whole */
	int length;
	enum escape_state escape;
	char32_t previous;
	__s32 cluster;		/* utf8proc's state */
	unsigned long lines;	/* that have ended */

	/* The first byte that was not UTF-8 text. Each is put as U+FFFD. */
	unsigned long bad_line;	/* from 1, or 0 if there was none */
	__u8 bad_byte;
};

void reader_feed(struct reader *reader, const void *bytes, size_t length);
void reader_finish(struct reader *reader);

#endif
