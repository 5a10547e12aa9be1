// Each message cut at every length, and with every octet changed: the calls must agree with each other.
#include "support.h"

static int32_t stays_inside(const ss7wire_field *field, void *octets) {
    EXPECT(field->offset + field->len <= ((const ss7wire_octets *)octets)->len);
    return 0;
}

static void try_bisup(ss7wire_octets octets) {
    ss7wire_source source = source_of(SS7WIRE_PROTOCOL_BISUP, octets, "");
    ss7wire_bisup_message message;
    ss7wire_bisup_exchange exchange = SS7WIRE_ZERO;
    ss7wire_bisup_decision decision;
    ss7wire_finding error;
    ss7wire_status status = ss7wire_bisup_parse(octets.data, octets.len, &message, &error);
    EXPECT(status == SS7WIRE_OK || (status == SS7WIRE_ERROR_INVALID && *error.text));
    EXPECT(ss7wire_check(&source, NULL, NULL) == status);

    exchange.role = SS7WIRE_BISUP_ROLE_TRANSIT;
    status = ss7wire_bisup_decide(&exchange, octets.data, octets.len, &decision, NULL);
    EXPECT(ss7wire_bisup_parse_frame(octets.data, octets.len, &message, NULL) == status);
    if (status != SS7WIRE_OK) return;
    uint8_t *buffer = room(octets.len);
    size_t len;
    status = ss7wire_bisup_forward(&decision, buffer, octets.len, &len, NULL);
    EXPECT(status == SS7WIRE_NONE || ss7wire_bisup_parse(buffer, len, &message, NULL) == SS7WIRE_OK);
}

static void try_tcap(ss7wire_octets octets) {
    ss7wire_source source = source_of(SS7WIRE_PROTOCOL_TCAP, octets, "");
    ss7wire_tcap_message message;
    ss7wire_tcap_component component;
    ss7wire_status next, status = ss7wire_tcap_parse(octets.data, octets.len, &message, NULL);
    while ((next = ss7wire_tcap_next_component(&message.components, &component, NULL)) != SS7WIRE_NONE) {
        if (next != SS7WIRE_OK) status = next;
    }
    EXPECT(status == SS7WIRE_OK || status == SS7WIRE_ERROR_INVALID);
    EXPECT(ss7wire_check(&source, NULL, NULL) == status);

    source.protocol = SS7WIRE_PROTOCOL_INAP_CS3;
    next = ss7wire_visit(&source, stays_inside, &octets);
    EXPECT(next == status || next == SS7WIRE_ERROR_INVALID);
}

static void damage(ss7wire_octets whole, void (*attempt)(ss7wire_octets)) {
    for (size_t at = 0; at < whole.len; at++) {
        ss7wire_octets cut = {(const uint8_t *)memcpy(room(at), whole.data, at), at};
        attempt(cut);

        uint8_t *copy = (uint8_t *)memcpy(room(whole.len), whole.data, whole.len);
        ss7wire_octets changed = {copy, whole.len};
        copy[at] ^= 0x01;
        attempt(changed);
        copy[at] ^= 0x81;
        attempt(changed);
    }
}

void test_damage(void) {
    damage(hex(IAM), try_bisup);
    damage(hex(BEGIN), try_tcap);
}
