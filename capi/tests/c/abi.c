// What programs built against an earlier release rely on. Add to this file, and change nothing in it.
#include "support.h"

#define SIZE(size) EXPECT(sizeof(T) == (size))
#define AT(member, offset) EXPECT(offsetof(T, member) == (offset))
#define IS(constant, value) EXPECT(SS7WIRE_##constant == (value))

// Where pointers have 64 bits.
static void layouts(void) {
#define T ss7wire_octets
    SIZE(16), AT(data, 0), AT(len, 8);
#undef T
#define T ss7wire_cursor
    SIZE(64);
#undef T
#define T ss7wire_finding
    SIZE(664), AT(severity, 0), AT(offset, 8), AT(len, 16), AT(code, 24), AT(text, 88), AT(path, 344);
#undef T
#define T ss7wire_source
    SIZE(120), AT(protocol, 0), AT(octets, 8), AT(type, 24);
#undef T
#define T ss7wire_field
    SIZE(112), AT(kind, 0), AT(depth, 4), AT(name, 8), AT(title, 16), AT(offset, 24), AT(len, 32);
    AT(mask, 40), AT(is_framing, 41), AT(integer, 48), AT(octets, 56);
#undef T
#define T ss7wire_bisup_message
    SIZE(152), AT(type, 0), AT(is_recognised, 1), AT(compatibility, 8), AT(parameters, 24);
#undef T
#define T ss7wire_bisup_parameter
    SIZE(80), AT(name, 0), AT(offset, 8), AT(compatibility, 16), AT(content, 32);
#undef T
#define T ss7wire_bisup_exchange
    SIZE(136), AT(role, 0), AT(cannot_pass_on, 4), AT(spare_values_unknown, 5), AT(has_location, 6);
    AT(location, 7), AT(added_messages, 8), AT(removed_messages, 24), AT(added_parameters, 40);
    AT(removed_parameters, 56);
#undef T
#define T ss7wire_bisup_decision
    SIZE(456), AT(action, 0), AT(reply_type, 4), AT(cause, 5);
#undef T
#define T ss7wire_bisup_reply_options
    SIZE(72), AT(peer_id, 0), AT(message_compatibility, 8), AT(parameter_compatibility, 24);
#undef T
#define T ss7wire_tcap_id
    SIZE(5), AT(len, 0), AT(octets, 1);
#undef T
#define T ss7wire_tcap_dialogue
    SIZE(88), AT(type, 0), AT(has_version, 4), AT(context, 8), AT(result, 24), AT(source, 28);
    AT(diagnostic, 32), AT(user_information, 40);
#undef T
#define T ss7wire_tcap_message
    SIZE(240), AT(type, 0), AT(otid, 1), AT(dtid, 6), AT(has_p_abort_cause, 11), AT(p_abort_cause, 12);
    AT(protocol, 16), AT(dialogue, 24), AT(components, 112);
#undef T
#define T ss7wire_tcap_component
    SIZE(96), AT(type, 0), AT(invoke_id, 1), AT(lacks_invoke_id, 2), AT(has_linked_id, 3);
    AT(linked_id, 4), AT(has_code, 5), AT(code, 8), AT(global_code, 16), AT(payload, 32);
    AT(problem_type, 48), AT(problem, 52), AT(offset, 56);
#undef T
#define T ss7wire_finding
    AT(line, 600);
#undef T
#define T ss7wire_json_options
    SIZE(152), AT(dialect, 0), AT(wrap, 4), AT(type, 8), AT(on_warning, 72), AT(context, 80);
#undef T
#define T ss7wire_address
    SIZE(112), AT(subsystem, 0), AT(has_point_code, 1), AT(routes_on_subsystem, 2), AT(translation_type, 3);
    AT(numbering_plan, 4), AT(nature_of_address, 5), AT(point_code, 8), AT(global_title, 12), AT(octets, 80);
#undef T
#define T ss7wire_route
    SIZE(360), AT(layer, 0), AT(network, 4), AT(payload, 8), AT(len, 24), AT(routing_context, 32);
    AT(network_appearance, 36), AT(has_routing_context, 40), AT(has_network_appearance, 41);
    AT(service_indicator, 42), AT(network_indicator, 43), AT(priority, 44), AT(link_selection, 45);
    AT(origin, 48), AT(destination, 52), AT(sccp_type, 56), AT(protocol_class, 57), AT(returns_on_error, 58);
    AT(is_return, 59), AT(return_cause, 60), AT(is_segment, 61), AT(is_first_segment, 62);
    AT(remaining_segments, 63), AT(segment_reference, 64), AT(called, 72), AT(calling, 184);
#undef T
}

// The values that are ours. The rest are the standards'.
static void constants(void) {
    IS(OK, 0), IS(NONE, 1);
    IS(ERROR_INVALID, -1), IS(ERROR_SHORT_BUFFER, -2), IS(ERROR_NULL, -3), IS(ERROR_ARGUMENT, -4);
    IS(ERROR_OVERLAP, -5), IS(ERROR_UNSUPPORTED, -6), IS(ERROR_KIND, -7), IS(ERROR_INTERNAL, -8);
    IS(SEVERITY_NOTE, 1), IS(SEVERITY_WARNING, 2), IS(SEVERITY_ERROR, 3);
    IS(PROTOCOL_BISUP, 1), IS(PROTOCOL_TCAP, 2), IS(PROTOCOL_INAP_CS2, 3), IS(PROTOCOL_INAP_CS3, 4);
    IS(PROTOCOL_INAP_ETSI_CS3, 5);
    IS(KIND_RECORD, 1), IS(KIND_LIST, 2), IS(KIND_INTERPRETATION, 3), IS(KIND_END, 4), IS(KIND_NULL, 5);
    IS(KIND_BOOLEAN, 6), IS(KIND_INTEGER, 7), IS(KIND_CODE, 8), IS(KIND_OCTETS, 9), IS(KIND_TEXT, 10);
    IS(BISUP_ROLE_END_NODE, 1), IS(BISUP_ROLE_TRANSIT, 2), IS(BISUP_ROLE_INTERWORKING, 3);
    IS(BISUP_ACTION_ACCEPT, 1), IS(BISUP_ACTION_PASS_ON, 2), IS(BISUP_ACTION_DISCARD_PARAMETER, 3);
    IS(BISUP_ACTION_DISCARD_MESSAGE, 4), IS(BISUP_ACTION_RELEASE_CALL, 5);
    IS(TCAP_DIALOGUE_NONE, 0), IS(TCAP_DIALOGUE_REQUEST, 1), IS(TCAP_DIALOGUE_RESPONSE, 2);
    IS(TCAP_DIALOGUE_ABORT, 3), IS(TCAP_DIALOGUE_UNIDIRECTIONAL, 4), IS(TCAP_DIALOGUE_USER_SYNTAX, 5);
    IS(TCAP_PROBLEM_GENERAL, 0), IS(TCAP_PROBLEM_INVOKE, 1), IS(TCAP_PROBLEM_RETURN_RESULT, 2);
    IS(TCAP_PROBLEM_RETURN_ERROR, 3);
    IS(LAYER_SCCP, 1), IS(LAYER_MTP3, 2), IS(LAYER_M3UA, 3);
    IS(NETWORK_ITU, 0), IS(NETWORK_CHINA, 1), IS(NETWORK_ANSI, 2), IS(NETWORK_JAPAN, 3);
}

void test_abi(void) {
    if (sizeof(void *) == 8) layouts();
    constants();
    EXPECT_TEXT(ss7wire_version(), SS7WIRE_VERSION);
}
