/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_METER_H
#define STNLCD_METER_H

#include <linux/iosys-map.h>
#include <linux/timekeeping.h>

#include <drm/drm_format_helper.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_rect.h>

/* A frame as mainline's helpers take it, and buffers for what they make of it */
struct meter_frame {
	struct drm_framebuffer fb;
	struct iosys_map map;
	struct drm_rect rect;
	struct drm_format_conv_state conversion;
	u8 rows[4096], pages[4096];
};

long meter_ssd130x(struct meter_frame *frame);
long meter_st7571(struct meter_frame *frame);

/* The time of @work alone. Under QEMU's -icount shift=0, that is its instructions. */
#define meter_time(work) ({			\
	u64 __ns;				\
						\
	local_irq_disable();			\
	__ns = ktime_get_ns();			\
	work;					\
	__ns = ktime_get_ns() - __ns;		\
	local_irq_enable();			\
	__ns;					\
})

#endif
