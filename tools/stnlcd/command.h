/* SPDX-License-Identifier: GPL-2.0 */
/* The commands, and what main.c gives them. */
#ifndef STNLCD_COMMAND_H
#define STNLCD_COMMAND_H

#include "display.h"
#include "image.h"

/* Has /dev/lcdN take UTF-8, whatever the display's "encoding" is. */
#define LCD_UTF8	"\033%G"

enum alignment {
	ALIGN_START,
	ALIGN_CENTER,
	ALIGN_END,
};

struct request {
	const char *display;	/* NULL if none was named */
	char **args;
	int count;		/* of args */

	bool undo;
	bool json;
	enum scaling scaling;
	bool dither;
	__u8 background;
	long delay_ms;
	long loops;		/* 0 if none was given */
	const char *link;
	bool config;
	long columns, rows;	/* of the grid; 0 if none was given */
	const char *file;
	bool follow, truncate;
	enum alignment align, valign;
	const char *font;
	long font_size;		/* 0 if none was given */
};

struct command {
	const char *name;
	const char *synopsis;
	const char *summary;
	const char *help;
	const char *options;	/* the letters that it takes, beside d and h */
	int min_args, max_args;
	int (*run)(const struct request *request);
};

extern const struct command list_command, show_command, text_command, clear_command,
	testcard_command, get_command, set_command, screenshot_command, calibrate_command,
	setup_command, save_command, console_command, doctor_command, lcdproc_command;

#endif
