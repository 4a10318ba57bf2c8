# SPDX-License-Identifier: GPL-2.0

test-clients: ## Test with modetest, the console, Pillow, ffmpeg and GStreamer [ARGS=]
	@selftests/clients/run $(KERNEL)

.PHONY: test-clients
