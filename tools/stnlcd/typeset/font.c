// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <ft2build.h>
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

#include FT_FREETYPE_H
#include FT_BITMAP_H

#include "image/draw.h"
#include "typeset/font.h"

/* Where Debian has X's "fixed". */
#ifndef FONT_DIR
#define FONT_DIR		"/usr/share/fonts/X11/misc"
#endif

#define OUTLINE_DEFAULT_HEIGHT	13
/* From this height on, the default font has sizes close enough to be worth enlarging. */
#define ENLARGED_FROM		12

/* FreeType measures in 64ths of a pixel. */
#define UNITS			64

struct glyph {
	bool loaded;
	FT_Bitmap dots;		/* a byte each */
	int left, top, advance;
};

struct font {
	FT_Face face;
	int zoom;		/* a dot of the font is this many pixels wide and high */
	int ascent, height;	/* in dots */
	struct glyph *glyphs;	/* by index. To find one in a compressed font is slow. */
};

/* The tallest of a bitmap font's sizes that fits, or else the smallest. */
static int choose_strike(FT_Face face, int height)
{
	const FT_Bitmap_Size *sizes = face->available_sizes;
	int best = 0;

	for (int i = 1; i < face->num_fixed_sizes; i++) {
		bool taller = sizes[i].height > sizes[best].height;

		if (taller ? sizes[i].height <= height : sizes[best].height > height)
			best = i;
	}

	return best;
}

static void size_bitmaps(struct font *font, const char *path, int height)
{
	const FT_Size_Metrics *metrics = &font->face->size->metrics;

	if (FT_Select_Size(font->face, choose_strike(font->face, height)) ||
	    metrics->height < UNITS)
		errx(EXIT_FAILURE, "%s: the font has no size", path);

	font->ascent = metrics->ascender / UNITS;
	font->height = metrics->height / UNITS;
	font->zoom = MAX(height / font->height, 1);
	if (height && font->height > height)
		errx(EXIT_FAILURE, "%s: this bitmap font has no size below %d", path, font->height);
}

static void size_outlines(struct font *font, const char *path, int height)
{
	FT_Size_RequestRec request = { FT_SIZE_REQUEST_TYPE_REAL_DIM, .height = height * UNITS };
	FT_Face face = font->face;

	if (FT_Request_Size(face, &request))
		errx(EXIT_FAILURE, "%s: the font has no size %d", path, height);

	font->ascent = (FT_MulFix(face->ascender, face->size->metrics.y_scale) + UNITS / 2) / UNITS;
	font->height = height;
	font->zoom = 1;
}

struct font *font_open(const char *path, int height)
{
	struct font *font = calloc(1, sizeof(*font));
	FT_Library library;

	if (!font || FT_Init_FreeType(&library))
		errx(EXIT_FAILURE, "cannot start FreeType");
	if (access(path, R_OK))
		err(EXIT_FAILURE, "%s (a font is named by its file; see fc-list)", path);
	if (FT_New_Face(library, path, 0, &font->face))
		errx(EXIT_FAILURE, "%s: not a TrueType, OpenType, PCF or BDF font", path);
	if (FT_Select_Charmap(font->face, FT_ENCODING_UNICODE))
		errx(EXIT_FAILURE, "%s: the font's encoding is not Unicode", path);

	if (FT_IS_SCALABLE(font->face))
		size_outlines(font, path, height ?: OUTLINE_DEFAULT_HEIGHT);
	else
		size_bitmaps(font, path, height);

	font->glyphs = calloc(font->face->num_glyphs + 1, sizeof(*font->glyphs));
	if (!font->glyphs)
		err(EXIT_FAILURE, "%s", path);

	return font;
}

struct font *font_open_default(int width, int height)
{
	static const struct {
		int width, height;
	} sizes[] = {
		{ 4, 6 }, { 5, 7 }, { 5, 8 }, { 6, 9 }, { 6, 10 }, { 6, 12 }, { 6, 13 }, { 7, 14 },
		{ 9, 15 }, { 9, 18 }, { 10, 20 },
	};
	int zoom = MAX(MIN(width / (ENLARGED_FROM / 2), height / ENLARGED_FROM), 1);
	int i = ARRAY_SIZE(sizes) - 1;
	char path[PATH_MAX];

	while (i && (sizes[i].width * zoom > width || sizes[i].height * zoom > height))
		i--;

	format(path, sizeof(path), FONT_DIR "/%dx%d.pcf.gz", sizes[i].width, sizes[i].height);
	if (access(path, R_OK))
		err(EXIT_FAILURE, "%s (the default font is in the package xfonts-base)", path);

	return font_open(path, sizes[i].height * zoom);
}

/* For a character that it lacks, a font has a box or a blank. */
static const struct glyph *glyph_of(struct font *font, char32_t character)
{
	FT_UInt index = FT_Get_Char_Index(font->face, character);
	struct glyph *glyph = &font->glyphs[index];
	FT_GlyphSlot slot = font->face->glyph;

	if (glyph->loaded)
		return glyph;

	if (FT_Load_Glyph(font->face, index, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO) ||
	    FT_Bitmap_Convert(slot->library, &slot->bitmap, &glyph->dots, 1))
		errx(EXIT_FAILURE, "the font is damaged: cannot draw U+%04X", character);

	glyph->left = slot->bitmap_left;
	glyph->top = font->ascent - slot->bitmap_top;
	glyph->advance = (slot->advance.x + UNITS / 2) / UNITS;
	glyph->loaded = true;

	return glyph;
}

int font_height(const struct font *font)
{
	return font->height * font->zoom;
}

int font_advance(struct font *font, char32_t character)
{
	return glyph_of(font, character)->advance * font->zoom;
}

bool font_has(const struct font *font, char32_t character)
{
	return FT_Get_Char_Index(font->face, character);
}

void font_draw(struct font *font, struct image *image, int left, int top, char32_t character,
	       __u8 ink)
{
	const struct glyph *glyph = glyph_of(font, character);
	const FT_Bitmap *dots = &glyph->dots;
	int zoom = font->zoom;

	for (int y = 0; y < (int)dots->rows; y++)
		for (int x = 0; x < (int)dots->width; x++)
			if (dots->buffer[y * dots->pitch + x] >= dots->num_grays / 2)
				draw_box(image, left + (glyph->left + x) * zoom,
					 top + (glyph->top + y) * zoom, zoom, zoom, ink);
}
