// SPDX-License-Identifier: GPL-2.0
/* How often the processor wakes while a console that nobody writes to is on the display. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "questions.h"
#include "rig.h"

#define CURSOR_BLINK	"/sys/class/graphics/fbcon/cursor_blink"
#define SHOW_CURSOR	"\033[?25h"
/* DRM keeps the vblank timer for five seconds after its last use. */
#define SETTLE_SECONDS	10
#define WATCH_SECONDS	20

static long timer_interrupts(void)
{
	FILE *file = fopen("/proc/interrupts", "r");
	char line[256];

	while (file && fgets(line, sizeof(line), file)) {
		if (strstr(line, "arch_timer")) {
			fclose(file);
			return atol(strchr(line, ':') + 1);
		}
	}
	errx(EXIT_FAILURE, "/proc/interrupts has no arch_timer");
}

static void watch(const char *name, const char *cursor)
{
	long interrupts;
	uint32_t spent;

	sleep(SETTLE_SECONDS);
	interrupts = timer_interrupts();
	spent = instructions();
	sleep(WATCH_SECONDS);
	spent = instructions() - spent;
	interrupts = timer_interrupts() - interrupts;

	printf("| %s | %s | %.1f | %.0f |\n", name, cursor, (double)interrupts / WATCH_SECONDS,
	       spent / 1000.0 / WATCH_SECONDS);
}

static void watch_console(const struct contender *contender)
{
	static struct display lcd;
	long long bytes;
	struct fbdev fb;
	int tty;

	rig_plug(&lcd, contender, WITH_CHIP);
	rig_open_fbdev(&lcd, &fb);
	tty = fbdev_open_console(&fb);
	must(tty < 0 ? tty : 0, "console");
	dprintf(tty, "login: " SHOW_CURSOR);

	must(file_write("1", CURSOR_BLINK), CURSOR_BLINK);
	sleep(1);
	bytes = sim_counters(lcd.sim).bytes;
	sleep(1);
	if (sim_counters(lcd.sim).bytes == bytes)
		errx(EXIT_FAILURE, "%s: the cursor does not blink", contender->name);

	if (!contender->peer)
		rig_resume_repair(&lcd);
	watch(contender->name, "blinking");
	must(file_write("0", CURSOR_BLINK), CURSOR_BLINK);
	watch(contender->name, "steady");

	close(tty);
	fbdev_close(&fb);
	rig_unplug(&lcd, !contender->peer);
}

void ask_idle(void)
{
	puts("| Driver | Cursor | Timer interrupts a second | Instructions a second, k |");
	puts("|---|---|--:|--:|");
	watch("No display", "");
	watch_console(&s6b0759_spi4);
	watch_console(&ssd130x);
}
