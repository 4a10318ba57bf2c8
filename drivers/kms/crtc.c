// SPDX-License-Identifier: GPL-2.0
/* The CRTC: modes, on and off, and the hand-over of each commit to the worker. */

#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_vblank.h>

#include "device.h"

static enum drm_mode_status stnlcd_crtc_mode_valid(struct drm_crtc *crtc,
						   const struct drm_display_mode *mode)
{
	struct stnlcd_kms *kms = to_stnlcd_kms(crtc->dev);
	unsigned int glass_rows = stnlcd_mode_rows(kms, &kms->mode);
	unsigned int rows = stnlcd_mode_rows(kms, mode);

	if (mode->flags & (DRM_MODE_FLAG_INTERLACE | DRM_MODE_FLAG_DBLSCAN | DRM_MODE_FLAG_3D_MASK))
		return MODE_BAD;

	if (stnlcd_mode_columns(kms, mode) != stnlcd_mode_columns(kms, &kms->mode))
		return MODE_PANEL;

	if (rows > glass_rows || rows < min_not_zero(kms->matrix.min_rows, glass_rows))
		return MODE_PANEL;

	return MODE_OK;
}

static int stnlcd_crtc_atomic_check(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);
	struct stnlcd_kms *kms = to_stnlcd_kms(crtc->dev);

	if (!state->enable || !drm_atomic_crtc_needs_modeset(state))
		return 0;

	/* An ioctl that raced with the unbind must not undo its shutdown. */
	if (drm_dev_is_unplugged(crtc->dev))
		return -ENODEV;

	/* The chip keeps its own time, whatever the mode asks for. */
	drm_mode_copy(&state->adjusted_mode, &kms->mode);
	drm_mode_set_crtcinfo(&state->adjusted_mode, 0);

	return 0;
}

static void stnlcd_crtc_finish_event(struct drm_crtc *crtc, struct drm_crtc_state *state)
{
	if (!state->event)
		return;

	spin_lock_irq(&crtc->dev->event_lock);
	if (state->active && !drm_crtc_vblank_get(crtc))
		drm_crtc_arm_vblank_event(crtc, state->event);
	else
		drm_crtc_send_vblank_event(crtc, state->event);
	spin_unlock_irq(&crtc->dev->event_lock);

	state->event = NULL;
}

static void stnlcd_crtc_atomic_enable(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);
	struct stnlcd_kms *kms = to_stnlcd_kms(crtc->dev);
	int idx;

	drm_crtc_vblank_on(crtc);

	if (!drm_dev_enter(crtc->dev, &idx))
		return;

	mutex_lock(&kms->lcd->lock);
	kms->screen->rows = stnlcd_mode_rows(kms, &state->mode);
	stnlcd_plane_clear(kms);
	mutex_unlock(&kms->lcd->lock);

	drm_dev_exit(idx);
}

/* The display goes on only here, where its first picture is complete. */
static void stnlcd_crtc_atomic_flush(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	struct stnlcd *lcd = to_stnlcd_kms(crtc->dev)->lcd;
	int idx;

	if (drm_dev_enter(crtc->dev, &idx)) {
		stnlcd_set_enabled(lcd, true);
		stnlcd_count_frame(lcd);
		drm_dev_exit(idx);
	}

	stnlcd_crtc_finish_event(crtc, drm_atomic_get_new_crtc_state(commit, crtc));
}

static void stnlcd_crtc_atomic_disable(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);
	int idx;

	if (drm_dev_enter(crtc->dev, &idx)) {
		stnlcd_set_enabled(to_stnlcd_kms(crtc->dev)->lcd, false);
		drm_dev_exit(idx);
	}

	drm_crtc_vblank_off(crtc);

	/* No flush follows. */
	if (!state->active)
		stnlcd_crtc_finish_event(crtc, state);
}

static const struct drm_crtc_helper_funcs stnlcd_crtc_helper_funcs = {
	.mode_valid = stnlcd_crtc_mode_valid,
	.atomic_check = stnlcd_crtc_atomic_check,
	.atomic_enable = stnlcd_crtc_atomic_enable,
	.atomic_flush = stnlcd_crtc_atomic_flush,
	.atomic_disable = stnlcd_crtc_atomic_disable,
};

static const struct drm_crtc_funcs stnlcd_crtc_funcs = {
	.reset = drm_atomic_helper_crtc_reset,
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
	.enable_vblank = stnlcd_vblank_enable,
	.get_vblank_timestamp = stnlcd_vblank_get_timestamp,
};

int stnlcd_crtc_init(struct stnlcd_kms *kms)
{
	drm_crtc_helper_add(&kms->crtc, &stnlcd_crtc_helper_funcs);

	return drm_crtc_init_with_planes(&kms->drm, &kms->crtc, &kms->plane, NULL,
					 &stnlcd_crtc_funcs, NULL);
}
