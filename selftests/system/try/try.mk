# SPDX-License-Identifier: GPL-2.0

test-try: ## Test make try, and the choice of a Debian mirror [T=PART] [BOARDS=all]
	@selftests/system/try/run $(T)

.PHONY: test-try
