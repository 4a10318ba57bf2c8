// SPDX-License-Identifier: GPL-2.0
/* Write-only SPI, with or without an RS line. */

#include <linux/math64.h>
#include <linux/spi/spi.h>

#include "../compat/device.h"
#include "bus.h"

/* For the queue, the chip select and RS. Owners of Pis report 11 to 51 us. */
#define STNLCD_SPI_MESSAGE_NS		25000
/* Keeps the costs of a plan in range. Any slower clock gets the same plans. */
#define STNLCD_SPI_MAX_BYTE_NS		100000
/*
 * Before 2025, the Pi 5's spi-dw could end a transfer as its last byte started. The
 * select then followed after one round trip over PCIe, which a slower byte outlasts.
 */
#define STNLCD_SPI_ROUND_TRIP_NS	1600
/* With one stray edge, this is still no byte. */
#define STNLCD_SPI_LEAD_BITS		4

/**
 * struct stnlcd_spi - an SPI bus
 * @bus: what the chip sees of it
 * @rs: the RS line, if there is one
 * @speed_hz: the clock
 * @delay: from the end of a transfer to the end of the select
 * @leads: each message starts with a select of its own, which only sets the clock's level
 */
struct stnlcd_spi {
	struct stnlcd_bus bus;
	struct gpio_desc *rs;
	u32 speed_hz;
	struct spi_delay delay;
	bool leads;
};

static int stnlcd_spi_write(struct stnlcd_bus *bus, unsigned int reg, const u8 *buf, size_t len)
{
	struct stnlcd_spi *port = container_of(bus, struct stnlcd_spi, bus);
	struct spi_transfer bytes = {
		.tx_buf = buf,
		.len = len,
		.speed_hz = port->speed_hz,
		.delay = port->delay,
	};
	struct spi_message message;
	struct spi_transfer lead;
	int ret;

	ret = gpiod_set_value_cansleep(port->rs, reg & STNLCD_REG_DATA);
	if (ret)
		return ret;

	spi_message_init(&message);
	if (port->leads) {
		lead = bytes;
		lead.len = 1;
		lead.bits_per_word = STNLCD_SPI_LEAD_BITS;
		lead.cs_change = true;
		spi_message_add_tail(&lead, &message);
	}
	spi_message_add_tail(&bytes, &message);

	return spi_sync(to_spi_device(bus->dev), &message);
}

/*
 * A controller that does not prepare messages, such as spi-dw, sets the clock's
 * polarity when the chip is selected already. In mode 3 the chip takes that edge for a
 * bit: in the first message, and in any that follows one of mode 0 to another device.
 *
 * The chips forget a part of a byte when their select ends, so a short word can take
 * the edge. A transfer with cs_off cannot, as spi-dw shifts nothing without a select.
 */
static bool stnlcd_spi_needs_lead(struct spi_device *spi)
{
	const struct spi_controller *host = spi->controller;

	return spi->mode & SPI_CPOL && host->transfer_one && !host->prepare_message &&
	       spi_is_bpw_supported(spi, STNLCD_SPI_LEAD_BITS);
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

	if (port->bus.byte_ns > STNLCD_SPI_ROUND_TRIP_NS) {
		port->delay.value = BITS_PER_BYTE;
		port->delay.unit = SPI_DELAY_UNIT_SCK;
		port->bus.message_ns += port->bus.byte_ns;
	}

	if (stnlcd_spi_needs_lead(spi)) {
		port->leads = true;
		port->bus.max_len = min(port->bus.max_len, spi_max_message_size(spi) - 1);
		port->bus.message_ns *= 2;
	}

	return &port->bus;
}
