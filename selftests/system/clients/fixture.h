/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SELFTESTS_CLIENTS_FIXTURE_H
#define SELFTESTS_CLIENTS_FIXTURE_H

#include "lib/client.h"
#include "lib/harness.h"

#define TIMEOUT_S	120

static inline void end_client_test(struct __test_metadata *_metadata, struct client *client,
				   struct display *lcd)
{
	client_kill(client);
	if (_metadata->exit_code != KSFT_PASS)
		run_command("tail -n 40 " CLIENT_OUTPUT " | awk '{ print \"# \" $0 }'");
	display_teardown(_metadata, lcd);
}

/* As DISPLAY_FIXTURE(), with a client, whose output is printed if the test fails. */
#define CLIENT_FIXTURE(name)							\
	FIXTURE(name) {								\
		struct display lcd;						\
		struct picture picture;						\
		struct kms kms;							\
		struct client client;						\
	};									\
	FIXTURE_VARIANT(name) {							\
		const char *board;						\
	};									\
	FIXTURE_SETUP(name) {							\
		display_setup(_metadata, &self->lcd, variant->board, PLUGGED_SIM);	\
		panel_picture(&self->lcd.panel, &self->picture);		\
	}									\
	FIXTURE_TEARDOWN(name) {						\
		end_client_test(_metadata, &self->client, &self->lcd);		\
	}									\
	FIXTURE_VARIANT(name)

#endif
