// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "util.h"

#define POLL_MS	10

int complain(int err, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	fputs("# ", stderr);
	vfprintf(stderr, fmt, args);
	fputc('\n', stderr);
	va_end(args);

	return err;
}

int64_t now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

void sleep_ms(unsigned int ms)
{
	usleep(ms * 1000);
}

bool keep_waiting(int64_t start_us)
{
	int64_t waited_ms = (now_us() - start_us) / 1000;

	if (waited_ms > DEADLINE_MS)
		return false;

	/* A look can be costly, so look less often as hope fades. */
	sleep_ms(POLL_MS + waited_ms / 4);

	return true;
}

int run_command(const char *fmt, ...)
{
	char command[1024];
	va_list args;

	va_start(args, fmt);
	vsnprintf(command, sizeof(command), fmt, args);
	va_end(args);

	return system(command) ? -EIO : 0;
}
