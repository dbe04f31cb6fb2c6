# Installing and packing, and the proof from outside that both work.

PROGRAMS := jssp-solve jssp-check
HEADERS := $(wildcard include/jssp/*.h)
DIST := $(BUILD)/libjssp-$(VERSION).tar.gz

install: $(STATIC_LIB) $(SHARED_LIB) $(PROGRAMS:%=$(BUILD)/bin/%) ## Install under PREFIX (/usr/local)
	install -d "$(DESTDIR)$(BINDIR)" "$(DESTDIR)$(LIBDIR)/pkgconfig" \
		"$(DESTDIR)$(INCLUDEDIR)/jssp" "$(DESTDIR)$(MANDIR)/man1"
	install -m 755 $(PROGRAMS:%=$(BUILD)/bin/%) "$(DESTDIR)$(BINDIR)"
	install -m 644 $(PROGRAMS:%=docs/%.1) "$(DESTDIR)$(MANDIR)/man1"
	install -m 644 $(HEADERS) "$(DESTDIR)$(INCLUDEDIR)/jssp"
	install -m 644 $(STATIC_LIB) "$(DESTDIR)$(LIBDIR)"
	install -m 755 $(SHARED_LIB) "$(DESTDIR)$(LIBDIR)"
	ln -sf $(notdir $(SHARED_LIB)) "$(DESTDIR)$(LIBDIR)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/$(LINK_NAME)"
	sed -e 's|@PREFIX@|$(PREFIX)|' -e 's|@VERSION@|$(VERSION)|' \
		-e 's|@LIBDIR@|$(LIBDIR:$(PREFIX)/%=$${prefix}/%)|' \
		-e 's|@INCLUDEDIR@|$(INCLUDEDIR:$(PREFIX)/%=$${prefix}/%)|' \
		-e 's|@LIBS@|$(strip $(LIBS)) -pthread|' jssp.pc.in >"$(DESTDIR)$(LIBDIR)/pkgconfig/jssp.pc"
	chmod 644 "$(DESTDIR)$(LIBDIR)/pkgconfig/jssp.pc"
	@test -n "$(DESTDIR)" || echo 'If programs do not find $(SONAME), run ldconfig as root or add' \
		'$(LIBDIR) to LD_LIBRARY_PATH.'

uninstall: ## Remove what install has put there
	rm -f $(PROGRAMS:%="$(DESTDIR)$(BINDIR)/%") $(PROGRAMS:%="$(DESTDIR)$(MANDIR)/man1/%.1") \
		$(HEADERS:include/%="$(DESTDIR)$(INCLUDEDIR)/%") \
		$(patsubst %,"$(DESTDIR)$(LIBDIR)/%",$(notdir $(STATIC_LIB) $(SHARED_LIB)) $(SONAME) \
			$(LINK_NAME) pkgconfig/jssp.pc)
	rmdir "$(DESTDIR)$(INCLUDEDIR)/jssp" 2>/dev/null || true

dist: ## Pack the last commit as build/libjssp-VERSION.tar.gz
	@mkdir -p $(BUILD)
	git archive --prefix=libjssp-$(VERSION)/ --output=$(DIST) HEAD

test-install: dist ## Install the last commit from a tarball and a clone, and build clients on it
	+@BUILD='$(abspath $(BUILD))' CC='$(CC)' CXX='$(WORKING_CXX)' \
		sh tests/install/prove.sh $(abspath $(DIST)) $(BARE)

test-bare-clone: ## As test-install; the clone also passes `make demo` and `make deps test` alone
	@$(MAKE) test-install BARE=bare

.PHONY: install uninstall dist test-install test-bare-clone
