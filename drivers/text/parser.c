// SPDX-License-Identifier: GPL-2.0
/*
 * From a stream of bytes to control characters, ROM codes and UTF-8 text. Bytes
 * are taken one at a time, so it cannot matter how a stream is split.
 */

#include <linux/nls.h>
#include <linux/string.h>

#include "accent.h"
#include "alias.h"
#include "parser.h"

#define STNLCD_DEL		0x7f
#define STNLCD_UTF8_FIRST_LEAD	0xc2
#define STNLCD_UTF8_LAST_LEAD	0xf4
#define STNLCD_UTF8_FIRST_TAIL	0x80

static void stnlcd_parse_end_character(struct stnlcd_parser *parser)
{
	parser->cluster = (struct stnlcd_cluster){};
	parser->base = STNLCD_CHAR_NONE;
}

static void stnlcd_parse_mark(struct stnlcd_parser *parser, struct stnlcd_grid *grid, u32 mark)
{
	/* Another writer may have taken the cell in the meantime. */
	if (parser->base == STNLCD_CHAR_NONE || grid->chars[parser->base_cell] != parser->base)
		return;

	parser->base = stnlcd_accent_add(parser->base, mark);
	stnlcd_grid_set(grid, parser->base_cell, parser->base);
}

static void stnlcd_parse_code_point(struct stnlcd_parser *parser, struct stnlcd_grid *grid,
				    u32 code_point)
{
	u16 ch = stnlcd_font_find(grid->panel.rom, code_point);
	u16 voicing = stnlcd_alias_voicing(code_point);
	int cell;

	/* A ROM with kana has their voicing marks as characters of their own. */
	if (stnlcd_cluster_add(&parser->cluster, code_point) && !stnlcd_char_is_voicing(ch)) {
		stnlcd_parse_mark(parser, grid, code_point);
		return;
	}
	if (ch == STNLCD_CHAR_NONE)
		return;

	cell = stnlcd_grid_print(grid, ch);
	parser->base = cell < 0 ? STNLCD_CHAR_NONE : ch;
	parser->base_cell = cell;

	if (voicing != STNLCD_CHAR_NONE && ch != STNLCD_CHAR_UNKNOWN)
		stnlcd_grid_print(grid, voicing);
}

static void stnlcd_parse_raw(struct stnlcd_parser *parser, struct stnlcd_grid *grid, u8 byte)
{
	stnlcd_grid_print(grid, stnlcd_char_in_every_rom(byte) ? byte : STNLCD_CHAR_RAW(byte));
	stnlcd_parse_end_character(parser);
}

void stnlcd_parse_finish(struct stnlcd_parser *parser, struct stnlcd_grid *grid)
{
	unsigned int i;

	for (i = 0; i < parser->utf8_len; i++)
		stnlcd_parse_raw(parser, grid, parser->utf8[i]);
	parser->utf8_len = 0;
}

/* Returns false if @byte does not carry on the sequence that has begun. */
static bool stnlcd_parse_utf8(struct stnlcd_parser *parser, struct stnlcd_grid *grid, u8 byte)
{
	unicode_t code_point;
	int len;

	/* Two bytes decide whether a sequence can be valid, so any tail serves to ask. */
	memset(parser->utf8 + parser->utf8_len, STNLCD_UTF8_FIRST_TAIL,
	       sizeof(parser->utf8) - parser->utf8_len);
	parser->utf8[parser->utf8_len] = byte;
	len = utf8_to_utf32(parser->utf8, sizeof(parser->utf8), &code_point);
	if (len < 0)
		return false;

	if (++parser->utf8_len == len) {
		parser->utf8_len = 0;
		stnlcd_parse_code_point(parser, grid, code_point);
	}

	return true;
}

static void stnlcd_parse_control(struct stnlcd_parser *parser, struct stnlcd_grid *grid, u8 byte)
{
	stnlcd_parse_end_character(parser);

	switch (byte) {
	case '\b':
		stnlcd_grid_backspace(grid);
		break;
	case '\f':
		stnlcd_grid_clear(grid);
		break;
	case '\t':
		stnlcd_grid_print(grid, ' ');
		break;
	case '\r':
		if (!parser->after_return)
			parser->return_x = grid->x;
		stnlcd_grid_move(grid, 0, grid->y);
		break;
	case '\n':
		/* CR LF must not blank the text that it ends, but on /dev/lcd it does. */
		if (parser->after_return && !parser->escape.rom_mode)
			stnlcd_grid_move(grid, parser->return_x, grid->y);
		stnlcd_grid_newline(grid);
		break;
	default:
		stnlcd_parse_raw(parser, grid, byte);
	}
}

static void stnlcd_parse_byte(struct stnlcd_parser *parser, struct stnlcd_grid *grid, u8 byte)
{
	if (parser->utf8_len && stnlcd_parse_utf8(parser, grid, byte))
		return;

	stnlcd_parse_finish(parser, grid);

	if (stnlcd_escape_take(&parser->escape, grid, byte)) {
		stnlcd_parse_end_character(parser);
		parser->after_return = false;
		return;
	}

	if (byte < ' ')
		stnlcd_parse_control(parser, grid, byte);
	else if (parser->escape.rom_mode)
		stnlcd_parse_raw(parser, grid, byte);
	else if (byte >= STNLCD_UTF8_FIRST_LEAD && byte <= STNLCD_UTF8_LAST_LEAD)
		parser->utf8[parser->utf8_len++] = byte;
	else if (byte < STNLCD_DEL)
		stnlcd_parse_code_point(parser, grid, byte);
	else
		stnlcd_parse_raw(parser, grid, byte);

	parser->after_return = byte == '\r';
}

void stnlcd_parse(struct stnlcd_parser *parser, struct stnlcd_grid *grid, const u8 *bytes,
		  size_t len)
{
	while (len--)
		stnlcd_parse_byte(parser, grid, *bytes++);
}
