// SPDX-License-Identifier: GPL-2.0
/* The segments of the icon row, as LED class devices. */

#include <linux/leds.h>

#include "../core/property.h"
#include "s6b07xx.h"

struct s6b07xx_icon {
	struct led_classdev led;
	struct s6b07xx *chip;
	u32 segment;
};

/* Triggers call this in any context. */
static void s6b07xx_icon_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct s6b07xx_icon *icon = container_of(led, struct s6b07xx_icon, led);

	assign_bit(icon->segment, icon->chip->icons, brightness);
	stnlcd_kick(&icon->chip->lcd);
}

static int s6b07xx_icon_register(struct s6b07xx *chip, struct fwnode_handle *node,
				 unsigned long *taken)
{
	struct device *dev = chip->lcd.dev;
	char label[sizeof("icon-4294967295")];
	struct led_init_data init = {
		.fwnode = node,
		/* A label is the whole name. */
		.devicename = fwnode_property_present(node, "label") ? NULL : dev_name(dev),
		.default_label = label,
	};
	struct s6b07xx_icon *icon;
	int ret;

	icon = devm_kzalloc(dev, sizeof(*icon), GFP_KERNEL);
	if (!icon)
		return -ENOMEM;

	if (!fwnode_property_present(node, "reg"))
		return dev_err_probe(dev, -EINVAL, "icons: reg is missing from %pfwP\n", node);

	ret = stnlcd_node_read_range(dev, node, "reg", 0, S6B07XX_COLUMNS - 1, &icon->segment);
	if (ret)
		return dev_err_probe(dev, ret, "icons: %pfwP has a bad reg\n", node);

	if (__test_and_set_bit(icon->segment, taken))
		return dev_err_probe(dev, -EINVAL, "icons: reg %u is given twice\n", icon->segment);

	snprintf(label, sizeof(label), "icon-%u", icon->segment);
	icon->chip = chip;
	icon->led.max_brightness = 1;
	icon->led.brightness_set = s6b07xx_icon_set;
	icon->led.brightness = !fwnode_property_match_string(node, "default-state", "on");
	assign_bit(icon->segment, chip->icons, icon->led.brightness);

	return devm_led_classdev_register_ext(dev, &icon->led, &init);
}

int devm_s6b07xx_icons_register(struct s6b07xx *chip)
{
	struct fwnode_handle *icons = device_get_named_child_node(chip->lcd.dev, "icons");
	DECLARE_BITMAP(taken, S6B07XX_COLUMNS) = { };
	struct fwnode_handle *node;
	int ret = 0;

	if (!icons)
		return 0;

	chip->has_icons = true;

	fwnode_for_each_available_child_node(icons, node) {
		ret = s6b07xx_icon_register(chip, node, taken);
		if (ret) {
			fwnode_handle_put(node);
			break;
		}
	}
	fwnode_handle_put(icons);

	return ret;
}
