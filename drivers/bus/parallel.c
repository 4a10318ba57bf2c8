// SPDX-License-Identifier: GPL-2.0
/* A 6800 or 8080 bus on GPIO lines. */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/sched.h>

#include "../dt/property.h"
#include "bus.h"
#include "parallel_lines.h"

#define STNLCD_STATUS_BUSY	BIT(7)
#define STNLCD_BUSY_TIMEOUT_MS	20
/* A sleep for less than this would cost more than the wait. */
#define STNLCD_MIN_SLEEP_US	30
/* ndelay() can fall short by two ticks of its counter, which has 19.2 MHz on a Pi. */
#define STNLCD_DELAY_SLACK_NS	110
#define STNLCD_MAX_DELAY_NS	1000000

/**
 * struct stnlcd_parallel - a parallel bus
 * @bus: what the chip sees of it
 * @lines: its GPIOs
 * @timing: its strobes
 * @command_ns: worst-case wait after a command
 * @data_ns: worst-case wait after data
 * @ready_ns: wait after BUSY has cleared
 * @polls: BUSY is read in place of the worst-case waits
 * @direction: of the data lines; unsure after an error
 * @ready_at: when each bank's worst-case wait ends
 */
struct stnlcd_parallel {
	struct stnlcd_bus bus;
	struct stnlcd_lines lines;
	const struct stnlcd_strobe_timing *timing;
	u32 command_ns;
	u32 data_ns;
	u32 ready_ns;
	bool polls;
	enum { STNLCD_DATA_OUT, STNLCD_DATA_IN, STNLCD_DATA_UNSURE } direction;
	ktime_t ready_at[STNLCD_MAX_BANKS];
};

static void stnlcd_parallel_delay(unsigned int ns)
{
	if (ns)
		ndelay(ns + STNLCD_DELAY_SLACK_NS);
}

static ktime_t *stnlcd_parallel_ready_at(struct stnlcd_parallel *port, unsigned int reg)
{
	return &port->ready_at[FIELD_GET(STNLCD_REG_BANK, reg)];
}

static void stnlcd_parallel_wait(struct stnlcd_parallel *port, unsigned int reg)
{
	s64 left = ktime_to_ns(ktime_sub(*stnlcd_parallel_ready_at(port, reg), ktime_get()));
	u32 ns = max_t(s64, left, 0);
	u32 us = DIV_ROUND_UP(ns, NSEC_PER_USEC);

	if (us >= STNLCD_MIN_SLEEP_US)
		usleep_range(us, us + us / 4);
	else
		stnlcd_parallel_delay(ns);
}

static void stnlcd_parallel_start_wait(struct stnlcd_parallel *port, unsigned int reg)
{
	u32 ns = reg & STNLCD_REG_DATA ? port->data_ns : port->command_ns;

	if (ns)
		*stnlcd_parallel_ready_at(port, reg) = ktime_add_ns(ktime_get(), ns);
}

/*
 * Sets all lines from @first on, changed or not: a write to an expander may
 * have failed unseen.
 */
static int stnlcd_parallel_set_levels(struct stnlcd_parallel *port, unsigned int first,
				      unsigned int reg, u8 data, bool read)
{
	struct stnlcd_lines *lines = &port->lines;
	unsigned int rs = lines->width, selects = rs + 1, rw = selects + lines->selects;
	unsigned long levels = data;
	int ret;

	__assign_bit(rs, &levels, reg & STNLCD_REG_DATA);
	levels |= lines->codes[FIELD_GET(STNLCD_REG_BANK, reg)] << selects;
	__assign_bit(rw, &levels, read && !lines->i8080);
	levels >>= first;

	ret = gpiod_set_array_value_cansleep(lines->count - first, lines->levels + first, NULL,
					     &levels);
	if (port->timing->setup)
		stnlcd_gpio_flush(lines->levels[rs]);
	stnlcd_parallel_delay(port->timing->setup);

	return ret;
}

