# jssp-solve and jssp-check. They link the static library, so they run from wherever they are put.

CLI_MAINS := examples/cli/solve.c examples/cli/check.c
CLI_PROGRAMS := $(CLI_MAINS:examples/cli/%.c=$(BUILD)/bin/jssp-%$(EXE))
CLI_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(filter-out $(CLI_MAINS) $(OTHER_SYSTEMS),\
	$(wildcard examples/cli/*.c)))

all: $(CLI_PROGRAMS)

$(CLI_PROGRAMS): $(BUILD)/bin/jssp-%$(EXE): $(BUILD)/obj/examples/cli/%.o $(CLI_OBJECTS) $(STATIC_LIB)
	$(call step,LINK) $(CC) $(ALL_LDFLAGS) $^ $(LIBS) -o $@

demo: $(BUILD)/bin/jssp-solve$(EXE) ## Solve Taillard's ta01 and draw it as build/demo.svg
	$< --output $(BUILD)/demo.csv --output $(BUILD)/demo.svg ta01
	@echo 'Open $(BUILD)/demo.svg in a browser.'

.PHONY: demo
