// SPDX-License-Identifier: GPL-2.0
/* stnlcd text */
#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "commands/command.h"
#include "typeset/output.h"

#define MAX_MEBIBYTES	1
/* A flood of lines gets a picture this often. The glass is no faster. */
#define FOLLOW_FRAME_MS	100

static struct text_style style;
static const char *file;

static const struct command_option options[] = {
	{ 'i', "file", "FILE", "read this file", .text = &file },
	{ 'f', "follow", NULL, "show input as it comes, of any length, and scroll",
	  .flag = &style.follow },
	{ 'a', "align", "left|center|right", "where each line goes", .choice = &style.align },
	{ 'v', "valign", "top|middle|bottom", "where the lines go", .choice = &style.valign },
	{ 'x', "truncate", NULL, "cut long lines, and do not wrap them", .flag = &style.truncate },
	{ 'F', "font", "FILE", "a TrueType, OpenType, PCF or BDF font", .text = &style.font },
	{ 'S', "font-size", "PIXELS", "the height of a line, from 6 to 256; 10 by default",
	  .number = &style.font_size, .min = FONT_MIN_HEIGHT, .max = FONT_MAX_HEIGHT },
	{ 'b', "background", BACKGROUNDS, "the text has the other color",
	  .choice = &style.background },
	{}
};

struct input {
	const char *name;
	int fd;
	struct reader reader;
};

static void open_input(struct input *input, const char *path)
{
	bool piped = !path || !strcmp(path, "-");

	input->name = piped ? "standard input" : path;
	input->fd = piped ? STDIN_FILENO : open(path, O_RDONLY);
	if (input->fd < 0)
		err(EXIT_FAILURE, "%s", path);
}

static bool wait_for(const struct input *input, int timeout_ms)
{
	struct pollfd event = { .fd = input->fd, .events = POLLIN };

	return poll(&event, 1, timeout_ms);
}

/* Returns the number of bytes, and 0 at the end. */
static size_t read_some(struct input *input)
{
	char bytes[4096];
	ssize_t length;

	/* Whoever made the pipe may have made it non-blocking. */
	wait_for(input, -1);
	length = read(input->fd, bytes, sizeof(bytes));
	if (length < 0)
		err(EXIT_FAILURE, "%s", input->name);

	if (length)
		reader_feed(&input->reader, bytes, length);
	else
		reader_finish(&input->reader);

	return length;
}

static void report_bad_byte(const struct input *input)
{
	__u8 byte = input->reader.bad_byte;
	const char *guess = !byte || byte >= 0xfe ? "UTF-16" : "WINDOWS-1252";

	warnx("%s: line %lu is not UTF-8 (byte 0x%02x); if it is %s, use: iconv -f %s -t UTF-8",
	      input->name, input->reader.bad_line, byte, guess, guess);
}

static void read_arguments(struct input *input, const struct request *request)
{
	input->name = "the text";
	for (int i = 0; i < request->count; i++) {
		if (i)
			reader_feed(&input->reader, " ", 1);
		reader_feed(&input->reader, request->args[i], strlen(request->args[i]));
	}
	reader_finish(&input->reader);
}

static void read_all(struct input *input)
{
	size_t total = 0, length;

	do {
		length = read_some(input);
		total += length;
		if (total > MAX_MEBIBYTES << 20)
			errx(EXIT_FAILURE, "%s: over the limit of %d MiB; --follow has none",
			     input->name, MAX_MEBIBYTES);
	} while (length && !input->reader.bad_line);
}

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* Waits for input, and reads on until @due_ms. Returns false at the end. */
static bool read_until(struct input *input, long long due_ms)
{
	long long left_ms;

	do {
		if (!read_some(input))
			return false;
		left_ms = due_ms - now_ms();
	} while (left_ms > 0 && wait_for(input, left_ms));

	return true;
}

/* One bad byte in a log is no reason to stop showing it. */
static int follow(struct input *input, struct text_output *output)
{
	bool more = true, reported = false;

	text_output_show(output);
	while (more) {
		more = read_until(input, now_ms() + FOLLOW_FRAME_MS);
		text_output_show(output);
		if (input->reader.bad_line && !reported) {
			report_bad_byte(input);
			reported = true;
		}
	}

	return reported ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int text(const struct request *request)
{
	struct text_output output;
	struct input input = { .reader.page = &output.page };

	if (request->count && (file || style.follow))
		errx(EXIT_USAGE, "--file and --follow take no words; a file is --file=%s",
		     request->args[0]);

	text_output_init(&output, display_choose(request->display, NEED_ANY), &style);
	if (request->count) {
		read_arguments(&input, request);
	} else {
		open_input(&input, file);
		if (style.follow)
			return follow(&input, &output);
		read_all(&input);
	}

	if (input.reader.bad_line) {
		report_bad_byte(&input);
		return EXIT_FAILURE;
	}

	text_output_show(&output);
	if (output.page.overflowed)
		warnx("only the beginning fits on %s", output.display->name);

	return EXIT_SUCCESS;
}

const struct command text_command = {
	.name = "text",
	.synopsis = "text [OPTION]... [--] [WORD]...",
	.summary = "put text on the display, where it stays",
	.help = "Show the words, or else a file or standard input of up to 1 MiB, in UTF-8.\n"
		"Put \"--\" before words that may begin with \"-\".\n",
	.options = options,
	.max_args = INT_MAX,
	.run = text,
};
