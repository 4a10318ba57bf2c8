# SPDX-License-Identifier: GPL-2.0

test-runner: ## Test that a bad guest fails, the choice of boards, and the demo of each chip
	@selftests/system/runner/run

.PHONY: test-runner
