// SPDX-License-Identifier: GPL-2.0
/* Reads saved controls, also after an editor has had them. */
#include <stdio.h>
#include <string.h>

#include "saved/format.h"

#define FILE_SIZE_MAX		16384
#define BYTE_ORDER_MARK		"\xef\xbb\xbf"
#define BLANKS			" \t"

static char reason[PATH_MAX + 2 * SAVED_TEXT_MAX];

/* CONTROL VALUE... [if FACT=VALUE...] */
static bool parse_line(const char *text, struct saved *saved)
{
	struct saved_line *line = saved_add(saved, strtok(strdupa(text), " "), "");
	char *part = line->value;

	for (const char *word; (word = strtok(NULL, " "));) {
		if (part == line->value && !strcmp(word, CONDITIONS_KEY))
			part = line->conditions;
		else if (!strchr(word, '=') == (part == line->value))
			append(part, SAVED_TEXT_MAX, word);
		else
			return false;
	}

	if (!strcmp(line->control, COMPATIBLE_KEY)) {
		strcpy(saved->compatible, line->value);
		saved->count--;
	}

	return *part && *line->value && !strpbrk(line->control, "=/");
}

/* Takes the next line from @rest, with one space between its words. Fails if it is too long. */
static bool next_line(char **rest, char text[SAVED_TEXT_MAX])
{
	char *line = *rest, *end = line + strcspn(line, "\r\n");

	*rest = end + (starts_with(end, "\r\n") ? 2 : *end != '\0');
	*end = '\0';

	*text = '\0';
	for (const char *word = strtok(line, BLANKS); word; word = strtok(NULL, BLANKS))
		append(text, SAVED_TEXT_MAX, word);

	return strlen(text) < SAVED_TEXT_MAX - 1;
}

static const char *parse(char *rest, const char *path, bool is_rule, struct saved *saved)
{
	const char *title = is_rule ? FORMAT_1_TITLE : FORMAT_2_TITLE;
	char text[SAVED_TEXT_MAX];
	bool has_title = false;

	for (unsigned int number = 1; *rest; number++) {
		bool is_whole = next_line(&rest, text);

		has_title |= !strcmp(text, title);
		if (!*text || *text == '#')
			continue;
		if (!has_title)
			break;
		if (!is_whole || saved->count == SAVED_LINES_MAX)
			return format(reason, sizeof(reason), "%s, line %u: %s", path, number,
				      is_whole ? "too many lines" : "the line is too long");

		*strchrnul(text, '#') = '\0';
		if (!(is_rule ? rule_parse_line(text, saved) : parse_line(text, saved)))
			return format(reason, sizeof(reason), "%s, line %u: \"%s\" is not %s", path,
				      number, text, is_rule ? "a rule that \"stnlcd save\" wrote" :
				      "CONTROL VALUE [if FACT=VALUE...]");
	}

	if (!has_title)
		return format(reason, sizeof(reason), "%s does not begin with \"%s\"", path, title);
	if (!*saved->compatible)
		return format(reason, sizeof(reason), "%s names no compatible", path);

	return NULL;
}

static const char *read_file(const char *path, bool is_rule, struct saved *saved)
{
	char text[FILE_SIZE_MAX + 2] = "";
	ssize_t size = file_read("", path, text, sizeof(text) - 1);

	memset(saved, 0, sizeof(*saved));
	if (size < 0)
		return format(reason, sizeof(reason), "%s: %m", path);
	if (size > FILE_SIZE_MAX)
		return format(reason, sizeof(reason), "%s has over %d bytes", path, FILE_SIZE_MAX);
	if (memchr(text, '\0', size))
		return format(reason, sizeof(reason),
			      "%s has NUL bytes, as UTF-16 does: save it as UTF-8", path);

	return parse(text + (starts_with(text, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0),
		     path, is_rule, saved);
}

static bool is_same_chip(const char *saved, const char *present)
{
	return !strcmp(saved, present) ||
	       (starts_with(present, saved) && !strcmp(present + strlen(saved), BACKPACK_SUFFIX));
}

const char *saved_read(const struct saved_file *file, struct saved *saved)
{
	const char *failure = read_file(file->path, file->is_rule, saved);
	const char *compatible = node_chip(file->node)->compatible;

	if (failure)
		return failure;
	if (!is_same_chip(saved->compatible, compatible))
		return format(reason, sizeof(reason), "%s is for a %s, but the display is now a %s",
			      file->path, saved->compatible, compatible);
	if (file->is_rule)
		rule_finish(saved, file->node);

	return NULL;
}

const char *saved_read_findings(const char *node, struct saved *saved)
{
	struct saved_file file = {};

	format(file.path, sizeof(file.path), "%s", saved_findings_path(node));
	format(file.node, sizeof(file.node), "%s", node);

	return saved_read(&file, saved);
}
