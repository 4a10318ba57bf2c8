// SPDX-License-Identifier: GPL-2.0
#include "meter_peer.h"

#include "sitronix/st7571.c"

static struct st7571_device peer;

static void convert(struct meter_frame *frame)
{
	st7571_prepare_buffer_grayscale(&peer, &frame->map, &frame->fb, &frame->rect,
					&frame->conversion);
	st7571_fb_update_rect_grayscale(&frame->fb, &frame->rect);
}

long meter_st7571(struct meter_frame *frame)
{
	peer.nlines = frame->fb.height;
	peer.hwbuf = frame->rows;
	peer.row = frame->pages;
	frame->fb.dev = &peer.drm;

	return meter_time(convert(frame));
}
