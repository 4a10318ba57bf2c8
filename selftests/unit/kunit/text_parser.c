// SPDX-License-Identifier: GPL-2.0
/*
 * The language of /dev/lcdN, from bytes to what the glass shows.
 */

#include <kunit/test.h>
#include <linux/module.h>
#include <linux/prandom.h>

#include "text_rig.h"

#define FULL	"abcdef\nghijkl"
#define NO_SLOTS	LCD "G000;" LCD "G100;" LCD "G200;" LCD "G300;" \
			LCD "G400;" LCD "G500;" LCD "G600;" LCD "G700;"
#define JOIN	"\xe2\x80\x8d"
#define EMOJI	"\xef\xb8\x8f"

/* On 6x2 cells */
static const struct language_case {
	const char *name;
	const char *input;
	const char *top, *bottom;
	enum stnlcd_rom rom;
} language_cases[] = {
	{ "no wrap", "abcdefgh", "abcdef", "      " },
	{ "newline blanks the rest", "abcdef\033[Hx\ny", "x     ", "y     " },
	{ "first row after the last", "abc\ndef\nx", "xbc   ", "def   " },
	{ "return", "abc\rx", "xbc   ", "      " },
	{ "CR LF", "abc\r\nd\r\n", "abc   ", "d     " },
	{ "CR LF blanks the rest", "abcdef\033[Hx\r\n", "x     ", "      " },
	{ "CR CR LF", "abc\r\r\nd", "abc   ", "d     " },
	{ "form feed", "abc\nd\fx", "x     ", "      " },
	{ "clear", "abc\nd\033[2Jx", "x     ", "      " },
	{ "backspace", "abc\b\bx", "ax    ", "      " },
	{ "backspace at the start", "abc\r\b", " bc   ", "      " },
	{ "backspace at the end", "abcdefgh\b", "abcde ", "      " },
	{ "tab", "abc\r\tx", " xc   ", "      " },
	{ "left and right", "ab" LCD "l" LCD "l" LCD "lx" LCD "r" LCD "ry", "xb y  ", "      " },
	{ "kill", "abcdef" LCD "x2;" LCD "kx", "abx   ", "      " },
	{ "goto", LCD "y1x3;a" LCD "y0;b" LCD "x9x1;c", " c  b ", "   a  " },
	{ "goto past the end", LCD "x99999999999999999999;a\rb", "b     ", "      " },
	{ "goto a multiple of 2^32", LCD "y4294967296;a", "      ", "      " },
	{ "goto below", LCD "y2;a\b" LCD "k\nb", "      ", "b     " },
	{ "bad goto", "a" LCD "x;b" LCD "x4yy1;c" LCD "x-1;d", "abcd  ", "      " },
	{ "shift left", "abcdef\nxy" LCD "L", "bcdef ", "y     " },
	{ "shift right", "abcdef\nxy" LCD "R" LCD "R", "  abcd", "  xy  " },
	{ "home keeps the shift", LCD "R\033[Ha", " a    ", "      " },
	{ "clear ends the shift", LCD "R\fa", "a     ", "      " },
	{ "one line", "a\nb" LCD "n", "a     ", "      " },
	{ "two lines again", LCD "na\nb" LCD "N", "a     ", "b     " },
	{ "fonts", LCD "Fa" LCD "fb", "ab    ", "      " },
	{ "reinitialise", "a\nb" LCD "n" LCD "R" LCD "Ic\nd", "c     ", "d     " },
	{ "unknown escapes", "\033[1;31ma\033(Bb" LCD "zc" LCD "1;Id", "abcd  ", "      " },
	{ "newline ends an escape", "a" LCD "x1\nb", "a     ", "b     " },
	{ "escape ends an escape", "ab" LCD "x1\033[Hc", "cb    ", "      " },
	{ "24 bytes end a command", LCD "x123456789012345678901ab", "ab    ", "      " },
	{ "24 bytes still count", LCD "x00000000000000000002;a", "  a   ", "      " },
	{ "bad glyphs", LCD "G8ff;a" LCD "G;b" LCD "G0zz;c", "abc   ", "      " },
	{ "UTF-8", "°µä€\\~\n←↑▁", "°µä€\\~", "←↑_   " },
	{ "bar blocks", "▁▄█\n▏▌", "▁▄█   ", "▏▌    " },
	{ "byte order mark", "\xef\xbb\xbfx", "x     ", "      " },
	{ "decomposed", "e\xcc\x81n\xcc\x83Z\xcc\x8c", "éñŽ   ", "      " },
	{ "decomposed in the last cell", "abcdxe\xcc\x81", "abcdxé", "      " },
	{ "decomposed past the last cell", "abcdxee\xcc\x81", "abcdxe", "      " },
	{ "mark with no letter", "\314\201e\n\xcc\x81", "e     ", "      " },
	{ "two marks", "ếe\xcc\x82\xcc\x81ớo\xcc\x9b\xcc\x81", "êêóó  ", "      " },
	{ "look-alikes", "“x”–\xc2\xa0μ", "\"x\"- µ", "      " },
	{ "not in the font", "א中😀\xee\x80\x81\xc2\x85", "????? ", "      " },
	{ "ROM codes", "\xdfx\xff\x7f\x80\x1f", RAW "x" RAW RAW RAW RAW, "      " },
	{ "held back until closed", "x\xe2\x82", "x" RAW RAW "   ", "      " },
	{ "overlong", "\xc0\xaf\xe0\x80\xaf", RAW RAW RAW RAW RAW " ", "      " },
	{ "surrogate", "\xed\xa0\x80", RAW RAW RAW "   ", "      " },
	{ "past Unicode", "\xf4\x90\x80\x80", RAW RAW RAW RAW "  ", "      " },
	{ "lead byte before an escape", "\xdf" LCD "x2;y", RAW " y   ", "      " },
	{ "slots run out", "áàâäãå\nçèéØ€ç", "áàâäãå", "çèeOEç" },
	{ "a slot is never taken away", "\náàâäãå\nxxxxçè\réñ",
	  "enxxçè", "áàâäãå" },
	{ "a slot comes free", "áàâäãå\nçèé\033[Hx", "xàâäãå", "çèé   " },
	{ "the same dots share a slot", "áàâäãå\nç▏▎", "áàâäãå", "ç▏▎   " },
	{ "user's slot", LCD "G01f;áàâäãå\nçè", "áàâäãå", "çe    " },
	{ "user's slot by its alias", "\x0báàâäã\nåçè", RAW "áàâäã", "åçe   " },
	{ "user's slot given up", LCD "G01f;" LCD "Iáàâäãå\nçè",
	  "áàâäãå", "çè    " },
	{ "glyphs given back", NO_SLOTS "Grüße" LCD "U\n21°C", "Grüße ", "21°C  " },
	{ "glyphs not given back", NO_SLOTS "Grüße\n21°C", "Gruse ", "21oC  " },
	{ "a glyph in view stays", NO_SLOTS "\001" LCD "Uáàâäã\nåçè",
	  RAW "áàâäã", "åçe   " },

	{ "clear of TERM=linux", FULL "\033[H\033[J\033[3Jnew", "new   ", "      " },
	{ "clear of TERM=xterm", FULL "\033[H\033[2J\033[3Jnew", "new   ", "      " },
	{ "clear ends the shift too", LCD "R\033[H\033[Ja", "a     ", "      " },
	{ "reset", FULL "\033c\033]Rnew", "new   ", "      " },
	{ "address", "\033[2;5Hx\033[;2fy\033[2Hz\033[0;0Hw", "wy    ", "z   x " },
	{ "address off the glass", "\033[99999999999;65537Hx", "      ", "     x" },
	{ "column and row", "\033[3Ga\033[2db\033[`c", "  a   ", "c  b  " },
	{ "moves", "\033[2Ca\033[Bb\033[3Dc\033[0Ad", "  d   ", " c b  " },
	{ "moves stop at the edges", "\033[9A\033[9Da\033[9B\033[9Cb", "a     ", "     b" },
	{ "move from a full row", "abcdef\033[2Dx", "abcxef", "      " },
	{ "move from below", LCD "y9;\033[Ax", "x     ", "      " },
	{ "next and previous row", "ab\033[Ec\033[Fd", "db    ", "c     " },
	{ "erase the row's rest", "abcdef\033[1;3H\033[K", "ab    ", "      " },
	{ "erase after a full row", "abcdef\033[K", "abcdef", "      " },
	{ "erase the row's start", FULL "\033[3G\033[1K", "abcdef", "   jkl" },
	{ "erase the row", FULL "\033[3G\033[2Kx", "abcdef", "  x   " },
	{ "erase below", FULL "\033[1;3H\033[J", "ab    ", "      " },
	{ "erase above", FULL "\033[2;3H\033[1J", "      ", "   jkl" },
	{ "erase all and stay", FULL "\033[2;3H\033[3Jx", "      ", "  x   " },
	{ "erase characters", FULL "\033[2G\033[2X\033[1;5H\033[9X", "abcd  ", "g  jkl" },
	{ "no such erasure", FULL "\033[H\033[4J\033[3K\033[?J\033[ K", "abcdef", "ghijkl" },

	{ "colours", "\033[38;2;200;100;100;48;2;0;100;100mHi", "Hi    ", "      " },
	{ "title", "\033]0;title\aHi\033]2;é\033\\!", "Hi!   ", "      " },
	{ "two bytes", "\0337Save\0338", "Save  ", "      " },
	{ "three bytes", "\033(0a\033#8b\033)0c", "abc   ", "      " },
	{ "tput sgr0", "\033[1ma\033[m\017b\033(B\033[mc\017", "abc" RAW "  ", "      " },
	{ "the console's own", "\033]P1ff0000a\033[[Ab", "ab    ", "      " },
	{ "cancelled", "\033[2\030J\033]0;\032a", "Ja    ", "      " },
	{ "a string left open", "\033]0;a\r\nb\033Pc\fd", "d     ", "      " },
	{ "text ends an escape", "\033é\033[1°", "é°    ", "      " },

	{ "ROM mode", "\033%@\xc3\xbd\xc4x\033%G\xc3\xbd", RAW RAW RAW "xý ", "      " },
	{ "ROM mode's CR LF", "\033%@abc\r\nd", "      ", "d     " },

	{ "Cyrillic", "Кино\nТОМАС", "Kинo  ", "TOMAC " },
	{ "Greek", "ΚΑΤΩ\nώρα", "KATΩ  ", "ώρα   " },
	{ "their marks", "йи\xcc\x86ёе\xcc\x88ж\xcc\x81\nάα\xcc\x81",
	  "ййëëж ", "άά    " },
	{ "apostrophes", "It´s\nItʼs", "It's  ", "It's  " },
	{ "full width", "Ａ１！", "A1!   ", "      " },
	{ "signs", "⏸⏹─│½\n╔═╗", "⏸⏹─│½ ", "┌─┐   " },
	{ "emoji", "a👍🏽b❤" EMOJI "c", "a?b♥c ", "      " },
	{ "joined emoji", "👩" JOIN "👩" JOIN "👧a" JOIN "👧" JOIN "b",
	  "?a?b  ", "      " },
	{ "flags", "🇩🇪🇫🇷🇮x", "???x  ", "      " },
	{ "keycap", "1" EMOJI "\xe2\x83\xa3x", "1x    ", "      " },
	{ "marks of other scripts", "कि\xe1\x84\x92\xe1\x85\xa1\xe1\x86\xabน้x",
	  "???x  ", "      " },
	{ "struck out", "=\xcc\xb8<\xcc\xb8", "≠?    ", "      " },
	{ "stand-ins", "äöüÄÖÜ\néèßæ…", "äöüÄÖÜ", "éèsa. " },
	{ "more stand-ins", NO_SLOTS "Привет\n┌─▶ώ", "npuBeT", "+->w  " },
	{ "a loaded glyph stands in", "Ждáàâä\nãåжй", "Ждáàâä", "ãåЖu  " },
	{ "the ROM stands in", NO_SLOTS "Жизнь", "ЖИЗHb ", "      ", STNLCD_ROM_A02 },
	{ "voiced kana", "ガｶﾞカ\xe3\x82\x99\nぱー。",
	  "ｶﾞｶﾞｶﾞ", "ﾊﾟｰ｡  ", STNLCD_ROM_A00 },
	{ "kana without their ROM", "ガｶﾞカ\xe3\x82\x99テ", "????  ", "      " },
};

