/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Starts the programs that have the picture and font libraries, so that stnlcd itself needs
 * none. They are in ../libexec/stnlcd, as seen from it. These functions exit on failure.
 */
#ifndef STNLCD_HELPER_H
#define STNLCD_HELPER_H

#include <uchar.h>

#include "image/image.h"

/* A number as an argument. It lasts until the end of the block. */
#define DECIMAL(number)	format((char [24]) {}, 24, "%ld", (long)(number))

struct helper_program {
	const char *name;
	const char *purpose;
	const char *build_switch;	/* the variable of make that leaves it out */
};

extern const struct helper_program image_helper, typeset_helper;

struct helper {
	const struct helper_program *program;
	pid_t pid;
	FILE *output;
};

bool helper_is_installed(const struct helper_program *program);

/* Fills in argv[0]. The program reads from @input, prints its own errors, and ends with us. */
struct helper helper_start(const struct helper_program *program, const char **argv, int input);

/* Call this when the output has ended. We fail if the program did. */
void helper_finish(struct helper *helper);

/* A picture for each character, as GLYPHS in typeset/program.h has it. */
struct image *glyphs_draw(int max_width, int max_height, const char32_t *characters, size_t count);

#endif
