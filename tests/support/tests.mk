# The test suites. Each tests/<folder>/test_*.c or .cpp is a Check program, linked with
# tests/support/*.c, and each tests/<folder>/test_*.sh is a script that uses suite.sh.

CHECK_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags check)
CHECK_LIBS ?= $(shell $(PKG_CONFIG) --libs check)

WORKING_CXX := $(if $(shell command -v $(lastword $(filter-out -%,$(CXX)))),$(CXX))

CXX_TESTS := $(if $(WORKING_CXX),$(wildcard tests/*/test_*.cpp))
TEST_SOURCES := $(filter-out $(OTHER_SYSTEMS),$(sort $(wildcard tests/*/test_*.c) $(CXX_TESTS)))
TEST_SCRIPTS := $(filter-out $(OTHER_SYSTEMS),$(sort $(wildcard tests/*/test_*.sh)))
TEST_PROGRAMS := $(addprefix $(BUILD)/,$(basename $(TEST_SOURCES)))
SUPPORT_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tests/support/*.c))
TEST_OBJECTS := $(patsubst %,$(BUILD)/obj/%.o,$(basename $(TEST_SOURCES))) $(SUPPORT_OBJECTS)

$(TEST_OBJECTS): OBJECT_FLAGS = $(CHECK_CFLAGS)
$(TEST_OBJECTS): | have-check

have-check: | $(filter deps,$(MAKECMDGOALS))
	@test -n "$(strip $(CHECK_LIBS))" || \
		{ echo 'The tests need Check and pkg-config: run `make deps test`.' >&2; exit 1; }

LINKER = $(if $(filter $*.cpp,$(CXX_TESTS)),$(CXX),$(CC))

# A folder's own .mk may give its programs more objects, or set TEST_LDFLAGS for them. It names them
# without .exe, so for Windows an empty file of that name stands for the program.
$(TEST_PROGRAMS): $(BUILD)/%: $(BUILD)/obj/%.o $(SUPPORT_OBJECTS) $(STATIC_LIB)
	$(call step,LINK) $(LINKER) $(ALL_LDFLAGS) $(TEST_LDFLAGS) $(filter %.o,$^) $(STATIC_LIB) \
		$(CHECK_LIBS) $(LIBS) -o $@$(EXE) $(if $(EXE),&& touch $@)

# ONLY and EXCEPT hold parts of paths: `io/` stands for a folder, `test_builder` for one suite.
matching = $(foreach path,$2,$(if $(strip $(foreach part,$1,$(findstring $(part),$(path)))),$(path)))
chosen = $(filter-out $(call matching,$(EXCEPT),$1),$(call matching,$(or $(ONLY),tests/),$1))
CHOSEN_PROGRAMS := $(addprefix $(BUILD)/,$(basename $(call chosen,$(TEST_SOURCES))))
PROGRAM_RESULTS := $(CHOSEN_PROGRAMS:%=%.result)
SCRIPT_RESULTS := $(patsubst %.sh,$(BUILD)/%.result,$(call chosen,$(TEST_SCRIPTS)))

# A failing suite does not stop the others: its result is recorded, and `test` adds them up.
$(PROGRAM_RESULTS): %.result: % FORCE
	@sh tests/support/record.sh $@ $(EMULATOR) $<$(EXE)

$(SCRIPT_RESULTS): $(BUILD)/%.result: %.sh all $(if $(WORKING_CXX),$(CXX_EXAMPLES)) FORCE
	@BUILD='$(abspath $(BUILD))' CC='$(CC)' CXX='$(WORKING_CXX)' WARNINGS='$(WARNINGS)' \
		LINK_FLAGS='$(ALL_LDFLAGS)' sh tests/support/record.sh $@ sh $<

test: $(PROGRAM_RESULTS) $(SCRIPT_RESULTS) ## Run all tests, or those that match ONLY="io/ test_builder"
	@awk '{ passed += $$1; failed += $$2 } END { printf "%d passed, %d failed\n", passed, failed; \
		exit failed > 0 || passed == 0 }' $^ /dev/null

check: test ## The same, by its GNU name

unit: $(CHOSEN_PROGRAMS) ## Run only the Check programs, with their own output; also takes ONLY
	@test -n "$^" || { echo "no test program matches '$(ONLY)'" >&2; exit 1; }
	@for program in $^; do $$program || exit 1; done

deps: ## Install what the tests need (Check, pkg-config, utf8proc), where they are missing
	@PKG_CONFIG='$(PKG_CONFIG)' sh tests/support/deps.sh

# The scripts work in scratch folders.
ifneq ($(wildcard $(JSSP_DATA)),)
override JSSP_DATA := $(abspath $(JSSP_DATA))
export JSSP_DATA
endif

.PHONY: have-check test check unit deps
