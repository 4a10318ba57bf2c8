/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The pure parts of drivers/text, joined as the driver joins them, for the KUnit
 * suites and the fuzzer. They export nothing, so they are compiled in.
 */
#ifndef SELFTESTS_TEXT_RIG_H
#define SELFTESTS_TEXT_RIG_H

#include "../../../drivers/text/accent.c"
#include "../../../drivers/text/alias.c"
#include "../../../drivers/text/charlcd.c"
#include "../../../drivers/text/cluster.c"
#include "../../../drivers/text/escape.c"
#include "../../../drivers/text/font.c"
#include "../../../drivers/text/grid.c"
#include "../../../drivers/text/layout.c"
#include "../../../drivers/text/parser.c"
#include "../../../drivers/text/rom.c"
#include "../../../drivers/text/slots.c"
#include "../../../drivers/text/terminal.c"
#include "../../../drivers/text/tiles.c"
#include "../../../drivers/text/view.c"

#define LCD	"\033[L"
#define RAW	"\xef\xbf\xbd"	/* how the text file spells a ROM code */

struct rig {
	struct stnlcd_grid grid;
	struct stnlcd_parser parser;
	struct stnlcd_text_view view[STNLCD_TEXT_BANKS];
	struct stnlcd_layout layout[STNLCD_TEXT_BANKS];
	u64 picture[STNLCD_MAX_CELLS];
	u64 tiles[STNLCD_MAX_CELLS];
	char text[STNLCD_TEXT_BANKS * STNLCD_VIEW_TEXT_MAX + 1];
};

static const struct stnlcd_text_panel rig_panels[] = {
	{ 24, 2, 1 }, { 24, 1, 1 }, { 16, 2, 1 }, { 20, 4, 1 }, { 40, 2, 1 }, { 80, 1, 1 },
	{ 1, 1, 1 }, { 40, 4, 2 }, { 16, 1, 1, .split = true },
	{ 16, 4, 1, .rom = STNLCD_ROM_A00 }, { 7, 3, 1, .rom = STNLCD_ROM_A02 },
	{ 5, 4, 2, .rom = STNLCD_ROM_A00 },
};

static inline void rig_init(struct rig *rig, struct stnlcd_text_panel panel)
{
	memset(rig, 0, sizeof(*rig));
	stnlcd_grid_init(&rig->grid, &panel);
}

static inline unsigned int rig_cells(const struct rig *rig)
{
	return rig->grid.panel.columns * rig->grid.panel.rows;
}

/* What the worker does. */
static inline void rig_update(struct rig *rig)
{
	unsigned int bank, cells = stnlcd_bank_cells(&rig->grid.panel);
	char *text = rig->text;

	memcpy(rig->tiles, rig->picture, sizeof(rig->tiles));
	for (bank = 0; bank < rig->grid.panel.banks; bank++) {
		stnlcd_view_text(&rig->view[bank], &rig->grid, bank);
		stnlcd_lay_out(&rig->layout[bank], &rig->view[bank], rig->tiles + bank * cells);
		text += stnlcd_view_to_utf8(&rig->view[bank], text);
	}
	*text = '\0';
}

static inline void rig_write(struct rig *rig, const void *bytes, size_t len)
{
	stnlcd_parse(&rig->parser, &rig->grid, bytes, len);
	rig_update(rig);
}

static inline void rig_puts(struct rig *rig, const char *text)
{
	rig_write(rig, text, strlen(text));
}

static inline void rig_close(struct rig *rig)
{
	stnlcd_parse_finish(&rig->parser, &rig->grid);
	rig_update(rig);
}

/* A ROM code, in bits that no glyph has. */
static inline u64 rig_rom(u64 code)
{
	return (code & 0xf) << 5 | code >> 4 << 21 | BIT_ULL(63);
}

/* What a cell looks like, whichever slot holds it: a glyph, or rig_rom(). */
static inline u64 rig_look(const struct rig *rig, unsigned int cell)
{
	unsigned int cells = stnlcd_bank_cells(&rig->grid.panel);
	const struct stnlcd_layout *layout = &rig->layout[cell / cells];
	u8 code = layout->codes[cell % cells];

	if (code < 2 * STNLCD_SLOTS)
		return layout->glyphs[code % STNLCD_SLOTS];

	return code == ' ' ? 0 : rig_rom(code);
}

static inline bool rig_same_cursor(const struct stnlcd_layout *a, const struct stnlcd_layout *b)
{
	return !memcmp(&a->mode, &b->mode, sizeof(a->mode)) && a->cursor == b->cursor;
}

static inline bool rig_same_glass(const struct rig *a, const struct rig *b)
{
	unsigned int cell;

	for (cell = 0; cell < rig_cells(a); cell++)
		if (rig_look(a, cell) != rig_look(b, cell))
			return false;

	return rig_same_cursor(&a->layout[0], &b->layout[0]) &&
	       rig_same_cursor(&a->layout[1], &b->layout[1]) && a->grid.light == b->grid.light &&
	       !strcmp(a->text, b->text);
}

static inline const char *rig_bank_fault(struct rig *rig, unsigned int bank)
{
	unsigned int slot, cell, cells = stnlcd_bank_cells(&rig->grid.panel);
	const struct stnlcd_layout before = rig->layout[bank];

	for_each_set_bit(slot, &rig->grid.defined, STNLCD_SLOTS)
		if (before.glyphs[slot] != rig->grid.glyphs[slot])
			return "a glyph of the user's was replaced";

	for (cell = 0; cell < cells; cell++) {
		u16 ch = rig->view[bank].chars[cell];
		int code = stnlcd_rom_code(rig->grid.panel.rom, ch);

		if (ch == STNLCD_CHAR_NONE)
			continue;
		if (code >= 0 && before.codes[cell] != code)
			return "a cell has the wrong code";
		if (code < 0 && (!stnlcd_font_glyph(ch) ||
				 rig_look(rig, bank * cells + cell) != stnlcd_font_glyph(ch)))
			return "a cell has the wrong glyph";
	}

	if (before.cursor >= cells)
		return "the cursor is off the glass";

	rig_update(rig);
	if (memcmp(before.codes, rig->layout[bank].codes, sizeof(before.codes)) ||
	    memcmp(before.glyphs, rig->layout[bank].glyphs, sizeof(before.glyphs)))
		return "a second update changed the chip";

	return "";
}

static inline bool rig_has_cursor(const struct rig *rig, unsigned int bank)
{
	return rig->layout[bank].mode.cursor || rig->layout[bank].mode.blink;
}

/* What must hold after any input. Returns what does not, or "". */
static inline const char *rig_fault(struct rig *rig)
{
	const char *fault = rig_bank_fault(rig, 0);

	if (rig_has_cursor(rig, 0) && rig_has_cursor(rig, 1))
		return "there are two cursors";
	if (rig->grid.panel.split && !rig->layout->mode.two_lines)
		return "half of a split line is dark";

	return *fault || rig->grid.panel.banks == 1 ? fault : rig_bank_fault(rig, 1);
}

#endif
