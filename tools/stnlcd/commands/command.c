// SPDX-License-Identifier: GPL-2.0
/* Reads a command line, and prints help, from what a command says about itself. */
#include <ctype.h>
#include <err.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "commands/command.h"

#define MAX_OPTIONS	24
#define HELP_COLUMN	26
/* What getopt returns for a word that is no option, if its letters begin with a dash. */
#define WORD		1

static const char *display;
static bool wants_help, wants_version;

static const struct command_option common_options[] = {
	{ 'd', "display", "NAME",
	  "a name, label, chip or device node from \"stnlcd list\";\n"
	  "by default $STNLCD_DISPLAY, or the only one that fits", .text = &display },
	{ 'h', "help", NULL, "print this text", .flag = &wants_help },
	{ 'V', "version", NULL, "print the version of this program", .flag = &wants_version },
	{}
};

struct parser {
	const char *name;	/* of the command */
	const struct command_option *options[MAX_OPTIONS];
	struct option names[MAX_OPTIONS + 1];
	char letters[2 * MAX_OPTIONS + sizeof("-:")];
	int count;
};

static void print_options(FILE *stream, const struct command_option *option)
{
	for (; option && option->name; option++) {
		int column = fprintf(stream, "  -%c, --%s", option->letter, option->name);

		if (option->value)
			column += fprintf(stream, "=%s", option->value);
		if (column + 2 > HELP_COLUMN) {
			fputc('\n', stream);
			column = 0;
		}

		for (const char *line = option->help; line; column = 0) {
			int length = strcspn(line, "\n");

			fprintf(stream, "%*s%.*s\n", HELP_COLUMN - column, "", length, line);
			line = line[length] ? line + length + 1 : NULL;
		}
	}
}

void command_print_common_options(FILE *stream)
{
	print_options(stream, common_options);
}

void command_print_help(const struct command *command)
{
	printf("Usage: stnlcd %s\n%s\n", command->synopsis, command->help);
	print_options(stdout, command->options);
	print_options(stdout, common_options);
}

static void add_options(struct parser *parser, const struct command_option *option)
{
	for (; option && option->name; option++, parser->count++) {
		parser->options[parser->count] = option;
		parser->names[parser->count] = (struct option){
			.name = option->name,
			.has_arg = option->value ? required_argument : no_argument,
			.val = option->letter,
		};
		strncat(parser->letters, &option->letter, 1);
		if (option->value)
			strcat(parser->letters, ":");
	}
}

static int parse_choice(const struct command_option *option, const char *value)
{
	char *rest = strdupa(option->value), *word;

	for (int place = 0; (word = strsep(&rest, "|")); place++)
		if (!strcmp(word, value))
			return place;

	errx(EXIT_USAGE, "--%s takes %s, not \"%s\"", option->name, option->value, value);
}

static void store(const struct command_option *option, const char *value)
{
	if (option->flag)
		*option->flag = true;
	else if (option->text)
		*option->text = value;
	else if (option->choice)
		*option->choice = parse_choice(option, value);
	else if (!parse_number(value, option->min, option->max, option->number))
		errx(EXIT_USAGE, "--%s takes %ld to %ld, not \"%s\"", option->name, option->min,
		     option->max, value);
}

/* Takes an option, or returns WORD with that word in optarg, or -1 at the end. */
static int read_next(const struct parser *parser, int argc, char **argv)
{
	const char *word = argv[optind ?: 1];
	int letter = getopt_long(argc, argv, parser->letters, parser->names, NULL);

	if (letter == ':')
		errx(EXIT_USAGE, "%s needs a value", word);
	if (letter == '?' && !parser->name)
		errx(EXIT_USAGE, "%s cannot stand before the command; see \"stnlcd --help\"", word);
	if (letter == '?')
		errx(EXIT_USAGE, "%s has no option %s; what comes after \"--\" is no option",
		     parser->name, word);

	for (int i = 0; i < parser->count; i++)
		if (parser->options[i]->letter == letter)
			store(parser->options[i], optarg);
	if (wants_version) {
		puts("stnlcd " STNLCD_VERSION);
		exit(EXIT_SUCCESS);
	}

	return letter;
}

int command_skip_options(int argc, char **argv, void (*overview)(FILE *stream))
{
	struct parser parser = { .letters = "+:" };

	display = getenv("STNLCD_DISPLAY");
	add_options(&parser, common_options);
	while (read_next(&parser, argc, argv) != -1)
		;

	if (optind == argc) {
		overview(wants_help ? stdout : stderr);
		exit(wants_help ? EXIT_SUCCESS : EXIT_USAGE);
	}

	return optind;
}

static bool is_negative_number(const char *word)
{
	return word && word[0] == '-' && isdigit((unsigned char)word[1]);
}

/* The words that are no options take the place of @argv. */
static struct request read_request(const struct command *command, int argc, char **argv)
{
	struct parser parser = { .name = command->name, .letters = "-:" };
	struct request request = { .args = argv + 1 };
	int letter;

	add_options(&parser, command->options);
	add_options(&parser, common_options);

	/* This makes getopt start afresh. */
	optind = 0;
	while ((letter = read_next(&parser, argc, argv)) != -1) {
		if (letter == WORD)
			request.args[request.count++] = optarg;
		while (command->negative_numbers && is_negative_number(argv[optind]))
			request.args[request.count++] = argv[optind++];
	}

	while (optind < argc)
		request.args[request.count++] = argv[optind++];
	request.args[request.count] = NULL;
	request.display = display && *display ? display : NULL;

	return request;
}

int command_run(const struct command *command, int argc, char **argv)
{
	struct request request = read_request(command, argc, argv);

	if (wants_help) {
		command_print_help(command);
		return EXIT_SUCCESS;
	}

	if (request.count < command->min_args || request.count > command->max_args)
		errx(EXIT_USAGE, "usage: stnlcd %s", command->synopsis);

	return command->run(&request);
}
