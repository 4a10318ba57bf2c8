// SPDX-License-Identifier: GPL-2.0
/*
 * Pictures through the free glyphs: seeded property tests.
 */

#include <kunit/test.h>
#include <linux/module.h>
#include <linux/prandom.h>

#include "text_rig.h"

#define SEEDS	60

struct scene {
	struct rig rig;
	struct rnd_state random;
};

static u32 random_below(struct scene *scene, u32 limit)
{
	return prandom_u32_state(&scene->random) % limit;
}

static u64 random_tile(struct scene *scene)
{
	u64 tile;

	prandom_bytes_state(&scene->random, &tile, sizeof(tile));

	return tile & STNLCD_GLYPH_DOTS;
}

static u64 random_dot(struct scene *scene)
{
	u8 dots = BIT(random_below(scene, STNLCD_GLYPH_WIDTH));

	return stnlcd_glyph_from_row(dots, random_below(scene, STNLCD_GLYPH_HEIGHT));
}

static struct rig *scene_start(struct scene *scene, unsigned int seed)
{
	prandom_seed_state(&scene->random, seed);
	rig_init(&scene->rig, rig_panels[seed % 5]);
	cond_resched();

	return &scene->rig;
}

/* Blank cells, and @kinds others, each of which occurs in the last cells. */
static void scene_paint(struct scene *scene, unsigned int kinds)
{
	struct rig *rig = &scene->rig;
	u64 *last = &rig->picture[rig_cells(rig) - 1];
	int i;

	for (i = 0; i < rig_cells(rig); i++) {
		int kind = random_below(scene, kinds + 1);

		last[-i] = i < kinds ? random_tile(scene) : kind == kinds ? 0 : last[-kind];
	}
}

static unsigned int wrong_dots(const struct rig *rig)
{
	unsigned int cell, dots = 0;

	for (cell = 0; cell < rig_cells(rig); cell++)
		if (rig->view->chars[cell] == STNLCD_CHAR_NONE)
			dots += hweight64(rig_look(rig, cell) ^ rig->picture[cell]);

	return dots;
}

static void test_cut(struct kunit *test)
{
	u8 pages[2][10] = { { 0x01, 0, 0, 0, 0x80 }, { [6] = 0x06 } };
	const struct stnlcd_picture picture = { pages[0], 10, 16, 1 };
	u64 tiles[4];

	stnlcd_tiles_cut(tiles, &picture);
	KUNIT_EXPECT_EQ(test, tiles[0], 0x1000000000000001ULL);
	KUNIT_EXPECT_EQ(test, tiles[1], 0ULL);
	KUNIT_EXPECT_EQ(test, tiles[2], 0ULL);
	KUNIT_EXPECT_EQ(test, tiles[3], 0x0008080000000000ULL);
}

static void test_exact_when_the_glyphs_suffice(struct kunit *test)
{
	static const char *const texts[] = {
		"\f", "\fplain", "\f°", "\f°ä€", "\f\001\002éñ",
	};
	static const unsigned int free_slots[] = { 8, 8, 7, 5, 4 };
	struct scene *scene = test->priv;
	unsigned int seed, frame;

	for (seed = 0; seed < SEEDS; seed++) {
		struct rig *rig = scene_start(scene, seed);

		for (frame = 0; frame < 10; frame++) {
			unsigned int text = random_below(scene, ARRAY_SIZE(texts));

			/* Whatever went before: here, a picture that does not fit. */
			if (frame % 4 == 1) {
				scene_paint(scene, 16);
				rig_update(rig);
			}

			scene_paint(scene, free_slots[text] - frame % 2);
			rig_puts(rig, texts[text]);
			KUNIT_ASSERT_EQ_MSG(test, wrong_dots(rig), 0U, "seed %u", seed);
			KUNIT_ASSERT_STREQ_MSG(test, rig_fault(rig), "", "seed %u", seed);
		}
	}
}

