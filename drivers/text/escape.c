// SPDX-License-Identifier: GPL-2.0
/*
 * Where escape sequences end: as in ECMA-48, but for ESC[L, which begins a
 * command of /dev/lcd, and for the Linux console's few own.
 */

#include <linux/string.h>

#include "commands.h"
#include "escape.h"

#define STNLCD_SHIFT_OUT	0x0e
#define STNLCD_SHIFT_IN		0x0f
#define STNLCD_CANCEL		0x18
#define STNLCD_SUBSTITUTE	0x1a

/* These count what follows the ESC. */
#define STNLCD_PALETTE_LEN	(sizeof("]Pnrrggbb") - 1)
#define STNLCD_CHARLCD_LEN	(sizeof("[L") - 1)
#define STNLCD_KEY_LEN		(sizeof("[[A") - 1)

static bool stnlcd_escape_begins(const struct stnlcd_escape *escape, const char *prefix)
{
	return escape->len >= strlen(prefix) && !memcmp(escape->bytes, prefix, strlen(prefix));
}

/* Text for the terminal, such as a title. ESC \ ends it by being a sequence of its own. */
static bool stnlcd_escape_is_string(const struct stnlcd_escape *escape)
{
	return escape->len && strchr("]PX^_", escape->bytes[0]);
}

static bool stnlcd_escape_admits(const struct stnlcd_escape *escape, u8 byte)
{
	if (stnlcd_escape_begins(escape, "[L"))
		return byte != '\n';
	if (stnlcd_escape_is_string(escape))
		return byte != '\n' && byte != '\f';

	return byte >= ' ' && byte <= '~';
}

/* What begins with ESC[. Returns true if @byte has ended it. */
static bool stnlcd_escape_run_control(struct stnlcd_escape *escape, struct stnlcd_grid *grid,
				      u8 byte)
{
	if (stnlcd_escape_begins(escape, "[L"))
		return escape->len > STNLCD_CHARLCD_LEN &&
		       (stnlcd_charlcd_run(grid, escape->bytes + STNLCD_CHARLCD_LEN,
					   escape->len - STNLCD_CHARLCD_LEN) ||
			escape->len == STNLCD_COMMAND_MAX);

	/* The console's function keys */
	if (stnlcd_escape_begins(escape, "[["))
		return escape->len == STNLCD_KEY_LEN;

	if (escape->len == 1 || byte < '@')
		return false;

	if (escape->len <= STNLCD_COMMAND_MAX)
		stnlcd_terminal_run(grid, escape->bytes + 1);
	escape->after_attributes = byte == 'm';

	return true;
}

/* Returns true if @byte has ended the sequence. */
static bool stnlcd_escape_run(struct stnlcd_escape *escape, struct stnlcd_grid *grid, u8 byte)
{
	if (stnlcd_escape_begins(escape, "["))
		return stnlcd_escape_run_control(escape, grid, byte);

	/* The console's palette commands are strings without an end mark. */
	if (stnlcd_escape_begins(escape, "]R"))
		return true;
	if (stnlcd_escape_begins(escape, "]P"))
		return escape->len == STNLCD_PALETTE_LEN;
	if (stnlcd_escape_is_string(escape))
		return byte == '\a';

	if (stnlcd_escape_begins(escape, "c"))
		stnlcd_grid_clear(grid);
	else if (stnlcd_escape_begins(escape, "%@"))
		escape->rom_mode = true;
	else if (stnlcd_escape_begins(escape, "%G"))
		escape->rom_mode = false;

	return byte >= '0';
}

bool stnlcd_escape_take(struct stnlcd_escape *escape, struct stnlcd_grid *grid, u8 byte)
{
	bool after_attributes = escape->after_attributes;

	escape->after_attributes = false;

	if (byte == STNLCD_ESC) {
		escape->open = true;
		escape->len = 0;
		return true;
	}

	/* "tput sgr0" ends in one of these, which would show as a glyph. */
	if (!escape->open)
		return after_attributes && (byte == STNLCD_SHIFT_IN || byte == STNLCD_SHIFT_OUT);

	if (byte == STNLCD_CANCEL || byte == STNLCD_SUBSTITUTE) {
		escape->open = false;
		return true;
	}

	if (!stnlcd_escape_admits(escape, byte)) {
		escape->open = false;
		return false;
	}

	if (escape->len < STNLCD_COMMAND_MAX)
		escape->bytes[escape->len] = byte;
	escape->len++;
	escape->open = !stnlcd_escape_run(escape, grid, byte) && escape->len < STNLCD_ESCAPE_MAX;

	return true;
}
