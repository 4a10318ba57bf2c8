# SPDX-License-Identifier: GPL-2.0

test-pi: ## Test the overlays and drivers on QEMU's Raspberry Pi 3 [KERNEL=6.1|6.12]
	@selftests/system/pi/run $(KERNEL)

.PHONY: test-pi
