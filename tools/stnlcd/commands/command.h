/* SPDX-License-Identifier: GPL-2.0 */
/* How a command describes itself. Its help and its completion are made from that. */
#ifndef STNLCD_COMMAND_H
#define STNLCD_COMMAND_H

#include <stdio.h>

#include "device/display.h"

struct command_option {
	char letter;
	const char *name;
	const char *value;	/* as the help calls it, or NULL if it takes none */
	const char *help;

	/* One of these gets the value. */
	bool *flag;
	const char **text;
	int *choice;		/* its place in a @value such as "fit|fill|none" */
	long *number;
	long min, max;
};

struct request {
	const char *display;	/* NULL if none was named */
	char **args;		/* the words that are no options, and a NULL */
	int count;
};

struct command {
	const char *name;
	const char *synopsis;
	const char *summary;
	const char *help;
	const struct command_option *options;	/* NULL, or ends with an empty one */
	bool negative_numbers;			/* "-4" is a word, and no option */
	int min_args, max_args;
	int (*run)(const struct request *request);
};

extern const struct command calibrate_command;
extern const struct command clear_command;
extern const struct command console_command;
extern const struct command doctor_command;
extern const struct command get_command;
extern const struct command lcdproc_command;
extern const struct command list_command;
extern const struct command restore_command;
extern const struct command save_command;
extern const struct command screenshot_command;
extern const struct command set_command;
extern const struct command setup_command;
extern const struct command show_command;
extern const struct command testcard_command;
extern const struct command text_command;

/*
 * Reads the options that stand before a command's name, and returns the place of that name.
 * @overview is the help that one of them may ask for.
 */
int command_skip_options(int argc, char **argv, void (*overview)(FILE *stream));

/* @argv begins with the command's name. Returns the exit status. */
int command_run(const struct command *command, int argc, char **argv);

void command_print_help(const struct command *command);
void command_print_common_options(FILE *stream);

#endif
