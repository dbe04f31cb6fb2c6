# The formatter and the linters.

CLANG_FORMAT ?= clang-format
CLANG_TIDY ?= clang-tidy

FILES ?= $(shell find $(wildcard include libjssp examples tests) \
	-name '*.[ch]' -o -name '*.[ch]pp' | sort)

# A folder whose sources need more include paths appends them to LINT_FLAGS in its own .mk.
tidy/%.c: FORCE
	@$(CLANG_TIDY) --quiet $*.c -- -fno-caret-diagnostics $(ALL_CFLAGS) $(CHECK_CFLAGS) $(LINT_FLAGS)

tidy/%.cpp: FORCE
	@$(CLANG_TIDY) --quiet $*.cpp -- -fno-caret-diagnostics $(ALL_CXXFLAGS) $(LINT_FLAGS)

lint: lint-format $(addprefix tidy/,$(filter %.c %.cpp,$(FILES))) ## Run clang-format and clang-tidy on all sources, or on FILES="a.c b.h"

lint-format:
	@$(CLANG_FORMAT) --dry-run --Werror $(FILES)

format: ## Format all sources, or FILES
	@$(CLANG_FORMAT) -i $(FILES)

.PHONY: lint lint-format format