static void language_case_name(const struct language_case *c, char *name)
{
	strscpy(name, c->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(language, language_cases, language_case_name);

static void test_language(struct kunit *test)
{
	const struct language_case *c = test->param_value;
	struct rig *rig = test->priv;
	char expected[64];

	rig_init(rig, (struct stnlcd_text_panel){ 6, 2, 1, .rom = c->rom });
	rig_puts(rig, c->input);
	rig_close(rig);

	snprintf(expected, sizeof(expected), "%s\n%s\n", c->top, c->bottom);
	KUNIT_EXPECT_STREQ(test, rig->text, expected);
	KUNIT_EXPECT_STREQ(test, rig_fault(rig), "");
}

static void test_glyph_definition(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_init(rig, rig_panels[0]);
	rig_puts(rig, LCD "G30102040810Ee1f15;\003");
	KUNIT_EXPECT_EQ(test, rig_look(rig, 0), 0x01020408100e1f15ULL);

	rig_puts(rig, LCD "G31b1;" LCD "G3000z;");
	KUNIT_EXPECT_EQ(test, rig_look(rig, 0), 0x1b020408100e1f15ULL);

	/* It comes back after its slot was lent to the font. */
	rig_puts(rig, LCD "Iáàâäãåçè\003");
	KUNIT_EXPECT_EQ(test, rig_look(rig, 8), 0x1b020408100e1f15ULL);
}

static void test_shift_goes_round(struct kunit *test)
{
	struct rig *rig = test->priv;
	unsigned int i;

	/* Rows 0 and 2 are one line of the RAM. */
	rig_init(rig, (struct stnlcd_text_panel){ 20, 4, 1 });
	rig_puts(rig, "a\nb\nc\nd" LCD "L");
	for (i = 0; i < 4; i++)
		KUNIT_EXPECT_EQ(test, rig_look(rig, 20 * i + 19), rig_rom("cdab"[i]));

	for (i = 1; i < 40; i++)
		rig_puts(rig, LCD "L");
	for (i = 0; i < 4; i++)
		KUNIT_EXPECT_EQ(test, rig_look(rig, 20 * i), rig_rom("abcd"[i]));
}

static void test_mark_spares_other_writers(struct kunit *test)
{
	struct stnlcd_parser other = {};
	struct rig *rig = test->priv;

	rig_init(rig, (struct stnlcd_text_panel){ 2, 1, 1 });
	rig_puts(rig, "e");
	stnlcd_parse(&other, &rig->grid, (const u8 *)"\ra", 2);
	rig_puts(rig, "\xcc\x81");
	KUNIT_EXPECT_STREQ(test, rig->text, "a\x20\n");
}

static void test_cursor_shows_and_hides(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_init(rig, rig_panels[0]);
	rig_puts(rig, "\033[25h\033[?12h\033[?250h");
	KUNIT_EXPECT_FALSE(test, rig_has_cursor(rig, 0));
	rig_puts(rig, "\033[?12;25h\033[?0c");
	KUNIT_EXPECT_TRUE(test, rig->layout->mode.cursor);
	rig_puts(rig, LCD "B\033[?25l\033[?1c");
	KUNIT_EXPECT_FALSE(test, rig_has_cursor(rig, 0));
}

static void test_longest_escape(struct kunit *test)
{
	static const char *const starts[] = { "\033[", "\033]", "\033 " };
	struct rig *rig = test->priv;
	unsigned int i, len;

	for (i = 0; i < ARRAY_SIZE(starts); i++) {
		rig_init(rig, (struct stnlcd_text_panel){ 2, 1, 1 });
		rig_puts(rig, starts[i]);
		for (len = 1; len < 4096; len++)
			stnlcd_parse(&rig->parser, &rig->grid, (const u8 *)"!", 1);
		rig_puts(rig, "ab");
		KUNIT_EXPECT_STREQ(test, rig->text, "ab\n");
	}
}

static const struct {
	enum stnlcd_rom rom;
	const char *input, *codes;
} code_cases[] = {
	{ STNLCD_ROM_UNKNOWN, "\033%@\xc3\xbd\xc4", "\xc3\xbd\xc4" },
	{ STNLCD_ROM_UNKNOWN, "\033%@21\xdf", "21\xdf" },
	{ STNLCD_ROM_UNKNOWN, "\033%@\x7e\x7f\x5c", "\x7e\x7f\x5c" },
	{ STNLCD_ROM_A00, "ﾃｽﾄ テスト", "\xc3\xbd\xc4 \xc3\xbd\xc4" },
	{ STNLCD_ROM_A00, "ァンヲ°äöüßμΩπ→¥円█",
	  "\xa7\xdd\xa6\xdf\xe1\xef\xf5\xe2\xe4\xf4\xf7\x7e\x5c\xfc\xff" },
	{ STNLCD_ROM_A02, "\\~▶▼БЭЯΓ♥°½Àÿe\xcc\x81",
	  "\x5c\x7e\x10\x1f\x80\x8f\xad\x92\x9d\xb0\xbd\xc0\xff\xe9" },
};

/* With no slot free, and the file still open. */
static void test_codes(struct kunit *test)
{
	struct rig *rig = test->priv;
	unsigned int i, cell;

	for (i = 0; i < ARRAY_SIZE(code_cases); i++) {
		rig_init(rig, (struct stnlcd_text_panel){ 24, 1, 1, .rom = code_cases[i].rom });
		rig_puts(rig, NO_SLOTS);
		rig_puts(rig, code_cases[i].input);
		for (cell = 0; code_cases[i].codes[cell]; cell++)
			KUNIT_EXPECT_EQ_MSG(test, rig->layout->codes[cell],
					    (u8)code_cases[i].codes[cell], "case %u", i);
	}
}

static void test_each_bank_has_its_glyphs(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_init(rig, (struct stnlcd_text_panel){ 5, 4, 2 });
	rig_puts(rig, LCD "G01f;" LCD "Cáàâäã\nåçè\nбгджз\nилп");
	KUNIT_EXPECT_STREQ(test, rig->text, "áàâäã\nåçe \040\nбгджз\nилn \040\n");
	KUNIT_EXPECT_TRUE(test, rig_has_cursor(rig, 1));
	KUNIT_EXPECT_EQ(test, rig->layout[1].cursor, 8U);
	KUNIT_EXPECT_STREQ(test, rig_fault(rig), "");

	/* Row 2 does not carry on row 0, as it does with one controller. */
	rig_puts(rig, "\fa\nb\nc\nd\033[H" LCD "R");
	KUNIT_EXPECT_STREQ(test, rig->text, " a  \040\n b  \040\n c  \040\n d  \040\n");
	KUNIT_EXPECT_TRUE(test, rig_has_cursor(rig, 0) && !rig_has_cursor(rig, 1));
}

static void test_split_line(struct kunit *test)
{
	struct rig *rig = test->priv;
	struct stnlcd_text_address address;

	rig_init(rig, (struct stnlcd_text_panel){ 6, 1, 1, .split = true });
	rig_puts(rig, LCD "nabcdef" LCD "L");
	KUNIT_EXPECT_STREQ(test, rig->text, "bcdef\040\n");
	KUNIT_EXPECT_TRUE(test, stnlcd_cell_address(&rig->grid.panel, rig->layout->mode.two_lines,
						    4, &address));
	KUNIT_EXPECT_TRUE(test, address.line == 1 && address.offset == 1);
}

static unsigned int length_of(const u16 *chars)
{
	unsigned int len = 0;

	while (chars[len])
		len++;

	return len;
}

static void test_tables_pair_up(struct kunit *test)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(stnlcd_look_alikes); i++)
		KUNIT_EXPECT_EQ(test, length_of(stnlcd_look_alikes[i].from),
				length_of(stnlcd_look_alikes[i].to));
	for (i = 0; i < ARRAY_SIZE(stnlcd_voiced); i++)
		KUNIT_EXPECT_EQ(test, length_of(stnlcd_voiced[i].kana.from),
				length_of(stnlcd_voiced[i].kana.to));
	for (i = 0; i < ARRAY_SIZE(stnlcd_accents); i++)
		KUNIT_EXPECT_EQ(test, length_of(stnlcd_accents[i].composed),
				length_of(stnlcd_accents[i].letters));
	for (i = 0; i < ARRAY_SIZE(stnlcd_symbols); i++)
		KUNIT_EXPECT_EQ(test, length_of(stnlcd_symbols[i].chars), 2U);
}

