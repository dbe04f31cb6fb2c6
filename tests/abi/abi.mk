# Compares the shared library with every release's, through libabigail (Debian: abigail-tools).
# Only types in the public headers count, so the structs behind the handles are free to change.

ABI_BASELINES := $(sort $(wildcard tests/abi/*/libjssp.abi))
ABI_CURRENT := $(BUILD)/abi/libjssp.abi

$(ABI_CURRENT): FORCE
	@$(MAKE) BUILD=$(@D) CFLAGS='-O0 -g' $(@D)/lib/$(notdir $(SHARED_LIB))
	abidw --suppressions tests/abi/private.suppr --exported-interfaces-only \
		--drop-undefined-syms --no-architecture --no-corpus-path --no-comp-dir-path \
		--no-elf-needed --no-show-locs --no-parameter-names --type-id-style hash \
		--out-file $@ $(@D)/lib/$(LINK_NAME)

abi-check: $(ABI_CURRENT) ## Fail if a function or public type has changed or gone since any release
	@for baseline in $(or $(ABI_BASELINES),$(error tests/abi/ holds no baseline)); do \
		abidiff --no-default-suppression --no-added-syms $$baseline $< || \
			{ echo "The library breaks $$baseline" >&2; exit 1; }; \
		echo "The library keeps $$baseline"; \
	done

abi-baseline: $(ABI_CURRENT) ## At a release, keep the present interface as this version's baseline
	mkdir -p tests/abi/$(VERSION)
	cp $< tests/abi/$(VERSION)/libjssp.abi

.PHONY: abi-check abi-baseline
