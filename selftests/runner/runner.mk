# SPDX-License-Identifier: GPL-2.0

test-runner: ## Test that a bad guest fails, and the demo of each chip
	@selftests/runner/run

.PHONY: test-runner
