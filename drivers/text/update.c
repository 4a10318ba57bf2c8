// SPDX-License-Identifier: GPL-2.0
/*
 * What the worker does for a character display. It makes each chip hold its layout, by
 * sending what differs from the chip's shadow.
 */

#include "text.h"
#include "tiles.h"

static const struct stnlcd_text_instructions *stnlcd_instructions_of(struct stnlcd *lcd)
{
	return to_stnlcd_text(lcd)->chip->instructions;
}

static void stnlcd_text_synchronize(struct stnlcd *lcd, struct stnlcd_text_shadow *shadow)
{
	stnlcd_instructions_of(lcd)->synchronize(lcd, &shadow->mode);
	shadow->mode.cursor = false;
	shadow->mode.blink = false;
	shadow->display_known = false;
	shadow->counter.ram = STNLCD_RAM_UNKNOWN;
}

static void stnlcd_text_set_display(struct stnlcd *lcd, struct stnlcd_text_shadow *shadow,
				    const struct stnlcd_text_mode *mode)
{
	if (shadow->display_known && shadow->mode.on == mode->on &&
	    shadow->mode.cursor == mode->cursor && shadow->mode.blink == mode->blink)
		return;

	stnlcd_instructions_of(lcd)->set_display(lcd, mode);
	shadow->mode.on = mode->on;
	shadow->mode.cursor = mode->cursor;
	shadow->mode.blink = mode->blink;
	shadow->display_known = true;
}

static void stnlcd_text_seek(struct stnlcd *lcd, struct stnlcd_text_shadow *shadow,
			     const struct stnlcd_text_address *address)
{
	const struct stnlcd_text_instructions *instructions = stnlcd_instructions_of(lcd);
	struct stnlcd_text_address *counter = &shadow->counter;

	if (counter->ram == address->ram && counter->line == address->line &&
	    counter->offset == address->offset)
		return;

	if (address->ram == STNLCD_RAM_GLYPHS)
		instructions->set_glyph_address(lcd, address->offset);
	else
		instructions->set_code_address(lcd, address->line, address->offset);
	*counter = *address;
}

/* Where the chip's counter goes after the end of a line or of a RAM is never relied on. */
static void stnlcd_text_write(struct stnlcd *lcd, struct stnlcd_text_shadow *shadow,
			      const struct stnlcd_text_address *address, u8 data)
{
	stnlcd_text_seek(lcd, shadow, address);
	stnlcd_queue_bytes(lcd, STNLCD_REG_DATA, &data, 1);
	shadow->counter.offset++;
}

static void stnlcd_text_write_glyphs(struct stnlcd *lcd, struct stnlcd_text_shadow *shadow,
				     const struct stnlcd_layout *layout, bool all)
{
	struct stnlcd_text_address address = { .ram = STNLCD_RAM_GLYPHS };
	unsigned int slot, row;

	for (slot = 0; slot < STNLCD_SLOTS; slot++) {
		for (row = 0; row < STNLCD_GLYPH_HEIGHT; row++) {
			u8 dots = stnlcd_glyph_row(layout->glyphs[slot], row);

			address.offset = slot * STNLCD_GLYPH_HEIGHT + row;
			if (all || dots != stnlcd_glyph_row(shadow->glyphs[slot], row))
				stnlcd_text_write(lcd, shadow, &address, dots);
		}
		shadow->glyphs[slot] = layout->glyphs[slot];
	}
}

static void stnlcd_text_write_codes(struct stnlcd *lcd, struct stnlcd_text_shadow *shadow,
				    const struct stnlcd_layout *layout, bool all)
{
	const struct stnlcd_text_panel *panel = &to_stnlcd_text(lcd)->grid.panel;
	const struct stnlcd_text_mode *mode = &layout->mode;
	struct stnlcd_text_address address;
	unsigned int cell;

	for (cell = 0; cell < stnlcd_bank_cells(panel); cell++) {
		if ((all || layout->codes[cell] != shadow->codes[cell]) &&
		    stnlcd_cell_address(panel, mode->two_lines, cell, &address))
			stnlcd_text_write(lcd, shadow, &address, layout->codes[cell]);
		shadow->codes[cell] = layout->codes[cell];
	}

	/* The cursor shows where the counter points. */
	if (stnlcd_has_cursor(mode) &&
	    stnlcd_cell_address(panel, mode->two_lines, layout->cursor, &address))
		stnlcd_text_seek(lcd, shadow, &address);
}

