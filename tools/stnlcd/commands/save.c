// SPDX-License-Identifier: GPL-2.0
/* stnlcd save. Documentation/setup.md describes the file. */
#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands/command.h"
#include "commands/save.h"
#include "device/controls.h"
#include "setup/drive.h"

#define RULES_DIR	"/etc/udev/rules.d"
#define END_LABEL	"stnlcd_saved_end"

/* Bus numbers can change from boot to boot, so a display goes by its node. */
const char *saved_rule_path(const struct display *display)
{
	static char path[PATH_MAX];

	format(path, sizeof(path), RULES_DIR "/74-stnlcd-saved%s.rules", node_path(display->node));
	/* No node has a colon in its name. */
	for (char *at = path + strlen(RULES_DIR "/"); *at; at++)
		if (*at == '/')
			*at = ':';

	return path;
}

/* To udev, quotes, $, % and the signs of a pattern are more than text. */
static const char *plain(const char *text)
{
	for (const char *at = text; *at; at++)
		if (!isalnum((unsigned char)*at) && !strchr(" ,._+-@/", *at))
			errx(EXIT_FAILURE, "cannot put \"%s\" in a udev rule, for its \"%c\"", text,
			     *at);

	return text;
}

/* Where the chip is in the node's list of compatibles */
static int compatible_index(const struct display *display)
{
	char list[256] = "";
	ssize_t length = file_read(display->node, "compatible", list, sizeof(list) - 1);
	int index = 0;

	for (char *at = list; at - list < length && strcmp(at, display->chip->compatible);
	     at += strlen(at) + 1)
		index++;

	return index;
}

/* The controls come with the driver: at "bind", or at "add" if it was there before udev. */
static void print_matches(FILE *rule, const struct display *display)
{
	static const char skip[] = "GOTO=\"" END_LABEL "\"";

	fprintf(rule, "ACTION!=\"add|bind\", %s\n", skip);
	fprintf(rule, "ENV{OF_FULLNAME}!=\"%s\", %s\n", plain(node_path(display->node)), skip);
	fprintf(rule, "ENV{OF_COMPATIBLE_%d}!=\"%s\", %s\n", compatible_index(display),
		display->chip->compatible, skip);
	fprintf(rule, "TEST!=\"repair\", %s\n", skip);
}

/* From the lowest voltage every step is safe, whatever the node has started the chip with. */
static void print_drive(FILE *rule, const struct display *display)
{
	struct drive drive = drive_read(display);

	fputs("ATTR{contrast}=\"0\"\nATTR{regulator_ratio}=\"0\"\n", rule);
	fprintf(rule, "ATTR{bias}=\"%d\"\n", drive.bias);
	fprintf(rule, "ATTR{regulator_ratio}=\"%d\"\n", drive.ratio);
	fprintf(rule, "ATTR{contrast}=\"%d\"\n", drive.contrast);
}

static bool is(const char *control, const char *name)
{
	return !strcmp(control, name);
}

static bool is_as_in_node(const struct display *display, const char *control, const char *property)
{
	return file_read_number(display->sysfs, control, 0) ==
	       node_number(display->node, property, 0);
}

/*
 * A display should not come up blanked. An offset that nobody has changed is
 * left to the node, where it may come to belong with another size.
 */
static bool is_left_out(const struct display *display, const char *control)
{
	if (is(control, "x_offset"))
		return is_as_in_node(display, control, "panel-timing/hback-porch");
	if (is(control, "y_offset"))
		return is_as_in_node(display, control, "panel-timing/vback-porch");

	return is(control, "blank") || is(control, "contrast") || is(control, "regulator_ratio") ||
	       is(control, "bias");
}

static void print_control(FILE *rule, const struct display *display, const char *control)
{
	char value[128];

	if (!file_read_text(display->sysfs, control, value, sizeof(value)))
		fail_on(control);

	/* Once the node has the polarity, inverting too would undo it. */
	if (is(control, "invert"))
		fprintf(rule, "TEST%s\"of_node/samsung,negative\", ",
			file_exists(display->node, "samsung,negative") ? "==" : "!=");
	fprintf(rule, "ATTR{%s}=\"%s\"\n", plain(control), plain(value));
}

