// SPDX-License-Identifier: GPL-2.0
/* As much of the Matrix Orbital language as LCDd and lcd4linux speak. */
#include <string.h>

#include "lcdproc/lcdproc.h"

#define PREFIX		0xfe
#define OUTPUT_PORTS	8

#define CODE_RIGHT	0x7e
#define CODE_LEFT	0x7f
#define CODE_SOFT_HYPHEN	0xad
#define CODE_BLOCK	0xff

enum {
	BACKLIGHT_ON = 'B',
	BACKLIGHT_OFF = 'F',
	GO_TO = 'G',
	CURSOR_ON = 'J',
	CURSOR_OFF = 'K',
	DEFINE_GLYPH = 'N',
	CONTRAST = 'P',
	BLINK_ON = 'S',
	BLINK_OFF = 'T',
	OUTPUT_OFF = 'V',
	OUTPUT_ON = 'W',
	CLEAR = 'X',
	VFD_BRIGHTNESS = 'Y',
	BRIGHTNESS = 0x99,
	OUTPUT_PWM = 0xc0,
	READ_FAN = 0xc1,
};

static const __u8 argument_bytes[256] = {
	[BACKLIGHT_ON] = 1,
	[GO_TO] = 2,
	[DEFINE_GLYPH] = 1 + GLYPH_ROWS,
	[CONTRAST] = 1,
	[VFD_BRIGHTNESS] = 1,
	[BRIGHTNESS] = 1,
	[OUTPUT_PWM] = 2,
	[READ_FAN] = 1,
};

static void clear(struct screen *screen)
{
	memset(screen->cells, ' ', sizeof(screen->cells));
	screen->x = 0;
	screen->y = 0;
}

void orbital_init(struct orbital *orbital, int columns, int rows)
{
	*orbital = (struct orbital){
		.screen = { .columns = columns, .rows = rows, .backlight = true },
	};
	clear(&orbital->screen);
}

static __u64 glyph_from(const __u8 *rows)
{
	__u64 glyph = 0;

	for (int i = 0; i < GLYPH_ROWS; i++)
		glyph = glyph << 8 | (rows[i] & 0x1f);

	return glyph;
}

/* What is not here, such as contrast and the queries for a model number, has no effect. */
static void execute(struct screen *screen, __u8 command, const __u8 *args)
{
	switch (command) {
	case CLEAR:
		clear(screen);
		break;
	case GO_TO:
		screen->x = MAX(args[0] - 1, 0);
		screen->y = MAX(args[1] - 1, 0);
		break;
	case DEFINE_GLYPH:
		screen->glyphs[args[0] % GLYPH_SLOTS] = glyph_from(args + 1);
		break;
	case CURSOR_ON:
	case CURSOR_OFF:
		screen->cursor = command == CURSOR_ON;
		break;
	case BLINK_ON:
	case BLINK_OFF:
		screen->blink = command == BLINK_ON;
		break;
	case BACKLIGHT_ON:
	case BACKLIGHT_OFF:
		screen->backlight = command == BACKLIGHT_ON;
		break;
	case BRIGHTNESS:
		screen->backlight = args[0];
		break;
	}
}

/*
 * lcd4linux clears the older models with a form feed, and both programs pass on one that is
 * in a client's string. But text follows GO_TO and comes in one piece, so a pause ends it.
 */
static void put(struct orbital *orbital, __u8 code)
{
	struct screen *screen = &orbital->screen;

	if (code == '\f' && orbital->text == NO_TEXT) {
		clear(screen);
		return;
	}

	orbital->text = IN_TEXT;
	if (screen->x < screen->columns && screen->y < screen->rows)
		screen->cells[screen->y * screen->columns + screen->x++] = code;
}

void orbital_pause(struct orbital *orbital)
{
	if (orbital->text == IN_TEXT)
		orbital->text = NO_TEXT;
}

void orbital_feed(struct orbital *orbital, __u8 byte)
{
	/* Only the models with a keypad number their outputs. Text never comes without GO_TO. */
	bool is_port = orbital->port_may_follow && byte >= 1 && byte <= OUTPUT_PORTS;
	__u8 *command = orbital->command;

	orbital->port_may_follow = false;
	if (is_port)
		return;
	if (!orbital->length && byte != PREFIX) {
		put(orbital, byte);
		return;
	}

	command[orbital->length++] = byte;
	if (orbital->length < 2u + argument_bytes[command[1]])
		return;

	execute(&orbital->screen, command[1], command + 2);
	orbital->port_may_follow = command[1] == OUTPUT_ON || command[1] == OUTPUT_OFF;
	orbital->text = command[1] == GO_TO ? TEXT_IS_DUE : NO_TEXT;
	orbital->length = 0;
}

__u64 screen_shape(const struct screen *screen, __u8 code)
{
	switch (code) {
	case CODE_RIGHT:
		return 0x0004021f02040000;
	case CODE_LEFT:
		return 0x0004081f08040000;
	case CODE_BLOCK:
		return 0x1f1f1f1f1f1f1f1f;
	default:
		return code < GLYPH_SLOTS ? screen->glyphs[code] : 0;
	}
}

/* LCDproc's clients write Latin-1. Each code must fill one cell, or the row would shift. */
char32_t screen_character(__u8 code)
{
	if (code == CODE_SOFT_HYPHEN)
		return '-';

	return (code >= ' ' && code < 0x80) || code >= 0xa0 ? code : ' ';
}
