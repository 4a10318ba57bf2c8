// SPDX-License-Identifier: GPL-2.0
/*
 * Accented letters, each drawn as a letter and a mark.
 *
 * A cell has room for one mark. A letter keeps the first one that can be drawn,
 * whether it arrives composed or decomposed, so that both look the same.
 */

#include <linux/kernel.h>

#include "accent.h"
#include "font.h"

#define STNLCD_ABOVE_ROWS	2			/* for a mark above */
#define STNLCD_ABOVE		GENMASK_ULL(63, 48)	/* their dots */
#define STNLCD_NOT_EQUAL	0x2260			/* ≠ */
#define STNLCD_STRIKE		0x0338			/* the combining solidus */

static const u64 stnlcd_capitals[] = {
	0x0e11111f11111100, 0x1e11111e11111e00, 0x0f10101010100f00,	/* A B C */
	0x1e11111111111e00, 0x1f10101e10101f00, 0x1f10101e10101000,	/* D E F */
	0x0f10101311110f00, 0x1111111f11111100, 0x0e04040404040e00,	/* G H I */
	0x0702020212120c00, 0x1112121c12121100, 0x1010101010101f00,	/* J K L */
	0x111b1b1511111100, 0x1111191513111100, 0x0e11111111110e00,	/* M N O */
	0x1e11111e10101000, 0x0e11111115120d00, 0x1e11111e12111100,	/* P Q R */
	0x0f10100e01011e00, 0x1f04040404040400, 0x1111111111110e00,	/* S T U */
	0x111111110a0a0400, 0x111111151b1b1100, 0x11110a040a111100,	/* V W X */
	0x11110a0404040400, 0x1f01020408101f00,				/* Y Z */
};

static const u64 stnlcd_minuscules[] = {
	0x00000e010f110f00, 0x10101e1111111e00, 0x00000e1010110e00,	/* a b c */
	0x01010f1111110f00, 0x00000e111f100e00, 0x0608081e08080800,	/* d e f */
	0x00000f110f010e00, 0x10101e1111111100, 0x04000c0404040e00,	/* g h i */
	0x0200060202120c00, 0x1010121c14121200, 0x0c04040404040e00,	/* j k l */
	0x00001a1515151500, 0x0000161911111100, 0x00000e1111110e00,	/* m n o */
	0x00001e111e101000, 0x00000f110f010100, 0x0000161910101000,	/* p q r */
	0x00000e100e011e00, 0x08081e0808090600, 0x0000111111130d00,	/* s t u */
	0x000011110a0a0400, 0x0000111115150a00, 0x0000110a040a1100,	/* v w x */
	0x000011110f010e00, 0x00001f0204081f00,				/* y z */
};

/**
 * struct stnlcd_accent - a mark and the letters that carry it
 * @mark: its combining form
 * @glyph: its dots
 * @composed: the letters. Those with this mark alone come first.
 * @letters: the same without their marks
 */
struct stnlcd_accent {
	u16 mark;
	u64 glyph;
	const u16 *composed;
	const u16 *letters;
};

