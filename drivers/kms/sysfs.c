// SPDX-License-Identifier: GPL-2.0
/* The sysfs files of a display with pixels: how it converts, what it shows, and who has it. */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/pid.h>
#include <linux/sched.h>
#include <linux/sched/signal.h>

#include "../compat/sysfs.h"
#include "../core/controls.h"
#include "device.h"

/* DRM calls these two under its master_mutex, on behalf of the program itself. */
void stnlcd_master_set(struct drm_device *drm, struct drm_file *file, bool from_open)
{
	struct stnlcd_kms *kms = to_stnlcd_kms(drm);

	kms->owner = get_pid(task_tgid(current));
	get_task_comm(kms->owner_name, current->group_leader);
}

void stnlcd_master_drop(struct drm_device *drm, struct drm_file *file)
{
	struct stnlcd_kms *kms = to_stnlcd_kms(drm);

	put_pid(kms->owner);
	kms->owner = NULL;
}

static ssize_t stnlcd_owner_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd_kms *kms = container_of(attr, struct stnlcd_kms, owner_file);
	ssize_t len;

	mutex_lock(&kms->drm.master_mutex);
	if (kms->owner)
		len = sysfs_emit(buf, "%d %*pE\n", pid_vnr(kms->owner),
				 (int)strlen(kms->owner_name), kms->owner_name);
	else
		len = sysfs_emit(buf, "\n");
	mutex_unlock(&kms->drm.master_mutex);

	return len;
}

/* How light the pixel is that clients draw at @x, @y. */
static u8 stnlcd_shown_level(const struct stnlcd_kms *kms, unsigned int x, unsigned int y)
{
	const struct stnlcd_screen *screen = &kms->screen;
	const struct stnlcd_view *view = &kms->view;
	unsigned int darkness;

	if (view->transpose)
		swap(x, y);
	if (view->flip_x)
		x = screen->picture.width - 1 - x;
	if (view->flip_y)
		y = screen->rows - 1 - y;

	darkness = stnlcd_picture_darkness(&screen->picture, x, y);
	if (view->invert != screen->settings.invert)
		return darkness;

	return stnlcd_picture_darkest(&screen->picture) - darkness;
}

static ssize_t stnlcd_picture_read(struct file *file, struct kobject *kobj,
				   STNLCD_BIN_ATTRIBUTE *attr, char *buf, loff_t offset,
				   size_t count)
{
	struct stnlcd_kms *kms = attr->private;
	const struct stnlcd_picture *picture = &kms->screen.picture;
	char header[sizeof("P5\n65535 65535\n3\n")];
	unsigned int width, height, header_len;
	size_t len;

	if (!offset)
		stnlcd_fbdev_flush(&kms->drm);

	mutex_lock(&kms->lcd->lock);

	width = picture->width;
	height = kms->screen.rows;
	if (kms->view.transpose)
		swap(width, height);
	header_len = scnprintf(header, sizeof(header), "P5\n%u %u\n%u\n", width, height,
			       stnlcd_picture_darkest(picture));

	for (len = 0; len < count && offset < header_len + width * height; len++, offset++) {
		unsigned int pixel = offset - header_len;

		if (offset < header_len)
			buf[len] = header[offset];
		else
			buf[len] = stnlcd_shown_level(kms, pixel % width, pixel / width);
	}

	mutex_unlock(&kms->lcd->lock);

	return len;
}

static bool stnlcd_kms_accepts(void *context)
{
	struct stnlcd_kms *kms = context;

	return !kms->screen.fits || kms->screen.fits(kms->lcd);
}

static int stnlcd_kms_redraw(void *context)
{
	return stnlcd_plane_redraw(context);
}

static int devm_stnlcd_kms_add_controls(struct stnlcd_kms *kms)
{
	static const char * const dithers[] = { "none", "ordered" };
	struct stnlcd_screen_settings *settings = &kms->screen.settings;
	const struct stnlcd_control controls[] = {
		{
			.name = "invert",
			.numbers = { &settings->invert },
			.max = 1,
			.apply = stnlcd_kms_redraw,
		}, {
			.name = "threshold",
			.absent = kms->matrix.bpp > 1,
			.numbers = { &settings->threshold },
			.min = 1,
			.max = U8_MAX,
			.apply = stnlcd_kms_redraw,
		}, {
			.name = "dither",
			.numbers = { &settings->dither },
			.max = ARRAY_SIZE(dithers) - 1,
			.words = dithers,
			.apply = stnlcd_kms_redraw,
		}, {
			.name = "flip_horizontal",
			.absent = kms->matrix.whole,
			.numbers = { &settings->flip_horizontal },
			.max = 1,
			.apply = stnlcd_kms_redraw,
		}, {
			.name = "flip_vertical",
			.absent = kms->matrix.whole,
			.numbers = { &settings->flip_vertical },
			.max = 1,
			.accepts = stnlcd_kms_accepts,
			.apply = stnlcd_kms_redraw,
		}, {
			.name = "x_offset",
			.max_name = "max_x_offset",
			.absent = kms->matrix.whole,
			.numbers = { &settings->x_offset },
			.max = stnlcd_panel_last_x(kms),
		}, {
			.name = "y_offset",
			.max_name = "max_y_offset",
			.absent = kms->matrix.whole,
			.numbers = { &settings->y_offset },
			.max = stnlcd_panel_last_y(kms),
			.accepts = stnlcd_kms_accepts,
		},
	};

	return devm_stnlcd_controls_register(kms->lcd, controls, ARRAY_SIZE(controls), kms);
}

static void stnlcd_kms_remove_files(void *data)
{
	struct stnlcd_kms *kms = data;

	device_remove_bin_file(kms->drm.dev, &kms->picture_file);
	device_remove_file(kms->drm.dev, &kms->owner_file);
}

int devm_stnlcd_kms_sysfs_register(struct stnlcd_kms *kms)
{
	struct device *dev = kms->drm.dev;
	int ret;

	kms->owner_file = (struct device_attribute)__ATTR(owner, 0444, stnlcd_owner_show, NULL);
	sysfs_attr_init(&kms->owner_file.attr);

	/* What a display shows is private. */
	kms->picture_file = (struct bin_attribute) {
		.attr = { .name = "picture", .mode = 0400 },
		.read = stnlcd_picture_read,
		.private = kms,
	};
	sysfs_bin_attr_init(&kms->picture_file);

	ret = devm_add_action(dev, stnlcd_kms_remove_files, kms);
	if (ret)
		return ret;

	ret = device_create_file(dev, &kms->owner_file);
	if (ret)
		return ret;

	ret = device_create_bin_file(dev, &kms->picture_file);
	if (ret)
		return ret;

	return devm_stnlcd_kms_add_controls(kms);
}
