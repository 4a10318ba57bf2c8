// SPDX-License-Identifier: GPL-2.0
/*
 * Code points that look like another character, or like nothing.
 */

#include <linux/kernel.h>

#include "alias.h"
#include "font.h"

static const struct stnlcd_alias_range {
	u32 first, last;
	u16 ch;
} stnlcd_alias_ranges[] = {
	{ 0x00a0, 0x00a0, ' ' },		/* no-break space */
	{ 0x00ad, 0x00ad, STNLCD_CHAR_NONE },	/* soft hyphen */
	{ 0x037e, 0x037e, ';' },		/* Greek question mark */
	{ 0x0387, 0x0387, 0x00b7 },		/* Greek semicolon as · */
	{ 0x061c, 0x061c, STNLCD_CHAR_NONE },	/* Arabic direction mark */
	{ 0x2000, 0x200a, ' ' },		/* spaces of set widths */
	{ 0x200b, 0x200f, STNLCD_CHAR_NONE },	/* joiners and direction marks */
	{ 0x2010, 0x2015, '-' },		/* hyphens and dashes */
	{ 0x2018, 0x201b, '\'' },		/* single quotes */
	{ 0x201c, 0x201f, '"' },		/* double quotes */
	{ 0x202a, 0x202e, STNLCD_CHAR_NONE },	/* direction overrides */
	{ 0x202f, 0x202f, ' ' },		/* narrow no-break space */
	{ 0x205f, 0x205f, ' ' },		/* mathematical space */
	{ 0x2060, 0x2069, STNLCD_CHAR_NONE },	/* word joiner, direction isolates */
	{ 0x2126, 0x2126, 0x03a9 },		/* ohm sign as Ω */
	{ 0x212a, 0x212a, 'K' },		/* kelvin sign */
	{ 0x212b, 0x212b, 0x00c5 },		/* angstrom sign as Å */
	{ 0x3000, 0x3000, ' ' },		/* ideographic space */
	{ 0x3099, 0x3099, STNLCD_CHAR_VOICED },	/* combining voicing marks */
	{ 0x309a, 0x309a, STNLCD_CHAR_SEMI_VOICED },
	{ 0xe000, 0xf8ff, STNLCD_CHAR_UNKNOWN },	/* private use, where the raw codes lie */
	{ 0xfeff, 0xfeff, STNLCD_CHAR_NONE },	/* byte order mark */
	{ 0x1f3b5, 0x1f3b6, 0x266b },		/* emoji of notes as ♫ */
	{ 0x1f493, 0x1f493, 0x2665 },		/* emoji of hearts as ♥ */
	{ 0x1f495, 0x1f49c, 0x2665 },
	{ 0x1f514, 0x1f514, 0x237e },		/* emoji of a bell as ⍾ */
};

/* Code points that repeat others in the same order. */
static const struct stnlcd_alias_copy {
	u16 first, last;
	u16 original;
} stnlcd_alias_copies[] = {
	{ 0x2080, 0x2081, '0' },	/* subscripts, of which the font has the 2 */
	{ 0x2083, 0x2089, '3' },
	{ 0x3041, 0x3096, 0x30a1 },	/* hiragana as katakana */
	{ 0xff01, 0xff5e, '!' },	/* ASCII of full width */
};

/* Each of @from is shown as the one of @to in the same place. */
struct stnlcd_look_alikes {
	const u16 *from;
	const u16 *to;
};

