// SPDX-License-Identifier: GPL-2.0
/* stnlcd testcard */
#include <stdlib.h>
#include <string.h>

#include "commands/command.h"
#include "device/framebuffer.h"
#include "setup/testcard.h"

#define MAX_CHARACTERS	80

/* Each row gets its letter at both ends, and between them the last digit of each column. */
static void print_card(const struct display *display)
{
	char card[16 * MAX_CHARACTERS] = "\f";
	size_t length = strlen(card);

	for (unsigned int i = 0; i < MIN(display->rows * display->columns, MAX_CHARACTERS); i++) {
		unsigned int x = i % display->columns, y = i / display->columns;

		if (!x)
			length += sprintf(card + length, "\033[Lx0y%u;%c", y, 'A' + y);
		else
			card[length++] = x == display->columns - 1 ? 'a' + y : '0' + (x + 1) % 10;
	}
	fbdev_wake(display);
	display_print(display, card);
}

static int testcard(const struct request *request)
{
	const struct display *display = display_choose(request->display, NEED_ANY);

	if (*display->text)
		print_card(display);
	else
		testcard_show(display, NULL);
	display_confirm(display);

	return EXIT_SUCCESS;
}

const struct command testcard_command = {
	.name = "testcard",
	.synopsis = "testcard",
	.summary = "show a card that reveals mirroring, offsets and the order of the grays",
	.help = "Show a test card. It is right when the frame has four sides, the filled corner\n"
		"is at the top left, the words can be read, and the grays go from black on the\n"
		"left to white. A character display gets a ruler: A234...a, B234...b.\n",
	.run = testcard,
};
