// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <err.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include "setup/keys.h"
#include "util.h"

#define ESCAPE		0x1b
#define CONTROL_D	0x04
#define NO_KEY		(-1)

static struct termios terminal;
static int signals, input = STDIN_FILENO;

static void restore_terminal(void)
{
	tcsetattr(STDIN_FILENO, TCSANOW, &terminal);
}

void keys_start(void)
{
	struct termios by_key;

	signals = catch_stop_signals();
	signal(SIGPIPE, SIG_IGN);
	if (tcgetattr(STDIN_FILENO, &terminal))
		return;

	atexit(restore_terminal);
	by_key = terminal;
	by_key.c_lflag &= ~(ICANON | ECHO);
	/* Stopped, we would leave the display at a setting that was only being tried. */
	by_key.c_cc[VSUSP] = _POSIX_VDISABLE;
	tcsetattr(STDIN_FILENO, TCSANOW, &by_key);
}

/* An escape is ESC [ or ESC O, any numbers, and a letter: A to D for the arrows. */
static int decode(unsigned char byte)
{
	static enum { PLAIN, AFTER_ESCAPE, IN_SEQUENCE } state;
	bool in_sequence = state == IN_SEQUENCE;

	if (byte == ESCAPE)
		state = AFTER_ESCAPE;
	else if (state == AFTER_ESCAPE && (byte == '[' || byte == 'O'))
		state = IN_SEQUENCE;
	else if (!in_sequence || !(isdigit(byte) || byte == ';'))
		state = PLAIN;

	if (state != PLAIN)
		return NO_KEY;
	if (in_sequence)
		return byte >= 'A' && byte <= 'D' ? KEY_UP + byte - 'A' : NO_KEY;

	return tolower(byte) == 'q' ? KEY_QUIT : tolower(byte);
}

int keys_wait(int timeout_ms)
{
	struct pollfd events[] = { { signals, POLLIN, 0 }, { input, POLLIN, 0 } };
	unsigned char byte;
	int key = NO_KEY;

	while (key == NO_KEY) {
		if (poll(events, ARRAY_SIZE(events), timeout_ms) < 0)
			err(EXIT_FAILURE, "cannot wait for a key");
		if (events[0].revents)
			return KEY_QUIT;
		if (!events[1].revents)
			return KEY_TIMEOUT;
		if (read(input, &byte, 1) != 1 || byte == CONTROL_D) {
			input = -1;
			return KEY_END_OF_INPUT;
		}
		key = decode(byte);
	}

	return key;
}
