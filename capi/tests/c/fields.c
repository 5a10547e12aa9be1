// Checking, visiting, and looking fields up by name.
#include <stdio.h>

#include "support.h"

// The value, or else the name of the status.
static const char *text_of(ss7wire_source source, const char *name, size_t index) {
    static char text[64];
    size_t len;
    ss7wire_status status = ss7wire_get_text(&source, name, index, text, sizeof text, &len);
    EXPECT(len == (status == SS7WIRE_OK ? strlen(text) : 0));
    return status == SS7WIRE_OK ? text : ss7wire_status_name(status);
}

static int64_t integer_of(ss7wire_source source, const char *name) {
    int64_t value;
    EXPECT_STATUS(ss7wire_get_integer(&source, name, 0, &value), OK);
    return value;
}

static ss7wire_octets octets_of(ss7wire_source source, const char *name) {
    size_t len;
    EXPECT_STATUS(ss7wire_get_octets(&source, name, 0, NULL, 0, &len), ERROR_SHORT_BUFFER);
    uint8_t *buffer = room(len);
    EXPECT_STATUS(ss7wire_get_octets(&source, name, 0, buffer, len, &len), OK);
    ss7wire_octets octets = {buffer, len};
    return octets;
}

static void bisup_by_name(void) {
    ss7wire_source iam = source_of(SS7WIRE_PROTOCOL_BISUP, hex(IAM), "");
    size_t count;
    EXPECT(integer_of(iam, "origination_signalling_id.id") == 42);
    EXPECT(integer_of(iam, "called_party_number.nature") == 4);
    EXPECT(integer_of(iam, "unknown.send_notification") == 1);
    EXPECT(integer_of(iam, "atm_cell_rate.rate") == 171);
    EXPECT_TEXT(text_of(iam, "called_party_number.nature", 0), "international");
    EXPECT_TEXT(text_of(iam, "iam.Called_Party_Number.DIGITS", 0), "15550100");
    EXPECT_TEXT(text_of(iam, "unknown.code", 1), "253");
    EXPECT_TEXT(text_of(iam, "unknown.code", 2), "none");
    EXPECT_TEXT(text_of(iam, "calling_party_number.digits", 0), "none");
    EXPECT_TEXT(text_of(iam, "called_party_number.IAM.digits", 0), "none");
    EXPECT_TEXT(text_of(iam, "called_party_number", 0), "wrong-kind");
    EXPECT_TEXT(text_of(iam, "IAM..digits", 0), "bad-argument");
    EXPECT_TEXT(text_of(iam, "", 0), "bad-argument");
    ss7wire_octets whole = octets_of(iam, "atm_cell_rate");
    EXPECT_HEX(whole, "08 00 05 80 84 00 00 ab");
    EXPECT_STATUS(ss7wire_count(&iam, "unknown", &count), OK);
    EXPECT(count == 2);

    int64_t value;
    EXPECT_STATUS(ss7wire_get_integer(&iam, "digits", 0, &value), ERROR_KIND);
    EXPECT_STATUS(ss7wire_get_octets(&iam, "digits", 0, room(16), 16, &count), ERROR_KIND);
    EXPECT_STATUS(ss7wire_get_text(&iam, "digits", 0, (char *)room(8), 8, &count), ERROR_SHORT_BUFFER);
    EXPECT(count == 9);
    EXPECT_STATUS(ss7wire_get_text(&iam, "digits", 0, (char *)room(9), 9, &count), OK);
    EXPECT(count == 8);

    // What can be read of a cut message is given, and what cannot is not called absent.
    iam.octets.len = 22;
    EXPECT_TEXT(text_of(iam, "digits", 0), "15550100");
    EXPECT_TEXT(text_of(iam, "rate", 0), "invalid");
    EXPECT_STATUS(ss7wire_count(&iam, "digits", &count), ERROR_INVALID);
    EXPECT(count == 1);
}

