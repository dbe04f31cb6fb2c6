# The Check programs: each tests/<module>/test_*.c, linked with tests/support/*.c.

CHECK_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags check)
CHECK_LIBS ?= $(shell $(PKG_CONFIG) --libs check)

TEST_SOURCES := $(sort $(wildcard tests/*/test_*.c))
TEST_PROGRAMS := $(TEST_SOURCES:%.c=$(BUILD)/%)
SUPPORT_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tests/support/*.c))

$(TEST_SOURCES:%.c=$(BUILD)/obj/%.o) $(SUPPORT_OBJECTS): OBJECT_FLAGS = $(CHECK_CFLAGS)

# A folder's own .mk may give its programs more objects, or set TEST_LDFLAGS for them.
$(TEST_PROGRAMS): $(BUILD)/%: $(BUILD)/obj/%.o $(SUPPORT_OBJECTS) $(STATIC_LIB)
	$(call step,LINK) $(CC) $(ALL_LDFLAGS) $(TEST_LDFLAGS) $(filter %.o,$^) $(STATIC_LIB) \
		$(CHECK_LIBS) $(LIBS) -o $@

# ONLY holds parts of paths: `io/` chooses a folder, `test_builder` one program.
matching = $(foreach path,$2,$(if $(strip $(foreach part,$1,$(findstring $(part),$(path)))),$(path)))
CHOSEN_TESTS := $(patsubst %.c,$(BUILD)/%,$(call matching,$(or $(ONLY),tests/),$(TEST_SOURCES)))

unit: $(CHOSEN_TESTS) ## Run the Check programs, or those that match ONLY="io/ test_builder"
	@test -n "$^" || { echo "no test program matches '$(ONLY)'" >&2; exit 1; }
	@for program in $^; do $$program || exit 1; done

test: unit

.PHONY: unit test
