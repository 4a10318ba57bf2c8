// SPDX-License-Identifier: GPL-2.0
/* The kernel's complaints about a device. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

#include "doctor/doctor.h"

#define MAX_QUOTES	4

/* As the subject of a message, or as its object: "...; cannot claim for spi0.0". */
static bool names(const char *message, const char *word)
{
	for (const char *at = message; (at = strstr(at, word)); at++)
		if (at > message && at[-1] == ' ' && strchr(":", at[strlen(word)]))
			return true;

	return false;
}

/* Returns NULL at the end. */
static const char *next_message(int fd, int *level)
{
	static char record[8192];
	ssize_t length;

	/* EPIPE says that older records are lost. */
	do
		length = read(fd, record, sizeof(record) - 1);
	while (length < 0 && errno == EPIPE);
	if (length <= 0)
		return NULL;

	/* A record is "level,...;message\n". */
	record[length] = '\0';
	*strchrnul(record, '\n') = '\0';
	*level = LOG_PRI(atoi(record));

	return strchr(record, ';') + 1;
}

int quote_kernel_log(const char *word)
{
	char quotes[MAX_QUOTES][256];
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK), count = 0, level;
	const char *message;

	if (fd < 0)
		return -1;

	while ((message = next_message(fd, &level)))
		if (level <= LOG_WARNING && names(message, word))
			format(quotes[count++ % MAX_QUOTES], sizeof(*quotes), "%s", message);
	close(fd);

	for (int i = MAX(count - MAX_QUOTES, 0); i < count; i++)
		printf("  Log:     %s\n", quotes[i % MAX_QUOTES]);

	return count;
}