static const struct stnlcd_accent stnlcd_accents[] = {
	{
		0x0300, 0x0804000000000000,	/* grave */
		L"ÀÈÌÒÙàèìòùǸǹẀẁỲỳЍѝỜờỪừ",
		L"AEIOUaeiouNnWwYyИиOoUu",
	}, {
		0x0301, 0x0204000000000000,	/* acute */
		L"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźǴǵḰḱḾḿṔṕẂẃάέήίύώΉΏЃѓќṤṥỚớỨứ",
		L"AEIOUYaeiouyCcLlNnRrSsZzGgKkMmPpWwαεηιυωHΩГгкSsOoUu",
	}, {
		0x0302, 0x040a000000000000,	/* circumflex */
		L"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẐẑẤấẦầẨẩẪẫẾếỀềỂểỄễỐốỒồỔổỖỗ",
		L"AEIOUaeiouCcGgHhJjSsWwYyZzAaAaAaAaEeEeEeEeOoOoOoOo",
	}, {
		0x0303, 0x0d12000000000000,	/* tilde */
		L"ÃÑÕãñõĨĩŨũṼṽẼẽỸỹȬȭṌṍṎṏṸṹỠỡỮữ",
		L"ANOanoIiUuVvEeYyOoOoOoUuOoUu",
	}, {
		0x0304, 0x0e00000000000000,	/* macron */
		L"ĀāĒēĪīŌōŪūȲȳḠḡḔḕḖḗṐṑṒṓṺṻ",
		L"AaEeIiOoUuYyGgEeEeOoOoUu",
	}, {
		0x0306, 0x110e000000000000,	/* breve */
		L"ĂăĔĕĞğĬĭŎŏŬŭЙйЎўẮắẰằẲẳẴẵ",
		L"AaEeGgIiOoUuИиУyAaAaAaAa",
	}, {
		0x0307, 0x0400000000000000,	/* dot above */
		L"ĊċĖėĠġİŻżȦȧȮȯḂḃḊḋḞḟḢḣṀṁṄṅṖṗṘṙṠṡṪṫẆẇẊẋẎẏǠǡȰȱ",
		L"CcEeGgIZzAaOoBbDdFfHhMmNnPpRrSsTtWwXxYyAaOo",
	}, {
		0x0308, 0x0a00000000000000,	/* diaeresis */
		L"ÄËÏÖÜäëïöüÿŸḦḧẄẅẌẍẗϊϋΐΰǕǖǗǘǙǚǛǜǞǟȪȫḮḯ",
		L"AEIOUaeiouyYHhWwXxtιυιυUuUuUuUuAaOoIi",
	}, {
		0x030a, 0x0e0a000000000000,	/* ring */
		L"ÅåŮůẘẙǺǻ",
		L"AaUuwyAa",
	}, {
		0x030b, 0x050a000000000000,	/* double acute */
		L"ŐőŰű",
		L"OoUu",
	}, {
		0x030c, 0x0a04000000000000,	/* caron */
		L"ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔǦǧǨǩǰȞȟṦṧ",
		L"CcDdEeLlNnRrSsTtZzAaIiOoUuGgKkjHhSs",
	}, {
		0x0323, 0x0000000000000004,	/* dot below */
		L"ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛṢṣṬṭṾṿẈẉẒẓẠạẸẹỊịỌọỤụỴỵḸḹṜṝṨṩẬậẶặỆệỘộỢợỰự",
		L"BbDdHhKkLlMmNnRrSsTtVvWwZzAaEeIiOoUuYyLlRrSsAaAaEeOoOoUu",
	}, {
		0x0326, 0x0000000000000008,	/* comma below */
		L"ȘșȚț",
		L"SsTt",
	}, {
		0x0327, 0x000000000000000c,	/* cedilla */
		L"ÇçĢģĶķĻļŅņŖŗŞşŢţȨȩḐḑḨḩḈḉḜḝ",
		L"CcGgKkLlNnRrSsTtEeDdHhCcEe",
	}, {
		0x0328, 0x0000000000000003,	/* ogonek */
		L"ĄąĘęĮįŲųǪǫǬǭ",
		L"AaEeIiUuOoOo",
	}, {
		0, 0,				/* marks that cannot be drawn */
		L"ƠơƯưȀȁȂȃȄȅȆȇȈȉȊȋȌȍȎȏȐȑȒȓȔȕȖȗḀḁḆḇḎḏḒḓḘḙḚḛḪḫḬḭḴḵḺḻḼḽṈṉṊṋṞṟṮṯṰṱṲṳṴṵ",
		L"OoUuAaAaEeEeIiIiOoOoRrRrUuUuAaBbDdDdEeEeHhIiKkLlLlNnNnRrTtTtUuUu",
	}, {
		0, 0,				/* more of those */
		L"ṶṷẔẕẖẢảẺẻỈỉỎỏỦủỶỷỞởỬửǢǣǼǽǾǿ",
		L"UuZzhAaEeIiOoUuYyOoUuÆæÆæØø",
	},
};

static const struct stnlcd_accent *stnlcd_decompose(u32 code_point, u16 *letter)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(stnlcd_accents); i++) {
		int index = stnlcd_char_index(stnlcd_accents[i].composed, code_point);

		if (index >= 0) {
			*letter = stnlcd_accents[i].letters[index];
			return &stnlcd_accents[i];
		}
	}

	return NULL;
}

static u16 stnlcd_compose(u16 letter, const struct stnlcd_accent *accent)
{
	int index = stnlcd_char_index(accent->letters, letter);

	return accent->mark && index >= 0 ? accent->composed[index] : letter;
}

u16 stnlcd_accent_find(u32 code_point)
{
	const struct stnlcd_accent *accent;
	u16 letter;

	accent = stnlcd_decompose(code_point, &letter);

	return accent ? stnlcd_compose(letter, accent) : STNLCD_CHAR_UNKNOWN;
}

u16 stnlcd_accent_add(u16 ch, u32 mark)
{
	unsigned int i;

	/* A sign that is struck out must not show as its opposite. */
	if (mark == STNLCD_STRIKE && !stnlcd_char_is_letter(ch))
		return ch == '=' ? STNLCD_NOT_EQUAL : STNLCD_CHAR_UNKNOWN;

	for (i = 0; i < ARRAY_SIZE(stnlcd_accents); i++)
		if (stnlcd_accents[i].mark == mark)
			return stnlcd_compose(ch, &stnlcd_accents[i]);

	return ch;
}

u16 stnlcd_accent_strip(u16 ch)
{
	u16 letter;

	return stnlcd_decompose(ch, &letter) ? letter : STNLCD_CHAR_UNKNOWN;
}

/* Tall letters are drawn so that they can do without rows 1 and 5. */
static u64 stnlcd_shorten(u64 glyph)
{
	static const u8 kept[] = { 0, 2, 3, 4, 6 };
	u64 shortened = 0;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(kept); i++)
		shortened |= stnlcd_glyph_from_row(stnlcd_glyph_row(glyph, kept[i]),
						   STNLCD_ABOVE_ROWS + i);

	return shortened;
}

u64 stnlcd_accent_glyph(u16 ch, u64 bare)
{
	const struct stnlcd_accent *accent;
	u64 glyph = bare;
	u16 letter;

	accent = stnlcd_decompose(ch, &letter);
	if (!accent)
		return 0;

	if (letter <= 'Z')
		glyph = stnlcd_capitals[letter - 'A'];
	else if (letter <= 'z')
		glyph = stnlcd_minuscules[letter - 'a'];

	if (accent->glyph & STNLCD_ABOVE) {
		if (letter == 'i' || letter == 'j')
			glyph &= ~STNLCD_ABOVE;
		else if (glyph & STNLCD_ABOVE)
			glyph = stnlcd_shorten(glyph);
	}

	return glyph | accent->glyph;
}