static void test_alphabets_are_whole(struct kunit *test)
{
	u32 code_point;

	for (code_point = 0x0400; code_point <= 0x045f; code_point++)
		KUNIT_EXPECT_NE_MSG(test, stnlcd_font_find(STNLCD_ROM_UNKNOWN, code_point), '?',
				    "U+%04x", code_point);
	for (code_point = 0x038e; code_point <= 0x03ce; code_point++)
		if (code_point != 0x03a2)
			KUNIT_EXPECT_NE_MSG(test, stnlcd_font_find(STNLCD_ROM_UNKNOWN, code_point),
					    '?', "U+%04x", code_point);
	for (code_point = 0x30a1; code_point <= 0x30fc; code_point++)
		KUNIT_EXPECT_GE_MSG(test, stnlcd_rom_code(STNLCD_ROM_A00,
							  stnlcd_alias(code_point)),
				    0xa1, "U+%04x", code_point);
}

/* It has dots, and so has each stand-in, of which the third at most is ASCII. */
static bool can_be_drawn(u16 ch)
{
	unsigned int i;

	for (i = 0; i < 3 && !stnlcd_char_in_every_rom(ch); i++) {
		u64 glyph = stnlcd_font_glyph(ch);

		if (!glyph || glyph & ~STNLCD_GLYPH_DOTS ||
		    stnlcd_font_find(STNLCD_ROM_UNKNOWN, ch) != ch)
			return false;
		ch = stnlcd_font_stand_in(ch);
	}

	return stnlcd_char_in_every_rom(ch);
}

