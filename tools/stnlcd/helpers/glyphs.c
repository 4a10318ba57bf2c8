// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "helpers/helper.h"
#include "typeset/program.h"

struct image *glyphs_draw(int max_width, int max_height, const char32_t *characters, size_t count)
{
	const char **argv = calloc(GLYPHS_CHARACTERS + count + 1, sizeof(*argv));
	struct image *glyphs = calloc(count, sizeof(*glyphs));
	struct helper helper;

	if (!argv || !glyphs)
		err(EXIT_FAILURE, "cannot hold the font");

	argv[1] = GLYPHS;
	argv[GLYPHS_WIDTH] = DECIMAL(max_width);
	argv[GLYPHS_HEIGHT] = DECIMAL(max_height);
	for (size_t i = 0; i < count; i++)
		argv[GLYPHS_CHARACTERS + i] = strdupa(DECIMAL(characters[i]));

	helper = helper_start(&typeset_helper, argv, STDIN_FILENO);
	for (size_t i = 0; i < count; i++)
		pgm_read(helper.output, &glyphs[i]);
	helper_finish(&helper);
	free(argv);

	return glyphs;
}
