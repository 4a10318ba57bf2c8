// SPDX-License-Identifier: GPL-2.0
/* The shadow of a display RAM: what differs from a picture, and at which start line least. */

#include <linux/bitmap.h>
#include <linux/export.h>
#include <linux/string.h>

#include "frame.h"
#include "plan.h"
#include "scroll.h"
#include "window.h"

/* Promising start lines that are priced in full. */
#define CANDIDATES	3

/* A near-tie: within a 32nd, or a few bytes. */
#define TIE_SHIFT	5
#define TIE_BYTES	3

/**
 * struct stnlcd_frame - the shadow of a RAM, and the latest plan for it
 * @rules: what plans go by
 * @known: the RAM holds what @shadow does
 * @start_line: the RAM row that holds the first row of the picture
 * @cursors: how far each bank has come in the plan
 * @pending: and a bit for each page that it has yet to finish
 * @dirty: the columns of each page that the plan must write, across all banks
 * @scroll: room for the search
 * @shadow: the pages, each across all banks
 */
struct stnlcd_frame {
	struct stnlcd_rules rules;
	bool known;
	unsigned int start_line;
	struct stnlcd_cursor cursors[STNLCD_MAX_BANKS];
	unsigned long pending[STNLCD_MAX_BANKS];
	unsigned long dirty[STNLCD_MAX_PAGES][BITS_TO_LONGS(STNLCD_MAX_PAGE_BYTES)];
	struct stnlcd_scroll scroll;
	u8 shadow[] __aligned(sizeof(u64));
};

/* A start line, the bus time of its plan, and a bit for each page that this may write. */
struct choice {
	unsigned int start_line;
	u64 time;
	unsigned long pages;
};

static unsigned int page_bytes(const struct stnlcd_ram *ram)
{
	return ram->banks * ram->columns * ram->bpp;
}

size_t stnlcd_frame_size(const struct stnlcd_ram *ram)
{
	if (ram->banks > STNLCD_MAX_BANKS || ram->pages > STNLCD_MAX_PAGES ||
	    page_bytes(ram) > STNLCD_MAX_PAGE_BYTES)
		return SIZE_MAX;

	/* The last column can start a word. */
	return sizeof(struct stnlcd_frame) + ram->pages * page_bytes(ram) + sizeof(u64) - 1;
}
EXPORT_SYMBOL_GPL(stnlcd_frame_size);

void stnlcd_frame_init(struct stnlcd_frame *frame, const struct stnlcd_ram *ram,
		       const struct stnlcd_cost *cost)
{
	unsigned int bank;

	stnlcd_rules_init(&frame->rules, ram, cost);
	for (bank = 0; bank < ram->banks; bank++)
		frame->cursors[bank].origin = bank * ram->columns;
	stnlcd_frame_forget(frame);
}
EXPORT_SYMBOL_GPL(stnlcd_frame_init);

void stnlcd_frame_forget(struct stnlcd_frame *frame)
{
	frame->known = false;
	stnlcd_frame_forget_address(frame);
}
EXPORT_SYMBOL_GPL(stnlcd_frame_forget);

void stnlcd_frame_forget_address(struct stnlcd_frame *frame)
{
	unsigned int bank;

	for (bank = 0; bank < frame->rules.ram.banks; bank++) {
		frame->cursors[bank].page = STNLCD_UNKNOWN;
		frame->cursors[bank].column = STNLCD_UNKNOWN;
	}
}
EXPORT_SYMBOL_GPL(stnlcd_frame_forget_address);

/* A bit for each column of @diff that is not zero. The product gathers them at its top. */
static unsigned long dirty_columns(u64 diff, bool gray)
{
	if (gray)
		return stnlcd_nonzero_fields(diff, 0x8000800080008000ULL) *
		       0x0000200040008001ULL >> 60;

	return stnlcd_nonzero_fields(diff, STNLCD_LANE_TOPS) * 0x0002040810204081ULL >> 56;
}

/*
 * Finds the dirty columns of @page at @start_line, and corrects the shadow if told to.
 * Returns whether there are any.
 */
static bool compare(struct stnlcd_frame *frame, const struct stnlcd_window *window,
		    unsigned int start_line, unsigned int page, bool correct)
{
	struct stnlcd_wanted wanted = stnlcd_window_page(window, start_line, page);
	unsigned int at, width = window->width, x = window->shadow - frame->shadow;
	u8 *shadow = window->shadow + page * window->pitch;
	unsigned long *dirty = frame->dirty[page];
	bool gray = frame->rules.ram.bpp == 2;
	u64 any = 0;

	bitmap_zero(dirty, STNLCD_MAX_PAGE_BYTES);
	if (!stnlcd_wanted_mask(&wanted))
		return false;

	for (at = 0; at < width; at += STNLCD_LANES) {
		u64 diff = stnlcd_wanted_diff(&wanted, shadow, at);
		unsigned int column = at >> gray;

		if (!diff)
			continue;

		diff &= stnlcd_first_lanes(width - at);
		any |= diff;
		dirty[BIT_WORD(column)] |= dirty_columns(diff, gray) << column % BITS_PER_LONG;
		if (correct)
			put_unaligned_le64(get_unaligned_le64(shadow + at) ^ diff, shadow + at);
	}
	if (x)
		bitmap_shift_left(dirty, dirty, x >> gray, STNLCD_MAX_PAGE_BYTES);

	return any;
}

