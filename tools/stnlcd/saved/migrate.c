// SPDX-License-Identifier: GPL-2.0
/* Turns the udev rules of format 1 into files of format 2. This needs no driver. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "saved/saved.h"

/* udev reads only the names that end in ".rules". */
#define RETIRED_SUFFIX	".old"

static bool convert(const struct saved_file *file)
{
	static struct saved saved;
	const char *failure = saved_read(file, &saved);

	if (failure) {
		warnx("%s; it stays as it is", failure);
		return false;
	}

	if (saved_write(saved_path(file->node), file->node, &saved))
		return true;
	warn("cannot write %s", saved_path(file->node));

	return false;
}

/* Another file for the same display may outrank it, also one that we have just made. */
static bool counts(const struct saved_file *file)
{
	struct saved_file *files;
	bool first = saved_find(file->node, &files) && !strcmp(files->path, file->path);

	free(files);

	return first;
}

static bool migrate(const struct saved_file *file)
{
	char retired[PATH_MAX];

	if (!*file->node) {
		warnx("%s matches no display; it stays as it is", file->path);
		return false;
	}
	if (counts(file) && !convert(file))
		return false;

	if (rename(file->path, format(retired, sizeof(retired), "%s" RETIRED_SUFFIX, file->path))) {
		warn("cannot rename %s", file->path);
		return false;
	}
	printf("A file in " SAVED_DIR " has taken the place of %s\n", file->path);

	return true;
}

bool saved_migrate(void)
{
	struct saved_file *files;
	size_t count = saved_find(NULL, &files);
	bool whole = true;

	for (size_t i = 0; i < count; i++)
		if (files[i].is_rule)
			whole &= migrate(&files[i]);
	free(files);

	return whole;
}
