// SPDX-License-Identifier: GPL-2.0
/* Times the way from a framebuffer to pages, in our code and in the peers', without a bus. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/uaccess.h>
#include <linux/vmalloc.h>

#include <drm/drm_fourcc.h>

#include "../../drivers/frame/convert.h"
#include "../../drivers/frame/shadow.h"
#include "meter.h"
#include "meter_request.h"

struct meter {
	struct meter_request request;
	struct meter_frame peer;
	struct stnlcd_shadow *shadow;
	u8 pages[8192];
};

static void plan(struct meter *meter)
{
	const struct meter_request *request = &meter->request;
	struct stnlcd_picture picture = {
		meter->pages, request->width, request->height, request->chip.bpp,
	};
	const struct stnlcd_source source = {
		.pixels = request->pixels,
		.pitch = meter->peer.fb.pitches[0],
		.format = DRM_FORMAT_XRGB8888,
		.width = request->width,
		.height = request->height,
	};
	const struct stnlcd_view view = { .threshold = 128 };
	struct stnlcd_run run;
	int bank;

	stnlcd_convert(&picture, &source, &view, &meter->peer.rect);
	stnlcd_shadow_plan(meter->shadow, &picture, 0, request->height);
	for (bank = 0; bank < request->chip.banks; bank++)
		while (stnlcd_shadow_next_run(meter->shadow, bank, &run))
			;
}

static long meter_stnlcd(struct meter *meter)
{
	const struct search_chip *chip = &meter->request.chip;
	const struct stnlcd_ram ram = {
		chip->banks, chip->columns, chip->pages, chip->bpp, chip->split_column,
	};
	const struct stnlcd_cost cost = {
		chip->byte_ns, chip->busy_ns, chip->switch_ns, chip->run_bytes,
		chip->start_line_bytes,
	};

	if (!meter->shadow) {
		meter->shadow = kzalloc(stnlcd_shadow_size(&ram), GFP_KERNEL);
		if (!meter->shadow)
			return -ENOMEM;
		stnlcd_shadow_init(meter->shadow, &ram, &cost);
	}

	return meter_time(plan(meter));
}

static long meter_ioctl(struct file *file, unsigned int command, unsigned long arg)
{
	struct meter *meter = file->private_data;
	struct meter_request *request = &meter->request;
	struct meter_frame *peer = &meter->peer;

	if (copy_from_user(request, (void __user *)arg, sizeof(*request)))
		return -EFAULT;
	if (request->width < 1 || request->width > 128 ||
	    request->height < 1 || request->height > 128)
		return -EINVAL;

	peer->fb.format = drm_format_info(DRM_FORMAT_XRGB8888);
	peer->fb.height = request->height;
	peer->fb.pitches[0] = request->width * sizeof(request->pixels[0]);
	iosys_map_set_vaddr(&peer->map, request->pixels);
	drm_rect_init(&peer->rect, 0, 0, request->width, request->height);
	/* So that the peers need not allocate on the clock. */
	if (!drm_format_conv_state_reserve(&peer->conversion, PAGE_SIZE, GFP_KERNEL))
		return -ENOMEM;

	switch (command) {
	case METER_STNLCD:
		return meter_stnlcd(meter);
	case METER_SSD130X:
		return meter_ssd130x(peer);
	case METER_ST7571:
		return meter_st7571(peer);
	default:
		return -ENOTTY;
	}
}

static int meter_open(struct inode *inode, struct file *file)
{
	struct meter *meter = vzalloc(sizeof(*meter));

	file->private_data = meter;

	return meter ? 0 : -ENOMEM;
}

static int meter_release(struct inode *inode, struct file *file)
{
	struct meter *meter = file->private_data;

	drm_format_conv_state_release(&meter->peer.conversion);
	kfree(meter->shadow);
	vfree(meter);

	return 0;
}

static const struct file_operations meter_fops = {
	.owner = THIS_MODULE,
	.open = meter_open,
	.unlocked_ioctl = meter_ioctl,
	.release = meter_release,
};

static int __init meter_init(void)
{
	return PTR_ERR_OR_ZERO(debugfs_create_file(METER_FILE, 0600, NULL, NULL, &meter_fops));
}
module_init(meter_init);

MODULE_DESCRIPTION("Instruction counts for the stnlcd benchmark");
MODULE_LICENSE("GPL");
