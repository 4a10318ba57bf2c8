// SPDX-License-Identifier: GPL-2.0
/*
 * The characters that are drawn rather than taken from the ROM, and how
 * Unicode maps to them. Accented letters come from accent.c.
 */

#include <linux/kernel.h>

#include "accent.h"
#include "font.h"

static const struct stnlcd_symbol {
	u16 ch;
	u64 glyph;
} stnlcd_symbols[] = {
	{ 0x005c, 0x0010080402010000 }, { 0x007e, 0x0000081502000000 },	/* \ ~ */

	/* Signs */
	{ 0x00a1, 0x0400040404040400 }, { 0x00a2, 0x040e1414150e0400 },	/* ¡ ¢ */
	{ 0x00a3, 0x0609081c08091600 }, { 0x00a5, 0x110a1f041f040400 },	/* £ ¥ */
	{ 0x00a7, 0x0e100e110e010e00 }, { 0x00ab, 0x00050a140a050000 },	/* § « */
	{ 0x00b0, 0x0c12120c00000000 }, { 0x00b1, 0x04041f0404001f00 },	/* ° ± */
	{ 0x00b2, 0x0c0204080e000000 }, { 0x00b3, 0x0c020c020c000000 },	/* ² ³ */
	{ 0x00b5, 0x00001111131d1010 }, { 0x00b7, 0x0000000400000000 },	/* µ · */
	{ 0x00bb, 0x00140a050a140000 }, { 0x00bf, 0x0400040810110e00 },	/* » ¿ */
	{ 0x00d7, 0x00110a040a110000 }, { 0x00f7, 0x0004001f00040000 },	/* × ÷ */
	{ 0x2022, 0x00000e0e0e000000 }, { 0x2026, 0x0000000000001500 },	/* • … */
	{ 0x20ac, 0x07081e081e080700 }, { 0x2103, 0x1818030404040300 },	/* € ℃ */
	{ 0x221a, 0x07040404140c0400 }, { 0x221e, 0x00000a15150a0000 },	/* √ ∞ */
	{ 0x2264, 0x0204080402000e00 }, { 0x2265, 0x0804020408000e00 },	/* ≤ ≥ */
	{ 0x2260, 0x01021f041f081000 }, { 0x2665, 0x000a1f1f0e040000 },	/* ≠ ♥ */
	{ 0x266a, 0x040605040c1c1800 }, { 0x2713, 0x0001010214080000 },	/* ♪ ✓ */

	/* Letters that accent.c cannot draw, or would not tell apart from others */
	{ 0x00c4, 0x11040a111f111100 }, { 0x00d6, 0x110e111111110e00 },	/* Ä Ö */
	{ 0x00dc, 0x1100111111110e00 }, { 0x00df, 0x0c12121611111610 },	/* Ü ß */
	{ 0x00c6, 0x0f14141f14141700 }, { 0x00e6, 0x00001a050f140b00 },	/* Æ æ */
	{ 0x0152, 0x0f14141714140f00 }, { 0x0153, 0x00000a1517140b00 },	/* Œ œ */
	{ 0x00d8, 0x0d12151515091600 }, { 0x00f8, 0x00010e1315190e10 },	/* Ø ø */
	{ 0x0110, 0x0e09091d09090e00 }, { 0x0111, 0x0207020e12120e00 },	/* Đ đ */
	{ 0x0141, 0x080a0c1808080f00 }, { 0x0142, 0x0c04060c04040e00 },	/* Ł ł */
	{ 0x00de, 0x101e1111111e1000 }, { 0x00fe, 0x10101e11111e1010 },	/* Þ þ */
	{ 0x00f0, 0x0a040a010f110e00 }, { 0x0131, 0x00000c0404040e00 },	/* ð ı */
	{ 0x010f, 0x05050c1414140c00 }, { 0x013e, 0x1909080808081c00 },	/* ď ľ */
	{ 0x0165, 0x09091c0808090600 }, { 0x013a, 0x0204080c04040e00 },	/* ť ĺ */
	{ 0x0394, 0x04040a0a11111f00 }, { 0x03a3, 0x1f10080408101f00 },	/* Δ Σ */
	{ 0x03a9, 0x0e1111110a0a1b00 }, { 0x03b1, 0x00000d1212120d00 },	/* Ω α */
	{ 0x03b2, 0x0c121c12111e1010 }, { 0x03c0, 0x00001f0a0a0a0900 },	/* β π */

	/* Arrows and shapes */
	{ 0x2190, 0x0004081f08040000 }, { 0x2191, 0x040e150404040400 },	/* ← ↑ */
	{ 0x2192, 0x0004021f02040000 }, { 0x2193, 0x04040404150e0400 },	/* → ↓ */
	{ 0x2194, 0x00000a1f0a000000 }, { 0x2195, 0x040e1504150e0400 },	/* ↔ ↕ */
	{ 0x2196, 0x001e181412010000 }, { 0x2197, 0x000f030509100000 },	/* ↖ ↗ */
	{ 0x2198, 0x00100905030f0000 }, { 0x2199, 0x00011214181e0000 },	/* ↘ ↙ */
	{ 0x25b2, 0x0004040e0e1f0000 }, { 0x25b6, 0x10181c1e1c181000 },	/* ▲ ▶ */
	{ 0x25bc, 0x001f0e0e04040000 }, { 0x25c0, 0x0103070f07030100 },	/* ▼ ◀ */
	{ 0x25a0, 0x001f1f1f1f1f0000 }, { 0x25a1, 0x001f1111111f0000 },	/* ■ □ */
	{ 0x25cf, 0x000e1f1f1f0e0000 }, { 0x25cb, 0x000e1111110e0000 },	/* ● ○ */

	/* Blocks. Eighths of the width go to the nearest of the five columns. */
	{ 0x2581, 0x000000000000001f }, { 0x2582, 0x0000000000001f1f },	/* ▁ ▂ */
	{ 0x2583, 0x00000000001f1f1f }, { 0x2584, 0x000000001f1f1f1f },	/* ▃ ▄ */
	{ 0x2585, 0x0000001f1f1f1f1f }, { 0x2586, 0x00001f1f1f1f1f1f },	/* ▅ ▆ */
	{ 0x2587, 0x001f1f1f1f1f1f1f }, { 0x2588, 0x1f1f1f1f1f1f1f1f },	/* ▇ █ */
	{ 0x258f, 0x1010101010101010 }, { 0x258e, 0x1010101010101010 },	/* ▏ ▎ */
	{ 0x258d, 0x1818181818181818 }, { 0x258c, 0x1c1c1c1c1c1c1c1c },	/* ▍ ▌ */
	{ 0x258b, 0x1c1c1c1c1c1c1c1c }, { 0x258a, 0x1e1e1e1e1e1e1e1e },	/* ▋ ▊ */
	{ 0x2589, 0x1e1e1e1e1e1e1e1e }, { 0x2580, 0x1f1f1f1f00000000 },	/* ▉ ▀ */
	{ 0x2590, 0x0707070707070707 }, { 0x2592, 0x150a150a150a150a },	/* ▐ ▒ */
};

