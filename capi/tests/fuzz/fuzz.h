// A seeded fuzzer of every function, to run under valgrind. Each input and buffer is a heap block of the
// exact size, so that an access just outside it is reported.
#ifndef FUZZ_H
#define FUZZ_H

#include <ss7wire.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define LAW(condition) ((condition) ? (void)0 : broken(#condition, __FILE__, __LINE__))

// Sets `built` to what `call` writes, given `buffer`, `capacity` and `written`; or to null. It holds the call
// to the laws of buffers: the size that it asks for will do, and one octet less than it writes will not.
#define BUILD(built, call)                                                                                   \
    do {                                                                                                     \
        Attempt attempt = {0};                                                                               \
        for (size_t written = 0; next_attempt(&attempt, written);) {                                         \
            void *buffer = attempt.buffer;                                                                   \
            size_t capacity = attempt.capacity;                                                              \
            attempt.status = (call);                                                                         \
        }                                                                                                    \
        built = attempt.result;                                                                              \
    } while (0)

typedef struct {
    int number;
    uint8_t *buffer;
    size_t capacity;
    ss7wire_status status;
    ss7wire_octets result;
} Attempt;

int next_attempt(Attempt *attempt, size_t written);
void broken(const char *law, const char *file, int line);

size_t below(size_t limit);
// Sets a random octet of a struct's member, now and then.
#define SPOIL(member) spoil(&(member), sizeof(member))
void spoil(void *member, size_t size);

// A block that is freed when the round ends.
uint8_t *block(size_t size);
ss7wire_octets copy_of(ss7wire_octets octets);
ss7wire_octets mutated(ss7wire_octets octets);

int is_inside(ss7wire_octets part, ss7wire_octets whole);
int is_same(ss7wire_octets one, ss7wire_octets other);
// Gives the status back, if it is one of the header's and no bug, and a failure has words in `error`.
ss7wire_status told(ss7wire_status status, const ss7wire_finding *error);

// Each gives how many messages it built.
int try_bisup(ss7wire_octets octets);
int try_tcap(ss7wire_octets octets);
int try_route(ss7wire_octets octets);
int try_json(const char *json);
void try_fields(const ss7wire_source *source);

#endif