static void test_every_code_point(struct kunit *test)
{
	/* All that the tables name, and the raw codes. */
	static const struct stnlcd_range blocks[] = {
		{ 0x0020, 0x061f }, { 0x1e00, 0x3100 }, { 0xe000, 0xe0ff }, { 0xfe00, 0x10100 },
		{ 0x1f3b0, 0x1f650 },
	};
	unsigned int i;
	u32 code_point;

	for (i = 0; i < ARRAY_SIZE(blocks); i++) {
		for (code_point = blocks[i].first; code_point <= blocks[i].last; code_point++) {
			u16 ch = stnlcd_font_find(STNLCD_ROM_UNKNOWN, code_point);

			KUNIT_ASSERT_TRUE_MSG(test, ch == STNLCD_CHAR_NONE || can_be_drawn(ch),
					      "U+%04x", code_point);
			cond_resched();
		}
	}
}

static size_t random_stream(struct rnd_state *random, u8 *bytes, size_t size)
{
	static const char *const words[] = {
		"\f", "\n", "\r", "\r\n", "\b", "\t", "\033", "\033[H", LCD, LCD "L", LCD "R",
		LCD "l", LCD "k", LCD "n", LCD "N", LCD "C", LCD "-", LCD "x3;", LCD "y1x0;",
		LCD "G20a150a150a150a15;", "\002", ";", "e", "a", "N", "\xcc\x81", "\xcc\x88",
		"\xef\xbb\xbf", "\xdf", "\xe2\x96", "°", "µä", "€\\~",
		"▁▂▃▄", "▅▆▇█", "ñç", "😀",
		JOIN, "🇩", "йжώ", "ガ", "ﾞ", LCD "U",
		"\033[3;9H", "\033[2A", "\033[9C", "\033[1J", "\033[K", "\033[?25h", "\033[m",
		"\017", "\033]0;", "\a", "\033%@", "\033%G", "\033%G",
	};
	size_t len = 0;

	while (len + STNLCD_COMMAND_MAX < size) {
		u32 pick = prandom_u32_state(random);

		if (pick % 16)
			len += sprintf((char *)bytes + len, "%s",
				       words[pick / 16 % ARRAY_SIZE(words)]);
		else
			bytes[len++] = pick >> 8;
	}

	return len;
}

