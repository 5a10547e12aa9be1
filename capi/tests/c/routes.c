// M3UA, MTP3 and SCCP. The octets are worked out from RFC 4666 3.3.1, Q.704 2.2 and Q.713.
#include "support.h"

#define TITLE "09 12 f1 00 12 04 51 55 10 00" // on title; subsystem 241; E.164, even, international; 15550100
#define NODE "04 43 01 00 0c"                 // on subsystem; point code 1; subsystem 12
#define UDT "09 81 03 0c 10" TITLE NODE "05 62 03 48 01 07" // class 1, return on error; a Begin
#define UDT_BACK "09 81 03 07 10" NODE TITLE "05 64 03 49 01 07"
// 8 + 8 + 8 + 44 octets: network appearance 7, routing context 9, and 4 + 12 + 26 of protocol data.
#define M3UA_HEAD "01 00 01 01 00 00 00 44 02 00 00 08 00 00 00 07 00 06 00 08 00 00 00 09 02 10 00 2a"
// From point code 1 to 2: SCCP, national, link 5.
#define M3UA M3UA_HEAD "00 00 00 01 00 00 00 02 03 02 00 05" UDT "00 00"
#define M3UA_BACK M3UA_HEAD "00 00 00 02 00 00 00 01 03 02 00 05" UDT_BACK "00 00"

static ss7wire_route parsed(ss7wire_layer layer, ss7wire_network network, const char *text) {
    ss7wire_octets octets = hex(text);
    ss7wire_route route;
    EXPECT_STATUS(ss7wire_route_parse(layer, network, octets.data, octets.len, &route, NULL), OK);
    return route;
}

static void expect_built(const ss7wire_route *route, const char *text) {
    ss7wire_octets wanted = hex(text);
    uint8_t *buffer = room(wanted.len);
    size_t len;
    EXPECT_STATUS(ss7wire_route_build(route, NULL, 0, &len, NULL), ERROR_SHORT_BUFFER);
    EXPECT(len == wanted.len);
    EXPECT_STATUS(ss7wire_route_build(route, buffer, wanted.len, &len, NULL), OK);
    EXPECT_OCTETS(buffer, len, wanted);
}

static void reading(void) {
    ss7wire_route route = parsed(SS7WIRE_LAYER_M3UA, 0, M3UA "01 00");
    EXPECT(route.len == 68);
    EXPECT(route.has_routing_context && route.routing_context == 9);
    EXPECT(route.has_network_appearance && route.network_appearance == 7);
    EXPECT(route.origin == 1 && route.destination == 2 && route.link_selection == 5);
    EXPECT(route.service_indicator == SS7WIRE_SERVICE_SCCP && route.network_indicator == 2);
    EXPECT(route.sccp_type == SS7WIRE_SCCP_UDT && route.protocol_class == 1 && route.returns_on_error);
    EXPECT_TEXT(route.called.global_title, "15550100");
    EXPECT(route.called.subsystem == 241 && !route.called.has_point_code &&
           !route.called.routes_on_subsystem);
    EXPECT(route.called.numbering_plan == 1 && route.called.nature_of_address == 4);
    EXPECT(route.calling.subsystem == 12 && route.calling.point_code == 1 &&
           route.calling.routes_on_subsystem);
    EXPECT_HEX(route.payload, "62 03 48 01 07");
    expect_built(&route, M3UA);

    // A UDTS: no translation for this address.
    route = parsed(SS7WIRE_LAYER_SCCP, 0, "0a 01 03 07 10" NODE TITLE "01 62");
    EXPECT(route.is_return && route.return_cause == 1 && route.sccp_type == SS7WIRE_SCCP_UDT);
    expect_built(&route, "0a 01 03 07 10" NODE TITLE "01 62");

    // B-ISUP under ANSI's label: three octets for each point code, low first.
    route = parsed(SS7WIRE_LAYER_MTP3, SS7WIRE_NETWORK_ANSI, "99 03 02 01 06 05 04 c8 10 00 01 80");
    EXPECT(route.service_indicator == SS7WIRE_SERVICE_BISUP && route.priority == 1 && route.sccp_type == 0);
    EXPECT(route.destination == 0x010203 && route.origin == 0x040506 && route.link_selection == 200);
    EXPECT_HEX(route.payload, "10 00 01 80");
    expect_built(&route, "99 03 02 01 06 05 04 c8 10 00 01 80");
}

