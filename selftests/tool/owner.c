// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: owner BOARD WIDTHxHEIGHT+SEG+COM TRAITS MILLIVOLTS setup|look
 *
 * The owner of a panel that nobody has described to the driver. The simulator shows
 * all pins of the chip; the arguments say which of them have glass, and at which RMS
 * voltage that is clear. TRAITS has x and y for mirrored wiring, n for negative glass,
 * s for glass that is mounted on its side, or "-".
 *
 * "setup" runs that command on a terminal, and answers by what the glass shows.
 * "look" prints what it shows, as PGM, and fails if it is faint or too dark.
 */
#include <err.h>
#include <math.h>
#include <pty.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define MOST_PINS	192
#define MOST_TRIES	100
#define CORNER		12
#define LONG_LINE	20
#define STRIDE		4

#define UP		"\033[A"
#define DOWN		"\033[B"
#define RIGHT		"\033[C"
#define LEFT		"\033[D"

struct point {
	int x, y;
};

static struct {
	const char *board, *traits;
	int width, height, seg, com, millivolts;
} panel;

static struct {
	int width, height;
	unsigned char pixels[MOST_PINS][MOST_PINS];
} view;

static int terminal;
static char heard[4096];	/* since the last key */

static FILE *open_file(const char *dir, const char *name)
{
	char path[1024];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", dir, name);
	file = fopen(path, "r");
	if (!file)
		err(1, "%s", path);

	return file;
}

/* Reading these waits until what was drawn is in the picture, and that has gone to the chip. */
static void settle(void)
{
	static const char *const waits[] = { "picture", "state" };
	FILE *file = open_file(panel.board, "device");
	char device[256] = "";

	fscanf(file, "%255s", device);
	fclose(file);
	for (int i = 0; i < 2; i++) {
		file = open_file(device, waits[i]);
		fgetc(file);
		fclose(file);
	}
}

static bool has(char trait)
{
	return strchr(panel.traits, trait);
}

static void look(void)
{
	static unsigned char pins[MOST_PINS * MOST_PINS];
	int segs, coms;
	FILE *file;

	settle();
	file = open_file(panel.board, "glass");
	if (fscanf(file, "P5 %d %d 255%*c", &segs, &coms) != 2 ||
	    !fread(pins, segs * coms, 1, file))
		errx(1, "cannot read the glass");
	fclose(file);

	view.width = has('s') ? panel.height : panel.width;
	view.height = has('s') ? panel.width : panel.height;
	for (int y = 0; y < panel.height; y++) {
		for (int x = 0; x < panel.width; x++) {
			int seg = panel.seg + (has('x') ? panel.width - 1 - x : x);
			int com = panel.com + (has('y') ? panel.height - 1 - y : y);
			int shade = pins[com % coms * segs + seg] ^ (has('n') ? 255 : 0);

			if (has('s'))
				view.pixels[panel.width - 1 - x][y] = shade;
			else
				view.pixels[y][x] = shade;
		}
	}
}

/* By which share the voltage on the glass is too high. With a potentiometer it is right. */
static double excess(void)
{
	int v0 = 0, bias = 0, duty = 0;
	char line[64];
	FILE *file;

	settle();
	file = open_file(panel.board, "state");
	while (fgets(line, sizeof(line), file)) {
		if (!strcmp(line, "lit 0\n"))
			errx(1, "the glass is off");
		if (sscanf(line, "v0_mv %d", &v0) != 1 && sscanf(line, "bias %d", &bias) != 1)
			sscanf(line, "duty %d", &duty);
	}
	fclose(file);
	if (!v0)
		return 0;

	return (sqrt((bias * bias + duty - 1.0) / duty) +
		sqrt(((bias - 2) * (bias - 2) + duty - 1.0) / duty)) /
	       2 * v0 / bias / panel.millivolts - 1;
}

/* Up to the next prompt, or the end. */
static void hear(void)
{
	size_t length = 0;

	do {
		ssize_t count = read(terminal, heard + length, sizeof(heard) - 1 - length);

		if (count <= 0)
			break;
		length += count;
	} while (length < 2 || memcmp(heard + length - 2, "> ", 2));

	heard[length] = '\0';
	fputs(heard, stderr);
}

static void press(const char *key)
{
	dprintf(terminal, "%s", key);
	hear();
}

static void go(int right, int down)
{
	for (int i = 0; i < abs(right); i++)
		press(right > 0 ? RIGHT : LEFT);
	for (int i = 0; i < abs(down); i++)
		press(down > 0 ? DOWN : UP);
}

static void expect(const char *words)
{
	if (!strstr(heard, words))
		errx(1, "expected to hear \"%s\"", words);
}

static void adjust_contrast(void)
{
	int tries = 0;

	expect("Contrast");
	while (excess() < -0.08 && tries++ < MOST_TRIES)
		press(UP);
	while (excess() > 0.12 && tries++ < MOST_TRIES)
		press(DOWN);
	while (fabs(excess()) > 0.005 && tries++ < MOST_TRIES)
		press(excess() < 0 ? RIGHT : LEFT);
	press("\n");
}

