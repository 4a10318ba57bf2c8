// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <limits.h>
#include <stdlib.h>
#include <utf8proc.h>

#include "image/draw.h"
#include "typeset/output.h"

#define DEFAULT_FONT_HEIGHT	10

#define KANA_FIRST		0x3041
#define KANA_LAST		0x30fa

static int measure_cells(void *context, char32_t character)
{
	return 1;
}

/* ROM A00 has the voicing mark of a kana as a character of its own. */
static int measure_a00_cells(void *context, char32_t character)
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

static void init_pixels(struct text_output *output)
{
	const struct text_style *style = output->style;
	int size = style->font_size;

	if (style->font)
		output->font = font_open(style->font, size);
	else
		output->font = font_open_default(INT_MAX, size ?: DEFAULT_FONT_HEIGHT);

	output->canvas = fbdev_canvas(output->display, background_color(style->background));
	output->page.width = output->canvas.width;
	output->page.max_rows = MAX(output->canvas.height / font_height(output->font), 1);
	output->page.measure = measure_pixels;
	output->page.context = output->font;
}

void text_output_init(struct text_output *output, const struct display *display,
		      const struct text_style *style)
{
	*output = (struct text_output){
		.style = style,
		.display = display,
		.page = {
			.width = display->columns,
			.max_rows = display->rows,
			.measure = measure_cells,
			.scrolls = style->follow,
			.truncates = style->truncate,
		},
	};
	if (!*display->text)
		init_pixels(output);
	else if (file_says(display->node, "samsung,character-rom", "a00"))
		output->page.measure = measure_a00_cells;
	page_init(&output->page);
}

static int offset(enum alignment alignment, int room)
{
	if (alignment == ALIGN_START)
		return 0;

	return alignment == ALIGN_CENTER ? room / 2 : room;
}

static void print_row(const struct text_output *output, const struct row *row, FILE *out)
{
	int room = output->page.width - row->width;
	int left = offset(output->style->align, room);
	__u8 bytes[4];

	fprintf(out, "%*s", left, "");
	for (int i = 0; i < row->length; i++)
		if (!is_mark(row->characters[i]))
			fwrite(bytes, utf8proc_encode_char(shown_as(row->characters[i]), bytes), 1,
			       out);
	fprintf(out, "%*s", room - left, "");
}

/* One write(), so that nothing flickers. Spaces hide the picture of a display with pixels. */
static void show_cells(const struct text_output *output)
{
	const struct page *page = &output->page;
	int top = offset(output->style->valign, page->max_rows - page->count);
	static const struct row blank;
	char *frame;
	size_t size;
	FILE *out;

	out = open_memstream(&frame, &size);
	if (!out)
		err(EXIT_FAILURE, "cannot hold the text");

	fputs(LCD_UTF8 "\f", out);
	if (!output->started)
		fputs("\033[LD", out);
	for (int y = 0; y < page->max_rows; y++) {
		bool used = y >= top && y - top < page->count;

		fprintf(out, "\033[Lx0y%d;", y);
		print_row(output, used ? &page->rows[y - top] : &blank, out);
	}
	if (fclose(out))
		err(EXIT_FAILURE, "cannot hold the text");

	display_print(output->display, frame);
	free(frame);
}

static void draw_row(struct text_output *output, const struct row *row, int top)
{
	int x = offset(output->style->align, output->page.width - row->width);
	__u8 ink = WHITE - background_color(output->style->background);

	for (int i = 0; i < row->length; i++) {
		char32_t character = shown_as(row->characters[i]);
		int advance = font_advance(output->font, character);

		if (!is_mark(character))
			x += advance;
		else if (!font_has(output->font, character))
			continue;
		font_draw(output->font, &output->canvas, x - advance, top, character, ink);
	}
}

static void show_pixels(struct text_output *output)
{
	struct image *canvas = &output->canvas;
	const struct page *page = &output->page;
	int height = font_height(output->font);
	int top = offset(output->style->valign, (int)canvas->height - page->count * height);

	draw_box(canvas, 0, 0, canvas->width, canvas->height, background_color(output->style->background));
	for (int y = 0; y < page->count; y++)
		draw_row(output, &page->rows[y], top + y * height);

	if (output->started)
		fbdev_update(&output->fb, canvas);
	else
		output->fb = fbdev_start(output->display, canvas);
}

void text_output_show(struct text_output *output)
{
	if (output->font)
		show_pixels(output);
	else
		show_cells(output);
	output->started = true;
}
