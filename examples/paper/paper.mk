# Repeats the study of Baek and Woo (2024). docs/mio.md discusses the results.

ABZ ?= $(wildcard $(JSSP_DATA:%=%/classic))
OPTIMAL ?= $(wildcard $(JSSP_DATA:%=%/optimal))

PAPER_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(sort $(wildcard examples/paper/*.c)))

all: $(if $(WINDOWS),,$(BUILD)/bin/jssp-paper)

$(BUILD)/bin/jssp-paper: $(PAPER_OBJECTS) $(STATIC_LIB)
	$(call step,LINK) $(CC) $(ALL_LDFLAGS) $^ $(LIBS) -o $@

paper: $(BUILD)/bin/jssp-paper ## Repeat the paper's study into build/paper; takes ABZ=DIR and OPTIMAL=DIR
	@$< $(if $(ABZ),--abz "$(ABZ)") $(if $(OPTIMAL),--optimal "$(OPTIMAL)") $(BUILD)/paper

.PHONY: paper
