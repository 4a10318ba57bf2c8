// SPDX-License-Identifier: GPL-2.0
/* Loads the module for each new device by its modalias, as udev does on a board. */

#include <err.h>
#include <search.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <linux/netlink.h>

#define KERNEL_EVENTS	1
#define MODALIAS	"MODALIAS="
#define MODULE_GONE	"remove@/module/"

/* The aliases since a module last went. Tests plug the same devices thousands of times. */
static void *asked;

static int compare(const void *a, const void *b)
{
	return strcmp(a, b);
}

static void modprobe(char *alias)
{
	char *const argv[] = { "modprobe", "-qb", alias, NULL };
	pid_t pid;

	if (tfind(alias, &asked, compare))
		return;
	tsearch(strdup(alias), &asked, compare);

	if (!posix_spawnp(&pid, argv[0], NULL, NULL, argv, environ))
		waitpid(pid, NULL, 0);
}

/* An event is a row of strings: "ACTION@PATH", then "KEY=VALUE" for each variable. */
static void handle_event(char *event, size_t size)
{
	if (!strncmp(event, MODULE_GONE, strlen(MODULE_GONE))) {
		tdestroy(asked, free);
		asked = NULL;
	}
	if (strncmp(event, "add@", strlen("add@")))
		return;

	for (char *field = event; field < event + size; field += strlen(field) + 1)
		if (!strncmp(field, MODALIAS, strlen(MODALIAS)))
			modprobe(field + strlen(MODALIAS));
}

int main(void)
{
	struct sockaddr_nl address = { .nl_family = AF_NETLINK, .nl_groups = KERNEL_EVENTS };
	int backlog = 16 << 20;
	char event[4096];
	int fd;

	fd = socket(AF_NETLINK, SOCK_DGRAM | SOCK_CLOEXEC, NETLINK_KOBJECT_UEVENT);
	if (fd < 0 || setsockopt(fd, SOL_SOCKET, SO_RCVBUFFORCE, &backlog, sizeof(backlog)) ||
	    bind(fd, (struct sockaddr *)&address, sizeof(address)))
		err(1, "cannot listen for uevents");

	/* Only now may the caller go on: no later event is missed. */
	if (daemon(0, 1))
		err(1, "daemon");

	for (;;) {
		ssize_t size = recv(fd, event, sizeof(event) - 1, 0);

		if (size > 0) {
			event[size] = '\0';
			handle_event(event, size);
		}
	}
}