/* With @data, samples the data lines before the strobe ends. */
static int stnlcd_parallel_strobe(struct stnlcd_parallel *port, unsigned int reg,
				  unsigned long *data)
{
	const struct stnlcd_strobe_timing *timing = port->timing;
	struct stnlcd_lines *lines = &port->lines;
	struct gpio_desc *strobe = lines->write_strobes[0];
	int ret, end;

	if (data && lines->i8080)
		strobe = lines->read_strobe;
	else if (lines->enables > 1)
		strobe = lines->write_strobes[FIELD_GET(STNLCD_REG_BANK, reg)];

	ret = stnlcd_gpio_set(strobe, true);
	stnlcd_parallel_delay(timing->pulse);
	if (!ret && data)
		ret = gpiod_get_array_value_cansleep(lines->width, lines->levels, NULL, data);

	end = stnlcd_gpio_set(strobe, false);
	stnlcd_parallel_delay(max_t(int, timing->pause,
				    timing->cycle - timing->pulse - timing->setup));

	return ret ? ret : end;
}

/* Lets go of the data lines before the chip may drive them. */
static int stnlcd_parallel_begin_read(struct stnlcd_parallel *port, unsigned int reg)
{
	unsigned int i;
	int ret;

	if (port->direction != STNLCD_DATA_IN) {
		port->direction = STNLCD_DATA_UNSURE;
		for (i = 0; i < port->lines.width; i++) {
			ret = gpiod_direction_input(port->lines.levels[i]);
			if (ret)
				return ret;
		}
		port->direction = STNLCD_DATA_IN;
	}

	return stnlcd_parallel_set_levels(port, port->lines.width, reg, 0, true);
}

/* Takes them back once the chip may not. */
static int stnlcd_parallel_begin_write(struct stnlcd_parallel *port, unsigned int reg)
{
	unsigned int i;
	int ret;

	if (port->direction == STNLCD_DATA_OUT)
		return 0;

	port->direction = STNLCD_DATA_UNSURE;
	ret = stnlcd_parallel_set_levels(port, port->lines.width, reg, 0, false);
	for (i = 0; !ret && i < port->lines.width; i++)
		ret = gpiod_direction_output(port->lines.levels[i], 0);
	if (!ret)
		port->direction = STNLCD_DATA_OUT;

	return ret;
}

static int stnlcd_parallel_get(struct stnlcd_parallel *port, unsigned int reg, u8 *byte)
{
	unsigned int width = port->lines.width, bits;
	int ret;

	ret = stnlcd_parallel_begin_read(port, reg);

	for (*byte = 0, bits = 0; !ret && bits < BITS_PER_BYTE; bits += width) {
		unsigned long data = 0;

		ret = stnlcd_parallel_strobe(port, reg, &data);
		*byte = *byte << width | data;
	}

	return ret;
}

static int stnlcd_parallel_poll(struct stnlcd_parallel *port, unsigned int reg)
{
	ktime_t deadline = ktime_add_ms(ktime_get(), STNLCD_BUSY_TIMEOUT_MS);
	bool quick = port->data_ns < STNLCD_MIN_SLEEP_US * NSEC_PER_USEC;
	u8 status;
	int ret;

	for (;;) {
		ktime_t now = ktime_get();

		ret = stnlcd_parallel_get(port, reg & STNLCD_REG_BANK, &status);
		if (ret)
			return ret;
		if (!(status & STNLCD_STATUS_BUSY))
			break;
		if (ktime_after(now, deadline))
			return -ETIMEDOUT;

		/* Spin only for a quick chip, and only while it is on time. */
		if (!quick || ktime_after(now, *stnlcd_parallel_ready_at(port, reg)))
			usleep_range(STNLCD_MIN_SLEEP_US, 2 * STNLCD_MIN_SLEEP_US);
	}

	stnlcd_parallel_delay(port->ready_ns);

	return 0;
}

