// SPDX-License-Identifier: GPL-2.0
/*
 * The tool's readers and writers without a display, for tests on the host.
 *
 * frames read FILE [BACKGROUND [DETAIL]]: writes the frames as a stream of PGM,
 * and their timing to descriptor 3.
 * frames FORMAT FILE: writes the picture in that format.
 */
#include <stdlib.h>
#include <string.h>

#include "image/file.h"

static const char *action;

static void print(struct image_source *source, const struct image *frame, long delay_ms)
{
	pgm_print(frame);
	dprintf(3, "%ld ", delay_ms);
}

static void encode(struct image_source *source, const struct image *frame, long delay_ms)
{
	size_t size;
	void *bytes = image_encode(frame, action, &size);

	fwrite(bytes, 1, size, stdout);
	free(bytes);
}

int main(int argc, char **argv)
{
	struct image_source source = {
		.background = argc > 3 ? atoi(argv[3]) : WHITE,
		.detail = argc > 4 ? atoi(argv[4]) : 0,
		.take = strcmp(argv[1], "read") ? encode : print,
	};

	action = argv[1];
	image_read(&source, argv[2]);
	if (source.animated)
		dprintf(3, "plays %ld", source.plays);

	return EXIT_SUCCESS;
}
