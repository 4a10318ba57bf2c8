/* SPDX-License-Identifier: GPL-2.0 */
/* What the benchmark asks of its kernel module. The ioctl returns the nanoseconds taken. */
#ifndef STNLCD_METER_REQUEST_H
#define STNLCD_METER_REQUEST_H

#include "../kunit/frame_search.h"

#define METER_FILE	"stnlcd-meter"
#define METER_PIXELS	(128 * 128)

#define METER_STNLCD	_IO('m', 1)
#define METER_SSD130X	_IO('m', 2)
#define METER_ST7571	_IO('m', 3)

/* The first METER_STNLCD on an open file sets @chip; each plans from the one before. */
struct meter_request {
	struct search_chip chip;
	int width, height;
	unsigned int pixels[METER_PIXELS];
};

#endif
