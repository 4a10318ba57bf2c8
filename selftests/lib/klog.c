// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

#include "klog.h"
#include "util.h"

#define KEPT_LINES	512

static int kmsg = -1;
static unsigned int line_count;
static struct {
	int level;
	char text[256];
} lines[KEPT_LINES];

int klog_mark(void)
{
	if (kmsg < 0)
		kmsg = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (kmsg < 0 || lseek(kmsg, 0, SEEK_END) < 0)
		return complain(-errno, "/dev/kmsg: %m");
	line_count = 0;

	return 0;
}

/* A record is "priority,sequence,time,flags;text\n", then lines of metadata. */
static void collect(void)
{
	char record[8192];

	while (line_count < KEPT_LINES) {
		ssize_t length = read(kmsg, record, sizeof(record) - 1);
		int priority;

		if (length < 0 && errno == EPIPE)
			continue;
		if (length <= 0)
			return;

		record[length] = '\0';
		if (sscanf(record, "%d,%*[^;];%255[^\n]", &priority, lines[line_count].text) == 2)
			lines[line_count++].level = LOG_PRI(priority);
	}
}

int klog_count(const char *pattern)
{
	regex_t regex;
	int count = 0;

	if (regcomp(&regex, pattern, REG_EXTENDED | REG_NOSUB))
		return complain(-EINVAL, "bad pattern /%s/", pattern);

	collect();
	for (unsigned int i = 0; i < line_count; i++)
		count += !regexec(&regex, lines[i].text, 0, NULL, 0);
	regfree(&regex);

	return count;
}

int klog_count_warnings(void)
{
	int count = 0;

	collect();
	for (unsigned int i = 0; i < line_count; i++)
		count += lines[i].level <= LOG_WARNING;

	return count;
}

void klog_print(void)
{
	collect();
	for (unsigned int i = 0; i < line_count; i++)
		complain(0, "  log: %s", lines[i].text);
}

int klog_expect(const char *pattern)
{
	if (klog_count(pattern) > 0)
		return 0;

	klog_print();

	return complain(-ENOENT, "no line of the kernel log matches /%s/", pattern);
}
