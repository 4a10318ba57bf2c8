/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_FONT_H
#define STNLCD_FONT_H

#include <linux/bits.h>
#include <linux/types.h>

#include "rom.h"

/* A glyph is a u64: a byte for each row, the top one highest, with bit 4 leftmost. */
#define STNLCD_GLYPH_WIDTH	5
#define STNLCD_GLYPH_HEIGHT	8
#define STNLCD_GLYPH_DOTS	0x1f1f1f1f1f1f1f1fULL

/* The CGRAM holds this many. Codes 0 to 7 show them, and so do 8 to 15. */
#define STNLCD_SLOTS		8
#define STNLCD_SLOT_CODES	16

/*
 * A character is a u16: nothing, a code point that the ROM or the font has, or
 * a code that goes to the chip as it is. Those lie in the private use area.
 */
#define STNLCD_CHAR_NONE	0
#define STNLCD_CHAR_UNKNOWN	'?'
#define STNLCD_CHAR_VOICED	0xff9e	/* the marks that follow a kana */
#define STNLCD_CHAR_SEMI_VOICED	0xff9f
#define STNLCD_CHAR_RAW_CODE	0x00ff
#define STNLCD_CHAR_RAW(code)	(0xe000 | (code))

static inline bool stnlcd_char_is_raw(u16 ch)
{
	return (ch & ~STNLCD_CHAR_RAW_CODE) == STNLCD_CHAR_RAW(0);
}

static inline bool stnlcd_char_in_every_rom(u32 ch)
{
	return ch >= ' ' && ch <= '}' && ch != '\\';
}

static inline bool stnlcd_char_is_letter(u32 ch)
{
	return (ch >= 'A' && ch <= 'Z') || (ch >= 'a' && ch <= 'z');
}

static inline bool stnlcd_char_is_voicing(u16 ch)
{
	return ch == STNLCD_CHAR_VOICED || ch == STNLCD_CHAR_SEMI_VOICED;
}

/* Where @code_point is in the string @chars; -1 if it is not. */
static inline int stnlcd_char_index(const u16 *chars, u32 code_point)
{
	int i;

	for (i = 0; chars[i]; i++)
		if (chars[i] == code_point)
			return i;

	return -1;
}

static inline u8 stnlcd_glyph_row(u64 glyph, unsigned int row)
{
	return glyph >> (STNLCD_GLYPH_HEIGHT - 1 - row) * BITS_PER_BYTE;
}

static inline u64 stnlcd_glyph_from_row(u8 dots, unsigned int row)
{
	return (u64)dots << (STNLCD_GLYPH_HEIGHT - 1 - row) * BITS_PER_BYTE;
}

/* The character for a code point; STNLCD_CHAR_NONE if it takes up no room. */
u16 stnlcd_font_find(enum stnlcd_rom rom, u32 code_point);

/* These are for what stnlcd_font_find() returns, if the ROM lacks it. */
u64 stnlcd_font_glyph(u16 ch);
/* What to try when @ch gets no slot. Asked again and again, it ends in every ROM. */
u16 stnlcd_font_stand_in(u16 ch);

#endif
