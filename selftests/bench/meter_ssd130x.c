// SPDX-License-Identifier: GPL-2.0
#include "meter_peer.h"

#include "solomon/ssd130x.c"

long meter_ssd130x(struct meter_frame *frame)
{
	static struct ssd130x_device peer;

	peer.height = frame->fb.height;
	frame->fb.dev = &peer.drm;

	return meter_time(ssd130x_fb_blit_rect(&frame->fb, &frame->map, &frame->rect, frame->rows,
					       frame->pages, &frame->conversion));
}
