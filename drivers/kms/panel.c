// SPDX-License-Identifier: GPL-2.0
/* The glass, as the device tree describes it: size, place, frame rate and orientation. */

#include <linux/device.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "../dt/property.h"
#include "device.h"

#define STNLCD_MIN_REFRESH_HZ	10
#define STNLCD_MAX_REFRESH_HZ	500

static int stnlcd_panel_read_size(struct stnlcd_kms *kms, struct fwnode_handle *timing)
{
	struct stnlcd_picture *picture = &kms->screen.picture;
	const struct stnlcd_number *side, sides[] = {
		{ "hactive", &picture->width, 1, kms->matrix.columns, .cure = kms->matrix.wider },
		{ "vactive", &picture->height, 1, kms->matrix.rows, .cure = kms->matrix.taller },
		{ }
	};

	for (side = sides; side->name; side++)
		if (!fwnode_property_present(timing, side->name))
			return dev_err_probe(kms->drm.dev, -EINVAL,
					     "%s is missing from panel-timing\n", side->name);

	return stnlcd_read_numbers(kms->drm.dev, timing, sides);
}

static int stnlcd_panel_read_place(struct stnlcd_kms *kms, struct fwnode_handle *timing)
{
	struct stnlcd_screen_settings *settings = &kms->screen.settings;
	const struct stnlcd_number porches[] = {
		{ "hback-porch", &settings->x_offset, 0, stnlcd_panel_last_x(kms) },
		{ "vback-porch", &settings->y_offset, 0, stnlcd_panel_last_y(kms) },
		{ }
	};

	return stnlcd_read_numbers(kms->drm.dev, timing, porches);
}

static int stnlcd_panel_read_clock(struct stnlcd_kms *kms, struct fwnode_handle *timing)
{
	const struct stnlcd_screen_settings *settings = &kms->screen.settings;
	const struct stnlcd_picture *picture = &kms->screen.picture;
	u32 pixels = (settings->x_offset + picture->width) * (settings->y_offset + picture->height);
	u32 hz = 0;
	const struct stnlcd_number clock[] = {
		{ "clock-frequency", &hz, STNLCD_MIN_REFRESH_HZ * pixels,
		  STNLCD_MAX_REFRESH_HZ * pixels },
		{ }
	};
	int ret;

	if (!fwnode_property_read_u32(timing, clock->name, &hz) && !hz)
		return 0;

	ret = stnlcd_read_numbers(kms->drm.dev, timing, clock);
	if (!ret && hz)
		kms->matrix.refresh_hz = DIV_ROUND_CLOSEST(hz, pixels);

	return ret;
}

/* The videomode helpers would do this, but a DKMS build cannot select them. */
static int stnlcd_panel_read_timing(struct stnlcd_kms *kms)
{
	struct fwnode_handle *timing = device_get_named_child_node(kms->drm.dev, "panel-timing");
	int ret;

	if (!timing)
		return 0;

	ret = stnlcd_panel_read_size(kms, timing);
	if (!ret)
		ret = stnlcd_panel_read_place(kms, timing);
	if (!ret)
		ret = stnlcd_panel_read_clock(kms, timing);
	fwnode_handle_put(timing);

	return ret;
}

/* A rotation is a transposition and flips, and the chip may be able to do the flips. */
static int stnlcd_panel_read_orientation(struct stnlcd_kms *kms)
{
	struct stnlcd_screen_settings *settings = &kms->screen.settings;
	struct device *dev = kms->drm.dev;
	u32 rotation = 0;
	const struct stnlcd_number angle[] = { { "rotation", &rotation, 0, 270, 90 }, { } };
	int ret;

	ret = stnlcd_read_numbers(dev, dev_fwnode(dev), angle);
	if (ret)
		return ret;

	settings->flip_horizontal = device_property_present(dev, "flip-horizontal");
	settings->flip_vertical = device_property_present(dev, "flip-vertical");

	kms->view.transpose = rotation % 180;
	kms->screen.turn_x = rotation == 90 || rotation == 180;
	kms->screen.turn_y = rotation == 180 || rotation == 270;
	kms->screen.negative = device_property_present(dev, "samsung,negative");

	return 0;
}

/* Unused pins count as blanking, so that modes of any size share one exact clock. */
static void stnlcd_panel_init_mode(struct stnlcd_kms *kms, u32 width_mm, u32 height_mm)
{
	const struct stnlcd_picture *picture = &kms->screen.picture;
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
	struct stnlcd_picture *picture = &kms->screen.picture;
	struct device *dev = kms->drm.dev;
	u32 width_mm = 0, height_mm = 0;
	const struct stnlcd_number size[] = {
		{ "width-mm", &width_mm, 0, U16_MAX },
		{ "height-mm", &height_mm, 0, U16_MAX },
		{ }
	};
	int ret;

	picture->width = kms->matrix.columns;
	picture->height = kms->matrix.rows;
	picture->bpp = kms->matrix.bpp;

	ret = stnlcd_read_numbers(dev, dev_fwnode(dev), size);
	if (ret)
		return ret;

	if (!kms->matrix.whole) {
		ret = stnlcd_panel_read_timing(kms);
		if (ret)
			return ret;

		ret = stnlcd_panel_read_orientation(kms);
		if (ret)
			return ret;
	}

	kms->screen.rows = picture->height;
	stnlcd_panel_init_mode(kms, width_mm, height_mm);

	return 0;
}
