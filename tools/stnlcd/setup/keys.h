/* SPDX-License-Identifier: GPL-2.0 */
/* Standard input, key by key. */
#ifndef STNLCD_KEYS_H
#define STNLCD_KEYS_H

/* Beside the characters. The arrows are in the order of their escapes. */
enum {
	KEY_UP = 256,
	KEY_DOWN,
	KEY_RIGHT,
	KEY_LEFT,
	KEY_QUIT,		/* q, or a signal that asks us to stop */
	KEY_END_OF_INPUT,	/* comes once */
	KEY_TIMEOUT,
};

/*
 * From now on neither a signal nor a broken pipe kills us, so what was given to
 * atexit() runs. A terminal gets its settings back that way.
 */
void keys_start(void);

/* Waits for ever if @timeout_ms is negative. */
int keys_wait(int timeout_ms);

#endif
