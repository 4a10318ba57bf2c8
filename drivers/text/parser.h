/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_PARSER_H
#define STNLCD_PARSER_H

#include <linux/types.h>

#include "cluster.h"
#include "escape.h"
#include "grid.h"

#define STNLCD_UTF8_MAX	4

/**
 * struct stnlcd_parser - the state of one stream of bytes; all zero at its start
 * @escape: its escape sequences, and the encoding that they have chosen
 * @utf8: the bytes so far of what may be a UTF-8 sequence
 * @utf8_len: their number
 * @after_return: the last byte was a carriage return
 * @return_x: the column that it left
 * @cluster: the code points of the character just printed
 * @base: that character, which a combining mark would change
 * @base_cell: its cell
 */
struct stnlcd_parser {
	struct stnlcd_escape escape;
	u8 utf8[STNLCD_UTF8_MAX];
	unsigned int utf8_len;
	bool after_return;
	unsigned int return_x;
	struct stnlcd_cluster cluster;
	u16 base;
	unsigned int base_cell;
};

void stnlcd_parse(struct stnlcd_parser *parser, struct stnlcd_grid *grid, const u8 *bytes,
		  size_t len);
/* At the end of the stream: prints the bytes that were held back. */
void stnlcd_parse_finish(struct stnlcd_parser *parser, struct stnlcd_grid *grid);

#endif
