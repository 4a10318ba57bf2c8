/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_GLYPHS_H
#define STNLCD_GLYPHS_H

#include <uchar.h>

#include "image/image.h"

/* A picture for each character, as GLYPHS in typeset/program.h has it. Exits on failure. */
struct image *glyphs_draw(int max_width, int max_height, const char32_t *characters, size_t count);

#endif
