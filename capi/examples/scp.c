// A freephone service: a Begin with InitialDP comes in, and an End with Connect goes out.
//
//     cc scp.c $(pkg-config --cflags --libs ss7wire) -o scp && ./scp
#include <ss7wire.h>
#include <stdio.h>
#include <string.h>

static const uint8_t CONNECT_ARG[] = {
    0x30, 0x0A, 0xA0, 0x08,                         // destinationRoutingAddress
    0x04, 0x06, 0x04, 0x10, 0x51, 0x55, 0x10, 0x99, // international, E.164, 15550199
};

static ss7wire_tcap_component reject(int8_t invoke_id, int32_t problem) {
    ss7wire_tcap_component component = SS7WIRE_ZERO;
    component.type = SS7WIRE_TCAP_REJECT;
    component.invoke_id = invoke_id;
    component.problem_type = SS7WIRE_TCAP_PROBLEM_INVOKE;
    component.problem = problem;
    return component;
}

static ss7wire_tcap_component serve(const ss7wire_tcap_component *invoke) {
    if (invoke->code != SS7WIRE_INAP_OPERATION_INITIAL_DP) {
        return reject(invoke->invoke_id, SS7WIRE_TCAP_INVOKE_PROBLEM_UNRECOGNIZED_OPERATION);
    }
    ss7wire_source argument;
    if (ss7wire_inap_source(SS7WIRE_PROTOCOL_INAP_CS2, invoke, &argument) != SS7WIRE_OK ||
        ss7wire_check(&argument, NULL, NULL) != SS7WIRE_OK) {
        return reject(invoke->invoke_id, SS7WIRE_TCAP_INVOKE_PROBLEM_MISTYPED_ARGUMENT);
    }

    ss7wire_tcap_component answer = SS7WIRE_ZERO;
    char called[32];
    size_t len;
    if (ss7wire_get_text(&argument, "calledPartyNumber.digits", 0, called, sizeof called, &len) ==
            SS7WIRE_OK &&
        strcmp(called, "15550123") == 0) {
        answer.type = SS7WIRE_TCAP_INVOKE;
        answer.invoke_id = 1;
        answer.code = SS7WIRE_INAP_OPERATION_CONNECT;
        answer.payload.data = CONNECT_ARG;
        answer.payload.len = sizeof CONNECT_ARG;
    } else {
        answer.type = SS7WIRE_TCAP_RETURN_ERROR;
        answer.invoke_id = invoke->invoke_id;
        answer.code = SS7WIRE_INAP_ERROR_MISSING_CUSTOMER_RECORD;
    }
    return answer;
}

// Writes the answer to one message. The status is SS7WIRE_NONE if there is none.
static ss7wire_status answer(const uint8_t *in, size_t in_len, uint8_t *out, size_t capacity,
                             size_t *out_len) {
    ss7wire_tcap_message begin, end = SS7WIRE_ZERO;
    ss7wire_status status = ss7wire_tcap_abort_for(in, in_len, out, capacity, out_len, NULL);
    if (status != SS7WIRE_NONE) return status;
    if (ss7wire_tcap_parse(in, in_len, &begin, NULL) != SS7WIRE_OK) return SS7WIRE_NONE;
    if (begin.type != SS7WIRE_TCAP_BEGIN) return SS7WIRE_NONE;

    ss7wire_tcap_component component, answers[8];
    size_t count = 0;
    while (count < 8 &&
           (status = ss7wire_tcap_next_component(&begin.components, &component, NULL)) != SS7WIRE_NONE) {
        if (status == SS7WIRE_OK && component.type == SS7WIRE_TCAP_INVOKE) {
            answers[count++] = serve(&component);
        } else if (status == SS7WIRE_ERROR_INVALID && component.type == SS7WIRE_TCAP_REJECT) {
            answers[count++] = component;
        }
    }

    end.type = SS7WIRE_TCAP_END;
    end.dtid = begin.otid;
    if (begin.dialogue.type == SS7WIRE_TCAP_DIALOGUE_REQUEST) {
        end.dialogue.type = SS7WIRE_TCAP_DIALOGUE_RESPONSE;
        end.dialogue.context = begin.dialogue.context;
    }
    return ss7wire_tcap_build(&end, answers, count, out, capacity, out_len, NULL);
}

static int show(const char *title, const uint8_t *in, size_t in_len) {
    uint8_t out[256];
    size_t len;
    ss7wire_status status = answer(in, in_len, out, sizeof out, &len);
    if (status != SS7WIRE_OK) {
        fprintf(stderr, "%s: %s\n", title, ss7wire_status_name(status));
        return 1;
    }
    printf("%s:", title);
    for (size_t i = 0; i < len; i++) printf(" %02x", out[i]);
    printf("\n");
    return 0;
}

int main(void) {
    uint8_t begin[] = {
        0x62, 0x1D, 0x48, 0x04, 0x00, 0x00, 0x00, 0x01,             // Begin, otid 1
        0x6C, 0x15, 0xA1, 0x13, 0x02, 0x01, 0x05, 0x02, 0x01, 0x00, // invoke 5 of initialDP
        0x30, 0x0B, 0x80, 0x01, 0x2A,                               // service key 42
        0x82, 0x06, 0x04, 0x10, 0x51, 0x55, 0x10, 0x32,             // called: 15550123
    };
    int failed = show("a freephone call", begin, sizeof begin);
    begin[30] = 0x42;
    failed |= show("another number", begin, sizeof begin);
    begin[18] = 0x04;
    failed |= show("a bad argument", begin, sizeof begin);
    failed |= show("a cut message", begin, sizeof begin - 1);
    return failed;
}
