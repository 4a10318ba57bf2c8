// SPDX-License-Identifier: GPL-2.0
/* The segments of the icon row, as LED class devices. */

#include <linux/leds.h>

#include "../dt/property.h"
#include "pages.h"

struct stnlcd_icon {
	struct led_classdev led;
	struct stnlcd_pages *pages;
	u32 segment;
};

/* Triggers call this in any context. */
static void stnlcd_icon_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct stnlcd_icon *icon = container_of(led, struct stnlcd_icon, led);

	assign_bit(icon->segment, icon->pages->icons, brightness);
	stnlcd_kick(&icon->pages->lcd);
}

static int stnlcd_icon_register(struct stnlcd_pages *pages, struct fwnode_handle *node,
				unsigned long *taken)
{
	struct device *dev = pages->lcd.dev;
	char label[sizeof("icon-4294967295")];
	struct led_init_data init = {
		.fwnode = node,
		/* A label is the whole name. */
		.devicename = fwnode_property_present(node, "label") ? NULL : dev_name(dev),
		.default_label = label,
	};
	u32 segment, last = pages->matrix.columns - 1;
	const struct stnlcd_number reg[] = { { "reg", &segment, 0, last }, { } };
	struct stnlcd_icon *icon;
	int ret;

	icon = devm_kzalloc(dev, sizeof(*icon), GFP_KERNEL);
	if (!icon)
		return -ENOMEM;

	if (!fwnode_property_present(node, "reg"))
		return dev_err_probe(dev, -EINVAL, "icons: reg is missing from %pfwP\n", node);

	ret = stnlcd_read_numbers(dev, node, reg);
	if (ret)
		return dev_err_probe(dev, ret, "icons: %pfwP has a bad reg\n", node);

	if (__test_and_set_bit(segment, taken))
		return dev_err_probe(dev, -EINVAL, "icons: reg %u is given twice\n", segment);

	snprintf(label, sizeof(label), "icon-%u", segment);
	icon->segment = segment;
	icon->pages = pages;
	icon->led.max_brightness = 1;
	icon->led.brightness_set = stnlcd_icon_set;
	icon->led.brightness = !fwnode_property_match_string(node, "default-state", "on");
	assign_bit(segment, pages->icons, icon->led.brightness);

	return devm_led_classdev_register_ext(dev, &icon->led, &init);
}

int devm_stnlcd_icons_register(struct stnlcd_pages *pages)
{
	DECLARE_BITMAP(taken, STNLCD_MAX_PAGE_BYTES) = { };
	struct fwnode_handle *icons = NULL, *node;
	int ret = 0;

	if (pages->chip->has_icons)
		icons = device_get_named_child_node(pages->lcd.dev, "icons");
	if (!icons)
		return 0;

	pages->uses_icons = true;

	fwnode_for_each_available_child_node(icons, node) {
		ret = stnlcd_icon_register(pages, node, taken);
		if (ret) {
			fwnode_handle_put(node);
			break;
		}
	}
	fwnode_handle_put(icons);

	return ret;
}
