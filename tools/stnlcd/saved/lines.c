// SPDX-License-Identifier: GPL-2.0
/* Saved controls in memory. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "saved/saved.h"

struct saved_line *saved_add(struct saved *saved, const char *control, const char *value)
{
	struct saved_line *line = &saved->lines[saved->count];

	if (saved->count++ == SAVED_LINES_MAX)
		errx(EXIT_FAILURE, "cannot save more than %d values", SAVED_LINES_MAX);

	format(line->control, sizeof(line->control), "%s", control);
	format(line->value, sizeof(line->value), "%s", value);
	*line->conditions = '\0';

	return line;
}

struct saved_line *saved_line(struct saved *saved, const char *control)
{
	for (struct saved_line *line = saved->lines; line < saved_end(saved); line++)
		if (!strcmp(line->control, control))
			return line;

	return NULL;
}
