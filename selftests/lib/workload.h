/* SPDX-License-Identifier: GPL-2.0 */
/* What programs draw, frame after frame. The same on every run, and for glass of any size. */
#ifndef SELFTESTS_WORKLOAD_H
#define SELFTESTS_WORKLOAD_H

#include "picture.h"

#define WORKLOADS	7

struct workload {
	const char *name;
	/* Draws all of that frame, whatever the picture held. */
	void (*draw)(struct picture *picture, int frame);
};

extern const struct workload workloads[WORKLOADS];

/* Lines of text in a font of 8 by @font_rows, moved up by @offset rows of pixels. */
void workload_text(struct picture *picture, int font_rows, int offset);
void workload_clock(struct picture *picture, int frame);

#endif
