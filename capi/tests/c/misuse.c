// Mistakes in a call give a status, and do no harm.
#include "support.h"

// One good value for each argument.
static ss7wire_octets iam, begin;
static ss7wire_bisup_message bisup;
static ss7wire_bisup_parameter parameter;
static ss7wire_bisup_exchange exchange;
static ss7wire_bisup_decision decision;
static ss7wire_bisup_reply_options options;
static ss7wire_tcap_message tcap;
static ss7wire_tcap_component component;
static ss7wire_source source;
static uint8_t out[128];
static char text[128];
static size_t len;
static int64_t integer;

static void reset(void) {
    memset(&exchange, 0, sizeof exchange);
    memset(&options, 0, sizeof options);
    exchange.role = SS7WIRE_BISUP_ROLE_TRANSIT;
    iam = hex(IAM);
    begin = hex(BEGIN);
    source = source_of(SS7WIRE_PROTOCOL_BISUP, iam, "");
    EXPECT_STATUS(ss7wire_bisup_parse(iam.data, iam.len, &bisup, NULL), OK);
    EXPECT_STATUS(ss7wire_bisup_next_parameter(&bisup.parameters, &parameter), OK);
    EXPECT_STATUS(ss7wire_bisup_decide(&exchange, iam.data, iam.len, &decision, NULL), OK);
    EXPECT_STATUS(ss7wire_tcap_parse(begin.data, begin.len, &tcap, NULL), OK);
    EXPECT_STATUS(ss7wire_tcap_next_component(&tcap.components, &component, NULL), OK);
}

#define AFTER(change, call, status) (reset(), (change), EXPECT_STATUS(call, status))

#define BUILD_BISUP ss7wire_bisup_build(&bisup, &parameter, 1, out, sizeof out, &len, NULL)
#define DECIDE ss7wire_bisup_decide(&exchange, iam.data, iam.len, &decision, NULL)
#define REPLY ss7wire_bisup_reply(&decision, &options, out, sizeof out, &len, NULL)
#define BUILD_TCAP ss7wire_tcap_build(&tcap, &component, 1, out, sizeof out, &len, NULL)
#define GET_TEXT ss7wire_get_text(&source, "digits", 0, text, sizeof text, &len)

static int32_t ignore(const ss7wire_field *field, void *context) {
    (void)field, (void)context;
    return 0;
}

// Makes the call once for each of its pointers, with that one null.
#define P(place, pointer) (null == (place) ? NULL : (pointer))
#define EACH_NULL(pointers, call)                                                                            \
    for (int null = 0; null < (pointers); null++) AFTER((void)0, call, ERROR_NULL)

