// SPDX-License-Identifier: GPL-2.0
/* stnlcd: draw on, adjust and diagnose Samsung STN displays. This file reads the command line. */
#include <ctype.h>
#include <err.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "font.h"

static const struct command *const commands[] = {
	&list_command, &show_command, &text_command, &clear_command, &testcard_command,
	&get_command, &set_command, &screenshot_command, &setup_command, &calibrate_command,
	&save_command, &console_command, &doctor_command, &lcdproc_command,
};

static const struct option options[] = {
	{ "display", required_argument, NULL, 'd' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ "undo", no_argument, NULL, 'u' },
	{ "json", no_argument, NULL, 'j' },
	{ "scale", required_argument, NULL, 's' },
	{ "no-dither", no_argument, NULL, 'n' },
	{ "background", required_argument, NULL, 'b' },
	{ "delay", required_argument, NULL, 't' },
	{ "loops", required_argument, NULL, 'L' },
	{ "link", required_argument, NULL, 'l' },
	{ "config", no_argument, NULL, 'c' },
	{ "grid", required_argument, NULL, 'g' },
	{ "file", required_argument, NULL, 'i' },
	{ "follow", no_argument, NULL, 'f' },
	{ "align", required_argument, NULL, 'a' },
	{ "valign", required_argument, NULL, 'v' },
	{ "truncate", no_argument, NULL, 'x' },
	{ "font", required_argument, NULL, 'F' },
	{ "font-size", required_argument, NULL, 'S' },
	{}
};

/* The dash has getopt leave the arguments in their order, and return each other word as WORD. */
#define WORD	1
static const char letters[] = "-d:hVujs:nb:t:L:l:cg:i:fa:v:xF:S:";

static const char common_help[] =
	"  -d, --display=NAME      a name, label, chip or device node from \"stnlcd list\";\n"
	"                          the default is $STNLCD_DISPLAY, or the only one that fits\n"
	"  -h, --help              this text\n";

static void print_overview(FILE *stream)
{
	fputs("Usage: stnlcd COMMAND [OPTION]... [ARGUMENT]...\n", stream);
	fputs("Draw on, adjust and diagnose Samsung STN displays.\n\n", stream);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(stream, "  %-12s%s\n", commands[i]->name, commands[i]->summary);
	fprintf(stream, "\n%s", common_help);
	fputs("  -V, --version           the version of this program\n\n", stream);
	fputs("Exit status: 0 done, 1 failed, 2 wrong usage, 3 no such display.\n", stream);
	fputs("\"stnlcd COMMAND --help\" and stnlcd(1) tell more.\n", stream);
}

static int print_help(const struct command *command)
{
	if (command)
		printf("Usage: stnlcd %s\n%s%s", command->synopsis, command->help, common_help);
	else
		print_overview(stdout);

	return EXIT_SUCCESS;
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i]->name))
			return commands[i];

	errx(EXIT_USAGE, "no command is called \"%s\"; see \"stnlcd --help\"", name);
}

/* Returns which of the three it is. */
static int parse_choice(const char *option, const char *text, const char *first,
			const char *second, const char *third)
{
	const char *const names[] = { first, second, third };

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (!strcmp(text, names[i]))
			return i;

	errx(EXIT_USAGE, "--%s takes %s, %s or %s, not \"%s\"", option, first, second, third, text);
}

static void parse_grid(struct request *request, const char *text)
{
	int end = 0;

	if (sscanf(text, "%3ldx%3ld%n", &request->columns, &request->rows, &end) != 2 ||
	    text[end] || request->columns < 1 || request->rows < 1)
		errx(EXIT_USAGE, "--grid takes columns and rows, such as 20x4, not \"%s\"", text);
}