static void test_each_cell_gets_the_nearest_glyph(struct kunit *test)
{
	struct scene *scene = test->priv;
	unsigned int seed, cell, slot;

	for (seed = 0; seed < SEEDS; seed++) {
		struct rig *rig = scene_start(scene, seed);

		scene_paint(scene, 9 + random_below(scene, rig_cells(rig) - 8));
		rig_update(rig);
		KUNIT_ASSERT_STREQ_MSG(test, rig_fault(rig), "", "seed %u", seed);

		for (cell = 0; cell < rig_cells(rig); cell++) {
			u64 tile = rig->picture[cell];
			unsigned int best = hweight64(tile);

			for (slot = 0; slot < STNLCD_SLOTS; slot++)
				best = min_t(u32, best,
					     hweight64(tile ^ rig->layout->glyphs[slot]));
			KUNIT_ASSERT_EQ_MSG(test, hweight64(tile ^ rig_look(rig, cell)), best,
					    "seed %u", seed);
		}
	}
}

/* Eight shapes with a stray dot in each cell: no cell need be more than two dots off. */
static void test_finds_the_shapes(struct kunit *test)
{
	struct scene *scene = test->priv;
	unsigned int seed, cell;

	for (seed = 0; seed < SEEDS; seed++) {
		struct rig *rig = scene_start(scene, seed);

		scene_paint(scene, 20);
		rig_update(rig);

		scene_paint(scene, STNLCD_SLOTS);
		for (cell = 0; cell < rig_cells(rig); cell++)
			rig->picture[cell] ^= random_dot(scene);
		rig_update(rig);

		KUNIT_ASSERT_LE_MSG(test, wrong_dots(rig), 2 * rig_cells(rig), "seed %u", seed);
	}
}

static void test_one_dot_leaves_the_other_cells_alone(struct kunit *test)
{
	struct scene *scene = test->priv;
	unsigned int seed, cell, changed;
	struct stnlcd_layout before;

	for (seed = 0; seed < SEEDS; seed++) {
		struct rig *rig = scene_start(scene, seed);

		scene_paint(scene, rig_cells(rig));
		rig_update(rig);
		before = *rig->layout;

		changed = random_below(scene, rig_cells(rig));
		rig->picture[changed] ^= random_dot(scene);
		rig_update(rig);

		KUNIT_ASSERT_EQ_MSG(test, memcmp(before.glyphs, rig->layout->glyphs,
						 sizeof(before.glyphs)), 0, "seed %u", seed);
		for (cell = 0; cell < rig_cells(rig); cell++)
			if (cell != changed)
				KUNIT_ASSERT_EQ(test, before.codes[cell], rig->layout->codes[cell]);
	}
}

static void test_no_free_glyph(struct kunit *test)
{
	struct rig *rig = scene_start(test->priv, 0);
	unsigned int cell;

	scene_paint(test->priv, 4);
	rig_puts(rig, "▁▂▃▄▅▆▇█");

	KUNIT_EXPECT_STREQ(test, rig_fault(rig), "");
	for (cell = 8; cell < rig_cells(rig); cell++)
		KUNIT_EXPECT_EQ(test, rig->layout->codes[cell], ' ');
}

static int new_scene(struct kunit *test)
{
	test->priv = kunit_kzalloc(test, sizeof(struct scene), GFP_KERNEL);

	return test->priv ? 0 : -ENOMEM;
}

static struct kunit_case text_tiles_cases[] = {
	KUNIT_CASE(test_cut),
	KUNIT_CASE(test_exact_when_the_glyphs_suffice),
	KUNIT_CASE(test_each_cell_gets_the_nearest_glyph),
	KUNIT_CASE(test_finds_the_shapes),
	KUNIT_CASE(test_one_dot_leaves_the_other_cells_alone),
	KUNIT_CASE(test_no_free_glyph),
	{}
};

static struct kunit_suite text_tiles_suite = {
	.name = "stnlcd-text-tiles",
	.init = new_scene,
	.test_cases = text_tiles_cases,
};

kunit_test_suite(text_tiles_suite);

MODULE_DESCRIPTION("Tests of pictures on the character display");
MODULE_LICENSE("GPL");
