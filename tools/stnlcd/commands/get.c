// SPDX-License-Identifier: GPL-2.0
/* stnlcd get */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "commands/command.h"
#include "device/controls.h"

static void print_all(const struct display *display)
{
	for (char *name = strtok(controls_list(display), " "); name; name = strtok(NULL, " "))
		printf("%s %s\n", name, control_read(display, name));
}

static void print_one(const struct display *display, const char *name)
{
	if (!(control_mode(display, name) & 0400))
		errx(EXIT_USAGE, "%s can only be set", name);
	if (!strcmp(name, "picture"))
		errx(EXIT_USAGE, "the picture is no text; \"stnlcd screenshot\" saves it");

	puts(control_read(display, name));
}

static int get(const struct request *request)
{
	const struct display *display = display_choose(request->display, NEED_ANY);

	if (request->count)
		print_one(display, request->args[0]);
	else
		print_all(display);

	return EXIT_SUCCESS;
}

const struct command get_command = {
	.name = "get",
	.synopsis = "get [CONTROL]",
	.summary = "print one control, or all of them",
	.help = "Print the value of CONTROL, or a \"name value\" line for each control.\n"
		"It also prints what else the driver tells, by the name of its file.\n\n"
		"  stnlcd get state\n"
		"  stnlcd get ranges/contrast\n",
	.max_args = 1,
	.run = get,
};
