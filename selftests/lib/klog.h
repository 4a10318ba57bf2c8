/* SPDX-License-Identifier: GPL-2.0 */
/* Searching the kernel log. */
#ifndef SELFTESTS_KLOG_H
#define SELFTESTS_KLOG_H

/* Searches see only what is logged after this call. display_plug() makes it. */
int klog_mark(void);

/* Counts the lines that match an extended regular expression. */
int klog_count(const char *pattern);

/* Counts the lines of level "warning" or worse. */
int klog_count_warnings(void);

/* Fails, and prints the log, unless a line matches. */
int klog_expect(const char *pattern);

void klog_print(void);

#endif
