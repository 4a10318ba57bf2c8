// SPDX-License-Identifier: GPL-2.0
/* stnlcd lcdproc */
#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "commands/command.h"
#include "device/framebuffer.h"
#include "lcdproc/lcdproc.h"
#include "lcdproc/server.h"
#include "lcdproc/terminal.h"

/* LCDd sends a frame in several writes. This much silence ends one. */
#define FRAME_GAP_MS	5
#define FRAME_MAX_READS	64

/* How often to make sure of the display while nothing comes */
#define WATCH_MS	1000

/* A graphic display's cells, unless a grid is given: 21x8 of them on 128x64 pixels. */
#define CELL_WIDTH	6
#define CELL_HEIGHT	8

static const char *link_name_given, *grid;
static bool config;

static const struct command_option options[] = {
	{ 'l', "link", "FILE", "where LCDd finds the terminal; /run/stnlcd-NAME by default",
	  .text = &link_name_given },
	{ 'c', "config", NULL, "only print a configuration file for LCDd", .flag = &config },
	{ 'g', "grid", "COLUMNSxROWS",
	  "spread these over a graphic display, such as 20x4;\n"
	  "by default a character has 6x8 pixels", .text = &grid },
	{}
};

struct bridge {
	const struct display *display;
	struct orbital orbital;
	int master;

	/* On a character display */
	__u64 slots[GLYPH_SLOTS];
	int lcd;

	/* On a graphic display */
	struct image *font;
	struct image canvas;
	struct fbdev fb;
	struct screen drawn;
};

static char link_path[PATH_MAX];

static void print_config(const struct screen *screen)
{
	glob_t drivers;

	puts("[server]\nDriver=MtxOrb");
	if (find_paths(&drivers, "/usr/lib/*/lcdproc/"))
		printf("DriverPath=%s\n", drivers.gl_pathv[0]);
	else
		warnx("found no drivers for LCDd: install lcdproc, or add DriverPath yourself");
	globfree(&drivers);

	printf("\n[MtxOrb]\nDevice=%s\nSize=%dx%d\nType=lcd\nhasAdjustableBacklight=no\n",
	       link_path, screen->columns, screen->rows);
}

static bool has_input(int fd)
{
	struct pollfd input = { .fd = fd, .events = POLLIN };

	return poll(&input, 1, FRAME_GAP_MS) > 0;
}

/* One write() for a frame: the driver then sends just the cells that have changed. */
static void show_cells(struct bridge *bridge)
{
	size_t size;
	char *frame;
	FILE *out;

	out = open_memstream(&frame, &size);
	if (!out)
		err(EXIT_FAILURE, "cannot hold a frame");
	fputs(LCD_UTF8, out);
	screen_render(&bridge->orbital.screen, bridge->slots, out);
	if (fclose(out) || write(bridge->lcd, frame, size) < 0)
		fail_on(bridge->display->text);
	free(frame);
}

/* LCDd speaks eight times a second, also when it has nothing new. */
static void show_pixels(struct bridge *bridge)
{
	const struct screen *screen = &bridge->orbital.screen;

	if (!memcmp(&bridge->drawn, screen, sizeof(*screen)))
		return;

	memcpy(&bridge->drawn, screen, sizeof(*screen));
	screen_draw(screen, bridge->font, &bridge->canvas);
	fbdev_update(&bridge->fb, &bridge->canvas);
}

static void pass_frame(struct bridge *bridge)
{
	__u8 bytes[512];
	ssize_t length;

	for (int reads = 0; reads < FRAME_MAX_READS; reads++) {
		if (!has_input(bridge->master)) {
			orbital_pause(&bridge->orbital);
			break;
		}
		length = read(bridge->master, bytes, sizeof(bytes));
		if (length < 0)
			err(EXIT_FAILURE, "%s", link_path);
		for (ssize_t i = 0; i < length; i++)
			orbital_feed(&bridge->orbital, bytes[i]);
	}

	if (bridge->font)
		show_pixels(bridge);
	else
		show_cells(bridge);
}

/* A screen that stays the same is not written again, so no failed write would tell. */
static void require_display(const struct display *display)
{
	if (!file_exists(display->sysfs, "driver"))
		errx(EXIT_FAILURE, "%s is gone", display->name);
	display_require_free(display);
}

/*
 * Until a signal comes. With a @server, which is its descriptor or else -1,
 * signals go on to it, and we stay for its goodbye.
 */
