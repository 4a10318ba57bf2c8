# SPDX-License-Identifier: GPL-2.0

test-released: ## Test that every name of a release is still there
	@selftests/system/released/run

.PHONY: test-released
