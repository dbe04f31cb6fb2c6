# The formatter, the linters and the compilers' warnings.

CLANG_FORMAT ?= clang-format
CLANG_TIDY ?= clang-tidy

FILES ?= $(shell find $(wildcard include libjssp examples tests) \
	-name '*.[ch]' -o -name '*.[ch]pp' | sort)
COMPILED_FILES := $(filter-out $(OTHER_SYSTEMS),$(filter %.c %.cpp,$(FILES)))

# How many steps the analyser follows each function for. Its own 225000 would take CI's whole time.
TIDY_STEPS ?= 8000
TIDY_FLAGS := -fno-caret-diagnostics -Xclang -analyzer-config -Xclang max-nodes=$(TIDY_STEPS)

# A folder whose sources need more include paths appends them to LINT_FLAGS in its own .mk.
tidy/%.c: FORCE
	@$(CLANG_TIDY) --quiet $*.c -- $(TIDY_FLAGS) $(ALL_CFLAGS) $(CHECK_CFLAGS) $(LINT_FLAGS)

tidy/%.cpp: FORCE
	@$(CLANG_TIDY) --quiet $*.cpp -- $(TIDY_FLAGS) $(ALL_CXXFLAGS) $(CHECK_CFLAGS) $(LINT_FLAGS)

lint: lint-format $(COMPILED_FILES:%=tidy/%) ## Run clang-format and clang-tidy on all sources, or on FILES="a.c b.h"

lint-format:
	@$(CLANG_FORMAT) --dry-run --Werror $(FILES)

format: ## Format all sources, or FILES
	@$(CLANG_FORMAT) -i $(FILES)

everything: OBJECT_FLAGS = $(CHECK_CFLAGS) $(LINT_FLAGS)
everything: $(patsubst %,$(BUILD)/obj/%.o,$(basename $(COMPILED_FILES))) ## Compile every source, the tests and benchmarks too

PYTHON_SCRIPTS = $(wildcard examples/*/*.py tests/*/*.py)
PYTHON_LINTERS := $(BUILD)/python-linters/bin

$(PYTHON_LINTERS)/mypy:
	python3 -m venv $(dir $(@D))
	$(@D)/pip install --quiet --disable-pip-version-check --no-compile ruff==0.17.8 mypy==2.5.0

lint-scripts: $(if $(PYTHON_SCRIPTS),lint-python) ## Run shellcheck, ruff and mypy, and check the man pages
	shellcheck --external-sources .ci/run $(wildcard examples/*/*.sh tests/*/*.sh)
	! groff -man -ww -z docs/*.1 2>&1 | grep .

lint-python: $(PYTHON_LINTERS)/mypy
	$(<D)/ruff format --no-cache --line-length 100 --diff $(PYTHON_SCRIPTS)
	$(<D)/ruff check --no-cache --line-length 100 --select E,F,W,B,I,UP,SIM $(PYTHON_SCRIPTS)
	$(<D)/mypy --cache-dir $(BUILD)/mypy --strict --ignore-missing-imports $(PYTHON_SCRIPTS)

.PHONY: everything lint lint-format lint-scripts lint-python format
