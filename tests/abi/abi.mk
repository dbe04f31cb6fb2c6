# Compares the shared library with the last release's, through libabigail (Debian: abigail-tools).
# Only types in the public headers count, so the structs behind the handles are free to change.

ABI_BASELINE := tests/abi/libjssp.abi
ABI_CURRENT := $(BUILD)/abi/libjssp.abi

$(ABI_CURRENT): FORCE
	@$(MAKE) BUILD=$(@D) CFLAGS='-O0 -g' $(@D)/lib/$(notdir $(SHARED_LIB))
	abidw --suppressions tests/abi/private.suppr --exported-interfaces-only \
		--drop-undefined-syms --no-architecture --no-corpus-path --no-comp-dir-path \
		--no-elf-needed --no-show-locs --no-parameter-names --type-id-style hash \
		--out-file $@ $(@D)/lib/$(LINK_NAME)

abi-check: $(ABI_CURRENT) ## Fail if a function or public type has changed or gone since the baseline
	abidiff --no-default-suppression --no-added-syms $(ABI_BASELINE) $<

abi-baseline: $(ABI_CURRENT) ## At a release, make the present interface the baseline
	cp $< $(ABI_BASELINE)

.PHONY: abi-check abi-baseline
