# SPDX-License-Identifier: GPL-2.0
FUZZ_SECONDS ?= 60

fuzz: ## Fuzz the character display's parser [FUZZ_SECONDS=60]
	@selftests/unit/fuzz/run '$(FUZZ_SECONDS)'

.PHONY: fuzz