static const struct stnlcd_look_alikes stnlcd_look_alikes[] = {
	/* Cyrillic as Latin */
	{ L"АВЕКМНОРСТХЅІЈЀЁЇЌ",
	  L"ABEKMHOPCTXSIJÈËÏḰ" },
	{ L"аеорсухѕіјѐёї",
	  L"aeopcyxsijèëï" },
	/* Greek as Latin, and as Cyrillic */
	{ L"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧΆΈΊΌΎΪΫονχόμ",
	  L"ABEZHIKMNOPTYXÁÉÍÓÝÏŸovxóµ" },
	{ L"ΓΠΦκϕϑϵ",
	  L"ГПФкφθε" },
	/* Letters and signs */
	{ L"Ðẞħº˚∆∑∙⋅−⁄∕∗∣‹›∼˜ˆ￥",
	  L"Đßћ°°ΔΣ··-//*|<>~~^¥" },
	{ L"´ʹʻʼʽˈˊ΄′″ʺ˝",
	  L"'''''''''\"\"\"" },
	{ L"❤♡♬✔✅✘✕✖❌☆⭐☻♦◼◾▪◻◽▫",
	  L"♥♥♫✓✓✗✗✗✗★★☺◆■■■□□□" },
	{ L"⏵►▸▷⏴◄◂◁⏶▴⏷▾⏺⚫⚪⬅⬆➡⬇↲⏎",
	  L"▶▶▶▶◀◀◀◀▲▲▼▼●●○←↑→↓↵↵" },
	/* Heavy, double, dashed and round box lines as light ones */
	{ L"━┄┅┈┉╌╍═┃┆┇┊┋╎╏║╱╲╳",
	  L"────────││││││││/\\X" },
	{ L"┏╒╓╔╭┓╕╖╗╮┗╘╙╚╰┛╛╜╝╯",
	  L"┌┌┌┌┌┐┐┐┐┐└└└└└┘┘┘┘┘" },
	{ L"┣╞╟╠┫╡╢╣┳╤╥╦┻╧╨╩╋╪╫╬",
	  L"├├├├┤┤┤┤┬┬┬┬┴┴┴┴┼┼┼┼" },
	/* Katakana as those of half width */
	{ L"ァアィイゥウェエォオカキクケコサシスセソタチッツ",
	  L"ｧｱｨｲｩｳｪｴｫｵｶｷｸｹｺｻｼｽｾｿﾀﾁｯﾂ" },
	{ L"テトナニヌネノハヒフヘホマミムメモャヤュユョヨラ",
	  L"ﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓｬﾔｭﾕｮﾖﾗ" },
	{ L"リルレロヮワヰヱヲンヵヶ・ー。「」、",
	  L"ﾘﾙﾚﾛﾜﾜｲｴｦﾝｶｹ･ｰ｡｢｣､" },
	{ L"゛゜", L"ﾞﾟ" },
};

/* Katakana of half width are followed by their voicing mark. */
static const struct stnlcd_voiced {
	u16 mark;
	struct stnlcd_look_alikes kana;
} stnlcd_voiced[] = {
	{ STNLCD_CHAR_VOICED,
	  { L"ガギグゲゴザジズゼゾダヂヅデドバビブベボヴヷヸヹヺ",
	    L"ｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾊﾋﾌﾍﾎｳﾜｲｴｦ" } },
	{ STNLCD_CHAR_SEMI_VOICED,
	  { L"パピプペポ", L"ﾊﾋﾌﾍﾎ" } },
};

static u32 stnlcd_alias_original(u32 code_point)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(stnlcd_alias_copies); i++) {
		const struct stnlcd_alias_copy *copy = &stnlcd_alias_copies[i];

		if (code_point >= copy->first && code_point <= copy->last)
			return copy->original + code_point - copy->first;
	}

	return code_point;
}

u16 stnlcd_alias(u32 code_point)
{
	unsigned int i;
	int index;

	code_point = stnlcd_alias_original(code_point);

	for (i = 0; i < ARRAY_SIZE(stnlcd_alias_ranges); i++)
		if (code_point >= stnlcd_alias_ranges[i].first &&
		    code_point <= stnlcd_alias_ranges[i].last)
			return stnlcd_alias_ranges[i].ch;

	for (i = 0; i < ARRAY_SIZE(stnlcd_look_alikes); i++) {
		index = stnlcd_char_index(stnlcd_look_alikes[i].from, code_point);
		if (index >= 0)
			return stnlcd_look_alikes[i].to[index];
	}

	for (i = 0; i < ARRAY_SIZE(stnlcd_voiced); i++) {
		index = stnlcd_char_index(stnlcd_voiced[i].kana.from, code_point);
		if (index >= 0)
			return stnlcd_voiced[i].kana.to[index];
	}

	return code_point <= U16_MAX ? code_point : STNLCD_CHAR_UNKNOWN;
}

u16 stnlcd_alias_voicing(u32 code_point)
{
	unsigned int i;

	code_point = stnlcd_alias_original(code_point);

	for (i = 0; i < ARRAY_SIZE(stnlcd_voiced); i++)
		if (stnlcd_char_index(stnlcd_voiced[i].kana.from, code_point) >= 0)
			return stnlcd_voiced[i].mark;

	return STNLCD_CHAR_NONE;
}