static void test_any_split_gives_the_same_glass(struct kunit *test)
{
	struct rig *whole = test->priv, *split = whole + 1;
	struct rnd_state random;
	size_t len, done, step;
	unsigned int seed;
	u8 bytes[200];

	for (seed = 0; seed < 500; seed++) {
		prandom_seed_state(&random, seed);
		len = random_stream(&random, bytes, sizeof(bytes));
		rig_init(whole, rig_panels[seed % ARRAY_SIZE(rig_panels)]);
		*split = *whole;

		for (done = 0; done < len; done += step) {
			step = min_t(size_t, len - done,
				     1 + prandom_u32_state(&random) % (1 + seed % 16));
			rig_write(split, bytes + done, step);
		}
		KUNIT_ASSERT_STREQ_MSG(test, rig_fault(split), "", "seed %u", seed);
		rig_close(split);

		rig_write(whole, bytes, len);
		rig_close(whole);
		KUNIT_ASSERT_TRUE_MSG(test, rig_same_glass(whole, split), "seed %u", seed);
		cond_resched();
	}
}

static void put_random(struct rnd_state *random, struct rig *rig, const char *set,
		       unsigned int count)
{
	while (count--) {
		u8 byte = set[prandom_u32_state(random) % strlen(set)];

		stnlcd_parse(&rig->parser, &rig->grid, &byte, 1);
	}
}

