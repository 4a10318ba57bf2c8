// SPDX-License-Identifier: GPL-2.0
/*
 * A 4-bit 6800 bus on the eight pins of a PCF8574.
 *
 * Each byte of an I2C transfer sets all pins, so a strobe is two bytes, and a
 * wait is as many more as it takes. The pins that have no job here stay low,
 * which suits R/W.
 */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/property.h>

#include "../compat/device.h"
#include "i2c.h"

#define STNLCD_BACKPACK_PINS	8
/* The usual board's pins, for a node that names none */
#define STNLCD_RS_PIN		0
#define STNLCD_ENABLE_PIN	2
#define STNLCD_LIGHT_PIN	3
#define STNLCD_FIRST_DATA_PIN	4
/* In a shorter pause, nobody can have unplugged it and plugged it in again. */
#define STNLCD_REPLUG_MS	20

/**
 * struct stnlcd_backpack - a backpack
 * @i2c: its transfers
 * @data: the pins of DB4 to DB7, as masks like those below
 * @rs: the pin of RS
 * @enables: the pins of E, one for each bank
 * @light: the backlight's pin, if it has one
 * @light_is_low: a low level lights it
 * @taken: all of these pins
 * @rest_bytes: bytes to add after each of the chip's, so that it is ready for the next
 * @power_on_us: how long the chip needs once it has power
 * @levels: what the pins were last set to
 * @known: and that they still have those levels
 * @used_at: when that was
 */
struct stnlcd_backpack {
	struct stnlcd_i2c i2c;
	u8 data[STNLCD_NIBBLE_BITS], rs, enables[STNLCD_MAX_ENABLES], light;
	bool light_is_low;
	u8 taken;
	unsigned int rest_bytes;
	unsigned int power_on_us;
	u8 levels;
	bool known;
	ktime_t used_at;
};

static struct stnlcd_backpack *to_stnlcd_backpack(struct stnlcd_bus *bus)
{
	return container_of(bus, struct stnlcd_backpack, i2c.bus);
}

static int stnlcd_backpack_flush(struct stnlcd_bus *bus)
{
	struct stnlcd_backpack *pack = to_stnlcd_backpack(bus);
	int ret;

	if (!pack->i2c.len)
		return 0;

	ret = stnlcd_i2c_transfer(&pack->i2c, 0);
	pack->known = !ret;
	pack->used_at = ktime_get();

	return ret;
}

/* Queues @count bytes that set the pins, but for the backlight's, to @levels. */
static int stnlcd_backpack_set(struct stnlcd_backpack *pack, u8 levels, unsigned int count)
{
	int ret;

	pack->levels = (levels & ~pack->light) | (pack->levels & pack->light);

	while (count--) {
		if (pack->i2c.len == pack->i2c.most) {
			ret = stnlcd_backpack_flush(&pack->i2c.bus);
			if (ret)
				return ret;
		}
		pack->i2c.buf[pack->i2c.len++] = pack->levels;
	}

	return 0;
}

/* A PCF8574 starts with all pins high, and so in a read strobe. We never leave E high. */
static int stnlcd_backpack_begin(struct stnlcd_backpack *pack)
{
	u8 enables = pack->enables[0] | pack->enables[1];
	int ret;

	if (pack->i2c.len ||
	    (pack->known && ktime_ms_delta(ktime_get(), pack->used_at) < STNLCD_REPLUG_MS))
		return 0;

	pack->i2c.len = 1;
	ret = stnlcd_i2c_transfer(&pack->i2c, I2C_M_RD);
	if (!ret && pack->known && (pack->i2c.buf[0] & enables))
		ret = -ESTALE;
	if (ret) {
		pack->known = false;
		return ret;
	}

	if (pack->i2c.buf[0] & enables)
		fsleep(pack->power_on_us);

	/* A strobe that was under way ends with the other pins as they were. */
	return stnlcd_backpack_set(pack, pack->i2c.buf[0] & ~enables, !pack->known);
}

static int stnlcd_backpack_strobe(struct stnlcd_backpack *pack, unsigned int reg, u8 nibble)
{
	u8 levels = reg & STNLCD_REG_DATA ? pack->rs : 0;
	/* RS and R/W must be steady before E rises. The data has time until it falls. */
	bool moves = (pack->levels ^ levels) & (pack->rs | ~pack->taken);
	unsigned int bit;
	int ret;

	for (bit = 0; bit < STNLCD_NIBBLE_BITS; bit++)
		if (nibble & BIT(bit))
			levels |= pack->data[bit];

	ret = stnlcd_backpack_set(pack, levels, moves);
	if (ret)
		return ret;

	ret = stnlcd_backpack_set(pack, levels | pack->enables[FIELD_GET(STNLCD_REG_BANK, reg)], 1);
	if (ret)
		return ret;

	return stnlcd_backpack_set(pack, levels, 1);
}

