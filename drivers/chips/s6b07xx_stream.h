/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_S6B07XX_STREAM_H
#define STNLCD_S6B07XX_STREAM_H

#include <linux/types.h>

struct stnlcd_bus;

/* The DDL instruction and its count. */
#define S6B07XX_DDL_BYTES	2

/**
 * struct s6b07xx_stream - commands and data, gathered into as few messages as can be
 * @bus: where they go
 * @buf: what has not gone yet
 * @len: how much that is
 * @size: of @buf
 * @error: the first since the last flush. All that follows it is dropped.
 */
struct s6b07xx_stream {
	struct stnlcd_bus *bus;
	u8 *buf;
	size_t len;
	size_t size;
	int error;
};

/* An update writes at most @pages of @page_bytes each. */
int devm_s6b07xx_stream_init(struct s6b07xx_stream *stream, struct stnlcd_bus *bus,
			     unsigned int pages, size_t page_bytes);

/* One instruction, which no end of a message will cut. */
void s6b07xx_send_command(struct s6b07xx_stream *stream, const u8 *command, size_t len);
/* @data is DMA-safe, and no more than one page. */
void s6b07xx_send_data(struct s6b07xx_stream *stream, const u8 *data, size_t len);
int s6b07xx_flush(struct s6b07xx_stream *stream);

#define s6b07xx_send(stream, ...) do { \
	const u8 command[] = { __VA_ARGS__ }; \
	s6b07xx_send_command(stream, command, sizeof(command)); \
} while (0)

#endif
