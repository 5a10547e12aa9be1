// The laws of checks, visits and look-ups.
#include <stdio.h>

#include "fuzz.h"

typedef struct {
    ss7wire_octets octets;
    size_t depth, values;
    int has_error;
    // One value, chosen at random.
    char name[80];
    ss7wire_kind kind;
    int64_t integer;
    ss7wire_octets text;
} Walk;

static int32_t on_finding(const ss7wire_finding *finding, void *context) {
    Walk *walk = context;
    told(SS7WIRE_ERROR_INVALID, finding);
    LAW(finding->offset + finding->len <= walk->octets.len);
    walk->has_error |= finding->severity == SS7WIRE_SEVERITY_ERROR;
    return 0;
}

static int32_t on_field(const ss7wire_field *field, void *context) {
    Walk *walk = context;
    if (field->kind == SS7WIRE_KIND_END) walk->depth--;
    LAW(field->depth == walk->depth && field->offset + field->len <= walk->octets.len);
    if (field->kind < SS7WIRE_KIND_END) walk->depth++;
    if (field->kind > SS7WIRE_KIND_END && *field->name && below(++walk->values) == 0) {
        snprintf(walk->name, sizeof walk->name, "%s", field->name);
        walk->kind = field->kind, walk->integer = field->integer;
        // Reading them shows whether they can be read.
        copy_of(field->octets);
        BUILD(walk->text, ss7wire_field_text(field, buffer, capacity, &written));
        LAW(walk->text.data != NULL);
    }
    return 0;
}

void try_fields(const ss7wire_source *source) {
    Walk walk = {.octets = source->octets};
    ss7wire_finding error;
    ss7wire_status status = told(ss7wire_check(source, on_finding, &walk), NULL);
    LAW(status == (walk.has_error ? SS7WIRE_ERROR_INVALID : SS7WIRE_OK));
    LAW(ss7wire_visit(source, on_field, &walk) == status && walk.depth == 0);
    if (walk.values == 0) return;

    // What a visit has shown, the look-ups find.
    const char *name = strcpy((char *)block(strlen(walk.name) + 1), walk.name);
    size_t count;
    int64_t integer;
    ss7wire_octets found;
    LAW(ss7wire_count(source, name, &count) == status && count > 0);
    LAW(ss7wire_get_integer(source, name, count, &integer) == (status < 0 ? status : SS7WIRE_NONE));
    size_t index = below(count);
    BUILD(found, ss7wire_get_octets(source, name, index, buffer, capacity, &written));
    LAW(found.len <= source->octets.len);
    if (count == 1) {
        BUILD(found, ss7wire_get_text(source, name, 0, buffer, capacity, &written));
        LAW(is_same(found, walk.text));
        int is_number = walk.kind >= SS7WIRE_KIND_BOOLEAN && walk.kind <= SS7WIRE_KIND_CODE;
        LAW(ss7wire_get_integer(source, name, 0, &integer) == (is_number ? SS7WIRE_OK : SS7WIRE_ERROR_KIND));
        LAW(!is_number || integer == walk.integer);
    }
    // These take long.
    if (below(32) == 0) LAW(told(ss7wire_check_name(source, name, &error), &error) == SS7WIRE_OK);
    if (below(256) == 0) {
        ss7wire_octets slip = mutated((ss7wire_octets){(const uint8_t *)name, strlen(name)});
        char *text = memcpy(memset(block(slip.len + 1), 0, slip.len + 1), slip.data, slip.len);
        if (told(ss7wire_check_name(source, text, &error), &error) < 0) {
            ss7wire_count(source, text, &count);
            LAW(count == 0);
        }
    }
}
