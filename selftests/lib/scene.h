/* SPDX-License-Identifier: GPL-2.0 */
/* Random content for a display of either kind, so that one test of faults serves all. */
#ifndef SELFTESTS_SCENE_H
#define SELFTESTS_SCENE_H

#include "text.h"

struct scene {
	struct picture picture;
	/* A character display's: its rows as text_shows() takes them, and its glyphs */
	char rows[SIM_MAX_CELLS + 5];
	uint8_t glyphs[GLYPH_SLOTS][CELL_HEIGHT];
};

/* New content all over, or in a few places. Neither draws it. */
void scene_invent(struct display *lcd, struct scene *scene);
void scene_change(struct display *lcd, struct scene *scene);

/* Returns once the driver has made its first attempt to send it. */
int scene_draw(struct display *lcd, const struct scene *scene);

/* These only watch the glass. They give the driver no cue, as display_sync() would. */
bool scene_shows(struct display *lcd, const struct scene *scene);
int scene_expect(struct display *lcd, const struct scene *scene, unsigned int within_ms);

#endif
