#include <stdio.h>
#include <stdlib.h>
#include <valgrind/memcheck.h>

#include "support.h"

// Q.2763 5: the type, two octets of length, instructions; then the same for each parameter.
const char *const IAM = "01 00 2e 80"
                        "02 00 05 80 00 00 00 2a"       // origination signalling identifier 42
                        "04 00 07 80 04 10 51 55 10 00" // called: international, E.164, 15550100
                        "08 00 05 80 84 00 00 ab"       // forward peak cell rate 171
                        "50 00 05 80 80 10 85 80"       // bearer: class X, constant bit rate
                        "fe 00 02 95 01"                // national: discard it and notify, also in transit
                        "fd 00 03 02 83 01"; // national: release at an end node; a gateway discards it

// Q.773, and InitialDPArg of Q.1228.
const char *const BEGIN = "62 40 48 04 00 00 00 01"                // 6 + 32 + 26; otid
                          "6b 1e 28 1c 06 07 00 11 86 05 01 01 01" // dialogue portion, 0.0.17.773.1.1.1
                          "a0 11 60 0f 80 02 07 80"                // request, version 1
                          "a1 09 06 07 04 00 01 01 01 00 00"       // 0.4.0.1.1.1.0.0: ETSI CS-1
                          "6c 18 a1 16 02 01 01 02 01 00"          // invoke 1 of initialDP
                          "30 0e 80 01 2a 82 06 04 10 51 55 10 32" // key 42, called 15550123
                          "9c 01 02";                              // collectedInfo

static unsigned long checks, failures;

void expect(int holds, const char *what, const char *file, int line) {
    checks++;
    if (!holds) {
        failures++;
        fprintf(stderr, "%s:%d: failed: %s\n", file, line, what);
    }
}

void expect_status(ss7wire_status status, ss7wire_status wanted, const char *what, const char *file,
                   int line) {
    expect(status == wanted, what, file, line);
    if (status != wanted)
        fprintf(stderr, "  %s, not %s\n", ss7wire_status_name(status), ss7wire_status_name(wanted));
}

void expect_text(const char *text, const char *wanted, const char *file, int line) {
    expect(strcmp(text, wanted) == 0, wanted, file, line);
    if (strcmp(text, wanted) != 0) fprintf(stderr, "  found: %s\n", text);
}

void expect_octets(const uint8_t *data, size_t len, ss7wire_octets wanted, const char *file, int line) {
    int same = len == wanted.len && (len == 0 || memcmp(data, wanted.data, len) == 0);
    expect(same, "the octets", file, line);
    for (size_t i = 0; !same && i < len; i++) fprintf(stderr, "%02x%c", data[i], i + 1 < len ? ' ' : '\n');
}

uint8_t *room(size_t len) {
    enum { GAP = 16 };
    static uint8_t arena[1 << 22];
    static size_t used;
    uint8_t *start = arena + used;
    used += len + GAP;
    if (used > sizeof arena) abort();
    (void)VALGRIND_MAKE_MEM_UNDEFINED(start, len);
    (void)VALGRIND_MAKE_MEM_NOACCESS(start + len, GAP);
    return start;
}

ss7wire_octets hex(const char *text) {
    uint8_t octets[512];
    size_t len = 0;
    for (int used; sscanf(text, " %2hhx%n", &octets[len], &used) == 1; text += used) {
        if (++len == sizeof octets) abort();
    }
    ss7wire_octets kept = {(const uint8_t *)memcpy(room(len), octets, len), len};
    return kept;
}

ss7wire_source source_of(ss7wire_protocol protocol, ss7wire_octets octets, const char *type) {
    ss7wire_source source = SS7WIRE_ZERO;
    source.protocol = protocol;
    source.octets = octets;
    snprintf(source.type, sizeof source.type, "%s", type);
    return source;
}

int conclude(void) {
    fprintf(stderr, "%lu checks, %lu failed\n", checks, failures);
    return failures != 0;
}