static void test_other_escapes_leave_no_trace(struct kunit *test)
{
	/* One byte of @first, any number of @middle, and @end or else one of @last */
	static const struct {
		const char *first, *middle, *last, *end;
	} forms[] = {
		{ "[", "0123456789;:<=>? !$", "@MPSTZbcgimnpqrstu{~" },
		{ "]", "0123456789; azAZ[\\/~\t\xc3\xa9\xff", NULL, "\a" },
		{ "]PX^_", "0123456789; azAZ[\\/~\t\xc3\xa9\xff", NULL, "\033\\" },
		{ " #()*+-./", " !(", "08@ABGcm~" },
		{ "6789=>DEHMNOZ\\no|~", "" },
	};
	struct rig *plain = test->priv, *mixed = plain + 1;
	struct rnd_state random;
	unsigned int seed;

	for (seed = 0; seed < 200; seed++) {
		typeof(forms[0]) *form = &forms[seed % ARRAY_SIZE(forms)];

		prandom_seed_state(&random, seed);
		rig_init(plain, rig_panels[seed % ARRAY_SIZE(rig_panels)]);
		rig_puts(plain, LCD "Cone\ntwö");
		*mixed = *plain;

		put_random(&random, mixed, "\033", 1);
		put_random(&random, mixed, form->first, 1);
		if (*form->middle)
			put_random(&random, mixed, form->middle, seed * seed % 301);
		if (form->last)
			put_random(&random, mixed, form->last, 1);
		if (form->end)
			rig_puts(mixed, form->end);

		rig_puts(plain, "é!");
		rig_puts(mixed, "é!");
		KUNIT_ASSERT_TRUE_MSG(test, rig_same_glass(plain, mixed), "seed %u", seed);
	}
}

