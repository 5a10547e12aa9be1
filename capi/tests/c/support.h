// What the tests share. All of it is both C99 and C++11, and none of it allocates.
#ifndef SUPPORT_H
#define SUPPORT_H

#include <ss7wire.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define EXPECT(condition) expect((condition), #condition, __FILE__, __LINE__)
#define EXPECT_STATUS(call, status) expect_status((call), SS7WIRE_##status, #call, __FILE__, __LINE__)
#define EXPECT_TEXT(text, wanted) expect_text((text), (wanted), __FILE__, __LINE__)
#define EXPECT_OCTETS(data, len, wanted) expect_octets((data), (len), (wanted), __FILE__, __LINE__)
#define EXPECT_HEX(octets, wanted) EXPECT_OCTETS((octets).data, (octets).len, hex(wanted))

void expect(int holds, const char *what, const char *file, int line);
void expect_status(ss7wire_status status, ss7wire_status wanted, const char *what, const char *file,
                   int line);
void expect_text(const char *text, const char *wanted, const char *file, int line);
void expect_octets(const uint8_t *data, size_t len, ss7wire_octets wanted, const char *file, int line);

// The octets of hex text. They last for ever, and valgrind reports any access just past them.
ss7wire_octets hex(const char *text);

// Room of the same kind, whose content is undefined.
uint8_t *room(size_t len);

ss7wire_source source_of(ss7wire_protocol protocol, ss7wire_octets octets, const char *type);

// Prints the counts, and gives the exit status.
int conclude(void);

// Messages that several files use.
extern const char *const IAM;
extern const char *const BEGIN;

void test_bisup(void);
void test_procedure(void);
void test_tcap(void);
void test_fields(void);
void test_names(void);
void test_routes(void);
void test_misuse(void);
void test_damage(void);
void test_abi(void);

#endif
