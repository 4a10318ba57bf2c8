// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <stdlib.h>
#include <utf8proc.h>

#include "typeset/sheet.h"

#define KANA_FIRST		0x3041
#define KANA_LAST		0x30fa

static int measure_cells(void *context, char32_t character)
{
	return 1;
}

static int measure_kana_cells(void *context, char32_t character)
{
	utf8proc_int32_t parts[2];

	if (character < KANA_FIRST || character > KANA_LAST)
		return 1;

	return utf8proc_decompose_char(character, parts, ARRAY_SIZE(parts), UTF8PROC_DECOMPOSE,
				       NULL);
}

static char32_t shown_as(char32_t character)
{
	return character == NO_BREAK_SPACE ? ' ' : character;
}

static int measure_pixels(void *font, char32_t character)
{
	return font_advance(font, shown_as(character));
}

void sheet_init(struct sheet *sheet)
{
	struct page *page = &sheet->page;

	page->width = sheet->width;
	if (sheet->unit == PAGE_PIXELS) {
		page->max_rows = MAX(sheet->height / font_height(sheet->font), 1);
		page->measure = measure_pixels;
		page->context = sheet->font;
	} else {
		page->max_rows = sheet->height;
		page->measure = sheet->unit == PAGE_CELLS ? measure_cells : measure_kana_cells;
	}
	page_init(page);
}

static int offset(enum alignment alignment, int room)
{
	if (alignment == ALIGN_START)
		return 0;

	return alignment == ALIGN_CENTER ? room / 2 : room;
}

static void print_row(const struct sheet *sheet, const struct row *row)
{
	int room = sheet->width - row->width, left = offset(sheet->align, room);
	__u8 bytes[4];

	printf("%*s", left, "");
	for (int i = 0; i < row->length; i++)
		if (!is_mark(row->characters[i]))
			fwrite(bytes, utf8proc_encode_char(shown_as(row->characters[i]), bytes), 1,
			       stdout);
	printf("%*s\n", room - left, "");
}

static void print_cells(const struct sheet *sheet)
{
	const struct page *page = &sheet->page;
	int top = offset(sheet->valign, sheet->height - page->count);
	static const struct row blank;

	for (int y = 0; y < sheet->height; y++)
		print_row(sheet, y >= top && y - top < page->count ? &page->rows[y - top] : &blank);
	if (fflush(stdout))
		err(EXIT_FAILURE, "standard output");
}

static void draw_row(const struct sheet *sheet, struct image *canvas, const struct row *row,
		     int top)
{
	int x = offset(sheet->align, sheet->width - row->width);

	for (int i = 0; i < row->length; i++) {
		char32_t character = shown_as(row->characters[i]);
		int advance = font_advance(sheet->font, character);

		if (!is_mark(character))
			x += advance;
		else if (!font_has(sheet->font, character))
			continue;
		font_draw(sheet->font, canvas, x - advance, top, character,
			  WHITE - sheet->background);
	}
}

static void print_pixels(const struct sheet *sheet)
{
	struct image canvas = image_new(sheet->width, sheet->height, sheet->background);
	const struct page *page = &sheet->page;
	int height = font_height(sheet->font);
	int top = offset(sheet->valign, sheet->height - page->count * height);

	for (int y = 0; y < page->count; y++)
		draw_row(sheet, &canvas, &page->rows[y], top + y * height);
	pgm_print(&canvas);
	image_free(&canvas);
}

void sheet_print(const struct sheet *sheet)
{
	if (sheet->unit == PAGE_PIXELS)
		print_pixels(sheet);
	else
		print_cells(sheet);
}
