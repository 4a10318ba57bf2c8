// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/param.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "client.h"
#include "fbdev.h"

static void become_client(const char *command, int input)
{
	setsid();
	/* A test that runs in the background would pass on that it ignores this. */
	signal(SIGINT, SIG_DFL);
	dup2(input, STDIN_FILENO);
	dup2(creat(CLIENT_OUTPUT, 0644), STDOUT_FILENO);
	dup2(STDOUT_FILENO, STDERR_FILENO);
	execlp("as-user", "as-user", "sh", "-ec", command, NULL);
	_exit(complain(127, "as-user: %m"));
}

int client_start(struct client *client, const char *fmt, ...)
{
	char command[512];
	va_list args;
	int ends[2];
	pid_t pid;

	va_start(args, fmt);
	vsnprintf(command, sizeof(command), fmt, args);
	va_end(args);

	if (run_command("udevadm settle"))
		return complain(-ETIMEDOUT, "udev does not settle");
	unlink(CLIENT_OUTPUT);
	/* Its orphans come to us, so that we can tell when all have gone. */
	if (prctl(PR_SET_CHILD_SUBREAPER, 1) || pipe2(ends, O_CLOEXEC))
		return complain(-errno, "cannot prepare for a client: %m");

	pid = fork();
	if (pid < 0)
		return complain(-errno, "fork: %m");
	if (!pid)
		become_client(command, ends[0]);

	close(ends[0]);
	*client = (struct client){ .group = pid, .input = ends[1] };

	return 0;
}

int client_signal(struct client *client, int signal)
{
	return kill(-client->group, signal) ? complain(-errno, "the client has ended") : 0;
}

/* Whether no child is left. Sets *@status once the client's first process has ended. */
static bool reap(struct client *client, int *status)
{
	int result;
	pid_t pid;

	while ((pid = waitpid(-1, &result, WNOHANG)) > 0) {
		if (pid == client->group)
			*status = WIFEXITED(result) ? WEXITSTATUS(result) : 128 + WTERMSIG(result);
	}

	return pid < 0;
}

int client_wait(struct client *client)
{
	int status = -ECHILD;

	close(client->input);
	if (!eventually(reap(client, &status)))
		return complain(-ETIMEDOUT, "the client does not end");
	client->group = 0;

	return status;
}

int client_interrupt(struct client *client)
{
	int ret = client_signal(client, SIGINT);

	if (ret)
		return ret;
	ret = client_wait(client);

	return MIN(ret, 0);
}

void client_kill(struct client *client)
{
	if (client->group)
		kill(-client->group, SIGKILL);
}

bool glass_shows_fbdev(struct display *lcd, struct picture *picture)
{
	struct fbdev fb;
	int ret;

	if (fbdev_open(&fb, lcd->fb))
		return false;
	ret = fbdev_read(&fb, picture);
	fbdev_close(&fb);

	return !ret && display_state(lcd).lit &&
	       !panel_compare(&lcd->panel, picture, sim_glass(lcd->sim), false);
}

struct rect picture_ink(const struct picture *picture)
{
	int left = picture->width, top = picture->height, right = -1, bottom = -1;

	for (int y = 0; y < picture->height; y++) {
		for (int x = 0; x < picture->width; x++) {
			if (!((picture_get(picture, x, y) ^ picture->pixels[0]) & WHITE))
				continue;
			left = MIN(left, x);
			top = MIN(top, y);
			right = MAX(right, x);
			bottom = y;
		}
	}
	if (right < 0)
		return (struct rect){};

	return (struct rect){ left, top, right - left + 1, bottom - top + 1 };
}
