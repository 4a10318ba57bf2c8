// SPDX-License-Identifier: GPL-2.0
/* Edits of the display node, since stock kernels cannot apply overlays at run time. */

#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "board.h"

#define MAX_CELLS	64

struct edit {
	struct list_head list;
	struct device_node *node;
	struct property *removed, *added;
};

/*
 * Once added, a property is never freed: readers may keep pointers into it, and
 * its node goes on listing it, as dead, after its removal.
 */
static struct property *new_property(const char *name, const void *value, size_t length)
{
	size_t size = sizeof(struct property) + length + strlen(name) + 1;
	struct property *property = kzalloc(size, GFP_KERNEL);

	if (!property)
		return NULL;

	property->length = length;
	property->value = memcpy(property + 1, value, length);
	property->name = memcpy(property->value + length, name, strlen(name));
	return property;
}

/* Set a property, or remove it if @value is NULL. */
static int replace(struct sim_board *board, struct device_node *node, const char *name,
		   const void *value, size_t length)
{
	struct edit *edit = kcalloc(1, sizeof(*edit), GFP_KERNEL);

	if (!edit)
		return -ENOMEM;

	edit->node = of_node_get(node);
	list_add(&edit->list, &board->edits);

	edit->removed = of_find_property(node, name, NULL);
	if (edit->removed)
		of_remove_property(node, edit->removed);
	if (!value)
		return edit->removed ? 0 : -ENOENT;

	edit->added = new_property(name, value, length);
	return edit->added ? of_add_property(node, edit->added) : -ENOMEM;
}

void sim_restore_properties(struct sim_board *board)
{
	struct edit *edit, *older;

	list_for_each_entry_safe(edit, older, &board->edits, list) {
		if (edit->added)
			of_remove_property(edit->node, edit->added);
		if (edit->removed)
			of_add_property(edit->node, edit->removed);
		of_node_put(edit->node);
		list_del(&edit->list);
		kfree(edit);
	}
}

static struct device_node *get_child(struct device_node *parent, const char *name)
{
	struct device_node *child;

	if (!strcmp(name, ".."))
		return of_get_parent(parent);

	for_each_child_of_node(parent, child)
		if (!strcmp(kbasename(child->full_name), name))
			break;
	return child;
}

/* Edit the property at @path below the display, and reveal the nodes on the way. */
static int edit_at(struct sim_board *board, char *path, const void *value, size_t length)
{
	struct device_node *node = of_node_get(board->display);
	int ret = 0;

	while (node && !ret && strchr(path, '/')) {
		struct device_node *child = get_child(node, strsep(&path, "/"));

		of_node_put(node);
		node = child;
		if (node && !of_device_is_available(node))
			ret = replace(board, node, "status", "okay", sizeof("okay"));
	}
	if (!node)
		return -ENOENT;

	if (!ret && *path)
		ret = replace(board, node, path, value, length);
	of_node_put(node);
	return ret;
}

/* A number, or "&" and the name of a child of the board. */
static int parse_cell(struct sim_board *board, const char *word, u32 *value)
{
	struct device_node *part;

	if (*word != '&')
		return kstrtou32(word, 0, value);

	part = get_child(board->dev->of_node, word + 1);
	*value = part ? part->phandle : 0;
	of_node_put(part);
	return *value ? 0 : -ENOENT;
}

static int set_cells(struct sim_board *board, char *path, char *text)
{
	__be32 cells[MAX_CELLS];
	unsigned int count = 0;
	char *word;
	u32 value;
	int ret;

	while ((word = strsep(&text, "<>, "))) {
		if (!*word)
			continue;
		ret = count < MAX_CELLS ? parse_cell(board, word, &value) : -E2BIG;
		if (ret)
			return ret;
		cells[count++] = cpu_to_be32(value);
	}
	return edit_at(board, path, cells, count * sizeof(*cells));
}

/* "a", "b" becomes a\0b\0, in place. */
static int set_strings(struct sim_board *board, char *path, char *text)
{
	char *value = text, *end = text;

	while (strsep(&text, "\""), text) {
		char *string = strsep(&text, "\"");
		size_t size = strlen(string) + 1;

		if (!text)
			return -EINVAL;
		memmove(end, string, size);
		end += size;
	}
	return edit_at(board, path, value, end - value);
}

int sim_set_property(struct sim_board *board, char *text)
{
	char *path = strim(strsep(&text, "="));

	if (!text)
		return edit_at(board, path, "", 0);

	text = strim(text);
	if (*text == '<')
		return set_cells(board, path, text);
	return *text == '"' ? set_strings(board, path, text) : -EINVAL;
}

int sim_remove_property(struct sim_board *board, char *path)
{
	return edit_at(board, path, NULL, 0);
}
