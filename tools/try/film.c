// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "film.h"

bool film_read(FILE *film, struct frame *frame)
{
	struct frame next = { .glass.cells = frame->glass.cells };
	long start = ftell(film);

	if (fscanf(film, "%ld\n", &next.ms) != 1 || !glass_read(&next.glass, film)) {
		fseek(film, start, SEEK_SET);
		return false;
	}
	*frame = next;
	return true;
}

bool is_blank(const struct frame *frame)
{
	const struct glass *glass = &frame->glass;

	return !memcmp(glass->pixels, glass->pixels + 1, glass->columns * glass->rows - 1);
}