static int serve(struct bridge *bridge, int signals, int server)
{
	enum { INPUT, SIGNAL, SERVER_GONE };
	struct pollfd events[] = {
		[INPUT] = { .fd = bridge->master, .events = POLLIN },
		[SIGNAL] = { .fd = signals, .events = POLLIN },
		[SERVER_GONE] = { .fd = server, .events = POLLIN },
	};
	struct signalfd_siginfo caught;

	while (!events[SERVER_GONE].revents) {
		if (poll(events, ARRAY_SIZE(events), WATCH_MS) < 0)
			err(EXIT_FAILURE, "%s", link_path);
		require_display(bridge->display);
		if (events[INPUT].revents)
			pass_frame(bridge);
		if (events[SIGNAL].revents && server < 0)
			return EXIT_SUCCESS;
		if (events[SIGNAL].revents && read(signals, &caught, sizeof(caught)) > 0)
			server_signal(caught.ssi_signo);
	}

	if (has_input(bridge->master))
		pass_frame(bridge);

	return server_wait();
}

/* Of displays of both kinds, the character display is meant, unless a grid is given. */
static const struct display *choose_display(const struct request *request)
{
	const struct display *all;
	size_t count = displays_find(request->display, &all);

	for (size_t i = 0; i < count && !grid; i++)
		if (*all[i].text)
			return display_choose(request->display, NEED_TEXT);

	if (count == 1 && *all->text)
		errx(EXIT_USAGE, "--grid is for graphic displays; %s has %ux%u characters",
		     all->name, all->columns, all->rows);

	return display_choose(request->display, NEED_PIXELS);
}

static void parse_grid(int *columns, int *rows)
{
	int end = 0;

	if (sscanf(grid, "%3dx%3d%n", columns, rows, &end) != 2 || grid[end] || *columns < 1 ||
	    *rows < 1)
		errx(EXIT_USAGE, "--grid takes columns and rows, such as 20x4, not \"%s\"", grid);
}

static void choose_grid(struct bridge *bridge)
{
	const struct display *display = bridge->display;
	int columns = display->columns, rows = display->rows;

	if (!*display->text) {
		int max_columns = display->width / GLYPH_COLUMNS;
		int max_rows = display->height / GLYPH_ROWS;

		columns = (int)display->width / CELL_WIDTH;
		rows = (int)display->height / CELL_HEIGHT;
		if (grid)
			parse_grid(&columns, &rows);
		if (columns > max_columns || rows > max_rows)
			errx(EXIT_USAGE, "%s has room for a grid of %dx%d at most", display->name,
			     max_columns, max_rows);
	}

	if (!columns || !rows || columns * rows > MAX_CELLS)
		errx(EXIT_FAILURE, "%s has a size of %dx%d; the bridge takes 1 to %d characters",
		     display->name, columns, rows, MAX_CELLS);
	orbital_init(&bridge->orbital, columns, rows);
}

static void open_display(struct bridge *bridge)
{
	const struct screen *screen = &bridge->orbital.screen;
	const struct display *display = bridge->display;

	if (*display->text) {
		bridge->lcd = open(display->text, O_WRONLY | O_CLOEXEC);
		if (bridge->lcd < 0)
			fail_on(display->text);
		fbdev_wake(display);
		return;
	}

	bridge->canvas = fbdev_canvas(display, WHITE);
	bridge->font = screen_load_font(screen, &bridge->canvas);
	bridge->fb = fbdev_start(display, &bridge->canvas);
}

static int lcdproc(const struct request *request)
{
	const struct display *display = choose_display(request);
	struct bridge bridge = { .display = display };
	int signals;

	if (link_name_given)
		format(link_path, sizeof(link_path), "%s", link_name_given);
	else
		format(link_path, sizeof(link_path), "/run/stnlcd-%s", display->name);

	choose_grid(&bridge);
	if (config) {
		print_config(&bridge.orbital.screen);
		return EXIT_SUCCESS;
	}

	require_display(display);
	signals = catch_stop_signals();
	bridge.master = terminal_open(link_path);
	open_display(&bridge);

	return serve(&bridge, signals, request->count ? server_start(request->args) : -1);
}

const struct command lcdproc_command = {
	.name = "lcdproc",
	.synopsis = "lcdproc [OPTION]... [-- LCDd -f ARGUMENT...]",
	.summary = "let LCDproc's server LCDd, or lcd4linux, drive the display",
	.help = "Play a Matrix Orbital display on a pseudo-terminal, until stopped.\n"
		"Given a command, run it once the terminal is there, and end when it ends.\n",
	.options = options,
	.max_args = INT_MAX,
	.run = lcdproc,
};
