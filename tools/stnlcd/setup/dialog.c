// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "setup/dialog.h"

void say(const char *text)
{
	fprintf(stderr, "\n\n%s\n", text);
}

void prompt(const char *text, ...)
{
	char line[128];
	va_list args;

	va_start(args, text);
	vsnprintf(line, sizeof(line), text, args);
	va_end(args);

	if (fprintf(stderr, isatty(STDERR_FILENO) ? "\r\033[K  %s> " : "  %s>\n", line) < 0)
		cancel();
}

void cancel(void)
{
	fputc('\n', stderr);
	errx(EXIT_FAILURE, "cancelled; everything is as it was");
}

int answer(void)
{
	int key = keys_wait(-1);

	if (key == KEY_QUIT || key == KEY_END_OF_INPUT)
		cancel();

	return key;
}

bool ask_whether(const char *question)
{
	int key;

	say(question);
	do {
		prompt("y or n");
		key = answer();
	} while (key != 'y' && key != 'n');
	fputc(key, stderr);

	return key == 'y';
}
