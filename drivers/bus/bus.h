/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_BUS_H
#define STNLCD_BUS_H

#include <linux/bitfield.h>
#include <linux/bits.h>
#include <linux/regmap.h>
#include <linux/types.h>

#include "../compat/gpio.h"

struct device;
struct spi_device;

/*
 * Every bus is a regmap of byte-wide ports. A register number says how a byte
 * travels, and nothing about what it means.
 */
#define STNLCD_REG_COMMAND	0		/* when read: the status */
#define STNLCD_REG_DATA		BIT(0)
#define STNLCD_REG_BANK		GENMASK(2, 1)	/* which chip select */
/* One strobe, even with four data lines (the high nibble), and no BUSY poll before it. */
#define STNLCD_REG_RAW		BIT(3)
#define STNLCD_REG_MAX		GENMASK(3, 0)

#define STNLCD_MAX_BANKS	3

/**
 * struct stnlcd_bus - the wires to one display
 * @dev: the display's device
 * @map: its ports. They have no lock: the display's worker is their one user.
 * @serial: SPI rather than parallel
 * @has_rs: a line tells data from commands. Without it all travels as commands.
 * @readable: the status and the RAM can be read
 * @nibbles: four data lines
 * @banks: chip selects, or 1 if there is none
 * @max_len: most bytes of one write
 * @byte_ns: bus time of a byte
 * @busy_ns: time until the same bank takes its next byte
 * @message_ns: further time of each write to @map
 * @bytes: bytes written so far
 * @messages: writes so far
 */
struct stnlcd_bus {
	struct device *dev;
	struct regmap *map;
	bool serial;
	bool has_rs;
	bool readable;
	bool nibbles;
	unsigned int banks;
	size_t max_len;
	u32 byte_ns;
	u32 busy_ns;
	u32 message_ns;
	u64 bytes;
	u64 messages;
};

/**
 * struct stnlcd_strobe_timing - the least times of a parallel cycle, in ns
 * @setup: from RS, R/W and the selects to the start of the strobe
 * @pulse: strobe active. It covers the data set-up and the read access time.
 * @pause: strobe inactive. It covers the hold and output disable times.
 * @cycle: from the start of one strobe to the next
 */
struct stnlcd_strobe_timing {
	u16 setup;
	u16 pulse;
	u16 pause;
	u16 cycle;
};

/**
 * struct stnlcd_parallel_config - what a chip allows on a parallel bus
 * @m6800: timing with E and R/W
 * @i8080: timing with /WR and /RD; zero if the chip has no such mode
 * @min_selects: fewest chip selects
 * @max_selects: most chip selects
 * @nibbles: the chip also works with four data lines
 * @command_ns: longest time that a command keeps the chip busy. If it is not
 *	zero, a readable bus polls BUSY instead. Longer ones are the caller's to wait for.
 * @data_ns: the same for data
 * @ready_ns: time from the end of BUSY to the next access
 */
struct stnlcd_parallel_config {
	struct stnlcd_strobe_timing m6800;
	struct stnlcd_strobe_timing i8080;
	u8 min_selects;
	u8 max_selects;
	bool nibbles;
	u32 command_ns;
	u32 data_ns;
	u32 ready_ns;
};

/* No lock also means no register dump in debugfs, which would disturb the chip. */
#define STNLCD_REGMAP_CONFIG { \
	.reg_bits = 8, \
	.val_bits = 8, \
	.max_register = STNLCD_REG_MAX, \
	.disable_locking = true, \
}

struct stnlcd_bus *devm_stnlcd_spi_init(struct spi_device *spi);
void stnlcd_spi_limit_speed(struct stnlcd_bus *bus, u32 max_hz);

struct stnlcd_bus *devm_stnlcd_parallel_init(struct device *dev,
					     const struct stnlcd_parallel_config *config);

/*
 * Writes a pattern to the RAM that the commands in @address select, and reads it
 * back. Returns -ENODEV if it differs.
 */
int stnlcd_bus_check_ram(struct stnlcd_bus *bus, unsigned int bank, const u8 *address, size_t len,
			 bool dummy_read);

/*
 * A write to a GPIO chip may be posted, as on the Pi 5, and a delay after it
 * would then hold nothing open. A read of the line sees the write through.
 * Chips that sleep are on a bus whose transfers have ended when the call has.
 */
static inline void stnlcd_gpio_flush(struct gpio_desc *gpio)
{
	if (!gpiod_cansleep(gpio))
		gpiod_get_value_cansleep(gpio);
}

static inline int stnlcd_gpio_set(struct gpio_desc *gpio, bool active)
{
	int ret = gpiod_set_value_cansleep(gpio, active);

	stnlcd_gpio_flush(gpio);

	return ret;
}

static inline unsigned int stnlcd_reg(unsigned int port, unsigned int bank)
{
	return port | FIELD_PREP(STNLCD_REG_BANK, bank);
}

/* On SPI, this is one message, and @buf must be DMA-safe. */
static inline int stnlcd_bus_write(struct stnlcd_bus *bus, unsigned int reg, const u8 *buf,
				   size_t len)
{
	bus->bytes += len;
	bus->messages++;

	return regmap_noinc_write(bus->map, reg, buf, len);
}

/* For the parallel bus only, as is reading. */
static inline int stnlcd_bus_write_byte(struct stnlcd_bus *bus, unsigned int reg, u8 byte)
{
	return stnlcd_bus_write(bus, reg, &byte, 1);
}

static inline int stnlcd_bus_read(struct stnlcd_bus *bus, unsigned int reg, u8 *buf, size_t len)
{
	return regmap_noinc_read(bus->map, reg, buf, len);
}

#endif
