// SPDX-License-Identifier: GPL-2.0
/* A saved value is for the display as it was. Where that has changed, the value is left out. */
#include <ctype.h>
#include <string.h>

#include "saved/saved.h"

#define FACT_MAX	32

/* The same registers give the glass another voltage if any of these changes. */
#define DRIVE_FACTS \
	"duty samsung,booster samsung,external-power samsung,external-reference " \
	"vci-supply vdd-supply"

/* A fact is a property of the node, or else one that is_drivers() knows. */
static const struct {
	const char *control, *facts;
} dependencies[] = {
	{ "drive", DRIVE_FACTS },
	{ "contrast", DRIVE_FACTS },
	{ "bias", DRIVE_FACTS },
	{ "gray_levels", "samsung,pwm-steps samsung,frc-frames samsung,negative" },
	{ "invert", "samsung,negative" },
	{ "flip_horizontal", "rotation" },
	{ "flip_vertical", "rotation" },
	{ "x_offset", "panel-timing/hactive" },
	{ "y_offset", "panel-timing/vactive samsung,duty" },
	{ "backlight", "max_backlight" },
};

static bool is_drivers(const char *fact)
{
	return !strcmp(fact, "duty") || !strcmp(fact, "max_backlight");
}

/* A number or a string as it is, a flag as "yes", and a supply as its microvolts if known */
static const char *read_property(const char *node, const char *name, char value[FACT_MAX])
{
	char supply[PATH_MAX];

	if (ends_with(name, "-supply") && node_follow(node, name, supply) &&
	    file_exists(supply, "regulator-max-microvolt"))
		return read_property(supply, "regulator-max-microvolt", value);

	if (!file_read_text(node, name, value, FACT_MAX))
		return "none";
	if (isalpha((unsigned char)*value))
		return value;
	if (ends_with(name, "-supply") || node_number(node, name, -1) < 0)
		return "yes";

	return format(value, FACT_MAX, "%ld", node_number(node, name, 0));
}

static const char *read_fact(const char *node, const char *sysfs, const char *fact,
			     char value[FACT_MAX])
{
	if (is_drivers(fact))
		return file_read_text(sysfs, fact, value, FACT_MAX) ? value : "none";

	return read_property(node, fact, value);
}

static void add(struct saved_line *line, const char *fact, const char *value)
{
	char condition[SAVED_TEXT_MAX];

	append(line->conditions, sizeof(line->conditions),
	       format(condition, sizeof(condition), "%s=%s", fact, value));
}

void saved_add_condition(struct saved_line *line, const char *node, const char *property)
{
	char value[FACT_MAX];

	add(line, property, read_property(node, property, value));
}

void saved_add_conditions(struct saved_line *line, const char *node, const char *sysfs)
{
	char *facts = NULL, value[FACT_MAX];

	for (size_t i = 0; i < ARRAY_SIZE(dependencies); i++)
		if (!strcmp(line->control, dependencies[i].control))
			facts = strdupa(dependencies[i].facts);

	for (const char *fact; (fact = strsep(&facts, " "));)
		if (sysfs || !is_drivers(fact))
			add(line, fact, read_fact(node, sysfs, fact, value));
}

bool saved_default(const struct display *display, const char *control, char value[SAVED_TEXT_MAX])
{
	char dir[PATH_MAX];

	return file_read_text(format(dir, sizeof(dir), "%s/defaults", display->sysfs), control,
			      value, SAVED_TEXT_MAX);
}

const char *saved_misfit(const struct saved_line *line, const struct display *display)
{
	char *rest = *line->conditions ? strdupa(line->conditions) : NULL;
	static char reason[2 * SAVED_TEXT_MAX];
	char value[SAVED_TEXT_MAX];

	if (strcmp(line->control, SAVED_CONSOLE) && !saved_default(display, line->control, value))
		return "the display has no such control";

	while (rest) {
		const char *fact = strsep(&rest, "="), *wanted = strsep(&rest, " "), *present;

		present = read_fact(display->node, display->sysfs, fact, value);
		if (strcmp(present, wanted))
			return format(reason, sizeof(reason), "it is for %s=%s, and that is now %s",
				      fact, wanted, present);
	}

	return NULL;
}
