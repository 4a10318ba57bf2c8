/* SPDX-License-Identifier: GPL-2.0 */
/* The first step of "setup", and all of "calibrate". It needs the control "drive". */
#ifndef STNLCD_CONTRAST_H
#define STNLCD_CONTRAST_H

#include "setup/glass.h"

#define SWEEP_STEP_MS	400

struct drive {
	int ratio, contrast, bias;
};

/* What will look on glass of so many @rows as the present drive does now; 0 gives that one. */
struct drive drive_for_rows(const struct display *display, int rows);

/*
 * Lets the user adjust the drive until Enter. With @sweep, the contrast starts by rising from
 * 0; if the input ends, it rises to its limit and this returns false.
 */
bool contrast_find(struct glass *glass, bool sweep, int step_ms);

#endif