static ss7wire_status parse_status(ss7wire_layer layer, const char *text, ss7wire_finding *error) {
    ss7wire_octets octets = hex(text);
    ss7wire_route route;
    ss7wire_status status = ss7wire_route_parse(layer, 0, octets.data, octets.len, &route, error);
    EXPECT(route.layer == 0 && route.payload.data == NULL);
    return status;
}

static void not_reading(void) {
    ss7wire_finding error;
    EXPECT_STATUS(parse_status(SS7WIRE_LAYER_M3UA, "01 00 03 01 00 00 00 08", &error), NONE); // ASP Up
    // M2UA data.
    EXPECT_STATUS(parse_status(SS7WIRE_LAYER_M3UA, "01 00 06 01 00 00 00 10 03 00 00 08 83 02 40 00", &error),
                  ERROR_UNSUPPORTED);
    EXPECT_STATUS(parse_status(0, UDT, &error), ERROR_ARGUMENT);
    // The third pointer, after five octets of MTP3 and four of SCCP, leads outside.
    EXPECT_STATUS(parse_status(SS7WIRE_LAYER_MTP3, "83 02 40 00 50 09 00 03 0c 7f" TITLE NODE, &error),
                  ERROR_INVALID);
    EXPECT_TEXT(error.code, "sccp-pointer");
    EXPECT(error.offset == 9);
}

static void replying(void) {
    ss7wire_route request = parsed(SS7WIRE_LAYER_M3UA, 0, M3UA), reply;
    EXPECT_STATUS(ss7wire_route_reply(&request, &reply), OK);
    EXPECT(reply.payload.len == 0);
    reply.payload = hex("64 03 49 01 07");
    expect_built(&reply, M3UA_BACK);

    // The label is 2 + (1 << 14) + (5 << 28), low octet first.
    request = parsed(SS7WIRE_LAYER_MTP3, 0, "83 02 40 00 50" UDT);
    EXPECT_STATUS(ss7wire_route_reply(&request, &request), OK);
    request.payload = reply.payload;
    expect_built(&request, "83 01 80 00 50" UDT_BACK);
    EXPECT_STATUS(ss7wire_route_reply(NULL, &reply), ERROR_NULL);
}

static ss7wire_route new_route(void) {
    ss7wire_route route = SS7WIRE_ZERO;
    route.layer = SS7WIRE_LAYER_MTP3;
    route.service_indicator = SS7WIRE_SERVICE_SCCP;
    route.network_indicator = 2, route.origin = 1, route.destination = 2, route.link_selection = 5;
    route.protocol_class = 1, route.returns_on_error = 1;
    route.called.subsystem = 241;
    strcpy(route.called.global_title, "15550100");
    route.calling.subsystem = 12, route.calling.has_point_code = 1, route.calling.point_code = 1;
    route.payload = hex("62 03 48 01 07");
    return route;
}

#define EXPECT_REFUSED(change, status)                                                                       \
    route = new_route(), change;                                                                             \
    EXPECT_STATUS(ss7wire_route_build(&route, buffer, sizeof buffer, &len, NULL), status)

