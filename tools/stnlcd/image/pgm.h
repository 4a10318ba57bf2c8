/* SPDX-License-Identifier: GPL-2.0 */
/* Binary PGM, as the driver gives its picture and as our programs pass pictures to each other. */
#ifndef STNLCD_PGM_H
#define STNLCD_PGM_H

#include "image/image.h"

/* Returns false at the end of the file, also within a picture. It takes no comments. */
bool pgm_read(FILE *file, struct image *image);

/* Leaves errno set on failure. */
bool pgm_write(FILE *file, const struct image *image);

/* To standard output. Exits on failure. */
void pgm_print(const struct image *image);

#endif
