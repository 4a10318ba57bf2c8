# SPDX-License-Identifier: GPL-2.0

bench: ## Measure bus time, instructions and memory, beside mainline's drivers
	@selftests/bench/run

.PHONY: bench
