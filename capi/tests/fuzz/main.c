// program SEED ROUNDS FILE...: the files have a seed a line, in hex or JSON. A round is one mutated seed.
#include <stdio.h>
#include <valgrind/memcheck.h>

#include "fuzz.h"

enum { LONGEST = 4096 };

static uint64_t state;
static unsigned long round_number;
static void **blocks;
static ss7wire_octets input;

void broken(const char *law, const char *file, int line) {
    fprintf(stderr, "%s:%d: in round %lu, this does not hold: %s\n", file, line, round_number, law);
    for (size_t i = 0; i < input.len; i++) fprintf(stderr, "%02x", input.data[i]);
    fprintf(stderr, "\n");
    exit(1);
}

size_t below(size_t limit) {
    state = state * 6364136223846793005u + 1442695040888963407u;
    return limit ? (size_t)(state >> 33) % limit : 0;
}

void spoil(void *member, size_t size) {
    if (below(24) == 0) ((uint8_t *)member)[below(size)] = (uint8_t)below(below(2) ? 4 : 256);
}

uint8_t *block(size_t size) {
    void **link = malloc(2 * sizeof *link);
    LAW(link != NULL);
    link[0] = blocks, link[1] = malloc(size), blocks = link;
    return link[1];
}

static void free_blocks(void **until) {
    while (blocks != until) {
        void **link = blocks;
        blocks = link[0];
        free(link[1]), free(link);
    }
}

ss7wire_octets copy_of(ss7wire_octets octets) {
    uint8_t *copy = block(octets.len);
    if (octets.len) memcpy(copy, octets.data, octets.len);
    return (ss7wire_octets){copy, octets.len};
}

ss7wire_octets mutated(ss7wire_octets octets) {
    uint8_t room[2 * LONGEST];
    size_t len = octets.len < LONGEST ? octets.len : LONGEST;
    if (len) memcpy(room, octets.data, len);
    for (size_t left = below(4); left > 0 && len > 0; left--) {
        size_t at = below(len), from = below(len), span = 1 + below(len - at < 16 ? len - at : 16);
        switch (below(8)) {
        case 0:
            len = at;
            break;
        case 1:
            memmove(room + at, room + at + span, len - at - span), len -= span;
            break;
        case 2:
            memmove(room + at + span, room + at, len - at), len += span;
            break;
        case 3:
            room[at] = room[from];
            break;
        case 4:
            room[at] = (uint8_t)below(256);
            break;
        case 5:
            room[at] += below(2) ? 1 : -1;
            break;
        default:
            room[at] ^= 1 << below(8);
        }
    }
    return copy_of((ss7wire_octets){room, len});
}

int is_inside(ss7wire_octets part, ss7wire_octets whole) {
    uintptr_t offset = (uintptr_t)part.data - (uintptr_t)whole.data;
    return part.len == 0 || (offset <= whole.len && part.len <= whole.len - offset);
}

int is_same(ss7wire_octets one, ss7wire_octets other) {
    return one.len == other.len && (one.len == 0 || memcmp(one.data, other.data, one.len) == 0);
}

ss7wire_status told(ss7wire_status status, const ss7wire_finding *error) {
    LAW(status != SS7WIRE_ERROR_INTERNAL && strcmp(ss7wire_status_name(status), "unknown") != 0);
    if (status < 0 && error) {
        LAW(*error->code && memchr(error->code, 0, sizeof error->code));
        LAW(*error->text && memchr(error->text, 0, sizeof error->text));
    }
    return status;
}

int next_attempt(Attempt *attempt, size_t written) {
    switch (attempt->number++) {
    case 0:
        return 1;
    case 1: // With no buffer. Only nothing fits it.
        if (told(attempt->status, NULL) != SS7WIRE_ERROR_SHORT_BUFFER) return LAW(written == 0), 0;
        attempt->capacity = written;
        break;
    case 2: // With the size that it asked for.
        LAW(told(attempt->status, NULL) != SS7WIRE_ERROR_SHORT_BUFFER);
        if (attempt->status != SS7WIRE_OK) return 0;
        LAW(written <= attempt->capacity);
        LAW(VALGRIND_CHECK_MEM_IS_DEFINED(attempt->buffer, written) == 0);
        attempt->result = copy_of((ss7wire_octets){attempt->buffer, written});
        if (written == 0) return 0;
        attempt->capacity = below(2) ? written - 1 : below(written);
        break;
    default:
        return LAW(attempt->status == SS7WIRE_ERROR_SHORT_BUFFER && written >= attempt->result.len), 0;
    }
    attempt->buffer = block(attempt->capacity);
    return 1;
}

static size_t read_seeds(const char *path, ss7wire_octets *seeds, size_t room) {
    char line[LONGEST];
    size_t count = 0;
    FILE *file = fopen(path, "r");
    LAW(file != NULL);
    while (fgets(line, sizeof line, file)) {
        uint8_t octets[LONGEST];
        ss7wire_octets seed = {octets, 0};
        int used;
        for (char *rest = line; sscanf(rest, " %2hhx%n", &octets[seed.len], &used) == 1; rest += used)
            seed.len++;
        if (*line == '{') seed = (ss7wire_octets){(uint8_t *)line, strlen(line)};
        LAW(count < room);
        if (seed.len) seeds[count++] = copy_of(seed);
    }
    fclose(file);
    return count;
}

int main(int count, char **arguments) {
    static ss7wire_octets seeds[1024];
    unsigned long built[4] = {0};
    LAW(count > 3 && strcmp(ss7wire_version(), SS7WIRE_VERSION) == 0);
    state = strtoul(arguments[1], NULL, 10);
    // The first file has as much weight as all the others.
    size_t first = read_seeds(arguments[3], seeds, COUNT(seeds)), all = first;
    for (int i = 4; i < count; i++) all += read_seeds(arguments[i], seeds + all, COUNT(seeds) - all);
    void **kept = blocks;

    for (round_number = 0; round_number < strtoul(arguments[2], NULL, 10); round_number++) {
        ss7wire_octets seed = seeds[below(below(2) ? first : all)];
        input = mutated(seed);
        if (*seed.data == '{') {
            char *json = memcpy(block(input.len + 1), input.data, input.len);
            json[input.len] = 0;
            built[3] += try_json(json);
        } else {
            built[0] += try_bisup(input), built[1] += try_tcap(input), built[2] += try_route(input);
        }
        free_blocks(kept);
    }
    input.len = 0;
    free_blocks(NULL);
    printf("%lu rounds built %lu B-ISUP and %lu TCAP messages, %lu routes, and %lu from JSON\n", round_number,
           built[0], built[1], built[2], built[3]);
    LAW(built[0] && built[1] && built[2] && built[3]);
    return 0;
}
