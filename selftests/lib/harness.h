/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The one header that a test program needs: the kselftest harness, the library,
 * and a fixture that runs each of its tests on the boards of boards.def that it wants.
 *
 *	DISPLAY_FIXTURE(draw, PLUGGED);
 *	ON_BOARDS(draw, is_graphic(board) && board->typical);
 *	BRIEFLY_ON_BOARDS(draw, is_graphic(board));
 *
 *	TEST_F(draw, noise)
 *	{
 *		picture_noise(&self->picture);
 *		ASSERT_OK(display_show(&self->lcd, &self->picture));
 *	}
 */
#ifndef SELFTESTS_HARNESS_H
#define SELFTESTS_HARNESS_H

#include "kselftest_harness.h"

#include "display.h"
#include "fbdev.h"
#include "klog.h"
#include "kms.h"
#include "pairing.h"
#include "random.h"

#define ASSERT_OK(call)	ASSERT_EQ(0, call)
#define EXPECT_OK(call)	EXPECT_EQ(0, call)

/* For TEST_F_TIMEOUT(), where a test is a long sweep. */
#define SWEEP_TIMEOUT_S	900

/* How a test finds its display. Only PLUGGED runs without the simulator. */
enum display_start {
	PLUGGED,
	PLUGGED_SIM,
	UNPLUGGED,	/* the test edits the node, then calls display_plug() */
};

/* Ends the test as skipped on real hardware. */
static inline void need_sim(struct __test_metadata *_metadata)
{
	if (!sim_available())
		SKIP(_exit(KSFT_SKIP), "needs the simulator");
}

static inline void display_setup(struct __test_metadata *_metadata, struct display *lcd,
				 const char *board, enum display_start start)
{
	int ret;

	if (start != PLUGGED)
		need_sim(_metadata);

	ret = display_open(lcd, board);
	if (ret == -ENODEV)
		SKIP(_exit(KSFT_SKIP), "no such display, and no simulator");
	ASSERT_OK(ret);

	if (start == UNPLUGGED)
		return;
	ASSERT_OK(display_plug(lcd));
}

/* A test that could not see the glass has not passed. */
static inline void display_teardown(struct __test_metadata *_metadata, struct display *lcd)
{
	EXPECT_OK(display_close(lcd));
	if (lcd->unchecked && _metadata->exit_code == KSFT_PASS)
		SKIP(return, "ran, but only the simulator can check the glass");
}

/* The picture starts black, in the size of the first mode. The clients are not open yet. */
#define DISPLAY_FIXTURE(name, start)						\
	FIXTURE(name) {								\
		struct display lcd;						\
		struct picture picture;						\
		struct fbdev fb;						\
		struct kms kms;							\
		struct kms_buffer buffer;					\
	};									\
	FIXTURE_VARIANT(name) {							\
		const char *board;						\
	};									\
	FIXTURE_SETUP(name) {							\
		display_setup(_metadata, &self->lcd, variant->board, start);	\
		panel_picture(&self->lcd.panel, &self->picture);		\
	}									\
	FIXTURE_TEARDOWN(name) {						\
		display_teardown(_metadata, &self->lcd);			\
	}									\
	FIXTURE_VARIANT(name)

#endif