/* Code points that look like another character, or like nothing. */
static const struct stnlcd_alias {
	u16 first, last;
	u16 ch;
} stnlcd_aliases[] = {
	{ 0x00a0, 0x00a0, ' ' },		/* no-break space */
	{ 0x00ad, 0x00ad, STNLCD_CHAR_NONE },	/* soft hyphen */
	{ 0x00ba, 0x00ba, 0x00b0 },		/* ordinal indicator as ° */
	{ 0x00d0, 0x00d0, 0x0110 },		/* capital eth as Đ */
	{ 0x03bc, 0x03bc, 0x00b5 },		/* Greek mu as µ */
	{ 0x2000, 0x200a, ' ' },		/* spaces of set widths */
	{ 0x200b, 0x200f, STNLCD_CHAR_NONE },	/* joiners and direction marks */
	{ 0x2010, 0x2015, '-' },		/* hyphens and dashes */
	{ 0x2018, 0x201b, '\'' },		/* single quotes */
	{ 0x201c, 0x201f, '"' },		/* double quotes */
	{ 0x202a, 0x202e, STNLCD_CHAR_NONE },	/* direction overrides */
	{ 0x202f, 0x202f, ' ' },		/* narrow no-break space */
	{ 0x2060, 0x2069, STNLCD_CHAR_NONE },	/* word joiner, direction isolates */
	{ 0x2126, 0x2126, 0x03a9 },		/* ohm sign as Ω */
	{ 0x212a, 0x212a, 'K' },		/* kelvin sign */
	{ 0x212b, 0x212b, 0x00c5 },		/* angstrom sign as Å */
	{ 0x2212, 0x2212, '-' },		/* minus sign */
	{ 0xfe00, 0xfe0f, STNLCD_CHAR_NONE },	/* variation selectors */
	{ 0xfeff, 0xfeff, STNLCD_CHAR_NONE },	/* byte order mark */
};

static u64 stnlcd_symbol_glyph(u32 code_point)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(stnlcd_symbols); i++)
		if (stnlcd_symbols[i].ch == code_point)
			return stnlcd_symbols[i].glyph;

	return 0;
}

u16 stnlcd_font_find(u32 code_point)
{
	unsigned int i;

	if (stnlcd_char_in_rom(code_point) || stnlcd_symbol_glyph(code_point))
		return code_point;

	for (i = 0; i < ARRAY_SIZE(stnlcd_aliases); i++)
		if (code_point >= stnlcd_aliases[i].first && code_point <= stnlcd_aliases[i].last)
			return stnlcd_aliases[i].ch;

	return stnlcd_accent_find(code_point);
}

u64 stnlcd_font_glyph(u16 ch)
{
	u64 glyph;

	if (ch == STNLCD_CHAR_NONE || stnlcd_char_in_rom(ch) || stnlcd_char_is_raw(ch))
		return 0;

	glyph = stnlcd_symbol_glyph(ch);

	return glyph ? glyph : stnlcd_accent_glyph(ch);
}

u16 stnlcd_font_fallback(u16 ch)
{
	u16 letter = stnlcd_accent_strip(ch);

	return letter ? letter : STNLCD_CHAR_UNKNOWN;
}
