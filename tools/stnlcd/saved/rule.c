// SPDX-License-Identifier: GPL-2.0
/* Format 1, in which version 1.0.0 saved the controls as udev rules. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "saved/format.h"

#define SKIP		", GOTO=\"stnlcd_saved_end\""
#define NEGATIVE	"\"of_node/samsung,negative\", "

/* The lines that only told udev when to act. The file's name has the node's path too. */
static bool is_frame(const char *text)
{
	return !strcmp(text, "ACTION!=\"add|bind\"" SKIP) ||
	       !strcmp(text, "TEST!=\"repair\"" SKIP) ||
	       !strcmp(text, "LABEL=\"stnlcd_saved_end\"") ||
	       (starts_with(text, "ENV{OF_FULLNAME}!=") && ends_with(text, SKIP));
}

/* The last value wins: the voltages went to 0 first. */
static bool parse_assignment(const char *text, const char *conditions, struct saved *saved)
{
	char control[64], value[64];
	struct saved_line *line;
	int end = 0;

	if (sscanf(text, "ATTR{%63[a-z_]}=\"%63[a-z0-9 -]\"%n", control, value, &end) != 2 ||
	    !end || text[end])
		return false;

	line = saved_line(saved, control) ?: saved_add(saved, control, "");
	strcpy(line->value, value);
	strcpy(line->conditions, conditions);

	return true;
}

bool rule_parse_line(const char *text, struct saved *saved)
{
	if (starts_with(text, "TEST==" NEGATIVE))
		return parse_assignment(text + strlen("TEST==" NEGATIVE), "samsung,negative=yes",
					saved);
	if (starts_with(text, "TEST!=" NEGATIVE))
		return parse_assignment(text + strlen("TEST!=" NEGATIVE), "samsung,negative=none",
					saved);

	return is_frame(text) || parse_assignment(text, "", saved) ||
	       sscanf(text, "ENV{OF_COMPATIBLE_%*d}!=\"%63[^\"]", saved->compatible) == 1;
}

/*
 * Version 1.0.0 gave a KS0713 the other of its two biases. That is the one with which its
 * owner found the contrast, so the glass gets it again.
 */
static int real_bias(const struct saved *saved, const char *node, int bias)
{
	long duty = node_number(node, "samsung,duty", 65);
	int sum_of_both = duty == 33 ? 5 + 6 : duty == 65 ? 7 + 9 : 6 + 8;

	return strcmp(saved->compatible, "samsung,ks0713") ? bias : sum_of_both - bias;
}

static void remove_line(struct saved *saved, struct saved_line *line)
{
	*line = saved->lines[--saved->count];
}

static void join_drive(struct saved *saved, const char *node)
{
	const struct saved_line *ratio = saved_line(saved, "regulator_ratio");
	struct saved_line *contrast = saved_line(saved, "contrast");
	struct saved_line *bias = saved_line(saved, "bias");

	if (bias)
		format(bias->value, sizeof(bias->value), "%d",
		       real_bias(saved, node, atoi(bias->value)));
	if (!ratio || !contrast || !bias)
		return;

	strcpy(contrast->control, "drive");
	format(contrast->value, sizeof(contrast->value), "%s %s %s", ratio->value,
	       strdupa(contrast->value), bias->value);
	remove_line(saved, bias);
	remove_line(saved, saved_line(saved, "regulator_ratio"));
}

/* The file does not say what the node was like, so we take it to be unchanged. */
void rule_finish(struct saved *saved, const char *node)
{
	join_drive(saved, node);
	for (struct saved_line *line = saved->lines; line < saved_end(saved); line++) {
		if (!*line->conditions)
			saved_add_conditions(line, node, NULL);

		/* These stand for "duty", which the driver that runs during an upgrade lacks. */
		if (!strcmp(line->control, "drive")) {
			saved_add_condition(line, node, "panel-timing/vactive");
			saved_add_condition(line, node, "samsung,duty");
		}
	}
}
