// SPDX-License-Identifier: GPL-2.0
/* The same writes to our backpack driver, and to mainline's hd44780 on gpio-pcf857x. */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../lib/text.h"
#include "questions.h"
#include "rig.h"

#define COLUMNS		20
#define ROWS		4
#define CELLS		(COLUMNS * ROWS)
#define UPDATES		8
#define UPDATE_NS	(100 * MS)

#define PEER_BOARD	"peer-backpack"
#define PEER_NODE	"/dev/lcd"
#define PEER_UNBIND	"/sys/bus/platform/drivers/hd44780/unbind"

/* Each update changes the first cells, and writes those or more. */
static const struct job {
	const char *name;
	int changed, written;
} jobs[] = {
	{ "The same text again", 0, CELLS },
	{ "2 new characters, all written", 2, CELLS },
	{ "2 new characters, written alone", 2, 2 },
	{ "80 new characters", CELLS, CELLS },
};

static char letter(const struct job *job, int update, int cell)
{
	return 'A' + (cell + (cell < job->changed ? update : 0)) % 26;
}

static void compose(char *text, const struct job *job, int update, int cells)
{
	for (int cell = 0; cell < cells; cell++) {
		if (cell % COLUMNS == 0)
			text += sprintf(text, LCD "x0y%d;", cell / COLUMNS);
		*text++ = letter(job, update, cell);
	}
	*text = '\0';
}

/* Returns the instructions that it took. */
static uint32_t send_update(struct sim *sim, int fd, const struct job *job, int update)
{
	const struct sim_cells *cells;
	uint32_t start, spent;
	char text[2 * CELLS];
	int64_t end;

	compose(text, job, update, update ? job->written : CELLS);
	end = now_ns() + UPDATE_NS;
	start = instructions();
	if (write(fd, text, strlen(text)) != (ssize_t)strlen(text))
		err(EXIT_FAILURE, "%s", job->name);
	sleep_until(end);
	spent = instructions() - start;

	cells = sim_cells(sim);
	for (int cell = 0; cell < CELLS; cell++)
		if (cells->code[cell / COLUMNS][cell % COLUMNS] != letter(job, update, cell))
			errx(EXIT_FAILURE, "%s: cell %d is wrong", job->name, cell);
	return spent;
}

static void run_jobs(const char *name, struct sim *sim, const char *node)
{
	int fd = open(node, O_WRONLY);

	if (fd < 0)
		err(EXIT_FAILURE, "%s", node);

	for (const struct job *job = jobs; job < jobs + ARRAY_SIZE(jobs); job++) {
		struct sim_counters before, after;
		double spent = 0;

		send_update(sim, fd, job, 0);
		before = sim_counters(sim);
		for (int update = 1; update <= UPDATES; update++)
			spent += send_update(sim, fd, job, update);
		after = sim_counters(sim);

		printf("| %s | %s | %.0f | %.1f | %.0f |\n", name, job->name,
		       (double)(after.messages - before.messages) / UPDATES,
		       (double)(after.bus_ns - before.bus_ns) / UPDATES / MS,
		       spent / UPDATES / 1000);
	}
	close(fd);
}

void ask_backpack(void)
{
	static struct display lcd;
	struct sim *sim;

	puts("| Driver | Update | Messages | Bus, ms | Instructions, k |");
	puts("|---|---|--:|--:|--:|");

	rig_plug(&lcd, &backpack, WITH_CHIP);
	run_jobs(backpack.name, lcd.sim, lcd.text);
	rig_unplug(&lcd, true);

	must(run_command("modprobe -a gpio-pcf857x hd44780"), "hd44780");
	sim = sim_open(PEER_BOARD);
	sim_plug(sim, 1);
	if (!eventually(file_exists(PEER_NODE)))
		errx(EXIT_FAILURE, "hd44780 does not probe");
	run_jobs("hd44780", sim, PEER_NODE);
	must(file_write("hd44780", PEER_UNBIND), PEER_UNBIND);
	sim_close(sim);
}
