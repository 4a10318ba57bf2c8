// SPDX-License-Identifier: GPL-2.0

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "screen.h"

#define MIN_OUTPUT_ROWS	6
#define CAPTION_ROWS	1

#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"
#define CURSOR_UP	"\033[%dA"
#define GO_TO_ROW	"\033[%dH"
#define INDEX		"\033D"
#define ERASE_BELOW	"\033[J"
#define ERASE_RIGHT	"\033[K"
#define SCROLL_DOWN_TO	"\033[1;%dr"
#define SCROLL_ALL	"\033[r"
#define PLAIN		"\033[m"

/* The terminal's size when room was made, or none */
static struct winsize opened;

void screen_close(void)
{
	if (opened.ws_row)
		printf(SAVE_CURSOR SCROLL_ALL RESTORE_CURSOR ERASE_BELOW);
	opened.ws_row = 0;
	fflush(stdout);
}

static void make_room(int rows)
{
	for (int i = 0; i < rows; i++)
		printf(INDEX);
	printf(CURSOR_UP, rows);
}

static void print_caption(const struct glass *glass, const struct layout *layout,
			  const char *caption)
{
	struct layout whole = terminal_layout(glass, glass->width, INT_MAX);
	char line[256];

	if (layout->shrink == 1)
		snprintf(line, sizeof(line), "-- %s", caption);
	else
		snprintf(line, sizeof(line), "-- %s; shrunk, as the terminal is under %dx%d",
			 caption, whole.columns + 1, whole.rows + CAPTION_ROWS + MIN_OUTPUT_ROWS);
	printf("%.*s" ERASE_RIGHT, opened.ws_col - 1, line);
}

void screen_draw(const struct glass *glass, const char *caption)
{
	const char *term = getenv("TERM");
	struct layout layout;
	struct winsize size;
	int output_rows;

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) || !term || !strcmp(term, "dumb"))
		return;
	if (size.ws_row != opened.ws_row || size.ws_col != opened.ws_col)
		screen_close();
	if (size.ws_row <= CAPTION_ROWS + MIN_OUTPUT_ROWS || size.ws_col < 2)
		return;

	/* In the last column, some terminals would erase what was just printed. */
	layout = terminal_layout(glass, size.ws_col - 1,
				 size.ws_row - CAPTION_ROWS - MIN_OUTPUT_ROWS);
	output_rows = size.ws_row - CAPTION_ROWS - layout.rows;
	if (!opened.ws_row)
		make_room(CAPTION_ROWS + layout.rows);
	opened = size;

	printf(SAVE_CURSOR PLAIN SCROLL_DOWN_TO GO_TO_ROW, output_rows, output_rows + 1);
	print_caption(glass, &layout, caption);
	for (int row = 0; row < layout.rows; row++) {
		printf(GO_TO_ROW, output_rows + CAPTION_ROWS + 1 + row);
		terminal_print_row(glass, &layout, row);
		printf(ERASE_RIGHT);
	}
	printf(RESTORE_CURSOR);
	fflush(stdout);
}
