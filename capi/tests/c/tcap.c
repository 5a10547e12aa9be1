// Reading and building TCAP. The octets are worked out from Q.773.
#include "support.h"

#define SYNTAX "06 07 00 11 86 05 01 01 01" // 0.0.17.773.1.1.1
#define CONTEXT "04 00 01 01 01 00 00"      // 0.4.0.1.1.1.0.0

typedef struct {
    ss7wire_tcap_message message;
    ss7wire_tcap_component components[4];
    size_t count;
} Parts;

// Reads a message, and expects it back from the parts, in a buffer of just its size and in none shorter.
static Parts both_ways(const char *text) {
    ss7wire_octets octets = hex(text);
    Parts parts = SS7WIRE_ZERO;
    ss7wire_tcap_component next;
    ss7wire_status status;
    EXPECT_STATUS(ss7wire_tcap_parse(octets.data, octets.len, &parts.message, NULL), OK);
    while ((status = ss7wire_tcap_next_component(&parts.message.components, &next, NULL)) == SS7WIRE_OK) {
        parts.components[parts.count++] = next;
    }
    EXPECT_STATUS(status, NONE);
    for (size_t capacity = 0, len; capacity <= octets.len; capacity++) {
        uint8_t *buffer = room(capacity);
        status =
            ss7wire_tcap_build(&parts.message, parts.components, parts.count, buffer, capacity, &len, NULL);
        EXPECT(len == octets.len && status == (capacity < len ? SS7WIRE_ERROR_SHORT_BUFFER : SS7WIRE_OK));
        if (status == SS7WIRE_OK) EXPECT_OCTETS(buffer, len, octets);
    }
    return parts;
}

static void begin(void) {
    Parts parts = both_ways(BEGIN);
    const ss7wire_tcap_component *invoke = parts.components;
    EXPECT(parts.message.type == SS7WIRE_TCAP_BEGIN && parts.message.dtid.len == 0 && parts.count == 1);
    EXPECT_OCTETS(parts.message.otid.octets, parts.message.otid.len, hex("00 00 00 01"));
    EXPECT(parts.message.protocol == SS7WIRE_PROTOCOL_INAP_CS2);
    EXPECT(parts.message.dialogue.type == SS7WIRE_TCAP_DIALOGUE_REQUEST &&
           parts.message.dialogue.has_version);
    EXPECT_HEX(parts.message.dialogue.context, CONTEXT);
    EXPECT(invoke->type == SS7WIRE_TCAP_INVOKE && invoke->invoke_id == 1 && !invoke->has_linked_id);
    EXPECT(invoke->has_code && invoke->code == SS7WIRE_INAP_OPERATION_INITIAL_DP && invoke->offset == 42);
    EXPECT_HEX(invoke->payload, "30 0e 80 01 2a 82 06 04 10 51 55 10 32 9c 01 02");
}

static void continue_with_each_component(void) {
    Parts parts = both_ways("65 5e 48 02 12 34 49 01 56"
                            "6b 26 28 24" SYNTAX "a0 19 61 17 a1 09 06 07" CONTEXT
                            "a2 03 02 01 00 a3 05 a1 03 02 01 00"          // accepted; user, null
                            "6c 2d a1 0b 02 01 80 80 01 7f 06 03 88 37 01" // -128, linked to 127, 2.999.1
                            "a7 0b 02 01 02 30 06 02 01 30 04 01 05"       // part of a result of operation 48
                            "a2 03 02 01 02"
                            "a3 0c 02 01 03 02 02 00 c8 30 03 0a 01 01"); // error 200
    const ss7wire_tcap_component *c = parts.components;
    EXPECT(parts.message.type == SS7WIRE_TCAP_CONTINUE && parts.count == 4);
    EXPECT(parts.message.otid.len == 2 && parts.message.dtid.len == 1);
    EXPECT_OCTETS(parts.message.otid.octets, 4, hex("12 34 00 00"));
    EXPECT_OCTETS(parts.message.dtid.octets, 4, hex("56 00 00 00"));
    EXPECT(parts.message.dialogue.type == SS7WIRE_TCAP_DIALOGUE_RESPONSE &&
           !parts.message.dialogue.has_version);
    EXPECT(c[0].invoke_id == -128 && c[0].has_linked_id && c[0].linked_id == 127 && c[0].code == INT64_MIN);
    EXPECT_HEX(c[0].global_code, "88 37 01");
    EXPECT(c[1].type == SS7WIRE_TCAP_RETURN_RESULT_NOT_LAST && c[1].has_code && c[1].code == 48);
    EXPECT_HEX(c[1].payload, "04 01 05");
    EXPECT(c[2].type == SS7WIRE_TCAP_RETURN_RESULT_LAST && !c[2].has_code && c[2].payload.len == 0);
    EXPECT(c[3].type == SS7WIRE_TCAP_RETURN_ERROR && c[3].invoke_id == 3 && c[3].code == 200);
}

