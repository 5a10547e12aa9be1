// The laws of B-ISUP, TCAP and JSON: what is read lies in the input, and what is built can be read.
#include "fuzz.h"

enum { MOST = 64 };

static int is_bisup(ss7wire_octets octets) {
    ss7wire_bisup_message message;
    return ss7wire_bisup_parse(octets.data, octets.len, &message, NULL) == SS7WIRE_OK;
}

static void try_procedure(ss7wire_octets octets) {
    ss7wire_bisup_exchange exchange = {.role = 1 + (int)below(3), .cannot_pass_on = below(4) == 0};
    ss7wire_bisup_reply_options options = {.peer_id = (uint32_t)below(1 << 30)};
    ss7wire_bisup_decision decision;
    ss7wire_finding error;
    ss7wire_octets built, some = mutated((ss7wire_octets){octets.data, below(4)});
    SPOIL(exchange.role), SPOIL(exchange.spare_values_unknown), SPOIL(exchange.has_location);
    SPOIL(exchange.location);
    ss7wire_octets *lists[] = {&exchange.added_messages,       &exchange.removed_messages,
                               &exchange.added_parameters,     &exchange.removed_parameters,
                               &options.message_compatibility, &options.parameter_compatibility};
    *lists[below(COUNT(lists))] = some;
    if (told(ss7wire_bisup_decide(&exchange, octets.data, octets.len, &decision, &error), &error) < 0) return;
    BUILD(built, told(ss7wire_bisup_forward(&decision, buffer, capacity, &written, &error), &error));
    ss7wire_bisup_message message;
    LAW(!built.data || ss7wire_bisup_parse_frame(built.data, built.len, &message, NULL) == SS7WIRE_OK);
    LAW(built.len <= octets.len);
    BUILD(built, told(ss7wire_bisup_reply(&decision, &options, buffer, capacity, &written, &error), &error));
    LAW(!built.data || (is_bisup(built) && *built.data == decision.reply_type));
}

int try_bisup(ss7wire_octets octets) {
    ss7wire_source source = {.protocol = SS7WIRE_PROTOCOL_BISUP, .octets = octets};
    ss7wire_bisup_message message;
    ss7wire_bisup_parameter parameters[MOST];
    ss7wire_finding error;
    ss7wire_octets built;
    size_t count = 0;
    int is_valid = told(ss7wire_bisup_parse(octets.data, octets.len, &message, &error), &error) == SS7WIRE_OK;
    LAW(is_valid == (ss7wire_check(&source, NULL, NULL) == SS7WIRE_OK));
    int is_framed = told(ss7wire_bisup_parse_frame(octets.data, octets.len, &message, &error), &error) >= 0;
    if (is_framed || below(8) == 0) try_fields(&source);
    if (!is_framed) return LAW(!is_valid), 0;
    try_procedure(octets);

    while (count < MOST &&
           ss7wire_bisup_next_parameter(&message.parameters, &parameters[count]) == SS7WIRE_OK) {
        LAW(is_inside(parameters[count].content, octets) &&
            is_inside(parameters[count].compatibility, octets));
        count++;
    }
    BUILD(built,
          told(ss7wire_bisup_build(&message, parameters, count, buffer, capacity, &written, &error), &error));
    LAW(count == MOST || (is_valid ? is_same(built, octets) : !built.data));

    for (size_t i = 0; i < count; i++) {
        SPOIL(parameters[i].name);
        if (below(4) == 0) parameters[i].content = mutated(parameters[i].content);
        if (below(16) == 0) parameters[i].compatibility = mutated(parameters[i].compatibility);
    }
    SPOIL(message.type);
    BUILD(built,
          told(ss7wire_bisup_build(&message, parameters, count, buffer, capacity, &written, &error), &error));
    LAW(!built.data || is_bisup(built));
    return built.data != NULL;
}

// Gives how many components it has, or -1 if it is not valid.
static int read_tcap(ss7wire_octets octets, ss7wire_tcap_message *message,
                     ss7wire_tcap_component *components) {
    ss7wire_finding error;
    int count = 0;
    if (told(ss7wire_tcap_parse(octets.data, octets.len, message, &error), &error) < 0) return -1;
    LAW(is_inside(message->dialogue.context, octets) &&
        is_inside(message->dialogue.user_information, octets));
    for (; count < MOST; count++) {
        ss7wire_tcap_component *component = &components[count];
        ss7wire_status status = ss7wire_tcap_next_component(&message->components, component, &error);
        if (told(status, &error) != SS7WIRE_OK) return status == SS7WIRE_NONE ? count : -1;
        LAW(is_inside(component->payload, octets) && is_inside(component->global_code, octets));
    }
    return count;
}

static int is_tcap(ss7wire_octets octets) {
    ss7wire_tcap_message message;
    ss7wire_tcap_component components[MOST];
    return read_tcap(octets, &message, components) >= 0;
}

