/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SELFTESTS_ROWS_H
#define SELFTESTS_ROWS_H

#include <err.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* Prints a TAP result for each line "board|title|rest" of a file. */
static inline int run_rows(const char *path, int (*test)(const char *board, char *rest))
{
	FILE *rows = fopen(path, "r");
	char line[1024];

	if (!rows)
		err(2, "%s", path);
	/* A child that exits would put back what is buffered, and so move our place too. */
	setbuf(rows, NULL);
	setlinebuf(stdout);

	for (int number = 1; fscanf(rows, "%1023[^\n]\n", line) == 1; number++) {
		char *rest = line;
		const char *board = strsep(&rest, "|");
		const char *title = strsep(&rest, "|");
		int status = -1;

		/* The library ends the process when the simulator refuses a call. */
		if (!fork())
			_exit(!!test(board, rest));
		wait(&status);
		printf("%s %d %s\n", status ? "not ok" : "ok", number, title);
	}

	return 0;
}

#endif