static void null_arguments(void) {
    EACH_NULL(2, ss7wire_bisup_parse(P(0, iam.data), iam.len, P(1, &bisup), NULL));
    EACH_NULL(2, ss7wire_bisup_parse_frame(P(0, iam.data), iam.len, P(1, &bisup), NULL));
    EACH_NULL(2, ss7wire_bisup_next_parameter(P(0, &bisup.parameters), P(1, &parameter)));
    EACH_NULL(
        4, ss7wire_bisup_build(P(0, &bisup), P(1, &parameter), 1, P(2, out), sizeof out, P(3, &len), NULL));
    EACH_NULL(3, ss7wire_bisup_decide(P(0, &exchange), P(1, iam.data), iam.len, P(2, &decision), NULL));
    EACH_NULL(3, ss7wire_bisup_forward(P(0, &decision), P(1, out), sizeof out, P(2, &len), NULL));
    EACH_NULL(4,
              ss7wire_bisup_reply(P(0, &decision), P(1, &options), P(2, out), sizeof out, P(3, &len), NULL));
    EACH_NULL(2, ss7wire_tcap_parse(P(0, begin.data), begin.len, P(1, &tcap), NULL));
    EACH_NULL(2, ss7wire_tcap_next_component(P(0, &tcap.components), P(1, &component), NULL));
    EACH_NULL(3,
              ss7wire_tcap_abort_for(P(0, begin.data), begin.len, P(1, out), sizeof out, P(2, &len), NULL));
    EACH_NULL(4,
              ss7wire_tcap_build(P(0, &tcap), P(1, &component), 1, P(2, out), sizeof out, P(3, &len), NULL));
    EACH_NULL(2, ss7wire_inap_source(SS7WIRE_PROTOCOL_INAP_CS2, P(0, &component), P(1, &source)));
    EACH_NULL(1, ss7wire_check(P(0, &source), NULL, NULL));
    EACH_NULL(2, ss7wire_visit(P(0, &source), P(1, ignore), NULL));
    EACH_NULL(1, ss7wire_field_text(NULL, text, sizeof text, &len));
    EACH_NULL(3, ss7wire_count(P(0, &source), P(1, "id"), P(2, &len)));
    EACH_NULL(3, ss7wire_get_integer(P(0, &source), P(1, "id"), 0, P(2, &integer)));
    EACH_NULL(4, ss7wire_get_text(P(0, &source), P(1, "id"), 0, P(2, text), sizeof text, P(3, &len)));
    EACH_NULL(4, ss7wire_get_octets(P(0, &source), P(1, "content"), 0, P(2, out), sizeof out, P(3, &len)));
}

// Each member that points to octets: null, endless, and inside the buffer.
#define EACH_FAULT(member, call, buffer)                                                                     \
    (AFTER(((member).data = NULL, (member).len = 1), call, ERROR_NULL),                                      \
     AFTER(((member).data = out, (member).len = SIZE_MAX), call, ERROR_ARGUMENT),                            \
     AFTER(((member).data = (const uint8_t *)(buffer) + 127, (member).len = 1), call, ERROR_OVERLAP))

static void bad_members(void) {
    EACH_FAULT(bisup.compatibility, BUILD_BISUP, out);
    EACH_FAULT(parameter.compatibility, BUILD_BISUP, out);
    EACH_FAULT(parameter.content, BUILD_BISUP, out);
    EACH_FAULT(options.message_compatibility, REPLY, out);
    EACH_FAULT(options.parameter_compatibility, REPLY, out);
    EACH_FAULT(tcap.dialogue.context, BUILD_TCAP, out);
    EACH_FAULT(tcap.dialogue.user_information, BUILD_TCAP, out);
    EACH_FAULT(component.global_code, BUILD_TCAP, out);
    EACH_FAULT(component.payload, BUILD_TCAP, out);
    EACH_FAULT(source.octets, GET_TEXT, text);
    AFTER(exchange.removed_parameters.len = 1, DECIDE, ERROR_NULL);
    AFTER(exchange.role = 0, DECIDE, ERROR_ARGUMENT);
    AFTER((exchange.has_location = 1, exchange.location = 16), DECIDE, ERROR_ARGUMENT);
    AFTER((void)0, ss7wire_tcap_build(&tcap, &component, SIZE_MAX / 16, out, sizeof out, &len, NULL),
          ERROR_ARGUMENT);
    AFTER((void)0, ss7wire_bisup_forward(&decision, out, SIZE_MAX, &len, NULL), ERROR_ARGUMENT);
    AFTER((void)0, ss7wire_inap_source(SS7WIRE_PROTOCOL_TCAP, &component, &source), ERROR_ARGUMENT);
    AFTER((void)0, ss7wire_count(&source, "\xff", &len), ERROR_ARGUMENT);
    AFTER((void)0, ss7wire_bisup_next_parameter(&tcap.components, &parameter), ERROR_ARGUMENT);
    AFTER((void)0, ss7wire_tcap_next_component(&bisup.parameters, &component, NULL), ERROR_ARGUMENT);
}

