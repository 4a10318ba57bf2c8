// SPDX-License-Identifier: GPL-2.0
/* Word wrap and scrolling. */
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "typeset/page.h"

void page_init(struct page *page)
{
	page->rows = calloc(page->max_rows, sizeof(*page->rows));
	if (!page->rows)
		err(EXIT_FAILURE, "cannot hold %d rows", page->max_rows);
	page->count = 1;
}

bool is_mark(char32_t character)
{
	utf8proc_category_t category = utf8proc_category(character);

	return category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_ME;
}

static int width_of(const struct page *page, char32_t character)
{
	return is_mark(character) ? 0 : page->measure(page->context, character);
}

static struct row *last_row(const struct page *page)
{
	return &page->rows[page->count - 1];
}

static void push(const struct page *page, struct row *row, char32_t character)
{
	row->characters[row->length++] = character;
	row->width += width_of(page, character);
}

static void shorten(const struct page *page, struct row *row, int length)
{
	while (row->length > length)
		row->width -= width_of(page, row->characters[--row->length]);
}

/* Takes back the last row's end from @length on. The spaces before it wait again. */
static void take_back(struct page *page, int length)
{
	struct row *row = last_row(page);

	for (; length && row->characters[length - 1] == ' '; length--)
		page->spaces++;
	shorten(page, row, length);
}

static void add_row(struct page *page)
{
	if (page->count < page->max_rows) {
		page->count++;
	} else if (page->scrolls) {
		memmove(page->rows, page->rows + 1, (page->count - 1) * sizeof(*page->rows));
	} else {
		page->overflowed = true;
		return;
	}

	last_row(page)->length = 0;
	last_row(page)->width = 0;
}

static bool fits(const struct page *page, char32_t character)
{
	const struct row *row = last_row(page);
	int width = page->spaces * width_of(page, ' ') + width_of(page, character);

	return row->length + page->spaces < ROW_MAX_LENGTH && row->width + width <= page->width;
}

/* Goes on in a new row, with the word that is under way unless it has this row to itself. */
static void wrap(struct page *page)
{
	const struct row old = *last_row(page);
	int word = old.length, indent = 0;

	while (!page->spaces && word && old.characters[word - 1] != ' ')
		word--;
	while (indent < word && old.characters[indent] == ' ')
		indent++;
	if (word == indent)
		word = old.length;

	take_back(page, word);
	page->spaces = 0;
	if (old.length)
		add_row(page);
	while (word < old.length && !page->overflowed)
		push(page, last_row(page), old.characters[word++]);
}

static void put_visible(struct page *page, char32_t character)
{
	for (; page->newlines; page->newlines--)
		add_row(page);

	if (page->truncates && !fits(page, character)) {
		page->line_is_cut = true;
		return;
	}

	/* What is wider than a whole row gets one all the same. */
	while (!page->overflowed && !fits(page, character) &&
	       (page->spaces || last_row(page)->length))
		wrap(page);
	if (page->overflowed)
		return;

	for (; page->spaces; page->spaces--)
		push(page, last_row(page), ' ');
	push(page, last_row(page), character);
}

static void put_tab(struct page *page)
{
	int space = MAX(width_of(page, ' '), 1);
	int column = page->spaces + (page->newlines ? 0 : last_row(page)->width / space);

	page->spaces += TAB_SPACES - column % TAB_SPACES;
}

static bool follows_character(const struct page *page)
{
	return !page->newlines && !page->spaces && last_row(page)->length;
}

/* Small fonts have accented letters, but few accents to put on a letter. */
static void put_composed(struct page *page, char32_t character)
{
	struct row *row = last_row(page);
	utf8proc_int32_t pair[] = { row->characters[row->length - 1], character };

	if (utf8proc_normalize_utf32(pair, 2, UTF8PROC_COMPOSE | UTF8PROC_STABLE) == 1) {
		take_back(page, row->length - 1);
		put_visible(page, pair[0]);
	} else if (!is_mark(character) || fits(page, character)) {
		put_visible(page, character);
	}
}

void page_put(struct page *page, char32_t character)
{
	if (page->overflowed || (page->line_is_cut && character != '\n'))
		return;

	switch (character) {
	case '\n':
		page->newlines = MIN(page->newlines + 1, page->max_rows);
		page->spaces = 0;
		page->line_is_cut = false;
		break;
	case ' ':
		page->spaces++;
		break;
	case '\t':
		put_tab(page);
		break;
	case '\b':
		if (page->spaces)
			page->spaces--;
		else if (follows_character(page))
			take_back(page, last_row(page)->length - 1);
		break;
	default:
		if (follows_character(page))
			put_composed(page, character);
		else if (!is_mark(character))
			put_visible(page, character);
	}

	page->spaces = MIN(page->spaces, ROW_MAX_LENGTH);
}
