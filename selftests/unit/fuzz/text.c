// SPDX-License-Identifier: GPL-2.0
/*
 * libFuzzer target for all between write() and the chip. The first byte picks
 * the panel, and the second the size of the writes.
 */

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>

#include "host.h"

#include "../kunit/text_rig.h"

static void check(const char *fault)
{
	if (!*fault)
		return;

	fprintf(stderr, "%s\n", fault);
	abort();
}

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
	check(setlocale(LC_CTYPE, "C.UTF-8") ? "" : "there is no C.UTF-8 locale");

	return 0;
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static struct rig whole, split;
	size_t step, done;

	if (size < 2)
		return 0;

	rig_init(&whole, rig_panels[data[0] % ARRAY_SIZE(rig_panels)]);
	split = whole;
	step = data[1] + 1;
	data += 2;
	size -= 2;

	rig_write(&whole, data, size);
	rig_close(&whole);

	for (done = 0; done < size; done += step) {
		rig_write(&split, data + done, min(step, size - done));
		check(rig_fault(&split));
	}
	rig_close(&split);
	check(rig_same_glass(&whole, &split) ? "" : "splitting the bytes changed the glass");

	/* Whatever came before, a program can get back to a clean display. */
	rig_puts(&split, "\n\033%G" LCD "U\033[H\033[J\xc3\xa9");
	check(split.view->chars[0] == 0xe9 ? "" : "the stream cannot be brought back to text");

	/* The same bytes make a picture behind the text. */
	memcpy(whole.picture, data, min(size, sizeof(whole.picture)));
	for (done = 0; done < ARRAY_SIZE(whole.picture); done++)
		whole.picture[done] &= STNLCD_GLYPH_DOTS;
	rig_update(&whole);
	check(rig_fault(&whole));

	return 0;
}
