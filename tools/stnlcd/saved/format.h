/* SPDX-License-Identifier: GPL-2.0 */
/* What the readers and the writer of saved controls share. */
#ifndef STNLCD_SAVED_FORMAT_H
#define STNLCD_SAVED_FORMAT_H

#include "saved/saved.h"

#define FORMAT_1_TITLE	"# stnlcd saved controls, format 1"
#define FORMAT_2_TITLE	"# stnlcd saved controls, format 2"
#define COMPATIBLE_KEY	"compatible"
#define CONDITIONS_KEY	"if"

/* What the compatible of a chip behind an I2C backpack adds to that of the chip */
#define BACKPACK_SUFFIX	"-pcf8574"

/* Takes a line of format 1 that has no comment. Returns false if "save" never wrote its like. */
bool rule_parse_line(const char *text, struct saved *saved);

/* After the last line, makes the values mean on @node what they meant to version 1.0.0. */
void rule_finish(struct saved *saved, const char *node);

#endif
