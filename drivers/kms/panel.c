// SPDX-License-Identifier: GPL-2.0
/* The glass, as the device tree describes it: size, place, frame rate and orientation. */

#include <linux/device.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "../core/property.h"
#include "device.h"

#define STNLCD_MIN_REFRESH_HZ	10
#define STNLCD_MAX_REFRESH_HZ	500

/* One axis of the glass: it has @active pixels, from pin @porch of @pins on. */
static int stnlcd_panel_read_axis(struct device *dev, struct fwnode_handle *timing,
				  const char *active_name, const char *porch_name,
				  unsigned int pins, u32 *active, u32 *porch)
{
	int ret;

	if (!fwnode_property_present(timing, active_name))
		return dev_err_probe(dev, -EINVAL, "%s is missing from panel-timing\n",
				     active_name);

	ret = stnlcd_node_read_range(dev, timing, active_name, 1, pins, active);
	if (ret)
		return ret;

	return stnlcd_node_read_range(dev, timing, porch_name, 0, pins - *active, porch);
}

/* The videomode helpers would do this, but a DKMS build cannot select them. */
static int stnlcd_panel_read_timing(struct stnlcd_kms *kms, struct fwnode_handle *timing)
{
	struct stnlcd_screen *screen = kms->screen;
	struct stnlcd_picture *picture = &screen->picture;
	struct device *dev = kms->drm.dev;
	u32 pixels, clock = 0;
	int ret;

	ret = stnlcd_panel_read_axis(dev, timing, "hactive", "hback-porch", kms->matrix.columns,
				     &picture->width, &screen->x) ?:
	      stnlcd_panel_read_axis(dev, timing, "vactive", "vback-porch", kms->matrix.rows,
				     &picture->height, &screen->y);
	if (ret)
		return ret;

	if (!fwnode_property_read_u32(timing, "clock-frequency", &clock) && !clock)
		return 0;

	pixels = (screen->x + picture->width) * (screen->y + picture->height);
	ret = stnlcd_node_read_range(dev, timing, "clock-frequency", STNLCD_MIN_REFRESH_HZ * pixels,
				     STNLCD_MAX_REFRESH_HZ * pixels, &clock);
	if (!ret && clock)
		kms->matrix.refresh_hz = DIV_ROUND_CLOSEST(clock, pixels);

	return ret;
}

/* A rotation is a transposition and flips, and the chip may be able to do the flips. */
static int stnlcd_panel_read_orientation(struct stnlcd_kms *kms)
{
	struct device *dev = kms->drm.dev;
	bool flip_x, flip_y;
	u32 rotation = 0;
	int ret;

	ret = stnlcd_read_stepped(dev, "rotation", 0, 270, 90, &rotation);
	if (ret)
		return ret;

	flip_x = device_property_present(dev, "flip-horizontal");
	flip_y = device_property_present(dev, "flip-vertical");
	flip_x ^= rotation == 90 || rotation == 180;
	flip_y ^= rotation == 180 || rotation == 270;

	kms->view.transpose = rotation % 180;
	if (kms->matrix.can_flip) {
		kms->screen->flip_x = flip_x;
		kms->screen->flip_y = flip_y;
	} else {
		kms->view.flip_x = flip_x;
		kms->view.flip_y = flip_y;
	}

	kms->screen->negative = device_property_present(dev, "samsung,negative");

	return 0;
}

static int stnlcd_panel_read_glass(struct stnlcd_kms *kms)
{
	struct fwnode_handle *timing = device_get_named_child_node(kms->drm.dev, "panel-timing");
	int ret = 0;

	if (timing)
		ret = stnlcd_panel_read_timing(kms, timing);
	fwnode_handle_put(timing);

	return ret ?: stnlcd_panel_read_orientation(kms);
}

/* Unused pins count as blanking, so that modes of any size share one exact clock. */
static void stnlcd_panel_init_mode(struct stnlcd_kms *kms, u32 width_mm, u32 height_mm)
{
	const struct stnlcd_picture *picture = &kms->screen->picture;
	struct drm_display_mode *mode = &kms->mode;

	mode->hdisplay = picture->width;
	mode->vdisplay = picture->height;
	mode->htotal = kms->matrix.columns;
	mode->vtotal = kms->matrix.rows;
	mode->width_mm = width_mm;
	mode->height_mm = height_mm;

	if (kms->view.transpose) {
		swap(mode->hdisplay, mode->vdisplay);
		swap(mode->htotal, mode->vtotal);
		swap(mode->width_mm, mode->height_mm);
	}

	mode->hsync_start = mode->hdisplay;
	mode->hsync_end = mode->hdisplay;
	mode->vsync_start = mode->vdisplay;
	mode->vsync_end = mode->vdisplay;
	mode->clock = DIV_ROUND_CLOSEST(mode->htotal * mode->vtotal * kms->matrix.refresh_hz, 1000);
	mode->type = DRM_MODE_TYPE_DRIVER;
}

int stnlcd_panel_init(struct stnlcd_kms *kms)
{
	struct stnlcd_picture *picture = &kms->screen->picture;
	struct device *dev = kms->drm.dev;
	u32 width_mm = 0, height_mm = 0;
	int ret;

	picture->width = kms->matrix.columns;
	picture->height = kms->matrix.rows;
	picture->bpp = kms->matrix.bpp;

	ret = stnlcd_read_range(dev, "width-mm", 0, U16_MAX, &width_mm) ?:
	      stnlcd_read_range(dev, "height-mm", 0, U16_MAX, &height_mm);
	if (!ret && !kms->matrix.whole)
		ret = stnlcd_panel_read_glass(kms);
	if (ret)
		return ret;

	kms->screen->rows = picture->height;
	stnlcd_panel_init_mode(kms, width_mm, height_mm);

	return 0;
}
