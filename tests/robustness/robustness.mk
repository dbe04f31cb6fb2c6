ROBUSTNESS := $(BUILD)/obj/tests/robustness

# The linker sends the library's calls to these functions through faults.c.
WRAPPED := malloc calloc realloc free pthread_create
FAULT_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/robustness/test_faults_*.c))

$(FAULT_TESTS): $(ROBUSTNESS)/faults.o
$(FAULT_TESTS): TEST_LDFLAGS = $(foreach name,$(WRAPPED),-Wl,--wrap=$(name))

RANDOM_CALLS := $(addprefix $(ROBUSTNESS)/,hostile.o inspect.o misbehave.o random_options.o)
$(BUILD)/tests/robustness/test_random_calls: $(RANDOM_CALLS)
$(BUILD)/tests/robustness/test_faults_options: $(ROBUSTNESS)/inspect.o

$(ROBUSTNESS)/faults.o $(RANDOM_CALLS): OBJECT_FLAGS = $(CHECK_CFLAGS)

# Apple's linker has no --wrap.
ifeq ($(shell uname -s),Darwin)
override EXCEPT += test_faults_
endif
