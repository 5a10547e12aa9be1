// Reading and building B-ISUP.
#include "support.h"

static void parameters_come_in_wire_order_and_point_into_the_message(void) {
    static const struct {
        uint8_t name;
        size_t offset;
        const char *compatibility, *content;
    } wanted[] = {
        {SS7WIRE_BISUP_PARAMETER_ORIGINATION_SIGNALLING_ID, 4, "80", "00 00 00 2a"},
        {SS7WIRE_BISUP_PARAMETER_CALLED_PARTY_NUMBER, 12, "80", "04 10 51 55 10 00"},
        {SS7WIRE_BISUP_PARAMETER_ATM_CELL_RATE, 22, "80", "84 00 00 ab"},
        {SS7WIRE_BISUP_PARAMETER_BROADBAND_BEARER_CAPABILITY, 30, "80", "80 10 85 80"},
        {0xfe, 38, "95", "01"},
        {0xfd, 43, "02 83", "01"},
    };
    ss7wire_octets iam = hex(IAM);
    ss7wire_bisup_message message;
    ss7wire_bisup_parameter parameters[COUNT(wanted)], again;
    EXPECT_STATUS(ss7wire_bisup_parse(iam.data, iam.len, &message, NULL), OK);
    EXPECT(message.type == SS7WIRE_BISUP_IAM && !message.is_recognised);
    EXPECT_HEX(message.compatibility, "80");
    ss7wire_cursor start = message.parameters;
    for (size_t i = 0; i < COUNT(wanted); i++) {
        EXPECT_STATUS(ss7wire_bisup_next_parameter(&message.parameters, &parameters[i]), OK);
        EXPECT(parameters[i].name == wanted[i].name && parameters[i].offset == wanted[i].offset);
        EXPECT(parameters[i].compatibility.data == iam.data + wanted[i].offset + 3);
        EXPECT_HEX(parameters[i].compatibility, wanted[i].compatibility);
        EXPECT_HEX(parameters[i].content, wanted[i].content);
    }
    EXPECT_STATUS(ss7wire_bisup_next_parameter(&message.parameters, &again), NONE);
    EXPECT_STATUS(ss7wire_bisup_next_parameter(&message.parameters, &again), NONE);
    EXPECT_STATUS(ss7wire_bisup_next_parameter(&start, &again), OK);
    EXPECT(again.offset == 4);

    uint8_t *buffer = room(iam.len);
    size_t len;
    EXPECT_STATUS(ss7wire_bisup_build(&message, parameters, COUNT(wanted), buffer, iam.len, &len, NULL), OK);
    EXPECT_OCTETS(buffer, len, iam);
}

static void a_message_may_have_long_instructions_and_no_parameters(void) {
    ss7wire_octets octets = hex("10 00 03 02 00 81");
    ss7wire_bisup_message message;
    EXPECT_STATUS(ss7wire_bisup_parse(octets.data, octets.len, &message, NULL), OK);
    EXPECT(message.type == SS7WIRE_BISUP_RLC && message.is_recognised);
    EXPECT_HEX(message.compatibility, "02 00 81");

    uint8_t buffer[8];
    size_t len;
    EXPECT_STATUS(ss7wire_bisup_build(&message, NULL, 0, buffer, sizeof buffer, &len, NULL), OK);
    EXPECT_OCTETS(buffer, len, octets);
}

static void an_error_says_what_and_where(void) {
    // The identifier's length, in octets 5 and 6, is 5; one octet follows.
    ss7wire_octets cut = hex("10 00 05 80 03 00 05 80");
    ss7wire_bisup_message message;
    ss7wire_bisup_parameter parameter;
    ss7wire_finding error;
    EXPECT_STATUS(ss7wire_bisup_parse(cut.data, cut.len, &message, &error), ERROR_INVALID);
    EXPECT(error.severity == SS7WIRE_SEVERITY_ERROR && error.offset == 5 && error.len == 2);
    EXPECT_TEXT(error.code, "bisup-parameter-overrun");
    EXPECT(strstr(error.text, "claims 5 octets") != NULL);
    EXPECT_STATUS(ss7wire_bisup_next_parameter(&message.parameters, &parameter), NONE);
    EXPECT_STATUS(ss7wire_bisup_parse_frame(cut.data, cut.len, &message, NULL), ERROR_INVALID);
    EXPECT_STATUS(ss7wire_bisup_parse(NULL, 0, &message, NULL), ERROR_INVALID);
}

