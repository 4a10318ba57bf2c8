// SPDX-License-Identifier: GPL-2.0
/* stnlcd console */
#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/vt.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands/command.h"
#include "device/fbcon.h"
#include "device/framebuffer.h"
#include "device/vt.h"

#define DEFAULT_FONT_SIZE	8
/* Those on which systemd offers a login. */
#define LOGIN_TERMINALS		6

static long font_size;

static const struct command_option options[] = {
	{ 'S', "font-size", "PIXELS", "the height of a line, from 6 to 32; 8 by default",
	  .number = &font_size, .min = FONT_MIN_HEIGHT, .max = FONT_MAX_HEIGHT },
	{}
};

struct console {
	const struct display *display;
	int fd;			/* of its framebuffer */
	struct vt_font font;
};

static int framebuffer_of(const struct console *console, int terminal)
{
	return fbcon_framebuffer(console->fd, terminal);
}

static bool is_here(const struct console *console, int terminal)
{
	return framebuffer_of(console, terminal) == console->display->fb_index;
}

/* Only such a terminal has a font to read or to set. */
static bool has_text(int terminal)
{
	return vt_exists(terminal) && vt_shows_text(terminal);
}

/* A terminal on another framebuffer, if possible one with text; or 0. */
static int find_elsewhere(const struct console *console)
{
	int found = 0;

	for (int terminal = 1; terminal <= MAX_NR_CONSOLES; terminal++) {
		if (is_here(console, terminal) ||
		    framebuffer_of(console, terminal) == NO_FRAMEBUFFER)
			continue;
		if (has_text(terminal))
			return terminal;
		found = terminal;
	}

	return found;
}

static bool is_stn(int framebuffer)
{
	char dir[64];

	return file_says(format(dir, sizeof(dir), "/sys/class/graphics/fb%d", framebuffer), "name",
			 "stnlcddrmfb");
}

static int find_monitor(void)
{
	char name[16];

	for (int framebuffer = 0; framebuffer < FB_MAX; framebuffer++) {
		format(name, sizeof(name), "fb%d", framebuffer);
		if (file_exists("/sys/class/graphics", name) && !is_stn(framebuffer))
			return framebuffer;
	}

	return NO_FRAMEBUFFER;
}

/* This draws the terminal anew, so it comes after a change of colors. */
static void set_font(struct console *console, int terminal)
{
	if (!vt_set_font(terminal, &console->font))
		err(EXIT_FAILURE, "cannot set the font of tty%d", terminal);
}

static void require_root(void)
{
	if (geteuid())
		errx(EXIT_FAILURE, "only root may change the console: use sudo");
}

static struct font *open_typeface(const struct display *display, int size)
{
	struct font *typeface = font_open_default(VT_MAX_GLYPH_SIZE, size);
	struct image glass = fbdev_canvas(display, BLACK);
	int most = MIN(glass.height, VT_MAX_GLYPH_SIZE);

	if (size > most || font_advance(typeface, ' ') > (int)glass.width)
		errx(EXIT_USAGE, "a console on %s has no room for a font of %d pixels",
		     display->name, size);
	image_free(&glass);

	return typeface;
}

/* Only the active terminal is ever drawn, so the others can stay where they are. */
static void fetch_active_terminal(struct console *console, struct font *typeface)
{
	int active = vt_active(), elsewhere = find_elsewhere(console);

	if (!vt_shows_text(active))
		errx(EXIT_FAILURE, "a graphical program has tty%d; stop it, or leave it with chvt",
		     active);
	if (elsewhere && framebuffer_of(console, active) == NO_FRAMEBUFFER)
		errx(EXIT_FAILURE, "fbcon=vc: keeps tty%d off the framebuffers", active);

	if (elsewhere) {
		/* A terminal that came later would take the small font from the active one. */
		for (int terminal = 1; terminal <= LOGIN_TERMINALS; terminal++)
			vt_create(terminal);

		/* The kernel does not check that the font of a terminal fits where it moves. */
		vt_draw_font(active, typeface, &console->font);
		set_font(console, active);
	}
	fbcon_move(console->fd, active, console->display->fb_index);
}

static void turn_on(struct console *console)
{
	const struct display *display = console->display;
	struct font *typeface;
	bool shared;

	require_root();
	typeface = open_typeface(display, font_size ?: DEFAULT_FONT_SIZE);
	fbdev_blank(display, false);
	fetch_active_terminal(console, typeface);

	shared = find_elsewhere(console);
	if (!shared)
		vt_set_default_palette(display->levels);

	for (int terminal = 1; terminal <= MAX_NR_CONSOLES; terminal++) {
		if (!has_text(terminal) || !is_here(console, terminal))
			continue;
		if (shared)
			vt_set_palette(terminal, display->levels);
		vt_draw_font(terminal, typeface, &console->font);
		set_font(console, terminal);
	}
}

/* Our terminals go where @model is, and come to look like it. */
static void join(struct console *console, int model)
{
	int heir = framebuffer_of(console, model);
	bool has_font = has_text(model);

	if (has_font)
		vt_get_font(model, &console->font);
	if (!is_stn(heir))
		vt_reset_default_palette();

	for (int terminal = 1; terminal <= MAX_NR_CONSOLES; terminal++) {
		bool restyle = has_font && has_text(terminal);

		if (!is_here(console, terminal))
			continue;

		/* Our font may be too large there. If theirs is too large here, ours is not. */
		if (restyle)
			vt_set_font(terminal, &console->font);
		fbcon_move(console->fd, terminal, heir);
		if (vt_exists(terminal))
			vt_reset_palette(terminal);
		if (restyle)
			set_font(console, terminal);
	}
}

static void turn_off(struct console *console)
{
	int model, monitor = find_monitor();

	if (!fbcon_draws_on(console->display))
		return;

	require_root();
	model = find_elsewhere(console);
	if (model) {
		join(console, model);
	} else {
		/* That drops the font too. */
		fbcon_unbind();
		vt_reset_default_palette();
		if (monitor != NO_FRAMEBUFFER) {
			fbcon_move(console->fd, vt_active(), monitor);
			printf("The console is now on /dev/fb%d.\n", monitor);
		}
	}
	fbdev_erase(console->display);
}

static int run(const struct request *request)
{
	const char *choice = request->count ? request->args[0] : NULL;
	bool on = choice && !strcmp(choice, "on");
	static struct console console;

	if (choice && !on && strcmp(choice, "off"))
		errx(EXIT_USAGE, "console takes on or off, not \"%s\"", choice);
	if (font_size && !on)
		errx(EXIT_USAGE, "--font-size goes with \"console on\"");

	console.display = display_choose(request->display, NEED_PIXELS);
	console.fd = open(console.display->fb, O_RDONLY | O_CLOEXEC);
	if (console.fd < 0)
		fail_on(console.display->fb);

	if (on)
		turn_on(&console);
	else if (choice)
		turn_off(&console);
	else
		puts(fbcon_draws_on(console.display) ? "on" : "off");

	return EXIT_SUCCESS;
}

const struct command console_command = {
	.name = "console",
	.synopsis = "console [on [--font-size=PIXELS] | off]",
	.summary = "put the Linux console on the display, or take it off",
	.help = "\"on\" brings the console here, with a small font and colors that all show.\n"
		"\"off\" frees the display. Both need root, and last until the next boot.\n"
		"With neither, print which it is.\n",
	.options = options,
	.max_args = 1,
	.run = run,
};
