/* SPDX-License-Identifier: GPL-2.0 */
/* The three controls that together set the voltages on the glass. */
#ifndef STNLCD_DRIVE_H
#define STNLCD_DRIVE_H

#include "device/display.h"

#define RATIO_MAX	7
#define BIAS_MIN	4
#define BIAS_MAX	12

/* The voltages rise with the ratio and the contrast, and as N of the bias 1/N falls. */
struct drive {
	int ratio, contrast, bias;
};

bool is_st7565_family(const struct display *display);

/* These two are for a display that has a contrast control. */
struct drive drive_read(const struct display *display);

/* No step of it passes both the old and the new voltages. Leaves errno set on failure. */
bool drive_write(const struct display *display, const struct drive *drive);

/* Whether parts on the board set V0, so that nobody knows it, on a chip that it can harm. */
bool drive_is_unknown(const struct display *display);

/* Whether we may try @drive, coming from @start. The driver's own check follows. */
bool drive_is_safe(const struct display *display, const struct drive *start,
		   const struct drive *drive);

/* What will look on glass of @new_rows as @drive does now, while it counts as @rows. */
struct drive drive_for_rows(const struct display *display, struct drive drive, int rows,
			    int new_rows);

#endif
