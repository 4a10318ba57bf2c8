// SPDX-License-Identifier: GPL-2.0
/* Write-only I2C, on which a control byte tells data from commands. */

#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../compat/device.h"
#include "i2c.h"

/* All that follows the control byte, up to the stop, is of its kind. */
#define STNLCD_I2C_CONTROL_DATA	BIT(6)
/* Keeps the costs of a plan in range. */
#define STNLCD_I2C_MIN_HZ	1000

int stnlcd_i2c_setup(struct stnlcd_i2c *port, struct i2c_client *client)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	u32 hz = 0;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return dev_err_probe(&client->dev, -EINVAL,
				     "the adapter has only SMBus calls, not plain I2C transfers\n");

	/* Taking the clock for faster than it is only makes waits longer. */
	device_property_read_u32(&client->adapter->dev, "clock-frequency", &hz);

	port->bus.dev = &client->dev;
	port->bus.has_rs = true;
	port->clock_ns = NSEC_PER_SEC / clamp_t(u32, hz ? hz : I2C_MAX_FAST_MODE_FREQ,
						STNLCD_I2C_MIN_HZ, I2C_MAX_HIGH_SPEED_MODE_FREQ);
	port->most = sizeof(port->buf);
	if (quirks && quirks->max_write_len)
		port->most = min_t(size_t, port->most, quirks->max_write_len);

	return 0;
}

int stnlcd_i2c_transfer(struct stnlcd_i2c *port, u16 flags)
{
	struct i2c_client *client = to_i2c_client(port->bus.dev);
	int ret = i2c_transfer_buffer_flags(client, port->buf, port->len, port->flags | flags);

	port->len = 0;

	/* Adapters differ in how they report it. */
	if (ret == -EREMOTEIO)
		return -ENXIO;

	return min(ret, 0);
}

static int stnlcd_i2c_write(struct stnlcd_bus *bus, unsigned int reg, const u8 *buf, size_t len)
{
	struct stnlcd_i2c *port = container_of(bus, struct stnlcd_i2c, bus);

	port->buf[0] = reg & STNLCD_REG_DATA ? STNLCD_I2C_CONTROL_DATA : 0;
	memcpy(port->buf + 1, buf, len);
	port->len = 1 + len;

	return stnlcd_i2c_transfer(port, 0);
}

/*
 * One bit stands for several kinds of protocol mangling, so it proves little. The Pi's
 * i2c-bcm2835, i2c-omap and i2c-designware set it, yet stop at a NAK, and i2c-omap then
 * reports success. Those that can also leave out a start do carry on, as does Rockchip's.
 */
static bool stnlcd_i2c_can_ignore_nak(struct i2c_adapter *adapter)
{
	return i2c_check_functionality(adapter, I2C_FUNC_PROTOCOL_MANGLING | I2C_FUNC_NOSTART) ||
	       !strcmp(adapter->name, "rk3x-i2c");
}

struct stnlcd_bus *devm_stnlcd_i2c_init(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct stnlcd_i2c *port;
	int ret;

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return ERR_PTR(-ENOMEM);

	ret = stnlcd_i2c_setup(port, client);
	if (ret)
		return ERR_PTR(ret);

	if (device_property_present(dev, "samsung,ignore-nak")) {
		if (!stnlcd_i2c_can_ignore_nak(client->adapter))
			return dev_err_ptr_probe(dev, -EINVAL,
						 "samsung,ignore-nak needs an adapter that carries on after a NAK, such as i2c-gpio\n");

		port->flags = I2C_M_IGNORE_NAK;
	}

	port->bus.write = stnlcd_i2c_write;
	port->bus.banks = 1;
	port->bus.max_len = port->most - 1;
	port->bus.byte_ns = STNLCD_I2C_BYTE_CLOCKS * port->clock_ns;
	port->bus.message_ns = STNLCD_I2C_TRANSFER_CLOCKS * port->clock_ns + port->bus.byte_ns;

	return &port->bus;
}
