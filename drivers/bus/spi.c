// SPDX-License-Identifier: GPL-2.0
/* Write-only SPI, with or without an RS line, as a regmap. */

#include <linux/math64.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "bus.h"

/* For the queue, the chip select and RS. An assumption, not measured on a board. */
#define STNLCD_SPI_MESSAGE_NS	10000
/* Keeps the costs of a plan in range. Any slower clock gets the same plans. */
#define STNLCD_SPI_MAX_BYTE_NS	100000

struct stnlcd_spi {
	struct stnlcd_bus bus;
	struct spi_device *spi;
	struct gpio_desc *rs;
	u32 speed_hz;
};

static int stnlcd_spi_gather_write(void *context, const void *reg, size_t reg_len,
				   const void *val, size_t val_len)
{
	struct stnlcd_spi *port = context;
	struct spi_transfer transfer = {
		.tx_buf = val,
		.len = val_len,
		.speed_hz = port->speed_hz,
	};
	int ret;

	ret = gpiod_set_value_cansleep(port->rs, *(const u8 *)reg & STNLCD_REG_DATA);
	if (ret)
		return ret;

	return spi_sync_transfer(port->spi, &transfer, 1);
}

static int stnlcd_spi_write(void *context, const void *data, size_t count)
{
	return stnlcd_spi_gather_write(context, data, 1, data + 1, count - 1);
}

/* Without a read hook, regmap takes a bus for one that writes a register at a time. */
static int stnlcd_spi_read(void *context, const void *reg, size_t reg_len, void *val,
			   size_t val_len)
{
	return -EOPNOTSUPP;
}

static const struct regmap_bus stnlcd_spi_regmap_bus = {
	.write = stnlcd_spi_write,
	.gather_write = stnlcd_spi_gather_write,
	.read = stnlcd_spi_read,
};

static const struct regmap_config stnlcd_spi_regmap_config = STNLCD_REGMAP_CONFIG;

void stnlcd_spi_limit_speed(struct stnlcd_bus *bus, u32 max_hz)
{
	struct stnlcd_spi *port = container_of(bus, struct stnlcd_spi, bus);

	if (port->spi->max_speed_hz > max_hz)
		dev_info(bus->dev, "spi-max-frequency is %u, using the chip's limit of %u\n",
			 port->spi->max_speed_hz, max_hz);

	port->speed_hz = min_not_zero(port->spi->max_speed_hz, max_hz);
	bus->byte_ns = min_t(u64, div_u64((u64)BITS_PER_BYTE * NSEC_PER_SEC, port->speed_hz),
			     STNLCD_SPI_MAX_BYTE_NS);
}
EXPORT_SYMBOL_GPL(stnlcd_spi_limit_speed);

struct stnlcd_bus *devm_stnlcd_spi_init(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct stnlcd_spi *port;

	if (device_property_present(dev, "samsung,read-back"))
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "samsung,read-back needs a parallel bus\n"));

	/* The chips sample on the rising edge, which is mode 0 or 3. */
	if (!(spi->mode & SPI_CPOL) != !(spi->mode & SPI_CPHA))
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "give both spi-cpol and spi-cpha, or neither\n"));

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return ERR_PTR(-ENOMEM);

	port->spi = spi;
	port->rs = devm_gpiod_get_optional(dev, "dc", GPIOD_OUT_LOW);
	if (IS_ERR(port->rs))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(port->rs), "cannot get dc-gpios\n"));

	port->bus.dev = dev;
	port->bus.serial = true;
	port->bus.has_rs = port->rs;
	port->bus.banks = 1;
	port->bus.max_len = spi_max_transfer_size(spi);
	port->bus.message_ns = STNLCD_SPI_MESSAGE_NS;
	port->bus.map = devm_regmap_init(dev, &stnlcd_spi_regmap_bus, port,
					 &stnlcd_spi_regmap_config);
	if (IS_ERR(port->bus.map))
		return ERR_CAST(port->bus.map);

	return &port->bus;
}
EXPORT_SYMBOL_GPL(devm_stnlcd_spi_init);

MODULE_DESCRIPTION("SPI bus of the Samsung STN LCD drivers");
MODULE_LICENSE("GPL");