static void end_with_each_reject(void) {
    Parts parts = both_ways("64 26 49 03 0a 0b 0c 6c 1f  a4 05 05 00 80 01 02  a4 06 02 01 01 81 01 07"
                            "a4 06 02 01 02 82 01 01  a4 06 02 01 ff 83 01 04");
    const ss7wire_tcap_component *c = parts.components;
    EXPECT(parts.message.type == SS7WIRE_TCAP_END && parts.message.protocol == SS7WIRE_PROTOCOL_TCAP);
    EXPECT(c[0].type == SS7WIRE_TCAP_REJECT && c[0].lacks_invoke_id && !c[1].lacks_invoke_id &&
           c[3].invoke_id == -1);
    EXPECT(c[0].problem_type == SS7WIRE_TCAP_PROBLEM_GENERAL && c[0].problem == 2);
    EXPECT(c[1].problem_type == SS7WIRE_TCAP_PROBLEM_INVOKE && c[1].problem == 7);
    EXPECT(c[2].problem_type == SS7WIRE_TCAP_PROBLEM_RETURN_RESULT && c[2].problem == 1);
    EXPECT(c[3].problem_type == SS7WIRE_TCAP_PROBLEM_RETURN_ERROR && c[3].problem == 4);
}

static void unidirectional_and_each_abort(void) {
    ss7wire_tcap_message m =
        both_ways("61 26 6b 1a 28 18 06 07 00 11 86 05 01 02 01 a0 0d 60 0b a1 09 06 07" CONTEXT
                  "6c 08 a1 06 02 01 00 02 01 37")
            .message;
    EXPECT(m.type == SS7WIRE_TCAP_UNIDIRECTIONAL && m.dialogue.type == SS7WIRE_TCAP_DIALOGUE_UNIDIRECTIONAL);

    m = both_ways("67 03 49 01 09").message;
    EXPECT(m.type == SS7WIRE_TCAP_ABORT && !m.has_p_abort_cause &&
           m.dialogue.type == SS7WIRE_TCAP_DIALOGUE_NONE);
    m = both_ways("67 06 49 01 09 4a 01 04").message;
    EXPECT(m.has_p_abort_cause && m.p_abort_cause == SS7WIRE_TCAP_P_ABORT_RESOURCE_LIMITATION);

    m = both_ways("67 2f 49 01 09 6b 2a 28 28" SYNTAX "a0 1d 61 1b 80 02 07 80 a1 09 06 07" CONTEXT
                  "a2 03 02 01 01 a3 05 a2 03 02 01 02")
            .message;
    EXPECT(m.dialogue.result == SS7WIRE_TCAP_RESULT_REJECT_PERMANENT &&
           m.dialogue.source == SS7WIRE_TCAP_SOURCE_PROVIDER);
    EXPECT(m.dialogue.diagnostic == SS7WIRE_TCAP_PROVIDER_DIAGNOSTIC_NO_COMMON_DIALOGUE_PORTION);

// An element in syntax 2.999.1; octets in context 5, described as "hi"; ten bits in context 6.
#define EXTERNALS                                                                                            \
    "28 0a 06 03 88 37 01 a0 03 0a 01 02  28 0b 02 01 05 07 02 68 69 81 02 ca fe  28 08 02 01 06 82 03 06 "  \
    "a5 c0"
    m = both_ways("67 3c 49 01 09 6b 37 28 35" SYNTAX "a0 2a 64 28 80 01 01 be 23" EXTERNALS).message;
    EXPECT(m.dialogue.type == SS7WIRE_TCAP_DIALOGUE_ABORT &&
           m.dialogue.source == SS7WIRE_TCAP_SOURCE_PROVIDER);
    EXPECT_HEX(m.dialogue.user_information, EXTERNALS);

    m = both_ways("67 10 49 01 09 6b 0b 28 09 06 03 88 37 01 a0 02 05 00").message;
    EXPECT(m.dialogue.type == SS7WIRE_TCAP_DIALOGUE_USER_SYNTAX);
    EXPECT_HEX(m.dialogue.user_information, "28 09 06 03 88 37 01 a0 02 05 00");
}

