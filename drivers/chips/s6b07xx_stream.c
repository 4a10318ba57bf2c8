// SPDX-License-Identifier: GPL-2.0
/*
 * Framing of commands and data. With an RS line, each change between the two
 * starts a message. Without, the DDL instruction announces data, and a whole
 * update is one message.
 */

#include <linux/device.h>
#include <linux/string.h>

#include "../core/stnlcd.h"
#include "s6b07xx_stream.h"

#define S6B07XX_SET_DDL		0xe8	/* then the count - 1 */

/* Every register once, or the address of a page. */
#define S6B07XX_SETUP_BYTES	64
#define S6B07XX_ADDRESS_BYTES	3
/* DDL and a gray column */
#define S6B07XX_LEAST_MESSAGE	4

int devm_s6b07xx_stream_init(struct s6b07xx_stream *stream, struct stnlcd_bus *bus,
			     unsigned int pages, size_t page_bytes)
{
	stream->bus = bus;
	stream->size = S6B07XX_SETUP_BYTES;

	/* No plan costs more than writing every page whole. */
	if (!bus->has_rs)
		stream->size += pages * (S6B07XX_ADDRESS_BYTES + S6B07XX_DDL_BYTES + page_bytes);

	if (bus->max_len < S6B07XX_LEAST_MESSAGE)
		return dev_err_probe(bus->dev, -EINVAL,
				     "the bus takes %zu bytes a message, but the chip needs %u\n",
				     bus->max_len, S6B07XX_LEAST_MESSAGE);

	stream->size = min(stream->size, bus->max_len);
	stream->buf = devm_stnlcd_alloc_buffer(bus->dev, stream->size);

	return stream->buf ? 0 : -ENOMEM;
}

static void s6b07xx_write(struct s6b07xx_stream *stream, unsigned int reg, const u8 *buf,
			  size_t len)
{
	if (len && !stream->error)
		stream->error = stnlcd_bus_write(stream->bus, reg, buf, len);
}

static void s6b07xx_drain(struct s6b07xx_stream *stream)
{
	s6b07xx_write(stream, STNLCD_REG_COMMAND, stream->buf, stream->len);
	stream->len = 0;
}

static void s6b07xx_make_room(struct s6b07xx_stream *stream, size_t len)
{
	if (len > stream->size - stream->len)
		s6b07xx_drain(stream);
}

void s6b07xx_send_command(struct s6b07xx_stream *stream, const u8 *command, size_t len)
{
	s6b07xx_make_room(stream, len);
	memcpy(stream->buf + stream->len, command, len);
	stream->len += len;
}

void s6b07xx_send_data(struct s6b07xx_stream *stream, const u8 *data, size_t len)
{
	struct stnlcd_bus *bus = stream->bus;
	size_t most = round_down(bus->has_rs ? bus->max_len : stream->size - S6B07XX_DDL_BYTES, 2);
	size_t part;

	for (; len; data += part, len -= part) {
		part = min(len, most);
		if (bus->has_rs) {
			s6b07xx_drain(stream);
			s6b07xx_write(stream, STNLCD_REG_DATA, data, part);
		} else {
			s6b07xx_make_room(stream, S6B07XX_DDL_BYTES + part);
			s6b07xx_send(stream, S6B07XX_SET_DDL, part - 1);
			s6b07xx_send_command(stream, data, part);
		}
	}
}

int s6b07xx_flush(struct s6b07xx_stream *stream)
{
	int ret;

	s6b07xx_drain(stream);
	ret = stream->error;
	stream->error = 0;

	return ret;
}
