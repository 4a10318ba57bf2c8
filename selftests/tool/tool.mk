# SPDX-License-Identifier: GPL-2.0

test-tool: ## Test the stnlcd command in the guest, with the real LCDd and lcd4linux [KERNEL=]
	@selftests/tool/run $(KERNEL)

.PHONY: test-tool
