// SPDX-License-Identifier: GPL-2.0
/* stnlcd: draw on, adjust and diagnose small STN displays. This file finds the command. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "commands/command.h"

static const struct command *const commands[] = {
	&list_command,
	&show_command,
	&text_command,
	&clear_command,
	&testcard_command,
	&get_command,
	&set_command,
	&screenshot_command,
	&setup_command,
	&calibrate_command,
	&save_command,
	&restore_command,
	&console_command,
	&doctor_command,
	&lcdproc_command,
};

static void print_overview(FILE *stream)
{
	fputs("Usage: stnlcd COMMAND [OPTION]... [ARGUMENT]...\n", stream);
	fputs("Draw on, adjust and diagnose small STN displays.\n\n", stream);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(stream, "  %-12s%s\n", commands[i]->name, commands[i]->summary);
	fputc('\n', stream);
	command_print_common_options(stream);
	fputs("\nMembers of the group video need no sudo. \"stnlcd COMMAND --help\" tells more.\n"
	      "A command that draws unblanks the display. It fails if another program has the\n"
	      "display or the bus has an error, and warns if the console is there too.\n\n"
	      "The exit status is 0 if it happened, 1 on failure, 2 for wrong usage or a bad\n"
	      "value, and 3 if no display suits the command.\n", stream);
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i]->name))
			return commands[i];

	errx(EXIT_USAGE, "no command is called \"%s\"; see \"stnlcd --help\"", name);
}

/* A full disk may show only now. */
static void flush_output(void)
{
	if (fflush(stdout) || ferror(stdout)) {
		warn("standard output");
		_Exit(EXIT_FAILURE);
	}
}

int main(int argc, char **argv)
{
	int name;

	atexit(flush_output);
	name = command_skip_options(argc, argv, print_overview);
	if (strcmp(argv[name], "help"))
		return command_run(find_command(argv[name]), argc - name, argv + name);

	if (argv[name + 1])
		command_print_help(find_command(argv[name + 1]));
	else
		print_overview(stdout);

	return EXIT_SUCCESS;
}