static void reserved_room_must_be_zero(void) {
    AFTER(bisup.reserved[7] = 1, BUILD_BISUP, ERROR_UNSUPPORTED);
    AFTER(parameter.reserved[3] = 1, BUILD_BISUP, ERROR_UNSUPPORTED);
    AFTER(exchange.reserved[0] = 1, DECIDE, ERROR_UNSUPPORTED);
    AFTER(options.reserved[0] = 1, REPLY, ERROR_UNSUPPORTED);
    AFTER(tcap.reserved[0] = 1, BUILD_TCAP, ERROR_UNSUPPORTED);
    AFTER(tcap.dialogue.reserved[0] = 1, BUILD_TCAP, ERROR_UNSUPPORTED);
    AFTER(component.reserved[0] = 1, BUILD_TCAP, ERROR_UNSUPPORTED);
    AFTER(source.reserved[0] = 1, GET_TEXT, ERROR_UNSUPPORTED);
}

static int32_t show_over_the_source(const ss7wire_field *field, void *buffer) {
    if (field->kind != SS7WIRE_KIND_TEXT) return 0;
    EXPECT_STATUS(ss7wire_field_text(field, (char *)buffer, 16, &len), ERROR_OVERLAP);
    return 0;
}

static void a_buffer_may_touch_an_input_but_not_overlap_it(void) {
    uint8_t space[192] = {0}, *message = space + 64;
    ss7wire_finding error;
    reset();
    memcpy(message, iam.data, iam.len);
    EXPECT_STATUS(ss7wire_bisup_decide(&exchange, message, iam.len, &decision, NULL), OK);
    EXPECT_STATUS(ss7wire_bisup_forward(&decision, space, 64, &len, NULL), OK);
    EXPECT_STATUS(ss7wire_bisup_forward(&decision, message + iam.len, 64, &len, NULL), OK);
    EXPECT_STATUS(ss7wire_bisup_forward(&decision, space, 65, &len, NULL), ERROR_OVERLAP);
    EXPECT_STATUS(ss7wire_bisup_forward(&decision, message + iam.len - 1, 64, &len, &error), ERROR_OVERLAP);
    EXPECT_TEXT(error.code, "overlap");
    EXPECT_STATUS(ss7wire_bisup_reply(&decision, &options, message, 64, &len, NULL), ERROR_OVERLAP);
    EXPECT_STATUS(ss7wire_tcap_abort_for(message, 8, message, 64, &len, NULL), ERROR_OVERLAP);
    source.octets.data = message;
    EXPECT_STATUS(ss7wire_visit(&source, show_over_the_source, message), OK);
    EXPECT_OCTETS(message, iam.len, iam);

    EXPECT_STATUS(ss7wire_bisup_build(&bisup, &parameter, 1, (uint8_t *)&parameter, 16, &len, NULL),
                  ERROR_OVERLAP);
    EXPECT_STATUS(ss7wire_tcap_build(&tcap, &component, 1, (uint8_t *)&component, 16, &len, NULL),
                  ERROR_OVERLAP);
    EXPECT_STATUS(ss7wire_get_text(&source, strcpy(text, "digits"), 0, text, sizeof text, &len),
                  ERROR_OVERLAP);
}

static void the_error_is_written_only_on_failure(void) {
    ss7wire_finding error;
    reset();
    strcpy(error.code, "untouched");
    EXPECT_STATUS(ss7wire_tcap_next_component(&tcap.components, &component, &error), NONE);
    EXPECT_STATUS(ss7wire_tcap_parse(begin.data, begin.len, &tcap, &error), OK);
    EXPECT_TEXT(error.code, "untouched");
    EXPECT_STATUS(ss7wire_tcap_parse(begin.data, begin.len, NULL, &error), ERROR_NULL);
    EXPECT_TEXT(error.code, "null-pointer");
    EXPECT_TEXT(ss7wire_status_name(-99), "unknown");
}

void test_misuse(void) {
    null_arguments();
    bad_members();
    reserved_room_must_be_zero();
    a_buffer_may_touch_an_input_but_not_overlap_it();
    the_error_is_written_only_on_failure();
}
