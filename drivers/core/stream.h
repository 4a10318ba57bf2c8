/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_STREAM_H
#define STNLCD_STREAM_H

#include "../bus/bus.h"

#define STNLCD_ALL_BANKS	UINT_MAX
/* On a bus without RS, an instruction and the count less one come before data. */
#define STNLCD_ANNOUNCE_BYTES	2

struct stnlcd;

/**
 * struct stnlcd_stream - commands and data, gathered into as few messages as can be
 * @buf: what has not gone yet
 * @len: how much that is
 * @size: of @buf
 * @reg: how it is to travel
 * @bank: and to which bank, or %STNLCD_ALL_BANKS
 * @announce: the instruction that announces data
 * @error: the first since stnlcd_finish(). All that follows it is dropped.
 * @bytes: bytes written so far
 * @messages: writes so far
 */
struct stnlcd_stream {
	u8 *buf;
	size_t len, size;
	unsigned int reg, bank;
	u8 announce;
	int error;
	u64 bytes, messages;
};

/* Like devm_kzalloc(), whose header would double a buffer of 4 KiB. */
void *devm_stnlcd_alloc_buffer(struct device *dev, size_t size);

/* No message needs to be longer than @size. */
int devm_stnlcd_stream_init(struct stnlcd *lcd, size_t size);

/* Queues a few bytes, which no end of a message will come between. */
void stnlcd_queue_bytes(struct stnlcd *lcd, unsigned int reg, const u8 *bytes, size_t len);
void stnlcd_send_data(struct stnlcd *lcd, const u8 *data, size_t len);
/* What follows goes to @bank. It goes to all unless this has been called. */
void stnlcd_select(struct stnlcd *lcd, unsigned int bank);
/* Sends what is queued, and waits for @us after it. */
void stnlcd_wait(struct stnlcd *lcd, unsigned int us);
/* Sends what is queued, and returns the first error. The stream then starts anew. */
int stnlcd_finish(struct stnlcd *lcd);

/* Queues one instruction. */
#define stnlcd_send(lcd, ...) do { \
	const u8 instruction[] = { __VA_ARGS__ }; \
	stnlcd_queue_bytes(lcd, STNLCD_REG_COMMAND, instruction, sizeof(instruction)); \
} while (0)

/*
 * Writes a pattern to the RAM of each bank, where @address leads, and reads it
 * back after @skip bytes that mean nothing. Returns -ENODEV if it differs.
 */
int stnlcd_check_ram(struct stnlcd *lcd, void (*address)(struct stnlcd *lcd), unsigned int skip);

#endif
