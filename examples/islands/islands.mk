# jssp-islands, built only where there is an MPI for CC's processor. `make MPICC=` leaves it out.

MPICC ?= $(if $(WINDOWS),,mpicc)
MPIRUN ?= mpirun
ISLANDS := $(BUILD)/bin/jssp-islands
ISLANDS_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard examples/islands/*.c))
NO_THREADS_OBJECT := $(BUILD)/obj/tests/islands/no_threads.o
NO_THREADS_ISLANDS := $(BUILD)/tests/islands/no-threads

processor_of = $(firstword $(subst -, ,$(shell $1 -dumpmachine 2>/dev/null)))
MPI_PROCESSOR := $(if $(MPICC),$(call processor_of,\
	$(MPICC) -include mpi.h -E -x c /dev/null >/dev/null 2>&1 && $(MPICC)))

ifneq ($(filter $(MPI_PROCESSOR),$(call processor_of,$(CC))),)
all: $(ISLANDS)

# The wrappers of Open MPI and MPICH each take the compiler from a variable of their own.
WRAPPED_CC = OMPI_CC='$(CC)' MPICH_CC='$(CC)' $(MPICC)
LINT_FLAGS += $(addprefix -isystem ,$(shell $(MPICC) --showme:incdirs 2>/dev/null))

$(ISLANDS_OBJECTS) $(NO_THREADS_OBJECT): $(BUILD)/obj/%.o: %.c $(BUILD)/flags
	$(call step,MPICC) $(WRAPPED_CC) $(ALL_CFLAGS) -MMD -MP -c $< -o $@

$(NO_THREADS_ISLANDS): $(NO_THREADS_OBJECT)
$(ISLANDS) $(NO_THREADS_ISLANDS): $(ISLANDS_OBJECTS) $(CLI_OBJECTS) $(STATIC_LIB)
	$(call step,LINK) $(WRAPPED_CC) $(ALL_LDFLAGS) $^ $(LIBS) -o $@
else
$(ISLANDS) $(NO_THREADS_ISLANDS):
	@echo 'jssp-islands needs MPI: on Debian, install libopenmpi-dev and openmpi-bin.' >&2; exit 1
endif

test-islands: $(ISLANDS) $(NO_THREADS_ISLANDS) $(CLI_PROGRAMS) ## Test jssp-islands on two ranks over shared memory
	@BUILD='$(abspath $(BUILD))' MPIRUN='$(MPIRUN)' sh tests/islands/two_ranks.sh

bench-islands: $(ISLANDS) $(CLI_PROGRAMS) ## Compare two MPI ranks with two threads on ta41 (1 minute)
	@BUILD='$(abspath $(BUILD))' MPIRUN='$(MPIRUN)' sh tests/islands/ranks_or_threads.sh

.PHONY: test-islands bench-islands
