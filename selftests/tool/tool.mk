# SPDX-License-Identifier: GPL-2.0

test-tool: ## Test the stnlcd command in the guest, with the real LCDd and lcd4linux [KERNEL=] [T=SCRIPT] [ALL=1]
	@ALL=$(ALL) selftests/tool/run $(KERNEL) $(T)

.PHONY: test-tool
