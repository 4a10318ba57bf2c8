/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_ESCAPE_H
#define STNLCD_ESCAPE_H

#include <linux/types.h>

#include "grid.h"

#define STNLCD_ESC		0x1b

/* The most bytes after ESC of a sequence that has an effect, and of any sequence. */
#define STNLCD_COMMAND_MAX	24
#define STNLCD_ESCAPE_MAX	4096

/**
 * struct stnlcd_escape - what escape sequences keep of a stream; all zero at its start
 * @open: a sequence has begun
 * @bytes: its first bytes, less the ESC
 * @len: the number of all its bytes so far
 * @after_attributes: the last byte ended ESC[...m
 * @rom_mode: bytes are ROM codes, not UTF-8
 */
struct stnlcd_escape {
	bool open;
	u8 bytes[STNLCD_COMMAND_MAX];
	unsigned int len;
	bool after_attributes;
	bool rom_mode;
};

/* Sees each byte of the stream. Returns true if @byte was part of a sequence. */
bool stnlcd_escape_take(struct stnlcd_escape *escape, struct stnlcd_grid *grid, u8 byte);

#endif
