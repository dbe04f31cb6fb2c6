# The claims are tested on the code that `make paper` runs.
$(BUILD)/tests/paper/test_claims: \
	$(patsubst %,$(BUILD)/obj/examples/paper/%.o,methods program sample shops)
