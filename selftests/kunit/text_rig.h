/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The pure parts of drivers/text, joined as the driver joins them, for the KUnit
 * suites and the fuzzer. They export nothing, so they are compiled in.
 */
#ifndef SELFTESTS_TEXT_RIG_H
#define SELFTESTS_TEXT_RIG_H

#include "../../drivers/text/accent.c"
#include "../../drivers/text/font.c"
#include "../../drivers/text/grid.c"
#include "../../drivers/text/layout.c"
#include "../../drivers/text/parser.c"
#include "../../drivers/text/slots.c"
#include "../../drivers/text/tiles.c"
#include "../../drivers/text/view.c"

struct rig {
	struct stnlcd_grid grid;
	struct stnlcd_parser parser;
	struct stnlcd_text_view view;
	struct stnlcd_layout layout;
	u64 picture[STNLCD_MAX_CELLS];
	u64 tiles[STNLCD_MAX_CELLS];
	char text[STNLCD_VIEW_TEXT_MAX + 1];
};

static const struct rig_size {
	unsigned int columns, rows;
} rig_sizes[] = {
	{ 24, 2 }, { 24, 1 }, { 16, 2 }, { 20, 4 }, { 40, 2 }, { 16, 4 }, { 80, 1 }, { 7, 3 },
	{ 1, 1 },
};

static inline void rig_init(struct rig *rig, struct rig_size size)
{
	memset(rig, 0, sizeof(*rig));
	stnlcd_grid_init(&rig->grid, size.columns, size.rows);
}

static inline unsigned int rig_cells(const struct rig *rig)
{
	return rig->grid.columns * rig->grid.rows;
}

/* What the worker does. */
static inline void rig_update(struct rig *rig)
{
	stnlcd_view_text(&rig->view, &rig->grid);
	memcpy(rig->tiles, rig->picture, sizeof(rig->tiles));
	stnlcd_lay_out(&rig->layout, &rig->view, rig->tiles);
	rig->text[stnlcd_view_to_utf8(&rig->view, rig->text)] = '\0';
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
	u8 code = rig->layout.codes[cell];

	if (code < 2 * STNLCD_SLOTS)
		return rig->layout.glyphs[code % STNLCD_SLOTS];

	return code == ' ' ? 0 : rig_rom(code);
}

static inline bool rig_same_glass(const struct rig *a, const struct rig *b)
{
	unsigned int cell;

	for (cell = 0; cell < rig_cells(a); cell++)
		if (rig_look(a, cell) != rig_look(b, cell))
			return false;

	return !memcmp(&a->layout.mode, &b->layout.mode, sizeof(a->layout.mode)) &&
	       a->layout.cursor == b->layout.cursor && a->grid.light == b->grid.light &&
	       !strcmp(a->text, b->text);
}

/* What must hold after any input. Returns what does not, or NULL. */
static inline const char *rig_fault(struct rig *rig)
{
	const struct stnlcd_layout before = rig->layout;
	unsigned int slot, cell;

	for_each_set_bit(slot, &rig->grid.defined, STNLCD_SLOTS)
		if (before.glyphs[slot] != rig->grid.glyphs[slot])
			return "a glyph of the user's was replaced";

	for (cell = 0; cell < rig_cells(rig); cell++) {
		u16 ch = rig->view.chars[cell];

		if (ch == STNLCD_CHAR_NONE)
			continue;
		if (stnlcd_char_in_rom(ch) || stnlcd_char_is_raw(ch)) {
			if (before.codes[cell] != (ch & 0xff))
				return "a cell has the wrong code";
		} else if (!stnlcd_font_glyph(ch) || rig_look(rig, cell) != stnlcd_font_glyph(ch)) {
			return "a cell has the wrong glyph";
		}
	}

	if (before.cursor >= rig_cells(rig))
		return "the cursor is off the glass";

	rig_update(rig);
	if (memcmp(before.codes, rig->layout.codes, sizeof(before.codes)) ||
	    memcmp(before.glyphs, rig->layout.glyphs, sizeof(before.glyphs)))
		return "a second update changed the chip";

	return NULL;
}

#endif
