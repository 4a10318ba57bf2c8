// SPDX-License-Identifier: GPL-2.0
/* The runs of a plan: known cases, and random ones against a brute-force search. */

#include <linux/module.h>
#include <linux/sizes.h>

#include "frame_rig.h"

#define ROUNDS		150

/* By their place in wirings[]. */
enum { GRAY_4WIRE, GRAY_3WIRE, MONO_4WIRE = 3, MONO_SLOW, MONO_3WIRE, MONO_PARALLEL, TWO_BANKS };

/* The counter stands at column 15 of page 1. Then two pixels change, which may be one. */
static const struct known_plan {
	const char *name;
	unsigned int wiring;
	struct { u8 page, column; } first, second;
	unsigned int bytes, runs;
} known_plans[] = {
	{ "no address at the counter", MONO_4WIRE, { 1, 15 }, { 1, 15 }, 1, 1 },
	{ "only the page", MONO_4WIRE, { 2, 15 }, { 2, 15 }, 1 + 1, 1 },
	{ "both halves for a new low one", MONO_4WIRE, { 1, 3 }, { 1, 3 }, 2 + 1, 1 },
	{ "both halves for a new high one", MONO_4WIRE, { 1, 79 }, { 1, 79 }, 2 + 1, 1 },
	{ "an early start saves a message", MONO_4WIRE, { 1, 41 }, { 1, 41 }, 27, 1 },
	{ "an early start saves two commands", MONO_PARALLEL, { 2, 16 }, { 2, 16 }, 1 + 2, 1 },
	{ "4-wire bridges 51 bytes", MONO_4WIRE, { 0, 32 }, { 0, 84 }, 3 + 53, 1 },
	{ "4-wire jumps 53 bytes", MONO_4WIRE, { 0, 32 }, { 0, 86 }, 3 + 1 + 2 + 1, 2 },
	{ "a slow clock jumps 9 bytes", MONO_SLOW, { 0, 32 }, { 0, 42 }, 3 + 1 + 2 + 1, 2 },
	{ "gray bridges 25 columns", GRAY_4WIRE, { 0, 32 }, { 0, 58 }, 3 + 54, 1 },
	{ "gray jumps 27 columns", GRAY_4WIRE, { 0, 32 }, { 0, 60 }, 3 + 2 + 2 + 2, 2 },
	{ "3-wire bridges 2 bytes", MONO_3WIRE, { 0, 32 }, { 0, 35 }, 3 + 2 + 4, 1 },
	{ "3-wire jumps 6 bytes", GRAY_3WIRE, { 0, 32 }, { 0, 36 }, 3 + 4 + 2 + 4, 2 },
	{ "the last column loses the counter", MONO_4WIRE, { 1, 127 }, { 2, 0 }, 3 + 4, 2 },
	{ "banks have their own counters", TWO_BANKS, { 1, 15 }, { 1, 79 }, 1 + 3, 2 },
};

static void known_plan_desc(const struct known_plan *known, char *desc)
{
	strscpy(desc, known->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(known_plan, known_plans, known_plan_desc);

static void known_change_has_its_plan(struct kunit *test)
{
	const struct known_plan *known = test->param_value;
	struct rig *rig = rig_create(test, &wirings[known->wiring].chip);

	rig_update(rig);
	rig->model.picture[8][14] = 1;
	rig_update(rig);

	rig->model.picture[known->first.page * 8][known->first.column] = 1;
	rig->model.picture[known->second.page * 8][known->second.column] = 1;
	rig_update(rig);
	KUNIT_EXPECT_EQ(test, rig->bytes, known->bytes);
	KUNIT_EXPECT_EQ(test, rig->runs, known->runs);
}

static void unknown_ram_is_written_whole(struct kunit *test)
{
	const struct wiring *wiring = test->param_value;
	const struct search_chip *chip = &wiring->chip;
	struct rig *rig = rig_create(test, chip);
	int y;

	rig_set_window(rig, 5, 50, 21);
	rig_speckle(rig, 0, 21, 1);
	rig_update(rig);
	rig_scroll(rig, 0, 21, 3);
	rig_update(rig);

	stnlcd_shadow_forget(rig->shadow);
	rig_lose_ram(rig);
	rig_scroll(rig, 0, 21, 3);
	rig_update(rig);
	KUNIT_EXPECT_EQ(test, rig->model.start_line, 3);
	KUNIT_EXPECT_EQ(test, rig->runs, chip->banks * chip->pages);
	for (y = 0; y < chip->pages * 8; y++)
		KUNIT_ASSERT_NULL(test, memchr(rig->model.ram[y], 0xff,
					       chip->banks * chip->columns));

	rig_update(rig);
	KUNIT_EXPECT_EQ(test, rig->bytes, 0);
}

static void change_something(struct rig *rig)
{
	struct search *model = &rig->model;
	int y = rig_below(rig, model->rows), width = model->chip.banks * model->chip.columns;

	switch (rig_below(rig, 10)) {
	case 0:
		rig_scroll(rig, 0, model->rows, rig_below(rig, 2) ? y : -y);
		break;
	case 1:
		rig_set_window(rig, rig_below(rig, 12),
			       width - rig_below(rig, 2) * rig_below(rig, 12),
			       model->chip.pages * 8 - rig_below(rig, 2) * rig_below(rig, 20));
		break;
	case 2:
		stnlcd_shadow_forget_address(rig->shadow);
		rig_lose_counters(rig);
		fallthrough;
	case 3 ... 6:
		rig_speckle(rig, y, y + 1, 1 + rig_below(rig, 30));
		break;
	default:
		rig_speckle(rig, 0, model->rows, 4 << rig_below(rig, 8));
	}
}

static void no_plan_is_cheaper(struct kunit *test)
{
	const struct wiring *wiring = test->param_value;
	struct search_chip chip = wiring->chip;
	unsigned int round, least[SEARCH_BANKS];
	struct rig *rig;
	int bank, line;

	/* More pages would take longer, and add no case. */
	chip.pages = 3;
	rig = rig_create(test, &chip);
	rig_update(rig);

	for (round = 0; round < ROUNDS; round++) {
		change_something(rig);
		line = rig_plan(rig);
		for (bank = 0; bank < chip.banks; bank++)
			least[bank] = search_bank(&rig->model, line, bank, SEARCH_NEVER);

		rig_send(rig);
		for (bank = 0; bank < chip.banks; bank++)
			KUNIT_ASSERT_EQ_MSG(test, rig->bank_ns[bank], least[bank],
					    "round %u", round);
	}
}

static void size_is_bounded(struct kunit *test)
{
	const struct stnlcd_ram largest = { .banks = 1, .columns = 128, .pages = 16, .bpp = 2 };

	KUNIT_EXPECT_LE(test, stnlcd_shadow_size(&largest), SZ_8K - SZ_512);
}

static struct kunit_case plan_cases[] = {
	KUNIT_CASE_PARAM(known_change_has_its_plan, known_plan_gen_params),
	KUNIT_CASE_PARAM(unknown_ram_is_written_whole, wiring_gen_params),
	KUNIT_CASE_PARAM(no_plan_is_cheaper, wiring_gen_params),
	KUNIT_CASE(size_is_bounded),
	{}
};

static struct kunit_suite plan_suite = {
	.name = "stnlcd_plan",
	.test_cases = plan_cases,
};

kunit_test_suite(plan_suite);

MODULE_DESCRIPTION("KUnit tests of the stnlcd update plan");
MODULE_LICENSE("GPL");
