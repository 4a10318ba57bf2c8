// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: watch CELLS CAPTION KEYS FILM COMMAND...
 * Runs COMMAND, which boots the guest, and shows the growing file FILM below its
 * output. Keys go to the FIFO KEYS. The exit status is the command's.
 */

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#include "film.h"
#include "screen.h"

/* A wish to stop can come twice at once: from the terminal, and passed on by make. */
#define REPEAT_SECONDS	2

static atomic_bool stop_wanted, resized;
static struct termios usual_settings;
static bool has_keyboard, filming;
static int keys;

static void on_signal(int signal)
{
	if (signal == SIGWINCH)
		resized = true;
	else
		stop_wanted = true;
}

/* In a session of its own, where Ctrl-C does not end QEMU before the program. */
static pid_t start(char **command, int *output)
{
	int ends[2];
	pid_t pid;

	if (pipe2(ends, O_CLOEXEC))
		err(125, "pipe");
	pid = fork();
	if (pid < 0)
		err(125, "fork");
	if (pid) {
		close(ends[1]);
		*output = ends[0];
		return pid;
	}

	setsid();
	prctl(PR_SET_PDEATHSIG, SIGTERM);
	dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
	dup2(ends[1], STDOUT_FILENO);
	dup2(ends[1], STDERR_FILENO);
	execvp(command[0], command);
	err(125, "%s", command[0]);
}

static void take_keyboard(void)
{
	struct termios settings;

	if (tcgetpgrp(STDIN_FILENO) != getpgrp() || tcgetattr(STDIN_FILENO, &usual_settings))
		return;

	settings = usual_settings;
	settings.c_lflag &= ~(ICANON | ECHO | ISIG | IEXTEN);
	settings.c_cc[VMIN] = 1;
	has_keyboard = !tcsetattr(STDIN_FILENO, TCSANOW, &settings);
}

static void send_key(char key)
{
	/* A guest that takes no keys must not hold up the one that ends it. */
	if (write(keys, &key, 1) < 0)
		putchar('\a');
}

static void pass_key(void)
{
	char key;

	if (read(STDIN_FILENO, &key, 1) != 1)
		has_keyboard = false;
	else if (key == STOP_KEY)
		stop_wanted = true;
	else
		send_key(key);
}

/* Asks the program to stop. If there is none yet, or that did not help, ends the guest. */
static void stop(pid_t guest)
{
	static time_t asked;

	if (filming && !asked) {
		asked = time(NULL);
		send_key(STOP_KEY);
	} else if (time(NULL) >= asked + REPEAT_SECONDS) {
		kill(-guest, SIGTERM);
	}
}

static bool pass_output(int output)
{
	char text[65536];
	ssize_t size = read(output, text, sizeof(text));

	if (size <= 0)
		return false;

	fwrite(text, 1, size, stdout);
	fflush(stdout);
	return true;
}

static void follow(pid_t guest, int output, FILE *film, struct frame *frame, const char *caption)
{
	bool stale = false;

	for (;;) {
		struct pollfd inputs[] = { { output, POLLIN }, { STDIN_FILENO, POLLIN } };
		bool quiet = poll(inputs, 1 + has_keyboard, SAMPLE_MS / 2) <= 0;

		if (inputs[0].revents && !pass_output(output))
			return;
		if (inputs[1].revents)
			pass_key();

		/* Output may have erased the glass. It is drawn again at the next pause. */
		stale |= inputs[0].revents || resized;
		resized = false;
		while (film_read(film, frame)) {
			if (!filming)
				take_keyboard();
			filming = true;
			stale = true;
			quiet = true;
		}
		if (filming && stale && quiet) {
			screen_draw(&frame->glass, caption);
			stale = false;
		}

		if (stop_wanted) {
			stop_wanted = false;
			stop(guest);
		}
	}
}

int main(int argc, char **argv)
{
	static char buffer[1 << 20];
	static struct frame frame;
	int output, status;
	pid_t guest;
	FILE *film;

	if (argc < 6)
		errx(2, "usage: watch CELLS CAPTION KEYS FILM COMMAND...");

	frame.glass.cells = atoi(argv[1]);
	keys = open(argv[3], O_RDWR | O_NONBLOCK | O_CLOEXEC);
	if (keys < 0)
		err(125, "%s", argv[3]);
	film = fopen(argv[4], "re");
	if (!film)
		err(125, "%s", argv[4]);

	/* A frame in one write does not flicker. */
	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	signal(SIGHUP, on_signal);
	signal(SIGINT, on_signal);
	signal(SIGPIPE, on_signal);
	signal(SIGTERM, on_signal);
	signal(SIGWINCH, on_signal);

	guest = start(argv + 5, &output);
	follow(guest, output, film, &frame, argv[2]);
	screen_close();
	if (has_keyboard)
		tcsetattr(STDIN_FILENO, TCSAFLUSH, &usual_settings);

	waitpid(guest, &status, 0);
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