static void stnlcd_text_update_chip(struct stnlcd *lcd, struct stnlcd_text_shadow *shadow,
				    const struct stnlcd_layout *layout, bool rewrite)
{
	const struct stnlcd_text_mode *mode = &layout->mode;

	/* Off before anything changes, and on after. */
	if (!rewrite && !mode->on)
		stnlcd_text_set_display(lcd, shadow, mode);

	/* The line mode changes what each address means. */
	if (rewrite || mode->two_lines != shadow->mode.two_lines) {
		rewrite = true;
		shadow->mode.two_lines = mode->two_lines;
		stnlcd_text_synchronize(lcd, shadow);
		stnlcd_instructions_of(lcd)->setup(lcd);
	}

	stnlcd_text_write_glyphs(lcd, shadow, layout, rewrite);
	stnlcd_text_write_codes(lcd, shadow, layout, rewrite);
	stnlcd_text_set_display(lcd, shadow, mode);
}

static void stnlcd_text_lay_out(struct stnlcd_text *text)
{
	const struct stnlcd_text_panel *panel = &text->grid.panel;
	struct stnlcd_text_view views[STNLCD_TEXT_BANKS];
	unsigned int bank;

	mutex_lock(&text->lcd.lock);
	for (bank = 0; bank < panel->banks; bank++)
		stnlcd_view_text(&views[bank], &text->grid, bank);
	if (text->screen)
		stnlcd_tiles_cut(text->tiles, &text->screen->picture);
	mutex_unlock(&text->lcd.lock);

	for (bank = 0; bank < panel->banks; bank++)
		stnlcd_lay_out(&text->layouts[bank], &views[bank],
			       text->tiles + bank * stnlcd_bank_cells(panel));
}

static void stnlcd_text_update(struct stnlcd *lcd, bool rewrite)
{
	struct stnlcd_text *text = to_stnlcd_text(lcd);
	unsigned int first, i;

	stnlcd_text_lay_out(text);

	/* The chip that is to have the cursor comes last, so that there are never two. */
	first = stnlcd_has_cursor(&text->layouts[0].mode);

	for (i = 0; i < lcd->bus->banks; i++) {
		unsigned int bank = (first + i) % lcd->bus->banks;

		stnlcd_select(lcd, bank);
		stnlcd_text_update_chip(lcd, &text->shadows[bank], &text->layouts[bank], rewrite);
	}
}

static void stnlcd_text_power_down(struct stnlcd *lcd)
{
	static const struct stnlcd_text_mode off;
	unsigned int bank;

	for (bank = 0; bank < lcd->bus->banks; bank++) {
		stnlcd_select(lcd, bank);
		stnlcd_text_synchronize(lcd, &to_stnlcd_text(lcd)->shadows[bank]);
	}

	stnlcd_select(lcd, STNLCD_ALL_BANKS);
	stnlcd_instructions_of(lcd)->set_display(lcd, &off);
}

static void stnlcd_text_power_up(struct stnlcd *lcd)
{
	stnlcd_instructions_of(lcd)->reset(lcd);
	stnlcd_text_power_down(lcd);
	stnlcd_instructions_of(lcd)->clear(lcd);
}

static void stnlcd_text_address_origin(struct stnlcd *lcd)
{
	stnlcd_instructions_of(lcd)->set_code_address(lcd, 0, 0);
}

static int stnlcd_text_detect(struct stnlcd *lcd)
{
	stnlcd_text_power_up(lcd);

	return stnlcd_check_ram(lcd, stnlcd_text_address_origin, 0);
}

const struct stnlcd_funcs stnlcd_text_funcs = {
	.detect = stnlcd_text_detect,
	.power_up = stnlcd_text_power_up,
	.update = stnlcd_text_update,
	.power_down = stnlcd_text_power_down,
};