/* Outside the glass there is neither ink nor paper. */
static bool is(int x, int y, int shade)
{
	return x >= 0 && x < view.width && y >= 0 && y < view.height && view.pixels[y][x] == shade;
}

/* The first place where @matches, in dark ink or in light. */
static bool find(bool (*matches)(int x, int y, int ink, const void *how), const void *how,
		 struct point *at)
{
	for (at->y = 0; at->y < view.height; at->y++)
		for (at->x = 0; at->x < view.width; at->x++)
			if (matches(at->x, at->y, view.pixels[at->y][at->x], how))
				return true;

	return false;
}

/* A point that widens by a pixel on each side with each step back from it. */
static bool is_tip(int x, int y, int ink, const void *how)
{
	const struct point *way = how;

	for (int back = -1; back < 4; back++)
		for (int side = -back - 1; side <= back + 1; side++)
			if (!is(x - back * way->x + side * way->y,
				y - back * way->y + side * way->x,
				abs(side) <= back ? ink : 255 - ink))
				return false;

	return true;
}

static const char *way_of_arrows(void)
{
	static const struct point ways[] = { { 1, 0 }, { -1, 0 }, { 0, 1 }, { 0, -1 } };
	static const char *const keys[] = { RIGHT, LEFT, DOWN, UP };
	struct point at;

	look();
	for (int i = 0; i < 4; i++)
		if (find(is_tip, &ways[i], &at))
			return keys[i];

	errx(1, "there are no arrows");
}

static bool is_filled_corner(int x, int y, int ink, const void *how)
{
	for (int down = 0; down < CORNER; down++) {
		for (int right = 0; right < CORNER - down; right++)
			if (!is(x + right, y + down, ink))
				return false;
		if (down && !is(x + CORNER - down, y + down, 255 - ink))
			return false;
	}

	return true;
}

static bool is_far_corner(int x, int y, int ink, const void *how)
{
	for (int back = 0; back < LONG_LINE; back++)
		if (!is(x - back, y, ink) || !is(x, y - back, ink) ||
		    !is(x - back - 1, y - 1, 255 - ink) || !is(x - 1, y - back - 1, 255 - ink))
			return false;

	return !is(x + 1, y, ink) && !is(x, y + 1, ink);
}

/* Brings a corner of the card into view, going @inward, and then to its place. */
static void place_corner(bool (*matches)(int x, int y, int ink, const void *how), int inward,
			 struct point place)
{
	struct point at;
	int tries = 0;

	for (look(); !find(matches, NULL, &at); look()) {
		if (tries++ > MOST_PINS / STRIDE)
			errx(1, "that corner never shows");
		go(inward * STRIDE, inward * STRIDE);
	}
	go(place.x - at.x, place.y - at.y);
	press("\n");
}

static void answer(void)
{
	hear();
	adjust_contrast();

	expect("Mirroring");
	for (int tries = 0; strstr(heard, "Which way") && tries < MOST_TRIES; tries++)
		press(way_of_arrows());

	expect("top left");
	place_corner(is_filled_corner, 1, (struct point){ 0, 0 });
	expect("bottom right");
	place_corner(is_far_corner, -1, (struct point){ view.width - 1, view.height - 1 });

	expect("words dark");
	look();
	press(is(0, 0, 0) ? "y" : "n");

	expect("Is the card right");
	look();
	if (!is_filled_corner(0, 0, 0, NULL))
		errx(1, "the card is not right");
}

static int run_setup(void)
{
	struct termios before = {}, after = {};
	int its_end, status;
	pid_t pid;

	if (openpty(&terminal, &its_end, NULL, NULL, NULL) || tcgetattr(terminal, &before))
		err(1, "no terminal");

	pid = fork();
	if (!pid) {
		close(terminal);
		dup2(its_end, STDIN_FILENO);
		dup2(its_end, STDERR_FILENO);
		execlp("stnlcd", "stnlcd", "setup", NULL);
		err(1, "stnlcd");
	}
	close(its_end);

	answer();
	press("y");
	if (waitpid(pid, &status, 0) < 0 || status)
		errx(1, "setup failed");
	if (tcgetattr(terminal, &after) || memcmp(&before, &after, sizeof(before)))
		errx(1, "the terminal has not got its settings back");

	return 0;
}

static int print_view(void)
{
	look();
	printf("P5\n%d %d\n255\n", view.width, view.height);
	for (int y = 0; y < view.height; y++)
		fwrite(view.pixels[y], 1, view.width, stdout);
	if (fabs(excess()) > 0.015)
		errx(1, "the voltage on the glass is off by %+.1f%%", 100 * excess());

	return 0;
}

int main(int argc, char **argv)
{
	if (argc != 6 || sscanf(argv[2], "%dx%d+%d+%d", &panel.width, &panel.height, &panel.seg,
				&panel.com) != 4)
		errx(2, "usage: owner BOARD WIDTHxHEIGHT+SEG+COM TRAITS MILLIVOLTS setup|look");

	panel.board = argv[1];
	panel.traits = argv[3];
	panel.millivolts = atoi(argv[4]);

	return strcmp(argv[5], "setup") ? print_view() : run_setup();
}
