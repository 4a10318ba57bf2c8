// SPDX-License-Identifier: GPL-2.0
/* What a bind allocates. */
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

#include "questions.h"
#include "rig.h"

#define MEMORY_AWK	"awk -f /usr/local/bin/memory.awk"

/* Some memory is freed only after a grace period. A child would add its own to the list. */
static void save_allocations(const char *path)
{
	FILE *from = fopen("/proc/allocinfo", "r"), *to = fopen(path, "w");
	char line[512];

	if (!from || !to)
		err(EXIT_FAILURE, "cannot copy /proc/allocinfo");

	sleep_ms(2000);
	while (fgets(line, sizeof(line), from))
		fputs(line, to);
	fclose(from);
	fclose(to);
}

void ask_memory(void)
{
	static const char * const boards[] = {
		"s6b0741-spi4", "s6b0741-spi3", "s6b0741-8080", "s6b0759-spi3", "ks0108-192",
		"s6a0071-4bit",
	};

	puts("| Display | Driver, bytes | DRM, fbdev, sysfs and debugfs, bytes |");
	puts("|---|--:|--:|");
	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		struct sim *sim = sim_open(boards[i]);

		sim_plug(sim, 1);
		sim_unbind(sim);
		save_allocations("/tmp/before");
		must(sim_bind(sim) ? 0 : -ENODEV, boards[i]);
		save_allocations("/tmp/after");
		sim_close(sim);

		must(run_command(MEMORY_AWK " board=%s /tmp/before /tmp/after",
				 boards[i]), "memory.awk");
	}
}
