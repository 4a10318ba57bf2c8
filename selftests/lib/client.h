/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Another program that draws, in a guest of tools/try/boot. It runs as a user in
 * the group video, and as a job of its own, as from a shell.
 */
#ifndef SELFTESTS_CLIENT_H
#define SELFTESTS_CLIENT_H

#include <sys/types.h>

#include "display.h"

/* Has all that the client prints. */
#define CLIENT_OUTPUT	"/tmp/output"

struct client {
	pid_t group;	/* 0 unless it runs */
	int input;
};

/* Starts a shell command, once udev has made the display's links. */
__printf(2, 3) int client_start(struct client *client, const char *fmt, ...);
/* Signals all its processes. */
int client_signal(struct client *client, int signal);
/* Ends its input and waits for all its processes. Returns a shell's $?, or a negative errno. */
int client_wait(struct client *client);
/* Ctrl-C, which must end it. */
int client_interrupt(struct client *client);
/* Kills what a failed test has left running. */
void client_kill(struct client *client);

/* Whether @picture now holds what is in the framebuffer device, and the glass shows that. */
bool glass_shows_fbdev(struct display *lcd, struct picture *picture);
/* The smallest rectangle around the pixels that differ from the first; empty if none does. */
struct rect picture_ink(const struct picture *picture);

#endif
