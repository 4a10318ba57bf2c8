// SPDX-License-Identifier: GPL-2.0
/* DRM's fbdev emulation, made to show what is written to it, and soon. */

#include <linux/jiffies.h>
#include <linux/workqueue.h>

#include <drm/drm_fb_helper.h>
#include <drm/drm_probe_helper.h>

#include "../compat/fbdev.h"
#include "device.h"

/* From a store through the mapping to its commit: time to finish a frame, and no more. */
#define STNLCD_MMAP_DELAY_MS	4

/* The emulation has no setting for this, and takes 50 ms. */
static void stnlcd_fbdev_shorten_delay(struct drm_device *drm)
{
#ifdef CONFIG_DRM_FBDEV_EMULATION
	struct fb_info *info = stnlcd_fbdev_info(drm);

	if (info)
		WRITE_ONCE(info->fbdefio->delay, msecs_to_jiffies(STNLCD_MMAP_DELAY_MS));
#endif
}

/* Its damage worker holds the CRTC's lock only within the commit. */
bool stnlcd_fbdev_is_before_commit(struct drm_crtc *crtc)
{
	struct drm_fb_helper *fbdev = crtc->dev->fb_helper;

	return fbdev && current_work() == &fbdev->damage_work &&
	       !drm_modeset_is_locked(&crtc->mutex);
}

void stnlcd_fbdev_flush(struct drm_device *drm)
{
	if (drm->fb_helper)
		flush_work(&drm->fb_helper->damage_work);
}

int stnlcd_fbdev_start(struct drm_device *drm)
{
	int ret;

	drm_client_setup(drm, NULL);
	ret = stnlcd_fbdev_mend(drm);
	if (ret)
		return ret;

	stnlcd_fbdev_shorten_delay(drm);

	/* fbdev sets no mode without a console, and a write to it would not show. */
	drm_kms_helper_hotplug_event(drm);

	return 0;
}
