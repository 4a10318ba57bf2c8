/* SPDX-License-Identifier: GPL-2.0 */
/* The program that the bridge runs, such as LCDd. It ends when we exit, for whatever reason. */
#ifndef STNLCD_LCDPROC_SERVER_H
#define STNLCD_LCDPROC_SERVER_H

/* Returns a descriptor that becomes readable when it has ended. */
int server_start(char **argv);

void server_signal(int signal);

/* Waits for its end, and returns EXIT_SUCCESS or EXIT_FAILURE as it did. */
int server_wait(void);

#endif
