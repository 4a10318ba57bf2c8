// SPDX-License-Identifier: GPL-2.0
/*
 * Vblank from a timer, as the chips have no frame signal. DRM's own vblank timer
 * is newer than the kernels that boards ship with.
 *
 * Frames begin at multiples of the frame time, so the count and the timestamps
 * stay right while the timer is stopped or late.
 */

#include <linux/math64.h>

#include <drm/drm_managed.h>
#include <drm/drm_vblank.h>

#include "../compat/hrtimer.h"
#include "device.h"

static u32 stnlcd_vblank_period_ns(const struct stnlcd_kms *kms)
{
	const struct drm_display_mode *mode = &kms->mode;

	return div_u64((u64)mode->htotal * mode->vtotal * NSEC_PER_MSEC, mode->clock);
}

static ktime_t stnlcd_vblank_latest(const struct stnlcd_kms *kms)
{
	u64 now = ktime_get_ns();
	u32 since;

	div_u64_rem(now, stnlcd_vblank_period_ns(kms), &since);

	return ns_to_ktime(now - since);
}

bool stnlcd_vblank_get_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time, bool in_irq)
{
	*time = stnlcd_vblank_latest(to_stnlcd_kms(crtc->dev));

	return true;
}

int stnlcd_vblank_enable(struct drm_crtc *crtc)
{
	struct stnlcd_kms *kms = to_stnlcd_kms(crtc->dev);
	ktime_t next = ktime_add_ns(stnlcd_vblank_latest(kms), stnlcd_vblank_period_ns(kms));

	hrtimer_start(&kms->vblank_timer, next, HRTIMER_MODE_ABS);

	return 0;
}

/*
 * The timer stops by itself once vblank is off: a disable hook would hold a
 * lock that this takes, and so could not cancel it. Starting the timer anew,
 * unlike forwarding it, may race with the enable hook.
 */
static enum hrtimer_restart stnlcd_vblank_tick(struct hrtimer *timer)
{
	struct stnlcd_kms *kms = container_of(timer, struct stnlcd_kms, vblank_timer);

	if (drm_crtc_handle_vblank(&kms->crtc))
		stnlcd_vblank_enable(&kms->crtc);

	return HRTIMER_NORESTART;
}

static void stnlcd_vblank_release(struct drm_device *drm, void *timer)
{
	hrtimer_cancel(timer);
}

int stnlcd_vblank_init(struct stnlcd_kms *kms)
{
	hrtimer_setup(&kms->vblank_timer, stnlcd_vblank_tick, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);

	return drm_vblank_init(&kms->drm, 1) ?:
	       drmm_add_action_or_reset(&kms->drm, stnlcd_vblank_release, &kms->vblank_timer);
}
