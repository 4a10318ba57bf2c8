// SPDX-License-Identifier: GPL-2.0
/* The wiring of a parallel bus: checks it against the chip, and claims its GPIOs. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "parallel_lines.h"

static unsigned int stnlcd_lines_count(struct device *dev, const char *name)
{
	int count = gpiod_count(dev, name);

	return max(count, 0);
}

static int stnlcd_lines_check(struct device *dev, const struct stnlcd_parallel_config *config,
			      const struct stnlcd_lines *lines)
{
	const char *strobe = lines->i8080 ? "wr" : "enable";
	const char *read = lines->i8080 ? "rd" : "rw";
	const char *other_read = lines->i8080 ? "rw" : "rd";

	if (lines->width != BITS_PER_BYTE &&
	    !(lines->width == STNLCD_NIBBLE_BITS && config->nibbles))
		return dev_err_probe(dev, -EINVAL, "data-gpios has %u lines, but must have %s\n",
				     lines->width, config->nibbles ? "4 or 8" : "8");

	if (lines->selects < config->min_selects || lines->selects > config->max_selects)
		return dev_err_probe(dev, -EINVAL,
				     "cs-gpios has %u lines, but must have from %u to %u\n",
				     lines->selects, config->min_selects, config->max_selects);

	if (lines->i8080 && !config->i8080.cycle)
		return dev_err_probe(dev, -EINVAL,
				     "wr-gpios needs a chip with an 8080 mode; use enable-gpios\n");

	if (lines->i8080 && stnlcd_lines_count(dev, "enable"))
		return dev_err_probe(dev, -EINVAL,
				     "give enable-gpios (6800) or wr-gpios (8080), not both\n");

	if (!stnlcd_lines_count(dev, strobe))
		return dev_err_probe(dev, -EINVAL, "enable-gpios%s is missing\n",
				     config->i8080.cycle ? " or wr-gpios" : "");

	if (stnlcd_lines_count(dev, other_read))
		return dev_err_probe(dev, -EINVAL, "%s-gpios does not go with %s-gpios\n",
				     other_read, strobe);

	if (lines->readable && !stnlcd_lines_count(dev, read))
		return dev_err_probe(dev, -EINVAL, "samsung,read-back needs %s-gpios\n", read);

	return 0;
}

static int stnlcd_lines_read_codes(struct device *dev, struct stnlcd_lines *lines)
{
	static const char name[] = "samsung,select-codes";
	int bank, count = device_property_count_u32(dev, name);
	unsigned long taken = 0;

	if (count < 2 || count > STNLCD_MAX_BANKS ||
	    device_property_read_u32_array(dev, name, lines->codes, count))
		return dev_err_probe(dev, -EINVAL, "%s must be 2 or 3 numbers\n", name);

	for (bank = 0; bank < count; bank++) {
		u32 code = lines->codes[bank];

		if (code >= BIT(lines->selects))
			return dev_err_probe(dev, -EINVAL,
					     "%s has %u, which %u lines in cs-gpios cannot carry\n",
					     name, code, lines->selects);

		if (__test_and_set_bit(code, &taken))
			return dev_err_probe(dev, -EINVAL, "%s has %u twice\n", name, code);
	}
	lines->banks = count;

	return 0;
}

/* In this order, the chip has let go of the data lines before they are driven. */
static int stnlcd_lines_claim(struct device *dev, struct stnlcd_lines *lines)
{
	const char *read_name = lines->i8080 ? "rd" : "rw";
	bool has_read = stnlcd_lines_count(dev, read_name);
	struct gpio_desc **rs = lines->levels + lines->width, **read = rs + 1 + lines->selects;
	const struct {
		const char *name;
		unsigned int count;
		struct gpio_desc **descs;
	} *group, groups[] = {
		{ "cs", lines->selects, rs + 1 },
		{ lines->i8080 ? "wr" : "enable", lines->enables, lines->write_strobes },
		{ read_name, has_read, read },
		{ "rs", 1, rs },
		{ "data", lines->width, lines->levels },
	};
	unsigned int i;

	for (group = groups; group < groups + ARRAY_SIZE(groups); group++) {
		for (i = 0; i < group->count; i++) {
			group->descs[i] = devm_gpiod_get_index(dev, group->name, i, GPIOD_OUT_LOW);
			if (IS_ERR(group->descs[i]))
				return dev_err_probe(dev, PTR_ERR(group->descs[i]),
						     "cannot get %s-gpios\n", group->name);

			lines->sleeps |= gpiod_cansleep(group->descs[i]);
		}
	}

	lines->count = read + has_read - lines->levels;
	if (lines->i8080)
		lines->read_strobe = *read;

	return 0;
}

int devm_stnlcd_lines_get(struct device *dev, const struct stnlcd_parallel_config *config,
			  struct stnlcd_lines *lines)
{
	unsigned int bank;
	int ret;

	lines->width = stnlcd_lines_count(dev, "data");
	lines->selects = stnlcd_lines_count(dev, "cs");
	lines->i8080 = stnlcd_lines_count(dev, "wr");
	lines->readable = device_property_present(dev, "samsung,read-back");

	ret = stnlcd_lines_check(dev, config, lines);
	if (ret)
		return ret;

	if (config->two_enables && stnlcd_lines_count(dev, "enable") > STNLCD_MAX_ENABLES)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must have 1 or 2 lines\n");

	lines->enables = config->two_enables ? stnlcd_lines_count(dev, "enable") : 1;
	lines->banks = max(lines->selects, lines->enables);
	for (bank = 0; bank < lines->selects; bank++)
		lines->codes[bank] = BIT(bank);

	if (config->coded_selects && device_property_present(dev, "samsung,select-codes")) {
		ret = stnlcd_lines_read_codes(dev, lines);
		if (ret)
			return ret;
	}

	return stnlcd_lines_claim(dev, lines);
}
