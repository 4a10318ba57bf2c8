// SPDX-License-Identifier: GPL-2.0
/*
 * Framing of commands and data. With an RS line, each change between the two
 * starts a message. Without, the DDL instruction announces data, and a whole
 * update is one message.
 */

#include <linux/bug.h>
#include <linux/string.h>

#include "../core/stnlcd.h"
#include "s6b07xx_stream.h"

#define S6B07XX_SET_DDL		0xe8	/* then the count - 1 */

/* Every register once, or the address of a page. */
#define S6B07XX_SETUP_BYTES	64
#define S6B07XX_ADDRESS_BYTES	3

int devm_s6b07xx_stream_init(struct s6b07xx_stream *stream, struct stnlcd_bus *bus,
			     unsigned int pages, size_t page_bytes)
{
	stream->bus = bus;
	stream->size = S6B07XX_SETUP_BYTES;

	/* No plan costs more than writing every page whole. */
	if (!bus->has_rs)
		stream->size += pages * (S6B07XX_ADDRESS_BYTES + S6B07XX_DDL_BYTES + page_bytes);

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

void s6b07xx_send_commands(struct s6b07xx_stream *stream, const u8 *commands, size_t len)
{
	if (WARN_ON_ONCE(len > stream->size - stream->len)) {
		stream->error = -EOVERFLOW;
		return;
	}

	memcpy(stream->buf + stream->len, commands, len);
	stream->len += len;
}

void s6b07xx_send_data(struct s6b07xx_stream *stream, const u8 *data, size_t len)
{
	if (stream->bus->has_rs) {
		s6b07xx_drain(stream);
		s6b07xx_write(stream, STNLCD_REG_DATA, data, len);
	} else {
		s6b07xx_send(stream, S6B07XX_SET_DDL, len - 1);
		s6b07xx_send_commands(stream, data, len);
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
