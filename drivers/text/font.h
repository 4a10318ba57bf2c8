/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_FONT_H
#define STNLCD_FONT_H

#include <linux/bits.h>
#include <linux/types.h>

/* A glyph is a u64: a byte for each row, the top one highest, with bit 4 leftmost. */
#define STNLCD_GLYPH_WIDTH	5
#define STNLCD_GLYPH_HEIGHT	8
#define STNLCD_GLYPH_DOTS	0x1f1f1f1f1f1f1f1fULL

/* The CGRAM holds this many. Codes 0 to 7 show them, and so do 8 to 15. */
#define STNLCD_SLOTS		8

/*
 * A character is a u16: nothing, a code point that the ROM or the font has, or
 * a code that goes to the chip as it is. Those lie in the private use area.
 */
#define STNLCD_CHAR_NONE	0
#define STNLCD_CHAR_UNKNOWN	'?'
#define STNLCD_CHAR_RAW(code)	(0xe000 | (code))

static inline bool stnlcd_char_is_raw(u16 ch)
{
	return (ch & 0xff00) == STNLCD_CHAR_RAW(0);
}

/* The ROM is a mask option. These are the same in every known one. */
static inline bool stnlcd_char_in_rom(u32 ch)
{
	return ch >= ' ' && ch <= '}' && ch != '\\';
}

static inline bool stnlcd_char_is_letter(u32 ch)
{
	return (ch >= 'A' && ch <= 'Z') || (ch >= 'a' && ch <= 'z');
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
u16 stnlcd_font_find(u32 code_point);
/* Zero for a character that needs no glyph. */
u64 stnlcd_font_glyph(u16 ch);
/* The ROM character that stands in for @ch when no slot is free. */
u16 stnlcd_font_fallback(u16 ch);

#endif