/* Plans for @start_line. Gives up once the bus time has reached @limit. */
static struct choice price(struct stnlcd_frame *frame, const struct stnlcd_window *window,
			   unsigned int start_line, u64 limit)
{
	const struct stnlcd_rules *rules = &frame->rules;
	struct stnlcd_cursor cursors[STNLCD_MAX_BANKS];
	struct choice choice = { .start_line = start_line };
	unsigned int bank, page;
	struct stnlcd_run run;

	memcpy(cursors, frame->cursors, sizeof(cursors));
	for (bank = 0; bank < rules->ram.banks; bank++)
		stnlcd_plan_begin(rules, &cursors[bank], start_line != frame->start_line);

	for (page = 0; page < rules->ram.pages && choice.time < limit; page++) {
		const unsigned long *dirty = frame->dirty[page];

		if (!compare(frame, window, start_line, page, false))
			continue;

		__set_bit(page, &choice.pages);
		for (bank = 0; bank < rules->ram.banks; bank++)
			while (stnlcd_plan_run(rules, &cursors[bank], dirty, page, &run))
				;
		choice.time = stnlcd_plan_time(rules, cursors);
	}

	/* The start line takes its time even if no page does. */
	choice.time = stnlcd_plan_time(rules, cursors);

	return choice;
}

/*
 * Off a page boundary, each later line of 8-row text straddles two pages and
 * costs twice as much. Such a start line is therefore made to lose a near-tie.
 */
static void consider(struct stnlcd_frame *frame, const struct stnlcd_window *window,
		     unsigned int start_line, struct choice *best)
{
	const struct stnlcd_cost *cost = &frame->rules.cost;
	struct choice new = price(frame, window, start_line, best->time + 1);

	if (start_line % STNLCD_PAGE_ROWS)
		new.time += max(new.time >> TIE_SHIFT,
				(u64)TIE_BYTES * max(cost->byte_ns, cost->busy_ns));

	if (new.time < best->time || (new.time == best->time && start_line == frame->start_line))
		*best = new;
}

static struct choice choose_start_line(struct stnlcd_frame *frame,
				       const struct stnlcd_window *window)
{
	struct choice best = { frame->start_line, S64_MAX, GENMASK(window->pages - 1, 0) };
	unsigned int tried;
	int line;

	if (!frame->known)
		return best;
	if (!stnlcd_scroll_survey(&frame->scroll, window, frame->start_line))
		return (struct choice) { .start_line = frame->start_line };

	for (tried = 0; tried < CANDIDATES; tried++) {
		line = stnlcd_scroll_take_promising(&frame->scroll);
		if (line < 0)
			break;
		consider(frame, window, line, &best);
	}

	/* It comes last because a good candidate cuts its pricing short. */
	if (tried || frame->start_line % STNLCD_PAGE_ROWS)
		consider(frame, window, frame->start_line, &best);

	if (best.start_line % STNLCD_PAGE_ROWS) {
		line = stnlcd_scroll_take_boundary(&frame->scroll);
		if (line >= 0)
			consider(frame, window, line, &best);
	}

	return best;
}

bool stnlcd_frame_plan(struct stnlcd_frame *frame, const struct stnlcd_picture *picture,
		       unsigned int x, unsigned int rows)
{
	const struct stnlcd_ram *ram = &frame->rules.ram;
	const struct stnlcd_window window = {
		.picture = picture->pages,
		.width = picture->width * ram->bpp,
		.rows = min(rows, picture->height),
		.shadow = frame->shadow + x * ram->bpp,
		.pitch = page_bytes(ram),
		.pages = ram->pages,
	};
	unsigned int bank, page, was = frame->start_line;
	struct choice choice = choose_start_line(frame, &window);

	frame->start_line = choice.start_line;
	for_each_set_bit(page, &choice.pages, ram->pages) {
		compare(frame, &window, frame->start_line, page, true);
		if (!frame->known)
			bitmap_fill(frame->dirty[page], STNLCD_MAX_PAGE_BYTES);
	}
	frame->known = true;

	for (bank = 0; bank < ram->banks; bank++) {
		stnlcd_plan_begin(&frame->rules, &frame->cursors[bank], frame->start_line != was);
		frame->pending[bank] = choice.pages;
	}

	return frame->start_line != was;
}
EXPORT_SYMBOL_GPL(stnlcd_frame_plan);

unsigned int stnlcd_frame_start_line(const struct stnlcd_frame *frame)
{
	return frame->start_line;
}
EXPORT_SYMBOL_GPL(stnlcd_frame_start_line);

bool stnlcd_frame_next_run(struct stnlcd_frame *frame, unsigned int bank, struct stnlcd_run *run)
{
	struct stnlcd_cursor *cursor = &frame->cursors[bank];
	const struct stnlcd_ram *ram = &frame->rules.ram;
	unsigned long *pending = &frame->pending[bank];

	while (*pending) {
		unsigned int page = __ffs(*pending);

		if (stnlcd_plan_run(&frame->rules, cursor, frame->dirty[page], page, run)) {
			run->data = frame->shadow + page * page_bytes(ram) +
				    (cursor->origin + run->column) * ram->bpp;
			return true;
		}
		__clear_bit(page, pending);
	}

	return false;
}
EXPORT_SYMBOL_GPL(stnlcd_frame_next_run);
