# SPDX-License-Identifier: GPL-2.0

test-overlays: ## Check and boot every overlay, and try each parameter [KERNEL=] [ALL=1]
	@ALL=$(ALL) selftests/system/overlays/run $(KERNEL)

.PHONY: test-overlays