static int stnlcd_backpack_write(struct stnlcd_bus *bus, unsigned int reg, const u8 *buf,
				 size_t len)
{
	struct stnlcd_backpack *pack = to_stnlcd_backpack(bus);
	int ret;

	ret = stnlcd_backpack_begin(pack);

	for (; !ret && len; buf++, len--) {
		ret = stnlcd_backpack_strobe(pack, reg, *buf >> STNLCD_NIBBLE_BITS);
		if (!ret && !(reg & STNLCD_REG_RAW))
			ret = stnlcd_backpack_strobe(pack, reg, *buf);
		if (!ret)
			ret = stnlcd_backpack_set(pack, pack->levels, pack->rest_bytes);
	}

	return ret;
}

static int stnlcd_backpack_set_light(struct stnlcd_bus *bus, bool on)
{
	struct stnlcd_backpack *pack = to_stnlcd_backpack(bus);
	int ret;

	pack->levels &= ~pack->light;
	if (on != pack->light_is_low)
		pack->levels |= pack->light;

	ret = stnlcd_backpack_begin(pack);
	if (ret)
		return ret;

	ret = stnlcd_backpack_set(pack, pack->levels, 1);
	if (ret)
		return ret;

	return stnlcd_backpack_flush(bus);
}

/* Takes from @least to @most pins, from the property or else @first and on. Returns how many. */
static int stnlcd_backpack_take_pins(struct stnlcd_backpack *pack, const char *name, u8 *masks,
				     int least, int most, u32 first)
{
	u32 pins[STNLCD_NIBBLE_BITS] = { first, first + 1, first + 2, first + 3 };
	struct device *dev = pack->i2c.bus.dev;
	int i, count = least;

	if (device_property_present(dev, name)) {
		count = device_property_count_u32(dev, name);
		if (count < least || count > most ||
		    device_property_read_u32_array(dev, name, pins, count))
			return dev_err_probe(dev, -EINVAL, "%s must have from %d to %d pins\n",
					     name, least, most);
	}

	for (i = 0; i < count; i++) {
		if (pins[i] >= STNLCD_BACKPACK_PINS)
			return dev_err_probe(dev, -EINVAL,
					     "%s has pin %u, but must be from 0 to 7\n",
					     name, pins[i]);

		masks[i] = BIT(pins[i]);
		if (pack->taken & masks[i])
			return dev_err_probe(dev, -EINVAL, "%s has pin %u, which is in use\n",
					     name, pins[i]);

		pack->taken |= masks[i];
	}

	return count;
}

static int stnlcd_backpack_read_pins(struct stnlcd_backpack *pack, unsigned int max_enables)
{
	static const char light[] = "samsung,backlight-pin";
	struct device *dev = pack->i2c.bus.dev;
	int ret;

	ret = stnlcd_backpack_take_pins(pack, "samsung,data-pins", pack->data, STNLCD_NIBBLE_BITS,
					STNLCD_NIBBLE_BITS, STNLCD_FIRST_DATA_PIN);
	if (ret < 0)
		return ret;

	ret = stnlcd_backpack_take_pins(pack, "samsung,rs-pin", &pack->rs, 1, 1, STNLCD_RS_PIN);
	if (ret < 0)
		return ret;

	ret = stnlcd_backpack_take_pins(pack, "samsung,enable-pins", pack->enables, 1,
					max_enables, STNLCD_ENABLE_PIN);
	if (ret < 0)
		return ret;

	pack->i2c.bus.banks = ret;
	if (!device_property_present(dev, light) && (pack->taken & BIT(STNLCD_LIGHT_PIN)))
		return 0;

	ret = stnlcd_backpack_take_pins(pack, light, &pack->light, 1, 1, STNLCD_LIGHT_PIN);
	if (ret < 0)
		return ret;

	pack->light_is_low = device_property_present(dev, "samsung,backlight-active-low");
	pack->levels = pack->light_is_low ? pack->light : 0;
	pack->i2c.bus.set_light = stnlcd_backpack_set_light;

	return 0;
}

struct stnlcd_bus *devm_stnlcd_backpack_init(struct i2c_client *client,
					     const struct stnlcd_parallel_config *config)
{
	struct stnlcd_backpack *pack;
	struct stnlcd_bus *bus;
	int ret;

	pack = devm_kzalloc(&client->dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return ERR_PTR(-ENOMEM);

	ret = stnlcd_i2c_setup(&pack->i2c, client);
	if (ret)
		return ERR_PTR(ret);

	ret = stnlcd_backpack_read_pins(pack, config->two_enables ? STNLCD_MAX_ENABLES : 1);
	if (ret)
		return ERR_PTR(ret);

	/* The byte that raises E again is a part of the wait. */
	pack->rest_bytes = (max(config->command_ns, config->data_ns) - 1) /
			   (STNLCD_I2C_BYTE_CLOCKS * pack->i2c.clock_ns);
	pack->power_on_us = config->power_on_us;

	bus = &pack->i2c.bus;
	bus->write = stnlcd_backpack_write;
	bus->flush = stnlcd_backpack_flush;
	bus->nibbles = true;
	bus->max_len = SIZE_MAX;

	return bus;
}