static void spoil_tcap(ss7wire_tcap_message *message, ss7wire_tcap_component *components, int count) {
    ss7wire_tcap_dialogue *dialogue = &message->dialogue;
    SPOIL(message->type), SPOIL(message->otid), SPOIL(message->dtid), SPOIL(message->has_p_abort_cause);
    SPOIL(message->p_abort_cause), SPOIL(dialogue->type), SPOIL(dialogue->has_version),
        SPOIL(dialogue->result);
    SPOIL(dialogue->source), SPOIL(dialogue->diagnostic);
    if (below(4) == 0) dialogue->context = mutated(dialogue->context);
    if (below(2) == 0) dialogue->user_information = mutated(dialogue->user_information);
    for (ss7wire_tcap_component *one = components; one < components + count; one++) {
        SPOIL(one->type), SPOIL(one->invoke_id), SPOIL(one->lacks_invoke_id), SPOIL(one->has_linked_id);
        SPOIL(one->code), SPOIL(one->problem_type), SPOIL(one->problem);
        if (below(16) == 0) one->global_code = mutated(dialogue->context);
        if (below(4) == 0) one->payload = mutated(one->payload);
    }
}

int try_tcap(ss7wire_octets octets) {
    ss7wire_source source = {.protocol = SS7WIRE_PROTOCOL_TCAP, .octets = octets}, payload;
    ss7wire_tcap_message message, again;
    ss7wire_tcap_component components[MOST], others[MOST];
    ss7wire_finding error;
    ss7wire_octets built;
    int count = read_tcap(octets, &message, components);
    LAW(count == MOST || (count >= 0) == (ss7wire_check(&source, NULL, NULL) == SS7WIRE_OK));
    BUILD(built,
          told(ss7wire_tcap_abort_for(octets.data, octets.len, buffer, capacity, &written, &error), &error));
    LAW(!built.data || (is_tcap(built) && *built.data == SS7WIRE_TCAP_ABORT));

    source.protocol += (int)below(SS7WIRE_PROTOCOL_CAMEL4 - SS7WIRE_PROTOCOL_TCAP + 1);
    if (message.otid.len || message.dtid.len || below(8) == 0) try_fields(&source);
    if (count < 0) return 0;
    if (count &&
        told(ss7wire_inap_source(source.protocol, &components[below(count)], &payload), NULL) == SS7WIRE_OK) {
        payload.octets = mutated(payload.octets);
        try_fields(&payload);
    }

    int is_spoilt = below(2);
    if (is_spoilt) spoil_tcap(&message, components, count);
    BUILD(built,
          told(ss7wire_tcap_build(&message, components, count, buffer, capacity, &written, &error), &error));
    if (!built.data) return 0;
    LAW(read_tcap(built, &again, others) == count && again.type == message.type);
    for (int i = 0; !is_spoilt && i < count; i++) {
        LAW(others[i].type == components[i].type && others[i].invoke_id == components[i].invoke_id);
        LAW(is_same(others[i].payload, components[i].payload));
        // As the header says, a result with no payload is built with no code.
        int is_result = others[i].type == SS7WIRE_TCAP_RETURN_RESULT_LAST ||
                        others[i].type == SS7WIRE_TCAP_RETURN_RESULT_NOT_LAST;
        LAW(others[i].code == (is_result && !others[i].payload.len ? 0 : components[i].code));
    }
    return 1;
}

static int32_t on_warning(const ss7wire_finding *finding, void *context) {
    told(SS7WIRE_ERROR_INVALID, finding);
    LAW(finding->severity == SS7WIRE_SEVERITY_WARNING && context == NULL);
    return (int32_t)below(2);
}

int try_json(const char *json) {
    ss7wire_json_options options = {.wrap = (int)below(4), .on_warning = below(2) ? on_warning : NULL};
    ss7wire_finding error;
    ss7wire_octets built;
    ss7wire_route route;
    if (below(4) == 0) options.dialect = (int)below(12);
    int is_bare = strstr(json, "{\"serviceKey") == json;
    if (is_bare) strcpy(options.type, "InitialDPArg"), options.wrap = 0;
    SPOIL(options.wrap), SPOIL(options.type);
    BUILD(built, told(ss7wire_build_json(json, &options, buffer, capacity, &written, &error), &error));
    if (!built.data) return 0;
    if (options.wrap) {
        LAW(ss7wire_route_parse(options.wrap, 0, built.data, built.len, &route, NULL) == SS7WIRE_OK);
        built = route.payload;
    }
    ss7wire_source bare = {
        options.dialect ? options.dialect : SS7WIRE_PROTOCOL_INAP_CS3, built, "InitialDPArg", {0}};
    LAW(is_bare ? ss7wire_check(&bare, NULL, NULL) == SS7WIRE_OK : is_bisup(built) || is_tcap(built));
    return 1;
}
