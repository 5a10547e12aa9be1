// The compatibility procedure. A cause is 0x80 + location, 0x80 + value, then the diagnostics.
#include "support.h"

#define TO_7 "03 00 05 80 00 00 00 07"
#define TO_42 "03 00 05 80 00 00 00 2a"
#define PLAIN_ANM "09 00 09 80" TO_7
#define ANM_WITH(instructions) "09 00 0d 80" TO_7 "fe 00 01" instructions

static ss7wire_bisup_exchange exchange_in(ss7wire_bisup_role role) {
    ss7wire_bisup_exchange exchange = SS7WIRE_ZERO;
    exchange.role = role;
    return exchange;
}

// An empty `forward` or `reply` stands for none.
static void decides(int line, ss7wire_bisup_exchange exchange, const char *message,
                    ss7wire_bisup_action action, const char *forward, const char *reply) {
    ss7wire_octets octets = hex(message), back = hex(reply);
    ss7wire_bisup_decision decision;
    ss7wire_bisup_reply_options options = SS7WIRE_ZERO;
    uint8_t *buffer = room(64);
    size_t len;
    options.peer_id = 42;
    expect_status(ss7wire_bisup_decide(&exchange, octets.data, octets.len, &decision, NULL), SS7WIRE_OK,
                  "decide", __FILE__, line);
    expect(decision.action == action, "the action", __FILE__, line);
    expect(decision.reply_type == (back.len ? back.data[0] : 0), "the reply's type", __FILE__, line);
    expect(decision.cause == (back.len ? back.data[17] - 0x80 : 0), "the cause", __FILE__, line);

    ss7wire_status status = ss7wire_bisup_forward(&decision, buffer, 64, &len, NULL);
    expect_status(status, *forward ? SS7WIRE_OK : SS7WIRE_NONE, "forward", __FILE__, line);
    expect_octets(buffer, len, hex(forward), __FILE__, line);
    status = ss7wire_bisup_reply(&decision, &options, buffer, 64, &len, NULL);
    expect_status(status, *reply ? SS7WIRE_OK : SS7WIRE_NONE, "reply", __FILE__, line);
    expect_octets(buffer, len, back, __FILE__, line);
}

