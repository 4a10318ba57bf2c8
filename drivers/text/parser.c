// SPDX-License-Identifier: GPL-2.0
/*
 * The language of /dev/lcd, with UTF-8 on top. Bytes are taken one at a time,
 * so it cannot matter how a stream is split.
 */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "../compat/hex.h"
#include "accent.h"
#include "parser.h"

#define STNLCD_ESC		0x1b
#define STNLCD_DEL		0x7f
#define STNLCD_UTF8_FIRST_LEAD	0xc2
#define STNLCD_UTF8_LAST_LEAD	0xf4

static void stnlcd_run_switch(struct stnlcd_grid *grid, u8 letter)
{
	switch (letter) {
	case 'D':
	case 'd':
		grid->mode.on = letter == 'D';
		break;
	case 'C':
	case 'c':
		grid->mode.cursor = letter == 'C';
		break;
	case 'B':
	case 'b':
		grid->mode.blink = letter == 'B';
		break;
	case 'N':
	case 'n':
		grid->mode.two_lines = letter == 'N';
		break;
	case '+':
	case '-':
		grid->light = letter == '+';
		grid->relight = true;
		break;
	case '*':
		grid->flash = true;
		break;
	case 'l':
		stnlcd_grid_move(grid, grid->x ? grid->x - 1 : 0, grid->y);
		break;
	case 'r':
		stnlcd_grid_move(grid, grid->x + 1, grid->y);
		break;
	case 'L':
		grid->shift = (grid->shift + 1) % STNLCD_MAX_CELLS;
		break;
	case 'R':
		grid->shift = (grid->shift + STNLCD_MAX_CELLS - 1) % STNLCD_MAX_CELLS;
		break;
	case 'k':
		stnlcd_grid_erase_to_end(grid);
		break;
	case 'I':
		stnlcd_grid_reset(grid);
		break;
	}
}

/* Any number of x<column> and y<row>, up to a semicolon. */
static void stnlcd_run_goto(struct stnlcd_grid *grid, const u8 *s)
{
	unsigned int x = grid->x, y = grid->y;

	while (*s != ';') {
		unsigned int *axis = *s == 'x' ? &x : &y;

		if ((*s != 'x' && *s != 'y') || !isdigit(s[1]))
			return;

		for (*axis = 0, s++; isdigit(*s); s++)
			*axis = min_t(unsigned int, *axis * 10 + *s - '0', U16_MAX);
	}

	stnlcd_grid_move(grid, x, y);
}

/* The slot, then two hex digits a row up to a semicolon. Rows left out stay as they are. */
static void stnlcd_run_glyph(struct stnlcd_grid *grid, const u8 *s)
{
	unsigned int slot = *s++ - '0';
	unsigned int digits = 0, row;
	u64 glyph;

	if (slot >= STNLCD_SLOTS)
		return;

	while (isxdigit(s[digits]))
		digits++;
	if (s[digits] != ';' || digits < 2)
		return;

	glyph = grid->glyphs[slot];
	for (row = 0; row < digits / 2 && row < STNLCD_GLYPH_HEIGHT; row++, s += 2) {
		glyph &= ~stnlcd_glyph_from_row(U8_MAX, row);
		glyph |= stnlcd_glyph_from_row(hex_to_bin(s[0]) << 4 | hex_to_bin(s[1]), row);
	}

	grid->glyphs[slot] = glyph & STNLCD_GLYPH_DOTS;
	grid->defined |= BIT(slot);
}

/* What follows ESC[L. Returns true if the sequence has ended. */
static bool stnlcd_run_lcd_escape(struct stnlcd_grid *grid, const u8 *s, unsigned int len)
{
	u8 last = s[len - 1];

	switch (s[0]) {
	case 'x':
	case 'y':
		if (last == ';')
			stnlcd_run_goto(grid, s);
		return last == ';';
	case 'G':
		if (last == ';')
			stnlcd_run_glyph(grid, s + 1);
		return last == ';';
	case '+':
	case '-':
	case '*':
		break;
	default:
		if (!stnlcd_char_is_letter(last))
			return false;
	}

	stnlcd_run_switch(grid, s[0]);

	return true;
}

/* What follows ESC. Returns true if the sequence has ended. */
static bool stnlcd_run_escape(struct stnlcd_grid *grid, const u8 *s, unsigned int len)
{
	if (len >= 2 && !memcmp(s, "[L", 2))
		return len > 2 && stnlcd_run_lcd_escape(grid, s + 2, len - 2);

	if (len == 3 && !memcmp(s, "[2J", 3))
		stnlcd_grid_clear(grid);
	else if (len == 2 && !memcmp(s, "[H", 2))
		stnlcd_grid_move(grid, 0, 0);

	return stnlcd_char_is_letter(s[len - 1]);
}

static void stnlcd_parse_escape(struct stnlcd_parser *parser, struct stnlcd_grid *grid, u8 byte)
{
	parser->escape[parser->escape_len++] = byte;

	if (stnlcd_run_escape(grid, parser->escape, parser->escape_len) ||
	    parser->escape_len == STNLCD_ESCAPE_MAX)
		parser->in_escape = false;
}

static void stnlcd_parse_code_point(struct stnlcd_parser *parser, struct stnlcd_grid *grid,
				    u32 code_point)
{
	int cell;
	u16 ch;

	if (stnlcd_is_combining_mark(code_point)) {
		/* Another writer may have taken the cell in the meantime. */
		if (parser->base && grid->chars[parser->base_cell] == parser->base) {
			parser->base = stnlcd_accent_add(parser->base, code_point);
			stnlcd_grid_set(grid, parser->base_cell, parser->base);
		}
		return;
	}

	ch = stnlcd_font_find(code_point);
	if (ch == STNLCD_CHAR_NONE)
		return;

	cell = stnlcd_grid_print(grid, ch);
	parser->base = cell < 0 ? STNLCD_CHAR_NONE : ch;
	parser->base_cell = cell;
}

static void stnlcd_parse_raw(struct stnlcd_parser *parser, struct stnlcd_grid *grid, u8 byte)
{
	stnlcd_grid_print(grid, STNLCD_CHAR_RAW(byte));
	parser->base = STNLCD_CHAR_NONE;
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
	memset(parser->utf8 + parser->utf8_len, 0x80, sizeof(parser->utf8) - parser->utf8_len);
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
	parser->base = STNLCD_CHAR_NONE;

	switch (byte) {
	case STNLCD_ESC:
		parser->in_escape = true;
		parser->escape_len = 0;
		break;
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
		/* CR LF must not blank the text that it ends. */
		if (parser->after_return)
			stnlcd_grid_move(grid, parser->return_x, grid->y);
		stnlcd_grid_newline(grid);
		parser->in_escape = false;
		break;
	default:
		stnlcd_parse_raw(parser, grid, byte);
	}
}

static void stnlcd_parse_byte(struct stnlcd_parser *parser, struct stnlcd_grid *grid, u8 byte)
{
	if (parser->in_escape && byte != '\n' && byte != STNLCD_ESC) {
		stnlcd_parse_escape(parser, grid, byte);
		return;
	}

	if (parser->utf8_len && stnlcd_parse_utf8(parser, grid, byte))
		return;

	stnlcd_parse_finish(parser, grid);

	if (byte >= STNLCD_UTF8_FIRST_LEAD && byte <= STNLCD_UTF8_LAST_LEAD)
		parser->utf8[parser->utf8_len++] = byte;
	else if (byte < ' ')
		stnlcd_parse_control(parser, grid, byte);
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