static void inap_by_name(void) {
    for (ss7wire_protocol dialect = SS7WIRE_PROTOCOL_INAP_CS2; dialect <= SS7WIRE_PROTOCOL_INAP_ETSI_CS3;
         dialect++) {
        ss7wire_source begin = source_of(dialect, hex(BEGIN), "");
        EXPECT(integer_of(begin, "initialDP.serviceKey") == 42 && integer_of(begin, "eventTypeBCSM") == 2);
        EXPECT_TEXT(text_of(begin, "calledPartyNumber.digits", 0), "15550123");
        EXPECT_TEXT(text_of(begin, "calledPartyNumber", 0), "041051551032");
        EXPECT_TEXT(text_of(begin, "application_context", 0), "0.4.0.1.1.1.0.0");
    }
    ss7wire_source tcap = source_of(SS7WIRE_PROTOCOL_TCAP, hex(BEGIN), "");
    EXPECT_TEXT(text_of(tcap, "serviceKey", 0), "none");
    EXPECT_TEXT(text_of(tcap, "argument", 0), "300E80012A82060410515510329C0102");

    // A list of two numbers, 12 and 34.
    ss7wire_source connect =
        source_of(SS7WIRE_PROTOCOL_INAP_CS3, hex("30 0c a0 0a 04 03 04 10 21 04 03 04 10 43"), "ConnectArg");
    EXPECT_TEXT(text_of(connect, "destinationRoutingAddress", 1), "041043");
    EXPECT_TEXT(text_of(connect, "ConnectArg.destinationRoutingAddress.digits", 1), "34");

    // A value with no members answers to its type.
    ss7wire_source key = source_of(SS7WIRE_PROTOCOL_INAP_CS2, hex("02 01 2a"), "ServiceKey");
    EXPECT(integer_of(key, "ServiceKey") == 42);

    // The called number in two segments (X.690 8.7.3).
    ss7wire_source split = source_of(SS7WIRE_PROTOCOL_INAP_CS2,
                                     hex("30 0c a2 0a 04 02 04 10 04 04 51 55 10 32"), "InitialDPArg");
    ss7wire_octets joined = octets_of(split, "calledPartyNumber");
    EXPECT_HEX(joined, "04 10 51 55 10 32");
    EXPECT_TEXT(text_of(split, "digits", 0), "15550123");

    EXPECT_TEXT(text_of(source_of(SS7WIRE_PROTOCOL_INAP_CS2, key.octets, "NoSuchType"), "x", 0),
                "bad-argument");
    EXPECT_TEXT(text_of(source_of(SS7WIRE_PROTOCOL_BISUP, key.octets, "ServiceKey"), "x", 0), "bad-argument");
    EXPECT_TEXT(text_of(source_of(0, key.octets, ""), "x", 0), "bad-argument");
    memset(key.type, 'x', sizeof key.type);
    EXPECT_TEXT(text_of(key, "x", 0), "bad-argument");
}

static const char *payload_type(uint8_t type, int64_t code, const char *global_code) {
    static ss7wire_source source;
    ss7wire_tcap_component component = SS7WIRE_ZERO;
    component.type = type;
    component.code = code;
    component.global_code = hex(global_code);
    component.payload = hex("30 00");
    ss7wire_status status = ss7wire_inap_source(SS7WIRE_PROTOCOL_INAP_CS2, &component, &source);
    EXPECT(source.octets.data == (status == SS7WIRE_OK ? component.payload.data : NULL));
    return status == SS7WIRE_OK ? source.type : ss7wire_status_name(status);
}

static void a_payload_has_the_type_of_its_code(void) {
    EXPECT_TEXT(payload_type(SS7WIRE_TCAP_INVOKE, 20, ""), "ConnectArg");
    EXPECT_TEXT(payload_type(SS7WIRE_TCAP_RETURN_RESULT_LAST, 48, ""), "ReceivedInformationArg");
    EXPECT_TEXT(payload_type(SS7WIRE_TCAP_RETURN_ERROR, 11, ""), "UnavailableNetworkResource");
    EXPECT_TEXT(payload_type(SS7WIRE_TCAP_INVOKE, 55, ""), "none");
    EXPECT_TEXT(payload_type(SS7WIRE_TCAP_INVOKE, 9999, ""), "none");
    EXPECT_TEXT(payload_type(SS7WIRE_TCAP_INVOKE, 0, "88 37 01"), "none");
    EXPECT_TEXT(payload_type(SS7WIRE_TCAP_REJECT, 0, ""), "none");
}

typedef struct {
    char text[1024];
    int calls_left;
} Log;

#define APPEND(log, ...)                                                                                     \
    snprintf((log)->text + strlen((log)->text), sizeof(log)->text - strlen((log)->text), __VA_ARGS__)

static int32_t log_field(const ss7wire_field *field, void *context) {
    Log *log = (Log *)context;
    char text[32] = "";
    size_t len;
    ss7wire_status status = ss7wire_field_text(field, text, sizeof text, &len);
    EXPECT(status == (field->kind <= SS7WIRE_KIND_END ? SS7WIRE_ERROR_KIND : SS7WIRE_OK));
    APPEND(log, "%u %c %s", field->depth, "?RLIEnbicot"[field->kind], field->name);
    if (status == SS7WIRE_OK) {
        APPEND(log, "=%s %d/%zu @%zu+%zu&%02x", text, (int)field->integer, field->octets.len, field->offset,
               field->len, field->mask);
    }
    APPEND(log, ";");
    return --log->calls_left == 0;
}

