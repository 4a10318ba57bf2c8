// SPDX-License-Identifier: GPL-2.0
/*
 * The language of /dev/lcdN, from bytes to what the glass shows.
 */

#include <kunit/test.h>
#include <linux/module.h>
#include <linux/prandom.h>

#include "text_rig.h"

#define LCD	"\033[L"
#define RAW	"\xef\xbf\xbd"	/* how the text file spells a ROM code */

/* On 6x2 cells */
static const struct language_case {
	const char *name;
	const char *input;
	const char *top, *bottom;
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
	{ "24 bytes end an escape", "\033[12345678901234567890123ab", "ab    ", "      " },
	{ "24 bytes still count", LCD "x00000000000000000002;a", "  a   ", "      " },
	{ "bad glyphs", LCD "G8ff;a" LCD "G;b" LCD "G0zz;c", "abc   ", "      " },
	{ "UTF-8", "°µä€\\~\n←↑▁", "°µä€\\~", "←↑?   " },
	{ "bar blocks", "▁▄█\n▏▌", "▁▄█   ", "▏▌    " },
	{ "byte order mark", "\xef\xbb\xbfx", "x     ", "      " },
	{ "decomposed", "e\xcc\x81n\xcc\x83Z\xcc\x8c", "éñŽ   ", "      " },
	{ "decomposed in the last cell", "abcdxe\xcc\x81", "abcdxé", "      " },
	{ "decomposed past the last cell", "abcdxee\xcc\x81", "abcdxe", "      " },
	{ "mark with no letter", "\314\201e\n\xcc\x81", "e     ", "      " },
	{ "two marks", "ếe\xcc\x82\xcc\x81ớo\xcc\x9b\xcc\x81", "êêóó  ", "      " },
	{ "look-alikes", "“x”–\xc2\xa0μ", "\"x\"- µ", "      " },
	{ "not in the font", "ж中😀\xee\x80\x81\xc2\x85", "????? ", "      " },
	{ "ROM codes", "\xdfx\xff\x7f\x80\x1f", RAW "x" RAW RAW RAW RAW, "      " },
	{ "held back until closed", "x\xe2\x82", "x" RAW RAW "   ", "      " },
	{ "overlong", "\xc0\xaf\xe0\x80\xaf", RAW RAW RAW RAW RAW " ", "      " },
	{ "surrogate", "\xed\xa0\x80", RAW RAW RAW "   ", "      " },
	{ "past Unicode", "\xf4\x90\x80\x80", RAW RAW RAW RAW "  ", "      " },
	{ "lead byte before an escape", "\xdf" LCD "x2;y", RAW " y   ", "      " },
	{ "slots run out", "áàâäãå\nçèéØ€ç", "áàâäãå", "çèeO?ç" },
	{ "a slot is never taken away", "\náàâäãå\nxxxxçè\réñ",
	  "enxxçè", "áàâäãå" },
	{ "a slot comes free", "áàâäãå\nçèé\033[Hx", "xàâäãå", "çèé   " },
	{ "the same dots share a slot", "áàâäãå\nç▏▎", "áàâäãå", "ç▏▎   " },
	{ "user's slot", LCD "G01f;áàâäãå\nçè", "áàâäãå", "çe    " },
	{ "user's slot by its alias", "\x0báàâäã\nåçè", RAW "áàâäã", "åçe   " },
	{ "user's slot given up", LCD "G01f;" LCD "Iáàâäãå\nçè",
	  "áàâäãå", "çè    " },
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

	rig_init(rig, (struct rig_size){ 6, 2 });
	rig_puts(rig, c->input);
	rig_close(rig);

	snprintf(expected, sizeof(expected), "%s\n%s\n", c->top, c->bottom);
	KUNIT_EXPECT_STREQ(test, rig->text, expected);
	KUNIT_EXPECT_STREQ(test, rig_fault(rig) ?: "", "");
}

static void test_glyph_definition(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_init(rig, rig_sizes[0]);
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
	rig_init(rig, (struct rig_size){ 20, 4 });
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

	rig_init(rig, (struct rig_size){ 2, 1 });
	rig_puts(rig, "e");
	stnlcd_parse(&other, &rig->grid, (const u8 *)"\ra", 2);
	rig_puts(rig, "\xcc\x81");
	KUNIT_EXPECT_STREQ(test, rig->text, "a\x20\n");
}

static void test_every_code_point(struct kunit *test)
{
	u32 code_point;

	for (code_point = ' '; code_point < 0x11000; code_point++) {
		u16 ch = stnlcd_font_find(code_point);
		u64 glyph = stnlcd_font_glyph(ch);

		if (ch == STNLCD_CHAR_NONE || stnlcd_char_in_rom(ch))
			continue;

		KUNIT_ASSERT_TRUE_MSG(test, glyph && !(glyph & ~STNLCD_GLYPH_DOTS) &&
				      stnlcd_char_in_rom(stnlcd_font_fallback(ch)) &&
				      stnlcd_font_find(ch) == ch, "U+%04x", code_point);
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
	};
	size_t len = 0;

	while (len + STNLCD_ESCAPE_MAX < size) {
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
		rig_init(whole, rig_sizes[seed % ARRAY_SIZE(rig_sizes)]);
		*split = *whole;

		for (done = 0; done < len; done += step) {
			step = min_t(size_t, len - done,
				     1 + prandom_u32_state(&random) % (1 + seed % 16));
			rig_write(split, bytes + done, step);
		}
		KUNIT_ASSERT_STREQ_MSG(test, rig_fault(split) ?: "", "", "seed %u", seed);
		rig_close(split);

		rig_write(whole, bytes, len);
		rig_close(whole);
		KUNIT_ASSERT_TRUE_MSG(test, rig_same_glass(whole, split), "seed %u", seed);
		cond_resched();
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
	KUNIT_CASE(test_every_code_point),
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
