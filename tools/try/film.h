/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What passes between the guest and the host.
 *
 * The guest sends a film. Each frame is a line with its time in ms, and then a
 * PGM. There is one at the start, one at each change, and one at the end.
 *
 * The host sends keys for the program's terminal, and STOP_KEY.
 */
#ifndef FILM_H
#define FILM_H

#include "glass.h"

#define SAMPLE_MS	50
#define STOP_KEY	0x03	/* Ctrl-C */

struct frame {
	long ms;
	struct glass glass;
};

/* Returns false unless the next frame is all there, and then can be called again. */
bool film_read(FILE *film, struct frame *frame);
bool is_blank(const struct frame *frame);

#endif
