/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_COMPAT_BACKLIGHT_H
#define STNLCD_COMPAT_BACKLIGHT_H

#include <linux/backlight.h>

/*
 * Older kernels blank all backlights with any framebuffer, and newer ones do if they
 * have CONFIG_FB_BACKLIGHT. A light that the user's bl_power keeps off does not count.
 */
static inline bool stnlcd_light_is_blanked(struct backlight_device *light)
{
	return light && !light->props.power && (light->props.state & BL_CORE_FBBLANK);
}

#endif
