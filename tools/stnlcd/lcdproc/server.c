// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lcdproc/server.h"

#define GOODBYE_MS	3000

static pid_t server;
static struct pollfd ended = { .events = POLLIN };

void server_signal(int signal)
{
	kill(server, signal);
}

int server_wait(void)
{
	pid_t pid = server;
	int status;

	server = 0;

	return waitpid(pid, &status, 0) == pid && !status ? EXIT_SUCCESS : EXIT_FAILURE;
}

/* PR_SET_PDEATHSIG would not do: it is lost when LCDd gives up root. */
static void stop_server(void)
{
	if (!server)
		return;

	server_signal(SIGTERM);
	if (poll(&ended, 1, GOODBYE_MS) <= 0)
		server_signal(SIGKILL);
	server_wait();
}

int server_start(char **argv)
{
	sigset_t none;

	server = fork();
	if (server < 0)
		err(EXIT_FAILURE, "cannot start %s", argv[0]);

	if (!server) {
		sigemptyset(&none);
		sigprocmask(SIG_SETMASK, &none, NULL);
		execvp(argv[0], argv);
		warn("%s", argv[0]);
		_exit(EXIT_FAILURE);
	}

	atexit(stop_server);
	ended.fd = syscall(SYS_pidfd_open, server, 0);
	if (ended.fd < 0)
		err(EXIT_FAILURE, "cannot watch %s", argv[0]);

	return ended.fd;
}