static int stnlcd_parallel_put(struct stnlcd_parallel *port, unsigned int reg, u8 byte)
{
	bool raw = reg & STNLCD_REG_RAW, polls = port->polls && !raw;
	int ret;

	ret = polls ? stnlcd_parallel_poll(port, reg) : 0;
	if (ret)
		return ret;

	ret = stnlcd_parallel_begin_write(port, reg);
	if (ret)
		return ret;

	ret = stnlcd_parallel_set_levels(port, 0, reg, port->bus.nibbles ? byte >> 4 : byte, false);
	if (ret)
		return ret;

	/* Only now, so that setting the lines overlaps the wait. */
	if (!polls)
		stnlcd_parallel_wait(port, reg);

	ret = stnlcd_parallel_strobe(port, reg, NULL);
	if (!ret && port->bus.nibbles && !raw) {
		ret = stnlcd_parallel_set_levels(port, 0, reg, byte & 0xf, false);
		if (!ret)
			ret = stnlcd_parallel_strobe(port, reg, NULL);
	}

	stnlcd_parallel_start_wait(port, reg);

	return ret;
}

static int stnlcd_parallel_write(struct stnlcd_bus *bus, unsigned int reg, const u8 *buf,
				 size_t len)
{
	struct stnlcd_parallel *port = container_of(bus, struct stnlcd_parallel, bus);
	int ret;

	while (len--) {
		ret = stnlcd_parallel_put(port, reg, *buf++);
		if (ret)
			return ret;

		cond_resched();
	}

	return 0;
}

static int stnlcd_parallel_read(struct stnlcd_bus *bus, unsigned int reg, u8 *buf, size_t len)
{
	struct stnlcd_parallel *port = container_of(bus, struct stnlcd_parallel, bus);
	int ret;

	while (len--) {
		ret = port->polls ? stnlcd_parallel_poll(port, reg) : 0;
		if (ret)
			return ret;

		ret = stnlcd_parallel_get(port, reg, buf++);
		if (ret)
			return ret;

		stnlcd_parallel_start_wait(port, reg);
	}

	return 0;
}

static int stnlcd_parallel_init_timing(struct stnlcd_parallel *port, struct device *dev,
				       const struct stnlcd_parallel_config *config)
{
	static const char name[] = "samsung,write-delay-ns";
	int ret;

	port->timing = port->lines.i8080 ? &config->i8080 : &config->m6800;
	port->command_ns = config->command_ns;
	port->data_ns = config->data_ns;
	port->ready_ns = config->ready_ns;
	port->polls = port->lines.readable && config->command_ns;

	if (!device_property_present(dev, name))
		return 0;

	if (port->lines.readable)
		return dev_err_probe(dev, -EINVAL, "%s does not go with samsung,read-back\n", name);

	ret = stnlcd_read_range(dev, name, 0, STNLCD_MAX_DELAY_NS, &port->data_ns);
	port->command_ns = port->data_ns;

	return ret;
}

struct stnlcd_bus *devm_stnlcd_parallel_init(struct device *dev,
					     const struct stnlcd_parallel_config *config)
{
	struct stnlcd_parallel *port;
	int ret;

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return ERR_PTR(-ENOMEM);

	ret = devm_stnlcd_lines_get(dev, config, &port->lines);
	if (ret)
		return ERR_PTR(ret);

	ret = stnlcd_parallel_init_timing(port, dev, config);
	if (ret)
		return ERR_PTR(ret);

	port->bus = (struct stnlcd_bus) {
		.dev = dev,
		.write = stnlcd_parallel_write,
		.read = port->lines.readable ? stnlcd_parallel_read : NULL,
		.has_rs = true,
		.nibbles = port->lines.width == 4,
		.banks = port->lines.banks,
		.max_len = SIZE_MAX,
		.byte_ns = port->timing->cycle,
		.busy_ns = port->data_ns,
	};

	return &port->bus;
}
