/* SPDX-License-Identifier: GPL-2.0 */
/* The newest kernel's vblank timer, on older ones, for a device with one CRTC. */
#ifndef STNLCD_COMPAT_VBLANK_H
#define STNLCD_COMPAT_VBLANK_H

#include <drm/drm_vblank.h>

#ifdef STNLCD_HAVE_VBLANK_TIMER
#include <drm/drm_vblank_helper.h>
#else
#include <linux/math64.h>

#include <drm/drm_managed.h>

#include "drm.h"
#include "hrtimer.h"

struct stnlcd_vblank {
	struct hrtimer timer;
	struct drm_crtc *crtc;
};

/* Frames begin at multiples of their duration, so a stopped or late timer loses no count. */
static inline bool stnlcd_vblank_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time,
					   bool in_irq)
{
	u64 now = ktime_get_ns();
	u32 since;

	div_u64_rem(now, crtc->dev->vblank->framedur_ns, &since);
	*time = ns_to_ktime(now - since);

	return true;
}

static inline int stnlcd_vblank_start(struct drm_crtc *crtc)
{
	struct stnlcd_vblank *vblank = crtc->dev->dev_private;
	ktime_t last;

	stnlcd_vblank_timestamp(crtc, NULL, &last, false);
	hrtimer_start(&vblank->timer, last + crtc->dev->vblank->framedur_ns, HRTIMER_MODE_ABS);

	return 0;
}

/*
 * The timer stops by itself once vblank is off: a disable hook would hold a
 * lock that this takes, and so could not cancel it. Starting the timer anew,
 * unlike forwarding it, may race with the enable hook.
 */
static inline enum hrtimer_restart stnlcd_vblank_tick(struct hrtimer *timer)
{
	struct drm_crtc *crtc = container_of(timer, struct stnlcd_vblank, timer)->crtc;

	if (drm_crtc_handle_vblank(crtc) && READ_ONCE(crtc->dev->vblank->enabled))
		stnlcd_vblank_start(crtc);

	return HRTIMER_NORESTART;
}

static inline void stnlcd_vblank_release(struct drm_device *drm, void *timer)
{
	hrtimer_cancel(timer);
}

static inline int stnlcd_vblank_init(struct drm_device *drm, unsigned int crtcs)
{
	struct stnlcd_vblank *vblank = drmm_kzalloc(drm, sizeof(*vblank), GFP_KERNEL);
	int ret;

	if (!vblank)
		return -ENOMEM;

	ret = drm_vblank_init(drm, crtcs);
	if (ret)
		return ret;

	drm->dev_private = vblank;
	vblank->crtc = drm_crtc_from_index(drm, 0);
	hrtimer_setup(&vblank->timer, stnlcd_vblank_tick, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);

	return drmm_add_action_or_reset(drm, stnlcd_vblank_release, &vblank->timer);
}

#define drm_vblank_init stnlcd_vblank_init
#define drm_crtc_vblank_helper_enable_vblank_timer stnlcd_vblank_start
#define drm_crtc_vblank_helper_disable_vblank_timer NULL
#define drm_crtc_vblank_helper_get_vblank_timestamp_from_timer stnlcd_vblank_timestamp

static inline void drm_crtc_vblank_atomic_flush(struct drm_crtc *crtc,
						struct drm_atomic_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);

	if (!state->event)
		return;

	spin_lock_irq(&crtc->dev->event_lock);
	if (drm_crtc_vblank_get(crtc))
		drm_crtc_send_vblank_event(crtc, state->event);
	else
		drm_crtc_arm_vblank_event(crtc, state->event);
	spin_unlock_irq(&crtc->dev->event_lock);

	state->event = NULL;
}
#endif

#endif
