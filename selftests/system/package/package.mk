# SPDX-License-Identifier: GPL-2.0

test-package: ## Test the packages, DKMS, make install, udev and an in-tree build (needs root) [T=PART]
	@selftests/system/package/run $(T)

.PHONY: test-package
