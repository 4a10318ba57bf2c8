# SPDX-License-Identifier: GPL-2.0

bench: ## Measure latency, bus time, instructions and memory, beside mainline's drivers [Q=QUESTIONS]
	@selftests/bench/run $(Q)

.PHONY: bench
