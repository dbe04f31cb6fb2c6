docs: ## Write the API reference to build/docs/html/ with Doxygen
	@mkdir -p $(BUILD)/docs
	JSSP_VERSION=$(VERSION) JSSP_DOCS=$(BUILD)/docs doxygen docs/Doxyfile

.PHONY: docs