#define DECIDES(exchange, message, action, forward, reply)                                                   \
    decides(__LINE__, exchange, message, SS7WIRE_BISUP_ACTION_##action, forward, reply)

static void each_action_and_role(void) {
    ss7wire_bisup_exchange end = exchange_in(SS7WIRE_BISUP_ROLE_END_NODE);
    ss7wire_bisup_exchange transit = exchange_in(SS7WIRE_BISUP_ROLE_TRANSIT);
    ss7wire_bisup_exchange gateway = exchange_in(SS7WIRE_BISUP_ROLE_INTERWORKING);
    DECIDES(end, PLAIN_ANM, ACCEPT, PLAIN_ANM, "");
    // Bit 2 releases the call, but not in transit while bit 1 is 0.
    DECIDES(transit, ANM_WITH("82"), PASS_ON, ANM_WITH("82"), "");
    DECIDES(end, ANM_WITH("82"), RELEASE_CALL, "", "0c 00 10 80" TO_42 "12 00 04 80 84 e3 fe");
    // Bit 5 discards the parameter, bit 4 the message, and bit 3 notifies.
    DECIDES(transit, ANM_WITH("95"), DISCARD_PARAMETER, PLAIN_ANM,
            "2f 00 10 80" TO_42 "12 00 04 80 83 e3 fe");
    DECIDES(end, ANM_WITH("8c"), DISCARD_MESSAGE, "", "2f 00 11 80" TO_42 "12 00 05 80 84 ee 09 fe");
    DECIDES(end, "e5 00 01 8c", DISCARD_MESSAGE, "", "2f 00 10 80" TO_42 "12 00 04 80 84 e1 e5");
    // The second octet's 3 discards the parameter at a gateway.
    DECIDES(gateway, "09 00 0e 80" TO_7 "fe 00 02 02 83", DISCARD_PARAMETER, PLAIN_ANM, "");
    // A REL goes ahead, and its RLC reports.
    DECIDES(end, "0c 00 0d 80" TO_7 "fe 00 01 94", DISCARD_PARAMETER, "0c 00 09 80" TO_7,
            "10 00 10 80" TO_42 "12 00 04 80 84 e3 fe");
    // A malformed identifier counts as unknown.
    DECIDES(end, "09 00 06 80 03 00 02 90 07", DISCARD_PARAMETER, "09 00 01 80", "");
}

static void each_setting(void) {
    const ss7wire_bisup_exchange plain = exchange_in(SS7WIRE_BISUP_ROLE_END_NODE);
    ss7wire_bisup_exchange exchange = plain;
    exchange.cannot_pass_on = 1; // bits 7 and 6 then decide: 2 discards the parameter
    DECIDES(plain, ANM_WITH("c0"), PASS_ON, ANM_WITH("c0"), "");
    DECIDES(exchange, ANM_WITH("c0"), DISCARD_PARAMETER, PLAIN_ANM, "");

    exchange = plain;
    exchange.has_location = 1;
    exchange.location = 7;
    DECIDES(exchange, ANM_WITH("82"), RELEASE_CALL, "", "0c 00 10 80" TO_42 "12 00 04 80 87 e3 fe");

    exchange = plain;
    exchange.added_parameters = hex("f0 fe");
    exchange.added_messages = hex("e5");
    DECIDES(exchange, ANM_WITH("82"), ACCEPT, ANM_WITH("82"), "");
    DECIDES(exchange, "e5 00 01 8c", ACCEPT, "e5 00 01 8c", "");

    exchange = plain;
    exchange.removed_parameters = hex("03");
    DECIDES(exchange, "09 00 09 80 03 00 05 90 00 00 00 07", DISCARD_PARAMETER, "09 00 01 80", "");
    exchange.removed_messages = hex("09");
    DECIDES(exchange, "09 00 09 88" TO_7, DISCARD_MESSAGE, "", "");

    exchange = plain;
    exchange.spare_values_unknown = 1; // the calling party's category 0x40 is spare
    DECIDES(plain, "01 00 06 80 09 00 02 90 40", ACCEPT, "01 00 06 80 09 00 02 90 40", "");
    DECIDES(exchange, "01 00 06 80 09 00 02 90 40", DISCARD_PARAMETER, "01 00 01 80", "");
}

static void a_reply_takes_instructions_and_says_its_size(void) {
    ss7wire_bisup_exchange exchange = exchange_in(SS7WIRE_BISUP_ROLE_TRANSIT);
    ss7wire_octets anm = hex(ANM_WITH("95"));
    ss7wire_bisup_decision decision;
    ss7wire_bisup_reply_options options = SS7WIRE_ZERO;
    uint8_t *buffer = room(21);
    size_t len;
    options.peer_id = 0x01020304;
    options.message_compatibility = hex("88");
    options.parameter_compatibility = hex("10 83");
    EXPECT_STATUS(ss7wire_bisup_decide(&exchange, anm.data, anm.len, &decision, NULL), OK);
    EXPECT_STATUS(ss7wire_bisup_forward(&decision, room(11), 11, &len, NULL), ERROR_SHORT_BUFFER);
    EXPECT(len == 12);
    EXPECT_STATUS(ss7wire_bisup_reply(&decision, &options, room(20), 20, &len, NULL), ERROR_SHORT_BUFFER);
    EXPECT(len == 21);
    EXPECT_STATUS(ss7wire_bisup_reply(&decision, &options, buffer, 21, &len, NULL), OK);
    EXPECT_OCTETS(buffer, len, hex("2f 00 12 88  03 00 06 10 83 01 02 03 04  12 00 05 10 83 83 e3 fe"));

    EXPECT_STATUS(ss7wire_bisup_decide(&exchange, anm.data, anm.len - 1, &decision, NULL), ERROR_INVALID);
    EXPECT_STATUS(ss7wire_bisup_forward(&decision, buffer, 21, &len, NULL), ERROR_ARGUMENT);
}

void test_procedure(void) {
    each_action_and_role();
    each_setting();
    a_reply_takes_instructions_and_says_its_size();
}