static void take_option(struct request *request, int letter, const char *value)
{
	switch (letter) {
	case 'd':
		request->display = value;
		break;
	case 'u':
		request->undo = true;
		break;
	case 'j':
		request->json = true;
		break;
	case 's':
		request->scaling = parse_choice("scale", value, "fit", "fill", "none");
		break;
	case 'n':
		request->dither = false;
		break;
	case 'b':
		if (strcmp(value, "white") && strcmp(value, "black"))
			errx(EXIT_USAGE, "--background takes white or black, not \"%s\"", value);
		request->background = *value == 'w' ? WHITE : BLACK;
		break;
	case 't':
		if (!parse_number(value, 1, 60000, &request->delay_ms))
			errx(EXIT_USAGE, "--delay takes 1 to 60000 ms, not \"%s\"", value);
		break;
	case 'L':
		if (!parse_number(value, 1, 65535, &request->loops))
			errx(EXIT_USAGE, "--loops takes 1 to 65535, not \"%s\"", value);
		break;
	case 'l':
		request->link = value;
		break;
	case 'c':
		request->config = true;
		break;
	case 'g':
		parse_grid(request, value);
		break;
	case 'i':
		request->file = value;
		break;
	case 'f':
		request->follow = true;
		break;
	case 'a':
		request->align = parse_choice("align", value, "left", "center", "right");
		break;
	case 'v':
		request->valign = parse_choice("valign", value, "top", "middle", "bottom");
		break;
	case 'x':
		request->truncate = true;
		break;
	case 'F':
		request->font = value;
		break;
	case 'S':
		if (!parse_number(value, FONT_MIN_HEIGHT, FONT_MAX_HEIGHT, &request->font_size))
			errx(EXIT_USAGE, "--font-size takes %d to %d pixels, not \"%s\"",
			     FONT_MIN_HEIGHT, FONT_MAX_HEIGHT, value);
		break;
	case '?':
		errx(EXIT_USAGE, "see \"stnlcd --help\"; what comes after \"--\" is no option");
	}
}

/* The -4 of "set contrast -4" is no option. */
static bool is_step(const struct request *request, const char *word)
{
	return request->count && !strcmp(request->args[0], set_command.name) && word &&
	       word[0] == '-' && isdigit(word[1]);
}

/* Leaves the words that are no options in request->args, which takes the place of argv. */
static void read_arguments(struct request *request, int argc, char **argv, bool *given)
{
	request->args = argv + 1;
	for (;;) {
		int letter;

		while (is_step(request, argv[optind]))
			request->args[request->count++] = argv[optind++];

		letter = getopt_long(argc, argv, letters, options, NULL);
		if (letter == -1)
			break;
		if (letter == WORD)
			request->args[request->count++] = optarg;
		else
			take_option(request, letter, optarg);
		given[letter] = true;
	}

	while (optind < argc)
		request->args[request->count++] = argv[optind++];
	request->args[request->count] = NULL;
}

static const char *take_word(struct request *request)
{
	if (!request->count)
		return NULL;

	request->count--;

	return *request->args++;
}

static int run(int argc, char **argv)
{
	struct request request = {
		.display = getenv("STNLCD_DISPLAY"),
		.dither = true,
		.background = WHITE,
	};
	const struct command *command;
	bool given[128] = {};
	const char *name;

	read_arguments(&request, argc, argv, given);
	if (given['V']) {
		puts("stnlcd " STNLCD_VERSION);
		return EXIT_SUCCESS;
	}
	if (request.display && !*request.display)
		request.display = NULL;

	name = take_word(&request);
	if (name && !strcmp(name, "help")) {
		given['h'] = true;
		name = take_word(&request);
	}

	command = name ? find_command(name) : NULL;
	if (given['h'])
		return print_help(command);
	if (!command) {
		print_overview(stderr);
		return EXIT_USAGE;
	}

	for (const struct option *option = options; option->name; option++)
		if (given[option->val] && option->val != 'd' &&
		    !strchr(command->options, option->val))
			errx(EXIT_USAGE, "%s has no option --%s", command->name, option->name);

	if (request.count < command->min_args || request.count > command->max_args)
		errx(EXIT_USAGE, "usage: stnlcd %s", command->synopsis);

	return command->run(&request);
}

int main(int argc, char **argv)
{
	int status = run(argc, argv);

	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");

	return status;
}
