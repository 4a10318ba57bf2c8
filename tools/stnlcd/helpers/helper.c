// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "helpers/helper.h"

const struct helper_program image_helper = {
	.name = "stnlcd-image",
	.purpose = "showing a picture file, or saving one that is no .pgm,",
	.build_switch = "PICTURES",
};

const struct helper_program typeset_helper = {
	.name = "stnlcd-typeset",
	.purpose = "laying out text, or drawing a font,",
	.build_switch = "FONTS",
};

static const char *path_of(const struct helper_program *program)
{
	static char path[PATH_MAX];
	char self[PATH_MAX];

	if (!realpath("/proc/self/exe", self))
		err(EXIT_FAILURE, "cannot find %s: /proc/self/exe", program->name);

	return format(path, sizeof(path), "%s/libexec/stnlcd/%s", dirname(dirname(self)),
		      program->name);
}

bool helper_is_installed(const struct helper_program *program)
{
	return !access(path_of(program), F_OK);
}

static __noreturn void execute(const char *path, const char **argv, int input, int output)
{
	sigset_t none;

	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);
	prctl(PR_SET_PDEATHSIG, SIGTERM);

	dup2(input, STDIN_FILENO);
	dup2(output, STDOUT_FILENO);
	/* If we had no standard output, the pipe has that number already. */
	fcntl(STDOUT_FILENO, F_SETFD, 0);
	execv(path, (char **)argv);
	warn("%s", path);
	_exit(EXIT_FAILURE);
}

struct helper helper_start(const struct helper_program *program, const char **argv, int input)
{
	struct helper helper = { .program = program };
	const char *path = path_of(program);
	int ends[2];

	if (!helper_is_installed(program))
		errx(EXIT_FAILURE, "%s needs %s, which is missing: install stnlcd without %s=0",
		     program->purpose, path, program->build_switch);

	/* Whoever started us may ignore this signal, and the exit status would then be lost. */
	signal(SIGCHLD, SIG_DFL);

	/* Its messages then begin as ours do. */
	argv[0] = program_invocation_short_name;
	helper.pid = pipe2(ends, O_CLOEXEC) ? -1 : fork();
	if (!helper.pid)
		execute(path, argv, input, ends[1]);

	helper.output = helper.pid < 0 ? NULL : fdopen(ends[0], "r");
	if (!helper.output)
		err(EXIT_FAILURE, "cannot start %s", path);
	close(ends[1]);

	return helper;
}

void helper_finish(struct helper *helper)
{
	int status;

	fclose(helper->output);
	if (waitpid(helper->pid, &status, 0) < 0)
		err(EXIT_FAILURE, "%s", helper->program->name);
	if (WIFSIGNALED(status))
		errx(EXIT_FAILURE, "%s: %s", helper->program->name, strsignal(WTERMSIG(status)));
	if (status)
		exit(EXIT_FAILURE);
}
