// SPDX-License-Identifier: GPL-2.0
/* Write-only SPI, with or without an RS line. */

#include <linux/math64.h>
#include <linux/spi/spi.h>

#include "../compat/device.h"
#include "bus.h"

/* For the queue, the chip select and RS. Owners of Pis report 11 to 51 us. */
#define STNLCD_SPI_MESSAGE_NS	25000
/* Keeps the costs of a plan in range. Any slower clock gets the same plans. */
#define STNLCD_SPI_MAX_BYTE_NS	100000

struct stnlcd_spi {
	struct stnlcd_bus bus;
	struct gpio_desc *rs;
	u32 speed_hz;
};

static int stnlcd_spi_write(struct stnlcd_bus *bus, unsigned int reg, const u8 *buf, size_t len)
{
	struct stnlcd_spi *port = container_of(bus, struct stnlcd_spi, bus);
	struct spi_transfer transfer = { .tx_buf = buf, .len = len, .speed_hz = port->speed_hz };
	int ret;

	ret = gpiod_set_value_cansleep(port->rs, reg & STNLCD_REG_DATA);
	if (ret)
		return ret;

	return spi_sync_transfer(to_spi_device(bus->dev), &transfer, 1);
}

struct stnlcd_bus *devm_stnlcd_spi_init(struct spi_device *spi, u32 max_hz)
{
	struct device *dev = &spi->dev;
	struct stnlcd_spi *port;

	/* The chips sample on the rising edge, which is mode 0 or 3. */
	if (!(spi->mode & SPI_CPOL) != !(spi->mode & SPI_CPHA))
		return dev_err_ptr_probe(dev, -EINVAL,
					 "give both spi-cpol and spi-cpha, or neither\n");

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return ERR_PTR(-ENOMEM);

	port->rs = devm_gpiod_get_optional(dev, "dc", GPIOD_OUT_LOW);
	if (IS_ERR(port->rs))
		return dev_err_ptr_probe(dev, PTR_ERR(port->rs), "cannot get dc-gpios\n");

	if (spi->max_speed_hz > max_hz)
		dev_info(dev, "spi-max-frequency is %u, using the chip's limit of %u\n",
			 spi->max_speed_hz, max_hz);

	port->speed_hz = min_not_zero(spi->max_speed_hz, max_hz);
	port->bus = (struct stnlcd_bus) {
		.dev = dev,
		.write = stnlcd_spi_write,
		.has_rs = port->rs,
		.banks = 1,
		.max_len = spi_max_transfer_size(spi),
		.byte_ns = min_t(u64, div_u64((u64)BITS_PER_BYTE * NSEC_PER_SEC, port->speed_hz),
				 STNLCD_SPI_MAX_BYTE_NS),
		.message_ns = STNLCD_SPI_MESSAGE_NS,
	};

	return &port->bus;
}