static void a_bad_message_keeps_its_id_and_gets_an_abort(void) {
    ss7wire_octets unknown = hex("63 03 48 01 09"), end = hex("64 04 49 01 09"), begin = hex(BEGIN);
    ss7wire_tcap_message message;
    ss7wire_tcap_component component;
    ss7wire_finding error;
    uint8_t buffer[16];
    size_t len;
    EXPECT_STATUS(ss7wire_tcap_parse(unknown.data, unknown.len, &message, &error), ERROR_INVALID);
    EXPECT_TEXT(error.code, "tcap-unknown-message");
    EXPECT(message.type == 0 && message.otid.len == 1 && message.otid.octets[0] == 9);
    EXPECT_STATUS(ss7wire_tcap_next_component(&message.components, &component, NULL), NONE);
    EXPECT_STATUS(ss7wire_tcap_abort_for(unknown.data, unknown.len, buffer, sizeof buffer, &len, NULL), OK);
    EXPECT_OCTETS(buffer, len, hex("67 06 49 01 09 4a 01 00")); // unrecognized message type

    EXPECT_STATUS(ss7wire_tcap_parse(end.data, end.len, &message, NULL), ERROR_INVALID);
    EXPECT(message.type == SS7WIRE_TCAP_END && message.dtid.len == 1);
    EXPECT_STATUS(ss7wire_tcap_abort_for(end.data, end.len, buffer, sizeof buffer, &len, NULL), NONE);
    EXPECT_STATUS(ss7wire_tcap_abort_for(begin.data, begin.len, buffer, sizeof buffer, &len, NULL), NONE);

    // A Begin with a dialogue abort in the place of its request gets one from the provider.
    uint8_t answer[32];
    begin = hex("62 17 48 01 09 6b 12 28 10" SYNTAX "a0 05 64 03 80 01 00");
    EXPECT_STATUS(ss7wire_tcap_abort_for(begin.data, begin.len, answer, sizeof answer, &len, NULL), OK);
    EXPECT_OCTETS(answer, len, hex("67 17 49 01 09 6b 12 28 10" SYNTAX "a0 05 64 03 80 01 01"));
}

static void a_bad_component_gives_its_reject_and_is_the_last(void) {
    // An invoke with no code, a Reject with no problem, and an activityTest.
    ss7wire_octets octets =
        hex("62 17 48 01 09 6c 12  a1 03 02 01 05  a4 03 02 01 06  a1 06 02 01 07 02 01 37");
    ss7wire_tcap_message begin, end = SS7WIRE_ZERO;
    ss7wire_tcap_component component;
    ss7wire_finding error;
    uint8_t buffer[32];
    size_t len;
    EXPECT_STATUS(ss7wire_tcap_parse(octets.data, octets.len, &begin, NULL), OK);
    EXPECT_STATUS(ss7wire_tcap_next_component(&begin.components, &component, &error), ERROR_INVALID);
    EXPECT_TEXT(error.code, "ber-missing-member");
    end.type = SS7WIRE_TCAP_END;
    end.dtid = begin.otid;
    EXPECT_STATUS(ss7wire_tcap_build(&end, &component, 1, buffer, sizeof buffer, &len, NULL), OK);
    EXPECT_OCTETS(buffer, len, hex("64 0d 49 01 09 6c 08 a4 06 02 01 05 80 01 01")); // general: mistyped

    EXPECT_STATUS(ss7wire_tcap_next_component(&begin.components, &component, NULL), NONE);

    // A bad Reject is not answered.
    octets = hex("62 0a 48 01 09 6c 05 a4 03 02 01 06");
    EXPECT_STATUS(ss7wire_tcap_parse(octets.data, octets.len, &begin, NULL), OK);
    EXPECT_STATUS(ss7wire_tcap_next_component(&begin.components, &component, NULL), ERROR_INVALID);
    EXPECT(component.type == 0);
}