static void framing_reads_past_a_malformed_parameter(void) {
    ss7wire_octets rel = hex("0c 00 0d 80  12 00 01 80  03 00 05 80 00 00 00 07"); // an empty cause
    ss7wire_bisup_message message;
    ss7wire_bisup_parameter parameter;
    EXPECT_STATUS(ss7wire_bisup_parse(rel.data, rel.len, &message, NULL), ERROR_INVALID);
    EXPECT_STATUS(ss7wire_bisup_parse_frame(rel.data, rel.len, &message, NULL), OK);
    EXPECT_STATUS(ss7wire_bisup_next_parameter(&message.parameters, &parameter), OK);
    EXPECT_STATUS(ss7wire_bisup_next_parameter(&message.parameters, &parameter), OK);
    EXPECT_HEX(parameter.content, "00 00 00 07");
}

static void building_writes_lengths_and_refuses_what_parsing_would(void) {
    ss7wire_bisup_message rel = SS7WIRE_ZERO;
    ss7wire_bisup_parameter parameters[2] = {SS7WIRE_ZERO, SS7WIRE_ZERO};
    rel.type = SS7WIRE_BISUP_REL;
    parameters[0].name = SS7WIRE_BISUP_PARAMETER_DESTINATION_SIGNALLING_ID;
    parameters[0].content = hex("00 00 00 07");
    parameters[1].name = SS7WIRE_BISUP_PARAMETER_CAUSE_INDICATORS;
    parameters[1].compatibility = hex("82");
    parameters[1].content = hex("80 90");

    uint8_t *buffer = room(18);
    size_t len;
    ss7wire_finding error;
    EXPECT_STATUS(ss7wire_bisup_build(&rel, parameters, 2, NULL, 0, &len, NULL), ERROR_SHORT_BUFFER);
    EXPECT(len == 18);
    for (size_t capacity = 0; capacity < 18; capacity++) {
        EXPECT_STATUS(ss7wire_bisup_build(&rel, parameters, 2, room(capacity), capacity, &len, NULL),
                      ERROR_SHORT_BUFFER);
        EXPECT(len == 18);
    }
    EXPECT_STATUS(ss7wire_bisup_build(&rel, parameters, 2, buffer, 18, &len, NULL), OK);
    EXPECT_OCTETS(buffer, len, hex("0c 00 0f 80  03 00 05 80 00 00 00 07  12 00 03 82 80 90")); // 1 + 8 + 6

    parameters[1].compatibility = hex("02"); // bit 8 promises another octet
    EXPECT_STATUS(ss7wire_bisup_build(&rel, parameters, 2, buffer, 18, &len, &error), ERROR_INVALID);
    EXPECT_TEXT(error.code, "bisup-compatibility-cut");
    parameters[0].content.len = 3;
    EXPECT_STATUS(ss7wire_bisup_build(&rel, parameters, 1, buffer, 18, &len, &error), ERROR_INVALID);
    EXPECT_TEXT(error.code, "content-too-short");
    EXPECT(len == 0);
}

static void the_longest_message_fits_its_constant(void) {
    static uint8_t content[0x10000], buffer[SS7WIRE_BISUP_MAX_LEN + 1];
    ss7wire_bisup_message message = SS7WIRE_ZERO;
    ss7wire_bisup_parameter national = SS7WIRE_ZERO;
    size_t len;
    message.type = SS7WIRE_BISUP_ANM;
    national.name = 0xfe;
    national.content.data = content;
    national.content.len = 0xffff - 1 - 4;
    EXPECT_STATUS(ss7wire_bisup_build(&message, &national, 1, buffer, sizeof buffer, &len, NULL), OK);
    EXPECT(len == SS7WIRE_BISUP_MAX_LEN);
    EXPECT_OCTETS(buffer, 8, hex("09 ff ff 80 fe ff fb 80"));
    national.content.len++;
    EXPECT_STATUS(ss7wire_bisup_build(&message, &national, 1, buffer, sizeof buffer, &len, NULL),
                  ERROR_INVALID);
}

void test_bisup(void) {
    parameters_come_in_wire_order_and_point_into_the_message();
    a_message_may_have_long_instructions_and_no_parameters();
    an_error_says_what_and_where();
    framing_reads_past_a_malformed_parameter();
    building_writes_lengths_and_refuses_what_parsing_would();
    the_longest_message_fits_its_constant();
}
