# Builds and installs the C library on an ELF system. See ../docs/c-interface.md.
#
# It takes DESTDIR and the settings below. PROFILE is lto, release, or dev for a quick build.
# For /usr/local, run `make` as yourself, then `make install` and `ldconfig` as root.
# `make header` writes the header anew. `make check` needs g++ and valgrind too.

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
PROFILE ?= lto
CARGO ?= cargo

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# It changes only if a program that was built against an earlier release would break.
SONAME := libss7wire.so.0

TARGET := $(abspath $(or $(CARGO_TARGET_DIR),../target))
OUT := $(TARGET)/$(if $(filter dev,$(PROFILE)),debug,$(PROFILE))
ARCHIVE := $(OUT)/libss7wire_capi.a
NATIVE := $(OUT)/libss7wire_capi.native
# The compiler adds the last two by itself, and chooses their static forms under -static.
NATIVE_LIBS = $(filter-out -lgcc_s -lc,$(shell cat '$(NATIVE)'))

.PHONY: all install uninstall header check

ifneq ($(filter-out /%,$(PREFIX) $(LIBDIR) $(INCLUDEDIR)),)
$(error PREFIX, LIBDIR and INCLUDEDIR must be absolute paths with no spaces, as pkg-config needs)
endif

all: $(NATIVE)

# Make follows the sources itself, so that `sudo make install` after `make` needs no cargo.
$(NATIVE): Makefile Cargo.toml ../Cargo.toml ../Cargo.lock $(shell find src ../src -name '*.rs')
	@# Only a run of rustc writes the list, and cargo does not know if it is missing.
	test -s '$@' || rm -f '$(OUT)'/deps/libss7wire_capi*.a
	$(CARGO) rustc --locked --lib --profile $(PROFILE) --target-dir '$(TARGET)' -- \
	    -C link-arg=-Wl,-soname,$(SONAME) --print native-static-libs='$@'
	@# Copies, since any other cargo command may replace the originals with ones that have no soname.
	cp '$(ARCHIVE)' '$(OUT)/libss7wire.a'
	cp '$(ARCHIVE:.a=.so)' '$(OUT)/$(SONAME)'
	touch '$@'

install: all
	install -d '$(DESTDIR)$(INCLUDEDIR)' '$(DESTDIR)$(LIBDIR)/pkgconfig'
	install -m 644 include/ss7wire.h '$(DESTDIR)$(INCLUDEDIR)'
	install -m 644 '$(OUT)/libss7wire.a' '$(DESTDIR)$(LIBDIR)'
	install -m 755 '$(OUT)/$(SONAME)' '$(DESTDIR)$(LIBDIR)'
	ln -sf $(SONAME) '$(DESTDIR)$(LIBDIR)/libss7wire.so'
	sed -e 's|@PREFIX@|$(PREFIX)|; s|@LIBDIR@|$(LIBDIR)|; s|@INCLUDEDIR@|$(INCLUDEDIR)|' \
	    -e 's|@VERSION@|$(VERSION)|; s|@NATIVE_LIBS@|$(NATIVE_LIBS)|' \
	    ss7wire.pc.in > '$(DESTDIR)$(LIBDIR)/pkgconfig/ss7wire.pc'
	chmod 644 '$(DESTDIR)$(LIBDIR)/pkgconfig/ss7wire.pc'

uninstall:
	rm -f '$(DESTDIR)$(INCLUDEDIR)/ss7wire.h' \
	    $(foreach file,libss7wire.a libss7wire.so $(SONAME) pkgconfig/ss7wire.pc,'$(DESTDIR)$(LIBDIR)/$(file)')

header:
	SS7WIRE_WRITE_HEADER=1 $(CARGO) test --locked --test header

check:
	$(CARGO) test --locked
	tests/run