static int two_rigs(struct kunit *test)
{
	test->priv = kunit_kcalloc(test, 2, sizeof(struct rig), GFP_KERNEL);

	return test->priv ? 0 : -ENOMEM;
}

static struct kunit_case text_parser_cases[] = {
	KUNIT_CASE_PARAM(test_language, language_gen_params),
	KUNIT_CASE(test_glyph_definition),
	KUNIT_CASE(test_shift_goes_round),
	KUNIT_CASE(test_mark_spares_other_writers),
	KUNIT_CASE(test_cursor_shows_and_hides),
	KUNIT_CASE(test_longest_escape),
	KUNIT_CASE(test_codes),
	KUNIT_CASE(test_each_bank_has_its_glyphs),
	KUNIT_CASE(test_split_line),
	KUNIT_CASE(test_tables_pair_up),
	KUNIT_CASE(test_alphabets_are_whole),
	KUNIT_CASE(test_every_code_point),
	KUNIT_CASE(test_other_escapes_leave_no_trace),
	KUNIT_CASE(test_any_split_gives_the_same_glass),
	{}
};

static struct kunit_suite text_parser_suite = {
	.name = "stnlcd-text-parser",
	.init = two_rigs,
	.test_cases = text_parser_cases,
};

kunit_test_suite(text_parser_suite);

MODULE_DESCRIPTION("Tests of the character display's language");
MODULE_LICENSE("GPL");
