// SPDX-License-Identifier: GPL-2.0
/* The kernel's complaints about a device. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

#include "doctor.h"

#define MAX_QUOTES	4

/* As the subject of a message, or as its object: "...; cannot claim for spi0.0". */
static bool names(const char *message, const char *word)
{
	for (const char *at = message; (at = strstr(at, word)); at++)
		if (at > message && at[-1] == ' ' && strchr(":", at[strlen(word)]))
			return true;

	return false;
}

int quote_kernel_log(const char *word)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	char record[8192], quotes[MAX_QUOTES][256];
	int count = 0;
	ssize_t length;

	if (fd < 0)
		return -1;

	/* A record is "level,...;message\n". EPIPE says that older ones are lost. */
	while ((length = read(fd, record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		char *message;

		record[MAX(length, 0)] = '\0';
		*strchrnul(record, '\n') = '\0';
		message = strchr(record, ';');
		if (message++ && LOG_PRI(atoi(record)) <= LOG_WARNING && names(message, word))
			format(quotes[count++ % MAX_QUOTES], sizeof(*quotes), "%s", message);
		errno = 0;
	}
	close(fd);

	for (int i = MAX(count - MAX_QUOTES, 0); i < count; i++)
		printf("  Log:     %s\n", quotes[i % MAX_QUOTES]);

	return count;
}
