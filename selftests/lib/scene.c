// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "random.h"
#include "scene.h"
#include "system.h"

/* Code 0 would end a string. */
#define FIRST_SLOT	1

/* Under KASAN and lockdep, the GPIO calls of one rewrite alone can take over a second. */
#define DEBUG_KERNEL_SLOWDOWN	3

static char random_code(void)
{
	return random_below(4) ? random_between('a', 'z') :
				 random_between(FIRST_SLOT, GLYPH_SLOTS - 1);
}

static void invent_glyph(struct scene *scene, int slot)
{
	for (int y = 0; y < CELL_HEIGHT; y++)
		scene->glyphs[slot][y] = random_below(1 << CELL_WIDTH);
}

void scene_invent(struct display *lcd, struct scene *scene)
{
	const struct sim_cells *cells;
	char *next = scene->rows;

	if (!lcd->panel.chip->text) {
		panel_picture(&lcd->panel, &scene->picture);
		picture_noise(&scene->picture);
		return;
	}

	cells = sim_cells(lcd->sim);
	for (int row = 0; row < cells->rows; row++) {
		for (int column = 0; column < cells->columns; column++)
			*next++ = random_code();
		*next++ = '\n';
	}
	*next = '\0';
	for (int slot = FIRST_SLOT; slot < GLYPH_SLOTS; slot++)
		invent_glyph(scene, slot);
}

void scene_change(struct display *lcd, struct scene *scene)
{
	struct picture *picture = &scene->picture;

	if (lcd->panel.chip->text) {
		for (int i = 0; i < 4; i++)
			scene->rows[random_below(strcspn(scene->rows, "\n"))] = random_code();
		invent_glyph(scene, random_between(FIRST_SLOT, GLYPH_SLOTS - 1));
		return;
	}

	/* The roll makes the driver move the start line, which is a command of two bytes. */
	picture_roll(picture, 8);
	for (int i = 0; i < 3; i++) {
		struct rect spot = { .width = 6, .height = 6 };

		spot.x = random_below(picture->width - spot.width);
		spot.y = random_below(picture->height - spot.height);
		picture_noise_rect(picture, spot);
	}
}

static int write_text(struct display *lcd, const struct scene *scene)
{
	char bytes[512], *next = bytes;

	for (int slot = FIRST_SLOT; slot < GLYPH_SLOTS; slot++) {
		next += sprintf(next, LCD "G%d", slot);
		for (int y = 0; y < CELL_HEIGHT; y++)
			next += sprintf(next, "%02x", scene->glyphs[slot][y]);
		*next++ = ';';
	}
	sprintf(next, "\f%s", scene->rows);
	return text_write(lcd, bytes);
}

int scene_draw(struct display *lcd, const struct scene *scene)
{
	long long frames = display_counters(lcd).frames;
	int ret = lcd->panel.chip->text ? write_text(lcd, scene) :
					  display_write(lcd, &scene->picture);

	return ret ?: display_wait_frame(lcd, frames);
}

static bool shows_text(struct display *lcd, const struct scene *scene)
{
	const struct sim_cells *cells = sim_cells(lcd->sim);
	size_t size = (GLYPH_SLOTS - FIRST_SLOT) * CELL_HEIGHT;

	for (int row = 0; row < cells->rows; row++)
		if (memcmp(cells->code[row], scene->rows + row * (cells->columns + 1),
			   cells->columns))
			return false;
	return !memcmp(cells->cgram[FIRST_SLOT], scene->glyphs[FIRST_SLOT], size) &&
	       !memcmp(cells->lower_cgram[FIRST_SLOT], scene->glyphs[FIRST_SLOT], size);
}

bool scene_shows(struct display *lcd, const struct scene *scene)
{
	if (!sim_state(lcd->sim).lit)
		return false;
	if (lcd->panel.chip->text)
		return shows_text(lcd, scene);
	return !panel_compare(&lcd->panel, &scene->picture, sim_glass(lcd->sim), false);
}

int scene_expect(struct display *lcd, const struct scene *scene, unsigned int within_ms)
{
	int64_t start = now_us();

	if (system_is_debug())
		within_ms *= DEBUG_KERNEL_SLOWDOWN;

	do {
		if (scene_shows(lcd, scene))
			return 0;
		sleep_ms(10);
	} while (now_us() - start < within_ms * 1000LL);

	if (sim_state(lcd->sim).lit && !lcd->panel.chip->text)
		panel_compare(&lcd->panel, &scene->picture, sim_glass(lcd->sim), true);
	return complain(-ETIMEDOUT, "%s: the glass is %s after %u ms", lcd->board,
			sim_state(lcd->sim).lit ? "wrong" : "off", within_ms);
}