static ss7wire_status built(ss7wire_tcap_message message, ss7wire_tcap_component component, size_t count) {
    size_t len;
    return ss7wire_tcap_build(&message, &component, count, room(128), 128, &len, NULL);
}

static void building_refuses_what_makes_no_message(void) {
    const Parts good = both_ways(BEGIN);
    ss7wire_tcap_message m;
    ss7wire_tcap_component c;
#define REFUSES(change, count, status)                                                                       \
    (m = good.message, c = good.components[0], m.dtid = m.otid, (change),                                    \
     EXPECT_STATUS(built(m, c, count), status))
    REFUSES(m.type = 0x63, 1, ERROR_ARGUMENT);
    REFUSES(m.otid.len = 0, 1, ERROR_ARGUMENT);
    REFUSES(m.otid.len = 5, 1, ERROR_ARGUMENT);
    REFUSES(m.type = SS7WIRE_TCAP_ABORT, 1, ERROR_ARGUMENT);
    REFUSES(m.type = SS7WIRE_TCAP_UNIDIRECTIONAL, 0, ERROR_INVALID);
    REFUSES(m.has_p_abort_cause = 1, 0, ERROR_ARGUMENT);
    REFUSES((m.type = SS7WIRE_TCAP_ABORT, m.has_p_abort_cause = 1), 0, ERROR_ARGUMENT);
    REFUSES(m.dialogue.type = 6, 1, ERROR_ARGUMENT);
    REFUSES((m.dialogue.type = SS7WIRE_TCAP_DIALOGUE_RESPONSE, m.dialogue.source = 2), 1, ERROR_ARGUMENT);
    REFUSES(m.dialogue.context.len = 0, 1, ERROR_INVALID);
    REFUSES(m.dialogue.user_information = hex("30 00"), 1, ERROR_ARGUMENT);
    REFUSES(m.dialogue.user_information = hex("28 05 81"), 1, ERROR_INVALID);
    REFUSES(m.dialogue.user_information = hex("28 04 81 00 81 00"), 1, ERROR_ARGUMENT);
    REFUSES(m.dialogue.user_information = hex("28 08 a1 06 04 01 aa 04 01 bb"), 1, ERROR_UNSUPPORTED);
    REFUSES(c.type = 0, 1, ERROR_ARGUMENT);
    REFUSES(c.payload.len--, 1, ERROR_INVALID);
    REFUSES(c.payload = hex("05 00 05 00"), 1, ERROR_INVALID);
    REFUSES(c.global_code = hex("88"), 1, ERROR_INVALID);
    REFUSES((c.type = SS7WIRE_TCAP_REJECT, c.problem_type = 4), 1, ERROR_ARGUMENT);
}

static void the_longest_message_fits_its_constant(void) {
    // Four headers of 4 octets, an id of 3, and 6 for the invoke id and the code: 65,535 - 25 = 0xFFE6.
    static uint8_t payload[0x10000] = {0x04, 0x82, 0xff, 0xe6}, buffer[SS7WIRE_TCAP_MAX_LEN + 1];
    ss7wire_tcap_message end = SS7WIRE_ZERO;
    ss7wire_tcap_component invoke = SS7WIRE_ZERO;
    size_t len;
    end.type = SS7WIRE_TCAP_END;
    end.dtid.len = 1;
    invoke.type = SS7WIRE_TCAP_INVOKE;
    invoke.payload.data = payload;
    invoke.payload.len = 4 + 0xffe6;
    EXPECT_STATUS(ss7wire_tcap_build(&end, &invoke, 1, buffer, sizeof buffer, &len, NULL), OK);
    EXPECT(len == SS7WIRE_TCAP_MAX_LEN);
    EXPECT_OCTETS(buffer, 15, hex("64 82 ff fb 49 01 00 6c 82 ff f4 a1 82 ff f0"));
    end.dtid.len = 2;
    EXPECT_STATUS(ss7wire_tcap_build(&end, &invoke, 1, buffer, sizeof buffer, &len, NULL), ERROR_INVALID);
}

void test_tcap(void) {
    begin();
    continue_with_each_component();
    end_with_each_reject();
    unidirectional_and_each_abort();
    a_bad_message_keeps_its_id_and_gets_an_abort();
    a_bad_component_gives_its_reject_and_is_the_last();
    building_refuses_what_makes_no_message();
    the_longest_message_fits_its_constant();
}
