# SPDX-License-Identifier: GPL-2.0
# Nothing is built in this directory. The modules for the running kernel need
# only Kbuild: make -C /lib/modules/$(uname -r)/build M=$PWD modules

KERNEL ?= $(if $(value KERNEL_SOURCE),source,6.1)
KERNELS ?= 6.1 6.12 6.1-armhf debug
export ARGS BOARDS CLOCK JOBS KERNEL_SOURCE SEED SWEEP_STRIDE

# A rule's "## text" is its line in the help.
help:
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' $(MAKEFILE_LIST) | expand -t 16

shell: ## Open a shell in the guest [KERNEL=6.1|6.12|6.1-armhf|debug]
	@tool=$$(tools/qemu/build-tool $(KERNEL)) && \
		tools/qemu/run -k $(KERNEL) -f "$$tool" -p xfonts-base

modules: ## Build the modules for the guest [KERNEL=]
	@tools/qemu/build-modules $(KERNEL)

test: ## Run the selftests in the guest [KERNEL=|KERNEL_SOURCE=DIR] [T=NAME] [ARGS=] [JOBS=]
	@tools/qemu/test $(KERNEL) $(T)

test-kernels: ## Run the selftests on every kernel [KERNELS=]
	@tools/qemu/test-kernels $(KERNELS)

lint: ## Run checkpatch, sparse, W=1, shellcheck and dt-schema [FILES=]
	@tools/lint $(FILES)

clean: ## Remove what was built from this checkout
	@bash -c '. tools/qemu/common.sh && rm -rf "$$build"'

.PHONY: help shell modules test test-kernels lint clean

include $(wildcard tools/*/*.mk selftests/*/*.mk)
