// Building from JSON. It allocates, so it has a program of its own.
#include <stdio.h>

#include "../support.h"

// In the texts here, ' stands for ".
#define NUMBER(digits) "{'nature': 'international', 'plan': 'e164', 'digits': '" digits "'}"
#define END "{'type': 'end', 'dtid': '07'}"

static uint8_t buffer[256];
static size_t len;
static ss7wire_finding error;

static ss7wire_status build(const char *text, const ss7wire_json_options *options) {
    char *json = strcpy((char *)room(strlen(text) + 1), text);
    for (char *quote = json; (quote = strchr(quote, '\'')) != NULL;) *quote = '"';
    return ss7wire_build_json(json, options, buffer, sizeof buffer, &len, &error);
}

static void each_protocol(void) {
    ss7wire_json_options options = SS7WIRE_ZERO;
    EXPECT_STATUS(
        build("{'type': 'begin', 'otid': '00000001', 'dialogue': {'type': 'request',"
              " 'protocol_version': '1', 'application_context': '0.4.0.1.1.1.0.0'},"
              " 'components': [{'type': 'invoke', 'invoke_id': 1, 'operation': 'initialDP', 'argument':"
              " {'serviceKey': 42, 'calledPartyNumber': " NUMBER(
                  "15550123") ","
                              " 'eventTypeBCSM': 'collectedInfo'}}]}",
              &options),
        OK);
    EXPECT_OCTETS(buffer, len, hex(BEGIN));

    // Q.2763: RLC, and a destination signalling identifier.
    EXPECT_STATUS(build("{'type': 'RLC', 'parameters': [{'name': 'destination_signalling_id',"
                        " 'fields': {'id': 7}}]}",
                        &options),
                  OK);
    EXPECT_OCTETS(buffer, len, hex("10 00 09 80 03 00 05 80 00 00 00 07"));

    // TS 29.078: [56] is CAMEL's alone.
    const char *camel = "{'serviceKey': 1, 'calledPartyBCDNumber': " NUMBER("1555") "}";
    strcpy(options.type, "InitialDPArg");
    options.dialect = SS7WIRE_PROTOCOL_CAMEL2;
    EXPECT_STATUS(build(camel, &options), OK);
    EXPECT_OCTETS(buffer, len, hex("30 09 80 01 01 9f 38 03 91 51 55"));
    options.dialect = SS7WIRE_PROTOCOL_INAP_CS2;
    EXPECT_STATUS(build(camel, &options), ERROR_INVALID);
}

static void wrapping(void) {
    const char *line = "{'value': " END ", 'route': {'calling': {'point_code': 2, 'subsystem': 241},"
                       " 'called': {'point_code': 1, 'subsystem': 12}}}";
#define UDT "09 00 03 05 07 02 42 0c 02 42 f1 05 64 03 49 01 07"
    ss7wire_json_options options = SS7WIRE_ZERO;
    options.wrap = SS7WIRE_LAYER_MTP3;
    EXPECT_STATUS(build(line, &options), OK);
    EXPECT_OCTETS(buffer, len, hex("83 01 80 00 00" UDT));
    // RFC 4666: 4 + 12 + 17 octets of protocol data, and 3 of padding.
    options.wrap = SS7WIRE_LAYER_M3UA;
    EXPECT_STATUS(build(line, &options), OK);
    EXPECT_OCTETS(
        buffer, len,
        hex("01 00 01 01 00 00 00 2c 02 10 00 21 00 00 00 02 00 00 00 01 03 02 00 00" UDT "00 00 00"));
    options.wrap = SS7WIRE_LAYER_SCCP;
    EXPECT_STATUS(build(line, &options), OK);
    EXPECT_OCTETS(buffer, len, hex("09 00 03 07 0b 04 43 01 00 0c 04 43 02 00 f1 05 64 03 49 01 07"));
}

static void mistakes(void) {
    ss7wire_json_options options = SS7WIRE_ZERO;
    EXPECT_STATUS(build("{'type': 'end', 'dtid': '07', 'components': [\n{'type': 'invoke', 'invoke_id': 1,\n"
                        "'operation': 'initialDP', 'argument': {'serviceKey': 'many'}}]}",
                        &options),
                  ERROR_INVALID);
    EXPECT_TEXT(error.code, "json-value");
    EXPECT_TEXT(error.path, "components[0].argument.serviceKey");
    EXPECT(error.line == 3 && error.severity == SS7WIRE_SEVERITY_ERROR && len == 0);

    EXPECT_STATUS(build(END "\n}", &options), ERROR_INVALID);
    EXPECT_TEXT(error.code, "json-syntax");
    EXPECT(error.line == 2);
    EXPECT_STATUS(build(END END, &options), ERROR_INVALID);
    EXPECT_STATUS(build("", &options), ERROR_INVALID);
    EXPECT_STATUS(build("{'type': '\xff'}", &options), ERROR_INVALID);
}

static int32_t count_warning(const ss7wire_finding *finding, void *count) {
    EXPECT(finding->severity == SS7WIRE_SEVERITY_WARNING && strstr(finding->text, "\"route\"") != NULL);
    ++*(int *)count;
    return 0;
}

static void warnings(void) {
    const char *line = "{'value': " END ", 'rout': {}, 'routes': {}}";
    ss7wire_json_options options = SS7WIRE_ZERO;
    int count = 0;
    EXPECT_STATUS(build(line, &options), ERROR_INVALID);
    EXPECT(error.severity == SS7WIRE_SEVERITY_WARNING);
    EXPECT_TEXT(error.path, "rout");
    options.on_warning = count_warning, options.context = &count;
    EXPECT_STATUS(build(line, &options), OK);
    EXPECT_OCTETS(buffer, len, hex("64 03 49 01 07"));
    EXPECT(count == 2);
}

static void misuse(void) {
    const ss7wire_json_options none = SS7WIRE_ZERO;
    ss7wire_json_options options = none;
    char json[] = "{\"type\": \"end\", \"dtid\": \"07\"}";
    EXPECT_STATUS(ss7wire_build_json(json, &none, NULL, 0, &len, NULL), ERROR_SHORT_BUFFER);
    EXPECT(len == 5);
    EXPECT_STATUS(ss7wire_build_json(json, &none, room(5), 5, &len, NULL), OK);
    EXPECT_STATUS(ss7wire_build_json(json, &none, (uint8_t *)json, 5, &len, NULL), ERROR_OVERLAP);
    EXPECT_STATUS(ss7wire_build_json(NULL, &none, buffer, 5, &len, NULL), ERROR_NULL);
    EXPECT_STATUS(build(END, NULL), ERROR_NULL);
    options.wrap = 4;
    EXPECT_STATUS(build(END, &options), ERROR_ARGUMENT);
    options = none, options.dialect = SS7WIRE_PROTOCOL_BISUP;
    EXPECT_STATUS(build(END, &options), ERROR_ARGUMENT);
    options = none, strcpy(options.type, "Nothing");
    EXPECT_STATUS(build(END, &options), ERROR_ARGUMENT);
    options = none, options.reserved[7] = 1;
    EXPECT_STATUS(build(END, &options), ERROR_UNSUPPORTED);
}

int main(void) {
    each_protocol();
    wrapping();
    mistakes();
    warnings();
    misuse();
    return conclude();
}
