# SPDX-License-Identifier: GPL-2.0

test-try: ## Test make try, and the choice of a Debian mirror [BOARDS=all]
	@selftests/system/try/run

.PHONY: test-try
