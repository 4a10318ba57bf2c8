# SPDX-License-Identifier: GPL-2.0
# Nothing is built in this directory. The modules for the running kernel need
# only Kbuild: make -C /lib/modules/$(uname -r)/build M=$PWD modules

KERNEL ?= 6.1
export ARGS CLOCK JOBS

# A rule's "## text" is its line in the help.
help:
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' $(MAKEFILE_LIST) | expand -t 16

shell: ## Open a shell in the guest [KERNEL=6.1|6.12|6.1-armhf|debug]
	@tools/qemu/run -k $(KERNEL)

modules: ## Build the modules for the guest [KERNEL=]
	@tools/qemu/build-modules $(KERNEL)

test: ## Run the selftests in the guest [KERNEL=] [T=NAME] [ARGS=] [JOBS=]
	@tools/qemu/test $(KERNEL) $(T)

clean: ## Remove what was built from this checkout
	@bash -c '. tools/qemu/common.sh && rm -rf "$$build"'

.PHONY: help shell modules test clean

include $(wildcard tools/*/*.mk selftests/*/*.mk)
