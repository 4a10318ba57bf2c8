/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Where the glass is on the chip's pins, and which way round, while that is being found.
 *
 * The driver cannot change its size or rotation while it runs. So pictures for the glass
 * as found are drawn into the framebuffer as it is, on the pins where they belong.
 */
#ifndef STNLCD_GLASS_H
#define STNLCD_GLASS_H

#include "device/framebuffer.h"

enum pins { SEG, COM };

/* As the user sees the glass */
enum direction { ACROSS, DOWN };
enum corner { TOP_LEFT, BOTTOM_RIGHT };

/* What the properties of a node say */
struct geometry {
	int first[2], size[2];	/* by enum pins */
	bool flip[2];
	int rotation;
};

struct glass {
	const struct display *display;
	struct fbdev fb;
	int pins[2];		/* of the chip */
	bool wraps;		/* the rows may run on from the last COM pin to the first */
	struct geometry live, found;
	enum corner corner;	/* the one that moves, and shows even if not all can */
	int full_size[2];	/* before the top left corner pushed the other off the chip */
};

/* Starts the trial from what the driver has, and makes the glass white and lit. */
struct glass glass_open(const struct display *display);

/* A white picture of the size found */
struct image glass_canvas(const struct glass *glass);

void glass_show(struct glass *glass, const struct image *picture);
void glass_show_card(struct glass *glass, const char *caption);

void glass_mirror(struct glass *glass, enum direction direction);

/* By a quarter, one way or the other. */
void glass_turn(struct glass *glass);

/* The top left corner takes the picture with it; the other changes its size. */
void glass_choose_corner(struct glass *glass, enum corner corner);
void glass_move_corner(struct glass *glass, enum direction direction, int step);

/* Whether the driver's picture is large enough for all of the glass. */
bool glass_is_covered(const struct glass *glass);

/* Whether the live controls can give what was found. */
bool glass_is_live(const struct glass *glass);

#endif