static void building(void) {
    ss7wire_route route = new_route();
    uint8_t buffer[400] = {0};
    size_t len;
    expect_built(&route, "83 02 40 00 50" UDT);

    EXPECT_REFUSED(route.layer = 0, ERROR_ARGUMENT);
    EXPECT_REFUSED(route.network = 4, ERROR_ARGUMENT);
    EXPECT_REFUSED(route.service_indicator = 0, ERROR_ARGUMENT);
    EXPECT_REFUSED(route.service_indicator = SS7WIRE_SERVICE_BISUP, ERROR_ARGUMENT);
    EXPECT_REFUSED(route.origin = 1 << 14, ERROR_INVALID);
    EXPECT_REFUSED(route.sccp_type = 1, ERROR_ARGUMENT);
    EXPECT_REFUSED(route.protocol_class = 2, ERROR_ARGUMENT);
    EXPECT_REFUSED(route.return_cause = 1, ERROR_ARGUMENT);
    EXPECT_REFUSED(route.is_segment = 1, ERROR_UNSUPPORTED);
    EXPECT_REFUSED(route.calling.subsystem = 0, ERROR_ARGUMENT);
    EXPECT_REFUSED(route.calling.has_point_code = 0, ERROR_ARGUMENT);
    EXPECT_REFUSED(route.called.global_title[0] = '+', ERROR_INVALID);
    EXPECT_REFUSED(memset(route.called.global_title, '1', 64), ERROR_ARGUMENT);
    EXPECT_REFUSED(route.called.reserved[1] = 1, ERROR_UNSUPPORTED);
    EXPECT_REFUSED(route.reserved[7] = 1, ERROR_UNSUPPORTED);
    EXPECT_REFUSED(route.payload.data = buffer + 390, ERROR_OVERLAP);
    EXPECT_REFUSED((route.called.octets.data = buffer, route.called.octets.len = 2), ERROR_OVERLAP);
    EXPECT_REFUSED((route.payload.data = (uint8_t *)memset(room(256), 0, 256), route.payload.len = 256),
                   ERROR_INVALID);

    // An edit of an address that was read is never passed over.
    route = parsed(SS7WIRE_LAYER_SCCP, 0, UDT);
    route.calling.subsystem = 146;
    EXPECT_STATUS(ss7wire_route_build(&route, buffer, sizeof buffer, &len, NULL), ERROR_ARGUMENT);
    route.calling.octets.len = 0;
    expect_built(&route, "09 81 03 0c 10" TITLE "04 43 01 00 92 05 62 03 48 01 07");
}

static void segmenting(void) {
    ss7wire_route route = SS7WIRE_ZERO, segment;
    uint8_t payload[300], buffer[268];
    size_t len;
    for (size_t i = 0; i < sizeof payload; i++) payload[i] = (uint8_t)i;
    route.layer = SS7WIRE_LAYER_SCCP;
    route.called.subsystem = 241, route.calling.subsystem = 12, route.segment_reference[2] = 7;
    route.payload.data = payload, route.payload.len = sizeof payload;
    for (size_t index = 0; index < 2; index++) {
        EXPECT_STATUS(ss7wire_route_build_segment(&route, 268, index, buffer, sizeof buffer, &len, NULL), OK);
        // XUDT, class 1, 15 hops; the optional part starts at 14 + 150, which is 0x9e from its pointer.
        EXPECT_OCTETS(buffer, 14, hex("11 01 0f 04 06 08 9e 02 42 f1 02 42 0c 96"));
        EXPECT(memcmp(buffer + 14, payload + 150 * index, 150) == 0);
        EXPECT_OCTETS(buffer + 164, len - 164, hex(index ? "10 04 00 00 00 07 00" : "10 04 81 00 00 07 00"));

        EXPECT_STATUS(ss7wire_route_parse(SS7WIRE_LAYER_SCCP, 0, buffer, len, &segment, NULL), OK);
        EXPECT(segment.is_segment && segment.is_first_segment == !index && segment.segment_reference[2] == 7);
        EXPECT(segment.remaining_segments == 1 - index && segment.sccp_type == SS7WIRE_SCCP_XUDT);
    }
    EXPECT_STATUS(ss7wire_route_build_segment(&route, 268, 2, buffer, sizeof buffer, &len, NULL), NONE);
    EXPECT_STATUS(ss7wire_route_build_segment(&route, 30, 0, buffer, sizeof buffer, &len, NULL),
                  ERROR_INVALID);
}

void test_routes(void) {
    reading();
    not_reading();
    replying();
    building();
    segmenting();
}