static void print_rule(FILE *rule, const struct display *display)
{
	const struct control *controls;
	size_t count = controls_find(display, &controls);

	fputs("# stnlcd saved controls, format 1\n"
	      "# \"stnlcd save\" replaces this file, and \"stnlcd save --undo\" removes it.\n",
	      rule);
	print_matches(rule, display);
	fputc('\n', rule);

	if (file_exists(display->sysfs, "contrast"))
		print_drive(rule, display);
	for (const struct control *control = controls; control < controls + count; control++)
		if (control->readable && control->writable && !is_left_out(display, control->name))
			print_control(rule, display, control->name);

	fputs("\nLABEL=\"" END_LABEL "\"\n", rule);
}

static __noreturn void fail_to_change(const char *path)
{
	if (errno == EACCES || errno == EPERM)
		errx(EXIT_FAILURE, "cannot change %s: %m (use sudo)", path);
	if (errno == EROFS)
		errx(EXIT_FAILURE, "cannot change %s: %m (remount it writable first)", path);
	if (errno == ENOENT)
		errx(EXIT_FAILURE, "there is no %s: saving needs udev", RULES_DIR);

	err(EXIT_FAILURE, "cannot change %s", path);
}

/* Only this makes a new name, or its removal, last through a power cut. */
static void sync_directory(const char *path)
{
	int dir = open(RULES_DIR, O_RDONLY | O_DIRECTORY);

	if (dir < 0 || fsync(dir))
		fail_to_change(path);
	close(dir);
}

static void replace_file(const char *path, const char *text)
{
	/* udev reads only the names that end in ".rules". */
	char temporary[] = RULES_DIR "/.stnlcd-XXXXXX";
	int fd, error;

	/* So that no signal leaves that file behind. */
	catch_stop_signals();
	fd = mkstemp(temporary);
	if (fd < 0)
		fail_to_change(path);

	if (dprintf(fd, "%s", text) < 0 || fchmod(fd, 0644) || fsync(fd) || close(fd) ||
	    rename(temporary, path)) {
		error = errno;
		unlink(temporary);
		errno = error;
		fail_to_change(path);
	}
	sync_directory(path);
}

static bool undoing;

static const struct command_option options[] = {
	{ 'u', "undo", NULL, "remove the rule", .flag = &undoing },
	{}
};

static int undo(const struct display *display)
{
	const char *path = saved_rule_path(display);

	if (access(path, F_OK) && errno == ENOENT) {
		printf("Nothing is saved for %s.\n", display->name);
		return EXIT_SUCCESS;
	}

	if (unlink(path))
		fail_to_change(path);
	sync_directory(path);
	printf("Removed %s\nThe controls stay as they are until the next boot.\n", path);

	return EXIT_SUCCESS;
}

static int save(const struct request *request)
{
	const struct display *display = display_choose(request->display, NEED_ANY);
	size_t size;
	char *text;
	FILE *rule;

	if (undoing)
		return undo(display);

	rule = open_memstream(&text, &size);
	if (!rule)
		err(EXIT_FAILURE, "cannot make the rule");
	print_rule(rule, display);
	if (fclose(rule))
		err(EXIT_FAILURE, "cannot make the rule");

	replace_file(saved_rule_path(display), text);
	printf("Saved the controls of %s in %s\n", display->name, saved_rule_path(display));
	free(text);

	return EXIT_SUCCESS;
}

const struct command save_command = {
	.name = "save",
	.synopsis = "save [--undo]",
	.summary = "keep the controls over a reboot",
	.help = "Write the display's controls to a udev rule in " RULES_DIR ", which\n"
		"sets them at each boot. They win over the overlay's. This needs root.\n",
	.options = options,
	.run = save,
};
