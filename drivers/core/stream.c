// SPDX-License-Identifier: GPL-2.0
/*
 * The way from a chip's instructions to its bus. Each change between commands
 * and data starts a message; on a bus without RS, a whole update is one.
 */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/regmap.h>
#include <linux/slab.h>

#include "stnlcd.h"

/* Data is cut between columns, which have up to two bytes. */
#define STNLCD_COLUMN_BYTES	2
#define STNLCD_LEAST_MESSAGE	(STNLCD_ANNOUNCE_BYTES + STNLCD_COLUMN_BYTES)

static void stnlcd_free(void *buffer)
{
	kfree(buffer);
}

void *devm_stnlcd_alloc_buffer(struct device *dev, size_t size)
{
	void *buffer = kzalloc(size, GFP_KERNEL);

	if (!buffer || devm_add_action_or_reset(dev, stnlcd_free, buffer))
		return NULL;

	return buffer;
}
EXPORT_SYMBOL_GPL(devm_stnlcd_alloc_buffer);

int devm_stnlcd_stream_init(struct stnlcd *lcd, size_t size)
{
	struct stnlcd_stream *stream = &lcd->stream;

	stream->bank = STNLCD_ALL_BANKS;
	stream->size = min(size, lcd->bus->max_len);
	if (stream->size < STNLCD_LEAST_MESSAGE)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "the bus takes %zu bytes a message, but the chip needs %u\n",
				     stream->size, STNLCD_LEAST_MESSAGE);

	stream->buf = devm_stnlcd_alloc_buffer(lcd->dev, stream->size);

	return stream->buf ? 0 : -ENOMEM;
}
EXPORT_SYMBOL_GPL(devm_stnlcd_stream_init);

/* A failing bank does not keep the others from hearing what is meant for all. */
static void stnlcd_drain(struct stnlcd *lcd)
{
	struct stnlcd_stream *stream = &lcd->stream;
	size_t len = stream->error ? 0 : stream->len;
	unsigned int bank;
	int ret;

	for (bank = 0; len && bank < lcd->bus->banks; bank++) {
		if (stream->bank != bank && stream->bank != STNLCD_ALL_BANKS)
			continue;

		stream->bytes += len;
		stream->messages++;
		ret = regmap_noinc_write(lcd->bus->map,
					 stream->reg | FIELD_PREP(STNLCD_REG_BANK, bank),
					 stream->buf, len);
		if (ret)
			stream->error = ret;
	}
	stream->len = 0;
}

static void stnlcd_make_room(struct stnlcd *lcd, unsigned int reg, size_t len)
{
	struct stnlcd_stream *stream = &lcd->stream;

	if (reg != stream->reg || len > stream->size - stream->len)
		stnlcd_drain(lcd);
	stream->reg = reg;
}

void stnlcd_queue_bytes(struct stnlcd *lcd, unsigned int reg, const u8 *bytes, size_t len)
{
	stnlcd_make_room(lcd, reg, len);
	memcpy(lcd->stream.buf + lcd->stream.len, bytes, len);
	lcd->stream.len += len;
}
EXPORT_SYMBOL_GPL(stnlcd_queue_bytes);

void stnlcd_send_data(struct stnlcd *lcd, const u8 *data, size_t len)
{
	size_t header = lcd->bus->has_rs ? 0 : STNLCD_ANNOUNCE_BYTES;
	size_t part, most = round_down(lcd->stream.size - header, STNLCD_COLUMN_BYTES);

	for (; len; data += part, len -= part) {
		part = min(len, most);
		if (header) {
			stnlcd_make_room(lcd, STNLCD_REG_COMMAND, header + part);
			stnlcd_send(lcd, lcd->stream.announce, part - 1);
		}
		stnlcd_queue_bytes(lcd, header ? STNLCD_REG_COMMAND : STNLCD_REG_DATA, data, part);
	}
}
EXPORT_SYMBOL_GPL(stnlcd_send_data);

void stnlcd_select(struct stnlcd *lcd, unsigned int bank)
{
	stnlcd_drain(lcd);
	lcd->stream.bank = bank;
}
EXPORT_SYMBOL_GPL(stnlcd_select);

void stnlcd_wait(struct stnlcd *lcd, unsigned int us)
{
	stnlcd_drain(lcd);
	if (!lcd->stream.error && lcd->bus->flush)
		lcd->stream.error = lcd->bus->flush(lcd->bus);
	if (!lcd->stream.error && us)
		fsleep(us);
}
EXPORT_SYMBOL_GPL(stnlcd_wait);

int stnlcd_finish(struct stnlcd *lcd)
{
	int ret;

	stnlcd_wait(lcd, 0);
	ret = lcd->stream.error;
	lcd->stream.bank = STNLCD_ALL_BANKS;
	lcd->stream.error = 0;

	return ret;
}

int stnlcd_check_ram(struct stnlcd *lcd, void (*address)(struct stnlcd *lcd), unsigned int skip)
{
	/* Several bytes, as open lines keep the level that they had last. */
	static const u8 pattern[] = { 0x55, 0xaa, 0x3c, 0xc3 };
	u8 read[1 + sizeof(pattern)];
	unsigned int bank;
	int ret;

	for (bank = 0; bank < lcd->bus->banks; bank++) {
		stnlcd_select(lcd, bank);
		address(lcd);
		stnlcd_send_data(lcd, pattern, sizeof(pattern));
		address(lcd);
		ret = stnlcd_finish(lcd);
		if (ret)
			return ret;

		ret = regmap_noinc_read(lcd->bus->map,
					STNLCD_REG_DATA | FIELD_PREP(STNLCD_REG_BANK, bank),
					read, skip + sizeof(pattern));
		if (ret)
			return ret;

		if (memcmp(read + skip, pattern, sizeof(pattern)))
			return -ENODEV;
	}

	return 0;
}
EXPORT_SYMBOL_GPL(stnlcd_check_ram);
