// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: still <FILM >GLASS.pgm
 * Chooses the frame to keep: the last one, unless that is blank, as it is after a
 * DRM client. Fails if there is no frame.
 */

#include "film.h"

int main(void)
{
	static struct frame frame, previous, before_that, kept;

	while (film_read(stdin, &frame)) {
		if (!is_blank(&frame)) {
			kept = frame;
		} else if (before_that.glass.rows && !is_blank(&before_that) &&
			   !is_blank(&previous) && frame.ms - previous.ms < 2 * SAMPLE_MS) {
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
	} else if (is_blank(&frame)) {
		fprintf(stderr, "==> The glass ended blank; this is what it showed before\n");
	}
	glass_write(&kept.glass, stdout);
	return fclose(stdout) != 0;
}
