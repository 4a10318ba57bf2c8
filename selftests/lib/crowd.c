// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "crowd.h"
#include "fbdev.h"
#include "kms.h"
#include "random.h"

#define STEPS_PER_OPEN	4

/* Each process has its own copy of these. */
static struct picture picture;
static unsigned long *successes;
static unsigned int longest_pause_ms;

static void step(int ret)
{
	if (!ret)
		__atomic_add_fetch(successes, 1, __ATOMIC_RELAXED);
	sleep_ms(random_between(1, longest_pause_ms));
}

static void use_fbdev(struct display *lcd)
{
	struct fbdev fb;

	if (fbdev_open(&fb, lcd->fb))
		return;

	/* The number may have passed to another display since it was looked up. */
	picture_init(&picture, fb.var.xres, fb.var.yres);
	for (int i = 0; i < STEPS_PER_OPEN; i++) {
		picture_scribble(&picture);
		step(random_below(2) ? fbdev_write(&fb, &picture) : fbdev_store(&fb, &picture));
	}
	fbdev_close(&fb);
}

static int kms_step(struct kms *kms, struct kms_buffer *buffer)
{
	struct rect damage = picture_scribble(&picture);

	kms_buffer_draw(buffer, &picture);
	switch (random_below(8)) {
	case 0:
		return kms_set_active(kms, false) ?: kms_set_active(kms, true);
	case 1 ... 2:
		return kms_dirty(kms, buffer, &damage, 1);
	case 3 ... 4:
		return kms_commit(kms, buffer, &damage, 1);
	default:
		/* Nobody reads the event, so that the close may find the flip pending. */
		return kms_flip(kms, buffer);
	}
}

static void use_kms(struct display *lcd)
{
	struct kms_buffer buffer = {};
	struct kms kms;

	if (kms_open(&kms, lcd->card))
		return;

	if (lcd->panel.chip->analog && !random_below(4))
		kms_resize_mode(&kms, kms.mode.hdisplay, random_between(16, 64));
	picture_init(&picture, kms.mode.hdisplay, kms.mode.vdisplay);

	if (!kms_buffer_create(&kms, &buffer) && !kms_modeset(&kms, &buffer))
		for (int i = 0; i < STEPS_PER_OPEN; i++)
			step(kms_step(&kms, &buffer));

	if (buffer.map)
		munmap(buffer.map, buffer.size);
	kms_close(&kms);
	/* Leave fbdev some time on the glass. */
	sleep_ms(STEPS_PER_OPEN * longest_pause_ms);
}

static void use_blanking(struct display *lcd)
{
	struct fbdev fb;

	if (fbdev_open(&fb, lcd->fb))
		return;

	step(fbdev_blank(&fb, !random_below(4)));
	step(fbdev_blank(&fb, false));
	fbdev_close(&fb);
}

static void use_controls(struct display *lcd)
{
	step(display_set(lcd, "repair_interval_ms", "%d", random_between(100, 500)));
	step(display_set(lcd, "contrast", "%d", random_between(20, 40)));
	step(display_set(lcd, "invert", "%u", random_below(2)));
	step(display_set(lcd, "threshold", "%d", random_between(1, 255)));
	step(display_set(lcd, "dither", random_below(2) ? "ordered" : "none"));
	step(display_set(lcd, "gray_levels", "0 %d 24 36", random_between(1, 23)));
	step(display_set(lcd, "repair", "1"));
	display_get_text(lcd, "text");
}

static void use_text(struct display *lcd)
{
	static const char * const pieces[] = {
		"\f", "\n", "21 °C ", "▁▄█", "\033[Lx3y1;", "\033[L+", "\033[L-", "\033[LI",
	};
	int fd = open(lcd->text, O_WRONLY);

	for (int i = 0; i < STEPS_PER_OPEN; i++)
		step(dprintf(fd, "%s%u", pieces[random_below(ARRAY_SIZE(pieces))],
			     random_below(1000)) < 0);
	close(fd);
}

static int spawn(struct crowd *crowd, struct display *lcd, const char *name,
		 void (*use)(struct display *lcd))
{
	uint32_t seed = random_u32();
	pid_t pid = fork();

	if (pid < 0)
		return complain(-errno, "fork: %m");

	if (pid) {
		crowd->names[crowd->count] = name;
		crowd->pids[crowd->count++] = pid;
		return 0;
	}

	prctl(PR_SET_PDEATHSIG, SIGKILL);
	dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
	fbdev_ignore_sigbus();
	random_seed(seed);
	successes = &crowd->successes[crowd->count];
	for (;;) {
		display_find_nodes(lcd);
		use(lcd);
		sleep_ms(longest_pause_ms);
	}
}

int crowd_start(struct crowd *crowd, struct display *lcd, unsigned int pause_ms)
{
	int ret;

	crowd->count = 0;
	crowd->successes = mmap(NULL, CROWD_MAX * sizeof(*crowd->successes), PROT_READ | PROT_WRITE,
				MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	if (crowd->successes == MAP_FAILED)
		return complain(-errno, "mmap: %m");
	longest_pause_ms = pause_ms;

	ret = spawn(crowd, lcd, "controls", use_controls);
	if (!ret && lcd->fb[0])
		ret = spawn(crowd, lcd, "fbdev", use_fbdev) ?:
		      spawn(crowd, lcd, "DRM", use_kms) ?:
		      spawn(crowd, lcd, "blanking", use_blanking);
	if (!ret && lcd->text[0])
		ret = spawn(crowd, lcd, "first text", use_text) ?:
		      spawn(crowd, lcd, "second text", use_text);

	return ret;
}

int crowd_wait(struct crowd *crowd)
{
	for (unsigned int i = 0; i < crowd->count; i++)
		if (!eventually(__atomic_exchange_n(&crowd->successes[i], 0, __ATOMIC_RELAXED)))
			return complain(-ETIMEDOUT, "the %s client gets nowhere", crowd->names[i]);

	return 0;
}

int crowd_stop(struct crowd *crowd)
{
	int status, ret = 0;

	for (unsigned int i = 0; i < crowd->count; i++)
		kill(crowd->pids[i], SIGKILL);

	for (unsigned int i = 0; i < crowd->count; i++) {
		if (!eventually(waitpid(crowd->pids[i], &status, WNOHANG) > 0))
			ret = complain(-EBUSY, "the %s client cannot be killed", crowd->names[i]);
		else if (!WIFSIGNALED(status) || WTERMSIG(status) != SIGKILL)
			ret = complain(-ECHILD, "the %s client died with status %#x",
				       crowd->names[i], status);
	}

	return ret;
}

int crowd_tidy(struct display *lcd)
{
	int ret = display_attach(lcd);

	/* Each display lacks some of these. */
	display_set(lcd, "invert", "0");
	display_set(lcd, "threshold", "128");
	display_set(lcd, "dither", "none");
	display_set(lcd, "gray_levels", "0 12 24 36");
	if (!ret && lcd->fb[0])
		ret = display_blank(lcd, FB_BLANK_UNBLANK);

	return ret;
}
