// The laws of M3UA, MTP3 and SCCP.
#include "fuzz.h"

static int is_same_party(const ss7wire_address *one, const ss7wire_address *other) {
    return one->subsystem == other->subsystem && one->point_code == other->point_code &&
           strlen(one->global_title) == strlen(other->global_title) &&
           (one->octets.len == 0 || is_same(one->octets, other->octets));
}

// Reads what was built from `route`, which must say the same.
static ss7wire_route read_back(const ss7wire_route *route, ss7wire_octets built) {
    ss7wire_route again;
    LAW(ss7wire_route_parse(route->layer, route->network, built.data, built.len, &again, NULL) == SS7WIRE_OK);
    LAW(again.len == built.len && is_same_party(&route->called, &again.called));
    LAW(is_same_party(&route->calling, &again.calling));
    if (again.sccp_type)
        LAW(again.is_return == !!route->is_return && again.return_cause == route->return_cause);
    if (route->layer != SS7WIRE_LAYER_SCCP) {
        LAW(again.origin == route->origin && again.destination == route->destination);
        LAW(again.link_selection == route->link_selection && again.priority == route->priority);
        LAW(again.service_indicator == route->service_indicator);
    }
    if (route->layer == SS7WIRE_LAYER_M3UA) LAW(again.routing_context == route->routing_context);
    return again;
}

static void spoil_party(ss7wire_address *party) {
    if (below(2)) party->octets.len = 0;
    SPOIL(party->subsystem), SPOIL(party->has_point_code), SPOIL(party->routes_on_subsystem);
    SPOIL(party->numbering_plan), SPOIL(party->nature_of_address), SPOIL(party->point_code);
    SPOIL(party->global_title);
    if (below(16) == 0) memset(party->global_title, '5', below(sizeof party->global_title + 1));
}

static void spoil_route(ss7wire_route *route) {
    SPOIL(route->layer), SPOIL(route->network), SPOIL(route->routing_context),
        SPOIL(route->has_routing_context);
    SPOIL(route->service_indicator), SPOIL(route->network_indicator), SPOIL(route->priority);
    SPOIL(route->link_selection), SPOIL(route->origin), SPOIL(route->sccp_type), SPOIL(route->protocol_class);
    SPOIL(route->is_return), SPOIL(route->return_cause), SPOIL(route->segment_reference);
    spoil_party(&route->called), spoil_party(&route->calling);
}

// The segments of a payload are within their limit, count down, and add up to it.
static void try_segments(const ss7wire_route *route) {
    size_t most = 20 + below(280), joined = 0, left = 0;
    ss7wire_finding error;
    for (size_t index = 0;; index++) {
        ss7wire_octets built;
        BUILD(built, told(ss7wire_route_build_segment(route, most, index, buffer, capacity, &written, &error),
                          &error));
        if (!built.data) {
            LAW(index == 0 || (joined == route->payload.len && left == 0));
            return;
        }
        ss7wire_route segment = read_back(route, built);
        LAW(route->layer != SS7WIRE_LAYER_SCCP || built.len <= most);
        LAW(index == 0 || segment.remaining_segments == left - 1);
        LAW(is_same(segment.payload, (ss7wire_octets){route->payload.data + joined, segment.payload.len}));
        joined += segment.payload.len, left = segment.remaining_segments;
    }
}

int try_route(ss7wire_octets octets) {
    int count = 0;
    for (ss7wire_layer layer = SS7WIRE_LAYER_SCCP; layer <= SS7WIRE_LAYER_M3UA; layer++) {
        ss7wire_network network = below(2) ? SS7WIRE_NETWORK_ITU : (int)below(4);
        ss7wire_route route, reply;
        ss7wire_finding error;
        ss7wire_octets built;
        ss7wire_status status = ss7wire_route_parse(layer, network, octets.data, octets.len, &route, &error);
        if (told(status, &error) < 0) LAW(error.offset + error.len <= octets.len);
        if (status != SS7WIRE_OK) continue;
        LAW(route.len <= octets.len && is_inside(route.payload, (ss7wire_octets){octets.data, route.len}));
        LAW(is_inside(route.called.octets, octets) && is_inside(route.calling.octets, octets));

        LAW(ss7wire_route_reply(&route, &reply) == SS7WIRE_OK);
        LAW(reply.origin == route.destination && is_same(reply.called.octets, route.calling.octets));
        if (below(2)) {
            reply.payload.len = below(below(2) ? 260 : 1200);
            uint8_t *payload = block(reply.payload.len);
            for (size_t i = 0; i < reply.payload.len; i++) payload[i] = (uint8_t)i;
            reply.payload.data = payload;
            route = reply;
        }
        if (below(2)) spoil_route(&route);
        BUILD(built, told(ss7wire_route_build(&route, buffer, capacity, &written, &error), &error));
        if (built.data) LAW(is_same(read_back(&route, built).payload, route.payload));
        count += built.data && route.sccp_type;
        if (below(4) == 0) try_segments(&route);
    }
    return count;
}
