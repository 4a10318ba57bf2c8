# SPDX-License-Identifier: GPL-2.0

CHIP ?= s6b0741
PNG ?= demo.png
export CHIP IMAGE PNG

demo: ## Show a simulated display [CHIP=s6b0741] [IMAGE=photo.png] [PNG=demo.png]
	@tools/demo/demo "$$CHIP" "$$PNG" "$$IMAGE"

.PHONY: demo
