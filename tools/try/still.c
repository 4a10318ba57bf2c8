// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: still <FILM >GLASS.pgm
 * Chooses the frame to keep: the last one, unless that is blank, as it is after a
 * DRM client. Fails if there is no frame.
 */

#include <string.h>

#include "film.h"

static bool is_blank(const struct glass *glass)
{
	return !memcmp(glass->pixels, glass->pixels + 1, glass->columns * glass->rows - 1);
}

int main(void)
{
	static struct frame frame, previous, before_that, kept;

	while (film_read(stdin, &frame)) {
		if (!is_blank(&frame.glass)) {
			kept = frame;
		} else if (before_that.glass.rows && !is_blank(&previous.glass) &&
			   !is_blank(&before_that.glass) &&
			   frame.ms - previous.ms < 2 * SAMPLE_MS) {
			/* A frame that was seen only once may be half erased. */
			kept = before_that;
		}
		before_that = previous;
		previous = frame;
	}
	if (!frame.glass.rows)
		return 1;

	if (!kept.glass.rows) {
		fprintf(stderr, "==> The glass never showed more than one shade\n");
		kept = frame;
	} else if (is_blank(&frame.glass)) {
		fprintf(stderr, "==> The glass ended blank; this is what it showed before\n");
	}
	glass_write(&kept.glass, stdout);
	return fclose(stdout) != 0;
}
