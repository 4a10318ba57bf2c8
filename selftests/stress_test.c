// SPDX-License-Identifier: GPL-2.0
/* All four drivers at once, on two processors: drawing, blanking, controls, suspend, rebinding. */
#include "lib/crowd.h"
#include "lib/harness.h"
#include "lib/system.h"

#define STRESS_SECONDS	60
#define DISPLAYS	4

static const char * const boards[DISPLAYS] = {
	"s6b0741-spi4", "s6b0759-spi3", "ks0108-64", "s6a0071-4bit",
};

/* Only a test with a fixture can have a longer timeout. */
FIXTURE(stress) {
};

FIXTURE_SETUP(stress)
{
	need_sim(_metadata);
}

FIXTURE_TEARDOWN(stress)
{
}

TEST_F_TIMEOUT(stress, everything_at_once, SWEEP_TIMEOUT_S)
{
	static struct display lcds[DISPLAYS];
	struct crowd crowds[DISPLAYS];
	int suspends = 0, rebinds = 0;
	int64_t end;

	for (int i = 0; i < DISPLAYS; i++) {
		ASSERT_OK(display_open(&lcds[i], boards[i]));
		ASSERT_OK(display_plug(&lcds[i]));
	}
	for (int i = 0; i < DISPLAYS; i++)
		ASSERT_OK(crowd_start(&crowds[i], &lcds[i], 200));

	end = now_us() + STRESS_SECONDS * 1000000LL;
	for (int round = 0; now_us() < end; round++) {
		struct display *lcd = &lcds[random_below(DISPLAYS)];

		sleep_ms(random_below(1500));
		if (round % 3 == 1) {
			ASSERT_OK(system_suspend());
			suspends++;
		} else {
			sim_unbind(lcd->sim);
			ASSERT_TRUE(sim_bind(lcd->sim));
			rebinds++;
		}
	}
	TH_LOG("%d suspends and %d rebinds", suspends, rebinds);
	EXPECT_TRUE(suspends && rebinds);

	for (int i = 0; i < DISPLAYS; i++)
		ASSERT_OK(crowd_wait(&crowds[i]));
	for (int i = 0; i < DISPLAYS; i++)
		ASSERT_OK(crowd_stop(&crowds[i]));
	for (int i = 0; i < DISPLAYS; i++) {
		ASSERT_OK(crowd_tidy(&lcds[i]));
		EXPECT_OK(display_exercise(&lcds[i]));
		EXPECT_OK(display_close(&lcds[i]));
	}
}

TEST_HARNESS_MAIN