static int32_t log_titles_and_framing(const ss7wire_field *field, void *context) {
    if (*field->title || field->is_framing) APPEND((Log *)context, "%s%s;", field->title, field->name);
    return 0;
}

static void a_visit_gives_each_kind_in_its_place(void) {
    ss7wire_source source =
        source_of(SS7WIRE_PROTOCOL_INAP_CS2, hex("30 0b 80 01 2a 82 03 04 10 21 9c 01 02"), "InitialDPArg");
    Log all = {"", 100}, stopped = {"", 2}, nested = {"", 100}, titles = {"", 0};
    EXPECT_STATUS(ss7wire_visit(&source, log_field, &all), OK);
    EXPECT_TEXT(all.text, "0 R ;"
                          "1 i serviceKey=42 42/0 @2+3&ff;"
                          "1 o calledPartyNumber=041021 0/3 @5+5&ff;"
                          "1 I calledPartyNumber;"
                          "2 b odd=false 0/0 @7+1&80;"
                          "2 c nature=international 4/0 @7+1&7f;"
                          "2 b internal_routing_barred=false 0/0 @8+1&80;"
                          "2 c plan=e164 1/0 @8+1&70;"
                          "2 t digits=12 0/0 @9+1&ff;"
                          "1 E ;"
                          "1 c eventTypeBCSM=collectedInfo 2/0 @10+3&ff;"
                          "0 E ;");
    source.octets.len--;
    EXPECT_STATUS(ss7wire_visit(&source, log_field, &stopped), ERROR_INVALID);
    EXPECT_TEXT(stopped.text, "0 R ;1 i serviceKey=42 42/0 @2+3&ff;");

    source = source_of(SS7WIRE_PROTOCOL_TCAP, hex("61 09 6c 07 a4 05 05 00 80 01 02"), "");
    EXPECT_STATUS(ss7wire_visit(&source, log_field, &nested), OK);
    EXPECT(strstr(nested.text, "1 L components;") && strstr(nested.text, "3 n invoke_id=null 0/0 @6+2&ff;"));

    source = source_of(SS7WIRE_PROTOCOL_BISUP, hex("10 00 09 80 03 00 05 80 00 00 00 07"), "");
    EXPECT_STATUS(ss7wire_visit(&source, log_titles_and_framing, &titles), OK);
    EXPECT_TEXT(titles.text, "RLC;length;destination_signalling_id;length;");
}

static int32_t log_finding(const ss7wire_finding *finding, void *context) {
    Log *log = (Log *)context;
    APPEND(log, "%c %s @%zu in %s;", "?NWE"[finding->severity], finding->code, finding->offset,
           finding->path);
    return --log->calls_left == 0;
}

static void a_check_gives_each_severity_with_its_path(void) {
    // An RLC with a national parameter and an empty cause, and without its identifier.
    ss7wire_source source = source_of(SS7WIRE_PROTOCOL_BISUP, hex("10 00 09 80 fe 00 01 80 12 00 01 80"), "");
    Log all = {"", 100}, stopped = {"", 1};
    EXPECT_STATUS(ss7wire_check(&source, log_finding, &all), ERROR_INVALID);
    EXPECT_TEXT(all.text, "N bisup-unknown-parameter @4 in RLC > unknown;"
                          "E content-too-short @9 in RLC > cause_indicators;"
                          "W bisup-missing-parameter @0 in RLC;");
    EXPECT_STATUS(ss7wire_check(&source, log_finding, &stopped), ERROR_INVALID);
    EXPECT_TEXT(stopped.text, "N bisup-unknown-parameter @4 in RLC > unknown;");

    source.octets = hex("10 00 01 80"); // only the warning
    EXPECT_STATUS(ss7wire_check(&source, NULL, NULL), OK);

    // The service key is needed in ETSI's dialect alone.
    source = source_of(SS7WIRE_PROTOCOL_INAP_CS3, hex("30 00"), "InitialDPArg");
    EXPECT_STATUS(ss7wire_check(&source, NULL, NULL), OK);
    source.protocol = SS7WIRE_PROTOCOL_INAP_ETSI_CS3;
    EXPECT_STATUS(ss7wire_check(&source, NULL, NULL), ERROR_INVALID);
}

void test_fields(void) {
    bisup_by_name();
    inap_by_name();
    a_payload_has_the_type_of_its_code();
    a_visit_gives_each_kind_in_its_place();
    a_check_gives_each_severity_with_its_path();
}
