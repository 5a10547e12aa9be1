// A misspelt name and an absent field.
#include "support.h"

void test_names(void) {
    ss7wire_source begin = source_of(SS7WIRE_PROTOCOL_INAP_CS2, hex(BEGIN), "");
    ss7wire_source argument = source_of(SS7WIRE_PROTOCOL_INAP_CS2, hex(""), "ConnectArg");
    ss7wire_source iam = source_of(SS7WIRE_PROTOCOL_BISUP, hex(""), "");
    ss7wire_finding error;
    int64_t number;

    // The look-ups give both as none, as they always did.
    EXPECT_STATUS(ss7wire_get_integer(&begin, "callingPartyNumber.nature", 0, &number), NONE);
    EXPECT_STATUS(ss7wire_get_integer(&begin, "calledPartyNumber.natur", 0, &number), NONE);
    EXPECT_STATUS(ss7wire_check_name(&begin, "callingPartyNumber.nature", &error), OK);

    EXPECT_STATUS(ss7wire_check_name(&argument, "destinationRoutingAddress.digit", &error), ERROR_ARGUMENT);
    EXPECT_TEXT(error.code, "unknown-name");
    EXPECT_TEXT(error.text, "no field is called \"digit\" inside \"destinationRoutingAddress\"; "
                            "the nearest name is \"digits\"");
    EXPECT_STATUS(ss7wire_check_name(&argument, "serviceKey", NULL), ERROR_ARGUMENT);
    EXPECT_STATUS(ss7wire_check_name(&iam, "IAM.parameters", NULL), OK);

    EXPECT_STATUS(ss7wire_check_name(&iam, "", &error), ERROR_ARGUMENT);
    EXPECT_STATUS(ss7wire_check_name(&iam, NULL, &error), ERROR_NULL);
    EXPECT_STATUS(ss7wire_check_name(NULL, "digits", &error), ERROR_NULL);
}
