/* ss7wire: parsers and builders for B-ISUP, TCAP, INAP and CAMEL. The manual is docs/c-interface.md.
 *
 * Generated from capi/src by `make -C capi header`. Do not edit.
 *
 * - Only ss7wire_build_json allocates. The library keeps nothing, so any thread may call it at any time.
 * - What is read points into your octets, and is good while they stay in place, unchanged.
 *   Any struct may be copied, and none is freed.
 * - Start each struct that you fill in as SS7WIRE_ZERO, the default of every member.
 *   Leave `reserved` and `opaque` alone.
 * - `error` may be null. It is written only when the status is negative.
 *   After a failure the buffer's content is undefined, and other results are zeroed unless it is said otherwise.
 * - `buffer` may be null if `capacity` is 0, to learn the size. It must not overlap an input, so no message is
 *   rewritten in place. That is checked. Other results must overlap no argument, and that is not checked.
 * - A callback may call the library. It must return: no exception and no longjmp may leave it.
 *
 * A program built against this release runs with any later libss7wire.so.0.
 *
 * - No struct changes its size, and no member moves. A new member takes reserved room, and 0 in it means what
 *   the library did before. Reserved room that is not zero is refused, so no library ignores a newer setting.
 * - Expect new statuses, kinds of field, protocols and finding codes.
 *   Codes and field names stay, and sentences may change.
 */

#ifndef SS7WIRE_H
#define SS7WIRE_H

#include <stddef.h>
#include <stdint.h>

/* An initialiser for any of the structs. */
#ifdef __cplusplus
#define SS7WIRE_ZERO {}
#else
#define SS7WIRE_ZERO {0}
#endif

#define SS7WIRE_VERSION "0.1.0"

// A capacity that holds any B-ISUP message.
#define SS7WIRE_BISUP_MAX_LEN 65538

// A capacity that holds any TCAP message.
#define SS7WIRE_TCAP_MAX_LEN 65535

// Unitdata, with up to 255 octets.
#define SS7WIRE_SCCP_UDT 9

// Extended unitdata, with up to 255 octets. It may be a segment.
#define SS7WIRE_SCCP_XUDT 17

// Long unitdata, with up to 3,952 octets.
#define SS7WIRE_SCCP_LUDT 19

// How a call ended. Every failure is negative, also one that a later release adds.
typedef int32_t ss7wire_status;

// Octets that lie in one of the caller's buffers. `data` may be null if `len` is 0.
typedef struct ss7wire_octets {
    const uint8_t *data;
    size_t len;
} ss7wire_octets;

// A place in the parameters or components of a message. A copy goes on from the same place.
// It is good while the message's octets stay where they are, unchanged. A zeroed one is at its end.
typedef struct ss7wire_cursor {
    uint64_t opaque[8];
} ss7wire_cursor;

// A B-ISUP message. Building looks at `type` and `compatibility`.
typedef struct ss7wire_bisup_message {
    // `SS7WIRE_BISUP_IAM` and so on, or any other code.
    uint8_t type;
    // 1 if Q.2763 defines the type, and lists each of the parameters for it.
    uint8_t is_recognised;
    // The message compatibility information (Q.2763 6.4). In building, none stands for the octet 0x80.
    struct ss7wire_octets compatibility;
    // For `ss7wire_bisup_next_parameter`.
    struct ss7wire_cursor parameters;
    uint64_t reserved[8];
} ss7wire_bisup_message;

// A B-ISUP parameter. Building looks at `name`, `compatibility` and `content`.
typedef struct ss7wire_bisup_parameter {
    // `SS7WIRE_BISUP_PARAMETER_CALLED_PARTY_NUMBER` and so on, or any other code.
    uint8_t name;
    // Where the parameter starts in its message.
    size_t offset;
    // The parameter compatibility information (Q.2763 6.5). In building, none stands for the octet 0x80.
    struct ss7wire_octets compatibility;
    // The octets after that.
    struct ss7wire_octets content;
    uint64_t reserved[4];
} ss7wire_bisup_parameter;

// How bad a finding is. The worst is the greatest.
typedef int32_t ss7wire_severity;

// What is wrong, and where. It points to nothing, so it can be copied and kept.
// Each string ends in a NUL, and is cut if it does not fit.
typedef struct ss7wire_finding {
    ss7wire_severity severity;
    // The first octet at fault.
    size_t offset;
    // The number of octets at fault.
    size_t len;
    // The stable name, such as "bisup-parameter-overrun". For a mistake in a call, the name of the status.
    char code[64];
    // One sentence for a person.
    char text[256];
    // The groups around the fault, such as "IAM > called_party_number". Only `ss7wire_check` and
    // `ss7wire_build_json` fill it in.
    char path[256];
    // The line of the JSON, from 1; or 0.
    uint64_t line;
    uint64_t reserved[7];
} ss7wire_finding;

// The part that an exchange plays in a call.
typedef int32_t ss7wire_bisup_role;

// An exchange. With only `role` set, it can pass on, and recognises just what Q.2763 (02/95) defines.
typedef struct ss7wire_bisup_exchange {
    ss7wire_bisup_role role;
    // 1 if it cannot pass on what it does not recognise.
    uint8_t cannot_pass_on;
    // 1 if a parameter that holds a spare code counts as unknown.
    uint8_t spare_values_unknown;
    // 1 if `location` is given. Otherwise it follows from the role.
    uint8_t has_location;
    // The location in the causes that it sends: 0 to 15.
    uint8_t location;
    // The types that it recognises besides, an octet each.
    struct ss7wire_octets added_messages;
    // The types that it does not recognise. CFN, REL and RLC are always recognised.
    struct ss7wire_octets removed_messages;
    // The parameters that it recognises in every message.
    struct ss7wire_octets added_parameters;
    // The parameters that it does not recognise.
    struct ss7wire_octets removed_parameters;
    uint64_t reserved[8];
} ss7wire_bisup_exchange;

// What an exchange does with a message.
typedef int32_t ss7wire_bisup_action;

// What an exchange does with one message. It is good while the message's octets stay where they
// are, unchanged. The exchange need not be kept.
typedef struct ss7wire_bisup_decision {
    ss7wire_bisup_action action;
    // `SS7WIRE_BISUP_CFN`, `SS7WIRE_BISUP_REL` or `SS7WIRE_BISUP_RLC`; or 0 if no reply is due.
    uint8_t reply_type;
    // The cause in the reply: 97, 99 or 110; or 0.
    uint8_t cause;
    uint64_t opaque[48];
    uint64_t reserved[8];
} ss7wire_bisup_decision;

// Where a reply goes, and with which instructions.
typedef struct ss7wire_bisup_reply_options {
    // The signalling identifier that the sender gave for the association.
    uint32_t peer_id;
    // Of the message. None stands for the octet 0x80.
    struct ss7wire_octets message_compatibility;
    // Of both its parameters. None stands for the octet 0x80.
    struct ss7wire_octets parameter_compatibility;
    uint64_t reserved[4];
} ss7wire_bisup_reply_options;

// What octets are read as.
typedef int32_t ss7wire_protocol;

// Octets to check, visit or look up fields in. They need not be valid.
typedef struct ss7wire_source {
    ss7wire_protocol protocol;
    struct ss7wire_octets octets;
    // Empty for a whole message. For a bare INAP value, its ASN.1 type, such as "InitialDPArg".
    char type[64];
    uint64_t reserved[4];
} ss7wire_source;

// Receives a finding, which lasts until it returns. It returns 0 to go on, or else is not called again.
typedef int32_t (*ss7wire_finding_callback)(const struct ss7wire_finding *finding, void *context);

// What a Reject refuses. The value is the number of the problem's tag.
typedef int32_t ss7wire_tcap_problem_type;

// A component. Members that its type does not have are 0 in reading, and ignored in building.
typedef struct ss7wire_tcap_component {
    // `SS7WIRE_TCAP_INVOKE` and so on.
    uint8_t type;
    int8_t invoke_id;
    // 1 in a Reject of a component whose id could not be read.
    uint8_t lacks_invoke_id;
    // 1 in an invoke that has `linked_id`.
    uint8_t has_linked_id;
    int8_t linked_id;
    // 1 if a code was read. Building ignores it: a result has a code if it has a payload.
    uint8_t has_code;
    // The local code of the operation or the error, such as `SS7WIRE_INAP_OPERATION_CONNECT`.
    // Where the code is global, reading gives `INT64_MIN`, so that it is never taken for operation 0.
    int64_t code;
    // Unless it is empty, the code in place of that: the content octets of an object identifier.
    struct ss7wire_octets global_code;
    // The argument, result or parameter: one whole BER element, or nothing.
    struct ss7wire_octets payload;
    // Of a Reject.
    ss7wire_tcap_problem_type problem_type;
    // Of a Reject: `SS7WIRE_TCAP_GENERAL_PROBLEM_*`, `SS7WIRE_TCAP_INVOKE_PROBLEM_*` and so on.
    int32_t problem;
    // Where the component starts in its message. Building ignores it.
    size_t offset;
    uint64_t reserved[4];
} ss7wire_tcap_component;

// What a field is. A later release may add kinds of value, which `ss7wire_field_text` will show.
typedef int32_t ss7wire_kind;

// A field, or the start or end of a group. It and all that it points to last until the callback returns.
typedef struct ss7wire_field {
    ss7wire_kind kind;
    // The number of groups around it.
    uint32_t depth;
    // Its key in the JSON. It is empty for the root, an item of a list, and an end.
    const char *name;
    // The name by which people know a group, such as "IAM" or "initialDP"; or empty.
    const char *title;
    // Where it starts in the source.
    size_t offset;
    // The number of octets that it takes there.
    size_t len;
    // Its bits in its first octet: 0xFF for whole octets.
    uint8_t mask;
    // 1 if it is no part of the JSON value, as a length is not.
    uint8_t is_framing;
    int64_t integer;
    struct ss7wire_octets octets;
    const void *opaque;
    uint64_t reserved[4];
} ss7wire_field;

// Receives a field. It returns 0 to go on, or else is not called again.
typedef int32_t (*ss7wire_field_callback)(const struct ss7wire_field *field, void *context);

// What the octets of a routed message start with.
typedef int32_t ss7wire_layer;

// How JSON is built. The first three are `--dialect`, `--wrap` and `--type` of `ss7wire encode`.
typedef struct ss7wire_json_options {
    // The dialect where the JSON names none, or `SS7WIRE_PROTOCOL_TCAP` for arguments in hex.
    // With 0 it follows the application context, or is CS-3.
    ss7wire_protocol dialect;
    // The outermost layer to add, from the JSON's "route"; or 0 for none.
    ss7wire_layer wrap;
    // For a bare INAP value, its ASN.1 type, such as "ConnectArg".
    char type[64];
    // Is told of what in the JSON is not heeded, and of the warnings about the message that was built.
    // If it is null, the first of those fails the call, so that none goes unseen.
    ss7wire_finding_callback on_warning;
    // For `on_warning`.
    void *context;
    uint64_t reserved[8];
} ss7wire_json_options;

// A transaction id. It points to nothing, so it can be copied and kept.
typedef struct ss7wire_tcap_id {
    // 1 to 4, or 0 if there is no id.
    uint8_t len;
    // From the first on. Those past `len` are read as 0.
    uint8_t octets[4];
} ss7wire_tcap_id;

// What a dialogue portion holds.
typedef int32_t ss7wire_tcap_dialogue_type;

// A dialogue portion. Members that its type does not have are 0 in reading, and ignored in building.
// A response with only its context set accepts.
typedef struct ss7wire_tcap_dialogue {
    ss7wire_tcap_dialogue_type type;
    // 1 if the protocol version is sent. Version 1 is the default, and the only one that is built.
    uint8_t has_version;
    // The application context: the content octets of its object identifier.
    struct ss7wire_octets context;
    // Of a response: `SS7WIRE_TCAP_RESULT_*`.
    int32_t result;
    // Who gave a response its diagnostic, or who sent an abort: `SS7WIRE_TCAP_SOURCE_*`.
    int32_t source;
    // Of a response: `SS7WIRE_TCAP_USER_DIAGNOSTIC_*` or `SS7WIRE_TCAP_PROVIDER_DIAGNOSTIC_*`.
    int32_t diagnostic;
    // Whole EXTERNALs, one after another, each from its tag 0x28.
    struct ss7wire_octets user_information;
    uint64_t reserved[4];
} ss7wire_tcap_dialogue;

// A TCAP message. Building ignores `protocol`, `components`, and an id that the type does not have.
typedef struct ss7wire_tcap_message {
    // `SS7WIRE_TCAP_BEGIN` and so on.
    uint8_t type;
    // The sender's id, in a Begin or a Continue.
    struct ss7wire_tcap_id otid;
    // The receiver's id, in a Continue, an End or an Abort.
    struct ss7wire_tcap_id dtid;
    // 1 in an Abort from the transaction sublayer.
    uint8_t has_p_abort_cause;
    // `SS7WIRE_TCAP_P_ABORT_*`.
    uint8_t p_abort_cause;
    // The dialect of INAP that the application context names, or else `SS7WIRE_PROTOCOL_TCAP`.
    ss7wire_protocol protocol;
    struct ss7wire_tcap_dialogue dialogue;
    // For `ss7wire_tcap_next_component`.
    struct ss7wire_cursor components;
    uint64_t reserved[8];
} ss7wire_tcap_message;

// The form of routing labels and SCCP addresses. Nothing on the wire names it.
typedef int32_t ss7wire_network;

// A called or calling party. For a new one, `subsystem` is enough, with `global_title` if it has one.
typedef struct ss7wire_address {
    // 0 if it is absent or not known.
    uint8_t subsystem;
    uint8_t has_point_code;
    // 1 if it is not routed on its title. In building, one with no title never is.
    uint8_t routes_on_subsystem;
    uint8_t translation_type;
    // Of the title, or 0 if that has none. In building, 0 stands for E.164.
    uint8_t numbering_plan;
    // Of the title, or 0 if that has none. In building, 0 stands for an international number.
    uint8_t nature_of_address;
    uint32_t point_code;
    // Its digits, with A to F for the signals above 9; or empty.
    char global_title[64];
    // The address as it was read, which is how it goes out. To change another member, empty this one.
    struct ss7wire_octets octets;
    uint64_t reserved[2];
} ss7wire_address;

// A user's message, and the layers around it. Those outside `layer` are 0 in reading, and ignored in building.
typedef struct ss7wire_route {
    // The outermost layer.
    ss7wire_layer layer;
    ss7wire_network network;
    // The TCAP message inside SCCP, or the message of another user part, such as B-ISUP.
    struct ss7wire_octets payload;
    // How many of the octets that were read are the message. Building ignores it.
    size_t len;
    // Of M3UA.
    uint32_t routing_context;
    // Of M3UA.
    uint32_t network_appearance;
    uint8_t has_routing_context;
    uint8_t has_network_appearance;
    // Of the label: `SS7WIRE_SERVICE_SCCP`, `SS7WIRE_SERVICE_BISUP` and so on. Building refuses 0.
    uint8_t service_indicator;
    // 0 for the international network, and 2 for a national one.
    uint8_t network_indicator;
    uint8_t priority;
    uint8_t link_selection;
    // The sender's point code.
    uint32_t origin;
    // The receiver's point code.
    uint32_t destination;
    // `SS7WIRE_SCCP_UDT` and so on, for a return too; or 0 if there is no SCCP. In building, 0 stands for a UDT.
    uint8_t sccp_type;
    // 0, or 1 for delivery in sequence.
    uint8_t protocol_class;
    // 1 if the sender wants the message back when it cannot be delivered.
    uint8_t returns_on_error;
    // 1 in a UDTS, XUDTS or LUDTS: the payload was not delivered, and has come back.
    uint8_t is_return;
    // Of a return (Q.713 3.12).
    uint8_t return_cause;
    // 1 if the payload is one of several segments, for you to join. Building refuses it.
    uint8_t is_segment;
    uint8_t is_first_segment;
    // How many segments follow this one.
    uint8_t remaining_segments;
    // What the segments of one message share. `ss7wire_route_build_segment` needs one that was not used lately.
    uint8_t segment_reference[3];
    struct ss7wire_address called;
    struct ss7wire_address calling;
    uint64_t reserved[8];
} ss7wire_route;

// It always follows the release and discard indicators.
#define SS7WIRE_BISUP_ROLE_END_NODE 1

// It passes an item on, unless the instructions ask it to act as an end node.
#define SS7WIRE_BISUP_ROLE_TRANSIT 2

// Broadband meets narrowband here, so it follows the interworking indicator.
#define SS7WIRE_BISUP_ROLE_INTERWORKING 3

// Nothing was unrecognised.
#define SS7WIRE_BISUP_ACTION_ACCEPT 1

// Pass on what was not recognised, unchanged.
#define SS7WIRE_BISUP_ACTION_PASS_ON 2

// Go on with the message, without some of its parameters.
#define SS7WIRE_BISUP_ACTION_DISCARD_PARAMETER 3

// Discard the whole message.
#define SS7WIRE_BISUP_ACTION_DISCARD_MESSAGE 4

// Release the call.
#define SS7WIRE_BISUP_ACTION_RELEASE_CALL 5

// A B-ISUP message, from its type on.
#define SS7WIRE_PROTOCOL_BISUP 1

// A TCAP message, whose payloads stay octets.
#define SS7WIRE_PROTOCOL_TCAP 2

// INAP CS-2 (Q.1228), which also reads CS-1.
#define SS7WIRE_PROTOCOL_INAP_CS2 3

// INAP CS-3 (Q.1238), with the B-ISDN additions.
#define SS7WIRE_PROTOCOL_INAP_CS3 4

// ETSI Core INAP CS-3.
#define SS7WIRE_PROTOCOL_INAP_ETSI_CS3 5

// CAMEL, in the phase that a message tells. A bare value is read as phase 4.
#define SS7WIRE_PROTOCOL_CAMEL 6

// CAMEL phase 1.
#define SS7WIRE_PROTOCOL_CAMEL1 7

// CAMEL phase 2.
#define SS7WIRE_PROTOCOL_CAMEL2 8

// CAMEL phase 3.
#define SS7WIRE_PROTOCOL_CAMEL3 9

// CAMEL phase 4.
#define SS7WIRE_PROTOCOL_CAMEL4 10

// Opens a group of fields with different names.
#define SS7WIRE_KIND_RECORD 1

// Opens a group of items that have no names.
#define SS7WIRE_KIND_LIST 2

// Opens a group of fields, such as digits, that are read out of the octet string just before it.
#define SS7WIRE_KIND_INTERPRETATION 3

// Closes the innermost group.
#define SS7WIRE_KIND_END 4

// Present, with nothing to say: an ASN.1 NULL.
#define SS7WIRE_KIND_NULL 5

// A flag: `integer` is 0 or 1.
#define SS7WIRE_KIND_BOOLEAN 6

// A quantity or an identifier, in `integer`.
#define SS7WIRE_KIND_INTEGER 7

// A code point, in `integer`. Its text is its name, if it has one.
#define SS7WIRE_KIND_CODE 8

// Octets, in `octets`.
#define SS7WIRE_KIND_OCTETS 9

// Digits, an object identifier, characters, or the hex of a segmented string: see `ss7wire_field_text`.
#define SS7WIRE_KIND_TEXT 10

// Legal, and worth knowing.
#define SS7WIRE_SEVERITY_NOTE 1

// Readable, but departs from the standard.
#define SS7WIRE_SEVERITY_WARNING 2

// Cannot be read, or breaks a fixed constraint.
#define SS7WIRE_SEVERITY_ERROR 3

// Done.
#define SS7WIRE_OK 0

// No failure, and nothing to give: no more items, no such field, or nothing to send.
#define SS7WIRE_NONE 1

// The octets cannot be read, or what was described would not be a valid message.
#define SS7WIRE_ERROR_INVALID -1

// The buffer is too short. `*written` is the capacity that would do. A bad payload may show only once there is room.
#define SS7WIRE_ERROR_SHORT_BUFFER -2

// A pointer is null. Only `error`, `context`, a finding's callback, and a pointer whose count is 0 may be.
#define SS7WIRE_ERROR_NULL -3

// An argument, or a member of one, makes no sense.
#define SS7WIRE_ERROR_ARGUMENT -4

// The buffer overlaps an input. Nothing has been written to it.
#define SS7WIRE_ERROR_OVERLAP -5

// This release cannot do what was asked, or reserved room is not zero.
#define SS7WIRE_ERROR_UNSUPPORTED -6

// The field has no value of the kind that was asked for.
#define SS7WIRE_ERROR_KIND -7

// A bug in the library. The Rust panic has been caught, and has printed a line on standard error.
#define SS7WIRE_ERROR_INTERNAL -8

// There is no dialogue portion.
#define SS7WIRE_TCAP_DIALOGUE_NONE 0

// AARQ: proposes an application context.
#define SS7WIRE_TCAP_DIALOGUE_REQUEST 1

// AARE: answers a request.
#define SS7WIRE_TCAP_DIALOGUE_RESPONSE 2

// ABRT: ends a dialogue before its time.
#define SS7WIRE_TCAP_DIALOGUE_ABORT 3

// AUDT: names the application context of a Unidirectional.
#define SS7WIRE_TCAP_DIALOGUE_UNIDIRECTIONAL 4

// No dialogue PDU, but one EXTERNAL in the user's own syntax, which is in `user_information`.
#define SS7WIRE_TCAP_DIALOGUE_USER_SYNTAX 5

// A component that could not be read.
#define SS7WIRE_TCAP_PROBLEM_GENERAL 0

// An invoke.
#define SS7WIRE_TCAP_PROBLEM_INVOKE 1

// A result.
#define SS7WIRE_TCAP_PROBLEM_RETURN_RESULT 2

// An error.
#define SS7WIRE_TCAP_PROBLEM_RETURN_ERROR 3

// Connectionless SCCP (Q.713).
#define SS7WIRE_LAYER_SCCP 1

// MTP3 (Q.704), from its service information octet on.
#define SS7WIRE_LAYER_MTP3 2

// M3UA DATA (RFC 4666).
#define SS7WIRE_LAYER_M3UA 3

// Point codes of 14 bits.
#define SS7WIRE_NETWORK_ITU 0

// Point codes of 24 bits, in addresses that are otherwise ITU-T's.
#define SS7WIRE_NETWORK_CHINA 1

// Point codes of 24 bits, and addresses of its own.
#define SS7WIRE_NETWORK_ANSI 2

// Point codes of 16 bits.
#define SS7WIRE_NETWORK_JAPAN 3

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// The version of the library that is linked, such as "0.1.0".
const char *ss7wire_version(void);

// Writes a message with these parameters, in this order. It refuses what `ss7wire_bisup_parse` would.
// A message or a parameter that was read can be passed as it is. `ss7wire explain NAME` shows a content's layout.
ss7wire_status ss7wire_bisup_build(const struct ss7wire_bisup_message *message,
                                   const struct ss7wire_bisup_parameter *parameters,
                                   size_t count,
                                   uint8_t *buffer,
                                   size_t capacity,
                                   size_t *written,
                                   struct ss7wire_finding *error);

// Runs the compatibility procedure on one whole message. A malformed parameter counts as unknown,
// so `SS7WIRE_ERROR_INVALID` means that the framing is broken: discard the message with no reply.
ss7wire_status ss7wire_bisup_decide(const struct ss7wire_bisup_exchange *exchange,
                                    const uint8_t *octets,
                                    size_t len,
                                    struct ss7wire_bisup_decision *decision,
                                    struct ss7wire_finding *error);

// Writes the message as it goes on, which is never longer than it came. The status is
// `SS7WIRE_NONE` if it is discarded, or the call is released.
ss7wire_status ss7wire_bisup_forward(const struct ss7wire_bisup_decision *decision,
                                     uint8_t *buffer,
                                     size_t capacity,
                                     size_t *written,
                                     struct ss7wire_finding *error);

// Writes the CFN, REL or RLC to send back. The status is `SS7WIRE_NONE` if none is due.
ss7wire_status ss7wire_bisup_reply(const struct ss7wire_bisup_decision *decision,
                                   const struct ss7wire_bisup_reply_options *options,
                                   uint8_t *buffer,
                                   size_t capacity,
                                   size_t *written,
                                   struct ss7wire_finding *error);

// Checks one whole message, from its type on: its framing, and the content of each known parameter.
ss7wire_status ss7wire_bisup_parse(const uint8_t *octets,
                                   size_t len,
                                   struct ss7wire_bisup_message *message,
                                   struct ss7wire_finding *error);

// Checks the framing alone, so it still gives the parameters of a message in which one is malformed.
// `is_recognised` is left 0.
ss7wire_status ss7wire_bisup_parse_frame(const uint8_t *octets,
                                         size_t len,
                                         struct ss7wire_bisup_message *message,
                                         struct ss7wire_finding *error);

// Gives the next parameter, known or not, in wire order; then `SS7WIRE_NONE`.
ss7wire_status ss7wire_bisup_next_parameter(struct ss7wire_cursor *cursor,
                                            struct ss7wire_bisup_parameter *parameter);

// Hands `callback`, which may be null, every error, warning and note.
// The status is `SS7WIRE_ERROR_INVALID` if there is an error.
ss7wire_status ss7wire_check(const struct ss7wire_source *source,
                             ss7wire_finding_callback callback,
                             void *context);

// Tells a misspelt name from an absent field, which the look-ups both give as `SS7WIRE_NONE`. The status is
// `SS7WIRE_ERROR_ARGUMENT` if nothing of the source's protocol and type can answer to `name`, and `error` then has
// the nearest name. The octets play no part. It searches all the types, so call it once a name, at start-up.
//
// ASN.1 members are held to their nesting. The keys of TCAP and B-ISUP themselves pass in any order. Inside
// a number, a cause or a B-ISUP parameter, so does any word with which `ss7wire explain` describes its fields.
ss7wire_status ss7wire_check_name(const struct ss7wire_source *source,
                                  const char *name,
                                  struct ss7wire_finding *error);

// Counts the fields that answer to `name`, such as "serviceKey" or "called_party_number.digits". So it also tells
// whether a NULL or a record is present. An item of a list goes by the name of the list.
// After `SS7WIRE_ERROR_INVALID`, `*count` is of those that could be read.
ss7wire_status ss7wire_count(const struct ss7wire_source *source,
                             const char *name,
                             size_t *count);

// Gives the number, code point or flag that answers to `name`. `index` is 0 for the first that does.
// If there is none, the status is `SS7WIRE_NONE`, or `SS7WIRE_ERROR_INVALID` if the source has an error.
// An absent member is none even if it has a DEFAULT. What can be read is given even if the source is invalid.
// Each look-up walks the whole source, so for many fields `ss7wire_visit` is cheaper.
ss7wire_status ss7wire_get_integer(const struct ss7wire_source *source,
                                   const char *name,
                                   size_t index,
                                   int64_t *value);

// As `ss7wire_get_integer`, but writes any value as UTF-8 text and a NUL, which `*written` leaves out.
// A code point is its name, and octets are hex. Text from the wire may hold control characters and NULs.
ss7wire_status ss7wire_get_text(const struct ss7wire_source *source,
                                const char *name,
                                size_t index,
                                char *buffer,
                                size_t capacity,
                                size_t *written);

// As `ss7wire_get_integer`, but copies the content of an octet string, with its segments joined;
// or all the octets that a record takes in the source, such as a whole B-ISUP parameter.
ss7wire_status ss7wire_get_octets(const struct ss7wire_source *source,
                                  const char *name,
                                  size_t index,
                                  uint8_t *buffer,
                                  size_t capacity,
                                  size_t *written);

// Describes a component's payload as a source, with the type that it has in this dialect of INAP.
// The status is `SS7WIRE_NONE` if the dialect gives it none. A payload that is absent is empty,
// which `ss7wire_check` finds invalid. To learn also whether each operation is known, and has a payload
// just when it should, check the whole message in its dialect.
ss7wire_status ss7wire_inap_source(ss7wire_protocol protocol,
                                   const struct ss7wire_tcap_component *component,
                                   struct ss7wire_source *source);

// Hands `callback` every field that can be read, in wire order.
// The status is `SS7WIRE_ERROR_INVALID` if the source has an error.
ss7wire_status ss7wire_visit(const struct ss7wire_source *source,
                             ss7wire_field_callback callback,
                             void *context);

// Writes the value of a field as `ss7wire_get_text` does.
// Call it only from the callback that was given the field.
ss7wire_status ss7wire_field_text(const struct ss7wire_field *field,
                                  char *buffer,
                                  size_t capacity,
                                  size_t *written);

// Writes the one message that `json` describes: a line of `ss7wire decode --format json`, or only its "value".
// Numbers, causes and times may be given by their fields. A mistake is `SS7WIRE_ERROR_INVALID`, and `error` has
// its line and its path. Unless it is a finding about the octets, the code is "json-syntax" or "json-value".
//
// This is the only function that allocates: 128 KiB and more, all freed before it returns.
// If memory runs out, the process aborts.
ss7wire_status ss7wire_build_json(const char *json,
                                  const struct ss7wire_json_options *options,
                                  uint8_t *buffer,
                                  size_t capacity,
                                  size_t *written,
                                  struct ss7wire_finding *error);

// A name for any status, such as "short-buffer". It is never null, and lasts for ever.
const char *ss7wire_status_name(ss7wire_status status);

// Writes a message with these components, in this order. Each payload must be one BER element,
// and goes out as it is. It refuses what `ss7wire_tcap_parse` or `ss7wire_tcap_next_component` would.
// Lengths go out definite and shortest. A string inside user information must not be segmented.
ss7wire_status ss7wire_tcap_build(const struct ss7wire_tcap_message *message,
                                  const struct ss7wire_tcap_component *components,
                                  size_t count,
                                  uint8_t *buffer,
                                  size_t capacity,
                                  size_t *written,
                                  struct ss7wire_finding *error);

// Checks all of a message but its components. After `SS7WIRE_ERROR_INVALID`, `message` has the
// type and the ids as far as they could be read, and no components.
ss7wire_status ss7wire_tcap_parse(const uint8_t *octets,
                                  size_t len,
                                  struct ss7wire_tcap_message *message,
                                  struct ss7wire_finding *error);

// Writes the Abort that answers octets which `ss7wire_tcap_parse` refuses, or whose dialogue portion
// breaks the procedure, as the wrong PDU or protocol version does. The status is
// `SS7WIRE_NONE` if neither is so, or if the sender has no transaction that can be named.
ss7wire_status ss7wire_tcap_abort_for(const uint8_t *octets,
                                      size_t len,
                                      uint8_t *buffer,
                                      size_t capacity,
                                      size_t *written,
                                      struct ss7wire_finding *error);

// Checks and gives the next component; then `SS7WIRE_NONE`. The inside of its payload is not read.
//
// After `SS7WIRE_ERROR_INVALID`, `component` is the Reject to send back, or has the type 0 if none
// is due; and the cursor is at its end, since the components that follow are to be discarded.
ss7wire_status ss7wire_tcap_next_component(struct ss7wire_cursor *cursor,
                                           struct ss7wire_tcap_component *component,
                                           struct ss7wire_finding *error);

// Addresses a reply to the sender of `request`: swaps the point codes and the addresses, and keeps the routing
// context, the link selection, the type and the class. Then set `payload`. `reply` may be `request` itself.
// Its addresses still point into the request's octets.
ss7wire_status ss7wire_route_reply(const struct ss7wire_route *request,
                                   struct ss7wire_route *reply);

// Writes the payload inside its layers. It goes out as it is. An XUDT or a LUDT has 15 hops and no optional
// parameter, whatever the one that was read had.
ss7wire_status ss7wire_route_build(const struct ss7wire_route *route,
                                   uint8_t *buffer,
                                   size_t capacity,
                                   size_t *written,
                                   struct ss7wire_finding *error);

// As `ss7wire_route_build`, but splits the payload over the fewest XUDTs of at most `max_sccp_len` octets, and
// writes the one at `index`, from 0. Past the last the status is `SS7WIRE_NONE`. A narrowband link takes 268.
ss7wire_status ss7wire_route_build_segment(const struct ss7wire_route *route,
                                           size_t max_sccp_len,
                                           size_t index,
                                           uint8_t *buffer,
                                           size_t capacity,
                                           size_t *written,
                                           struct ss7wire_finding *error);

// Reads the layers from `layer` down to the payload, which is not looked at. The status is `SS7WIRE_NONE`
// for M3UA's management messages, and `SS7WIRE_ERROR_UNSUPPORTED` for the data of M2PA, M2UA and SUA.
// An error's offset counts from `octets`, whichever layer has it.
ss7wire_status ss7wire_route_parse(ss7wire_layer layer,
                                   ss7wire_network network,
                                   const uint8_t *octets,
                                   size_t len,
                                   struct ss7wire_route *route,
                                   struct ss7wire_finding *error);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

// Service indicators (Q.704 14.2.1).
#define SS7WIRE_SERVICE_MANAGEMENT 0
#define SS7WIRE_SERVICE_TEST 1
#define SS7WIRE_SERVICE_SCCP 3
#define SS7WIRE_SERVICE_TUP 4
#define SS7WIRE_SERVICE_ISUP 5
#define SS7WIRE_SERVICE_BISUP 9

// B-ISUP message types (Q.2763 Table 1).
#define SS7WIRE_BISUP_IAM 1
#define SS7WIRE_BISUP_SAM 2
#define SS7WIRE_BISUP_CCR 5
#define SS7WIRE_BISUP_ACM 6
#define SS7WIRE_BISUP_FOT 8
#define SS7WIRE_BISUP_ANM 9
#define SS7WIRE_BISUP_IAA 10
#define SS7WIRE_BISUP_IAR 11
#define SS7WIRE_BISUP_REL 12
#define SS7WIRE_BISUP_SUS 13
#define SS7WIRE_BISUP_RES 14
#define SS7WIRE_BISUP_RAM 15
#define SS7WIRE_BISUP_RLC 16
#define SS7WIRE_BISUP_CCRA 17
#define SS7WIRE_BISUP_RSM 18
#define SS7WIRE_BISUP_BLO 19
#define SS7WIRE_BISUP_UBL 20
#define SS7WIRE_BISUP_BLA 21
#define SS7WIRE_BISUP_UBA 22
#define SS7WIRE_BISUP_CCE 23
#define SS7WIRE_BISUP_CCEA 24
#define SS7WIRE_BISUP_CPG 44
#define SS7WIRE_BISUP_USR 45
#define SS7WIRE_BISUP_CFN 47
#define SS7WIRE_BISUP_NRM 50
#define SS7WIRE_BISUP_UPT 52
#define SS7WIRE_BISUP_UPA 53
#define SS7WIRE_BISUP_SGM 56

// B-ISUP parameter names (Q.2763 Table 2).
#define SS7WIRE_BISUP_PARAMETER_ORIGINATION_SIGNALLING_ID 2
#define SS7WIRE_BISUP_PARAMETER_DESTINATION_SIGNALLING_ID 3
#define SS7WIRE_BISUP_PARAMETER_CALLED_PARTY_NUMBER 4
#define SS7WIRE_BISUP_PARAMETER_SUBSEQUENT_NUMBER 5
#define SS7WIRE_BISUP_PARAMETER_CONNECTION_ELEMENT_ID 6
#define SS7WIRE_BISUP_PARAMETER_MAXIMUM_END_TO_END_TRANSIT_DELAY 7
#define SS7WIRE_BISUP_PARAMETER_ATM_CELL_RATE 8
#define SS7WIRE_BISUP_PARAMETER_CALLING_PARTYS_CATEGORY 9
#define SS7WIRE_BISUP_PARAMETER_CALLING_PARTY_NUMBER 10
#define SS7WIRE_BISUP_PARAMETER_REDIRECTING_NUMBER 11
#define SS7WIRE_BISUP_PARAMETER_REDIRECTION_NUMBER 12
#define SS7WIRE_BISUP_PARAMETER_ADDITIONAL_CALLING_PARTY_NUMBER 16
#define SS7WIRE_BISUP_PARAMETER_ADDITIONAL_CONNECTED_NUMBER 17
#define SS7WIRE_BISUP_PARAMETER_CAUSE_INDICATORS 18
#define SS7WIRE_BISUP_PARAMETER_REDIRECTION_INFORMATION 19
#define SS7WIRE_BISUP_PARAMETER_BACKWARD_NARROWBAND_INTERWORKING_INDICATOR 20
#define SS7WIRE_BISUP_PARAMETER_CALLED_PARTY_SUBADDRESS 21
#define SS7WIRE_BISUP_PARAMETER_CALLING_PARTY_SUBADDRESS 22
#define SS7WIRE_BISUP_PARAMETER_CALLED_PARTYS_INDICATORS 23
#define SS7WIRE_BISUP_PARAMETER_CHARGE_INDICATOR 25
#define SS7WIRE_BISUP_PARAMETER_CLOSED_USER_GROUP_INFORMATION 26
#define SS7WIRE_BISUP_PARAMETER_CONNECTED_LINE_IDENTITY_REQUEST 27
#define SS7WIRE_BISUP_PARAMETER_FORWARD_NARROWBAND_INTERWORKING_INDICATOR 28
#define SS7WIRE_BISUP_PARAMETER_NARROWBAND_BEARER_CAPABILITY 29
#define SS7WIRE_BISUP_PARAMETER_IN_BAND_INFORMATION_INDICATOR 31
#define SS7WIRE_BISUP_PARAMETER_USER_TO_USER_INFORMATION 32
#define SS7WIRE_BISUP_PARAMETER_CONNECTED_NUMBER 33
#define SS7WIRE_BISUP_PARAMETER_SUSPEND_RESUME_INDICATORS 34
#define SS7WIRE_BISUP_PARAMETER_TRANSIT_NETWORK_SELECTION 35
#define SS7WIRE_BISUP_PARAMETER_CONNECTED_SUBADDRESS 36
#define SS7WIRE_BISUP_PARAMETER_NARROWBAND_LOW_LAYER_COMPATIBILITY 37
#define SS7WIRE_BISUP_PARAMETER_CALL_DIVERSION_MAY_OCCUR 38
#define SS7WIRE_BISUP_PARAMETER_AUTOMATIC_CONGESTION_LEVEL 39
#define SS7WIRE_BISUP_PARAMETER_ORIGINAL_CALLED_NUMBER 40
#define SS7WIRE_BISUP_PARAMETER_NATIONAL_INTERNATIONAL_CALL_INDICATOR 41
#define SS7WIRE_BISUP_PARAMETER_USER_TO_USER_INDICATORS 42
#define SS7WIRE_BISUP_PARAMETER_ORIGINATION_ISC_POINT_CODE 43
#define SS7WIRE_BISUP_PARAMETER_NOTIFICATION 44
#define SS7WIRE_BISUP_PARAMETER_CALL_HISTORY_INFORMATION 45
#define SS7WIRE_BISUP_PARAMETER_ACCESS_DELIVERY_INFORMATION 46
#define SS7WIRE_BISUP_PARAMETER_PROPAGATION_DELAY_COUNTER 49
#define SS7WIRE_BISUP_PARAMETER_NARROWBAND_HIGH_LAYER_COMPATIBILITY 52
#define SS7WIRE_BISUP_PARAMETER_PROGRESS_INDICATOR 53
#define SS7WIRE_BISUP_PARAMETER_CALL_DIVERSION_INFORMATION 54
#define SS7WIRE_BISUP_PARAMETER_ECHO_CONTROL_INFORMATION 55
#define SS7WIRE_BISUP_PARAMETER_RESOURCE_ID 57
#define SS7WIRE_BISUP_PARAMETER_MLPP_PRECEDENCE 58
#define SS7WIRE_BISUP_PARAMETER_SEGMENTATION_INDICATOR 62
#define SS7WIRE_BISUP_PARAMETER_LOCATION_NUMBER 63
#define SS7WIRE_BISUP_PARAMETER_REDIRECTION_NUMBER_RESTRICTION 64
#define SS7WIRE_BISUP_PARAMETER_BROADBAND_HIGH_LAYER_INFORMATION 70
#define SS7WIRE_BISUP_PARAMETER_AAL_PARAMETERS 71
#define SS7WIRE_BISUP_PARAMETER_OAM_TRAFFIC_DESCRIPTOR 72
#define SS7WIRE_BISUP_PARAMETER_MLPP_USER_INFORMATION 73
#define SS7WIRE_BISUP_PARAMETER_CONSISTENCY_CHECK_RESULT_INFORMATION 74
#define SS7WIRE_BISUP_PARAMETER_BROADBAND_LOW_LAYER_INFORMATION 79
#define SS7WIRE_BISUP_PARAMETER_BROADBAND_BEARER_CAPABILITY 80

// TCAP message types.
#define SS7WIRE_TCAP_UNIDIRECTIONAL 97
#define SS7WIRE_TCAP_BEGIN 98
#define SS7WIRE_TCAP_END 100
#define SS7WIRE_TCAP_CONTINUE 101
#define SS7WIRE_TCAP_ABORT 103

// TCAP component types.
#define SS7WIRE_TCAP_INVOKE 161
#define SS7WIRE_TCAP_RETURN_RESULT_LAST 162
#define SS7WIRE_TCAP_RETURN_ERROR 163
#define SS7WIRE_TCAP_REJECT 164
#define SS7WIRE_TCAP_RETURN_RESULT_NOT_LAST 167

// P-abort causes.
#define SS7WIRE_TCAP_P_ABORT_UNRECOGNIZED_MESSAGE_TYPE 0
#define SS7WIRE_TCAP_P_ABORT_UNRECOGNIZED_TRANSACTION_ID 1
#define SS7WIRE_TCAP_P_ABORT_BADLY_FORMATTED_TRANSACTION_PORTION 2
#define SS7WIRE_TCAP_P_ABORT_INCORRECT_TRANSACTION_PORTION 3
#define SS7WIRE_TCAP_P_ABORT_RESOURCE_LIMITATION 4

// Results of a dialogue response.
#define SS7WIRE_TCAP_RESULT_ACCEPTED 0
#define SS7WIRE_TCAP_RESULT_REJECT_PERMANENT 1

// Sources of a diagnostic or a dialogue abort.
#define SS7WIRE_TCAP_SOURCE_USER 0
#define SS7WIRE_TCAP_SOURCE_PROVIDER 1

// The user's diagnostics.
#define SS7WIRE_TCAP_USER_DIAGNOSTIC_NULL 0
#define SS7WIRE_TCAP_USER_DIAGNOSTIC_NO_REASON_GIVEN 1
#define SS7WIRE_TCAP_USER_DIAGNOSTIC_APPLICATION_CONTEXT_NOT_SUPPORTED 2

// The provider's diagnostics.
#define SS7WIRE_TCAP_PROVIDER_DIAGNOSTIC_NULL 0
#define SS7WIRE_TCAP_PROVIDER_DIAGNOSTIC_NO_REASON_GIVEN 1
#define SS7WIRE_TCAP_PROVIDER_DIAGNOSTIC_NO_COMMON_DIALOGUE_PORTION 2

// Problems with any component.
#define SS7WIRE_TCAP_GENERAL_PROBLEM_UNRECOGNIZED_COMPONENT 0
#define SS7WIRE_TCAP_GENERAL_PROBLEM_MISTYPED_COMPONENT 1
#define SS7WIRE_TCAP_GENERAL_PROBLEM_BADLY_STRUCTURED_COMPONENT 2

// Problems with an invoke.
#define SS7WIRE_TCAP_INVOKE_PROBLEM_DUPLICATE_INVOKE_ID 0
#define SS7WIRE_TCAP_INVOKE_PROBLEM_UNRECOGNIZED_OPERATION 1
#define SS7WIRE_TCAP_INVOKE_PROBLEM_MISTYPED_ARGUMENT 2
#define SS7WIRE_TCAP_INVOKE_PROBLEM_RESOURCE_LIMITATION 3
#define SS7WIRE_TCAP_INVOKE_PROBLEM_RELEASE_IN_PROGRESS 4
#define SS7WIRE_TCAP_INVOKE_PROBLEM_UNRECOGNIZED_LINKED_ID 5
#define SS7WIRE_TCAP_INVOKE_PROBLEM_LINKED_RESPONSE_UNEXPECTED 6
#define SS7WIRE_TCAP_INVOKE_PROBLEM_UNEXPECTED_LINKED_OPERATION 7

// Problems with a result.
#define SS7WIRE_TCAP_RESULT_PROBLEM_UNRECOGNIZED_INVOKE_ID 0
#define SS7WIRE_TCAP_RESULT_PROBLEM_RESULT_UNEXPECTED 1
#define SS7WIRE_TCAP_RESULT_PROBLEM_MISTYPED_RESULT 2

// Problems with an error.
#define SS7WIRE_TCAP_ERROR_PROBLEM_UNRECOGNIZED_INVOKE_ID 0
#define SS7WIRE_TCAP_ERROR_PROBLEM_ERROR_UNEXPECTED 1
#define SS7WIRE_TCAP_ERROR_PROBLEM_UNRECOGNIZED_ERROR 2
#define SS7WIRE_TCAP_ERROR_PROBLEM_UNEXPECTED_ERROR 3
#define SS7WIRE_TCAP_ERROR_PROBLEM_MISTYPED_PARAMETER 4

// INAP operations, of all dialects.
#define SS7WIRE_INAP_OPERATION_INITIAL_DP 0
#define SS7WIRE_INAP_OPERATION_ORIGINATION_ATTEMPT_AUTHORIZED 1
#define SS7WIRE_INAP_OPERATION_REQUEST_SHADOW_UPDATE 1
#define SS7WIRE_INAP_OPERATION_COLLECTED_INFORMATION 2
#define SS7WIRE_INAP_OPERATION_UPDATE_SHADOW 2
#define SS7WIRE_INAP_OPERATION_ANALYSED_INFORMATION 3
#define SS7WIRE_INAP_OPERATION_COORDINATE_SHADOW_UPDATE 3
#define SS7WIRE_INAP_OPERATION_ROUTE_SELECT_FAILURE 4
#define SS7WIRE_INAP_OPERATION_CHAINED_SEARCH 5
#define SS7WIRE_INAP_OPERATION_O_CALLED_PARTY_BUSY 5
#define SS7WIRE_INAP_OPERATION_SEARCH 5
#define SS7WIRE_INAP_OPERATION_ADD_ENTRY 6
#define SS7WIRE_INAP_OPERATION_CHAINED_ADD_ENTRY 6
#define SS7WIRE_INAP_OPERATION_O_NO_ANSWER 6
#define SS7WIRE_INAP_OPERATION_CHAINED_REMOVE_ENTRY 7
#define SS7WIRE_INAP_OPERATION_O_ANSWER 7
#define SS7WIRE_INAP_OPERATION_REMOVE_ENTRY 7
#define SS7WIRE_INAP_OPERATION_CHAINED_MODIFY_ENTRY 8
#define SS7WIRE_INAP_OPERATION_MODIFY_ENTRY 8
#define SS7WIRE_INAP_OPERATION_O_DISCONNECT 8
#define SS7WIRE_INAP_OPERATION_TERM_ATTEMPT_AUTHORIZED 9
#define SS7WIRE_INAP_OPERATION_CHAINED_EXECUTE 10
#define SS7WIRE_INAP_OPERATION_EXECUTE 10
#define SS7WIRE_INAP_OPERATION_T_BUSY 10
#define SS7WIRE_INAP_OPERATION_T_NO_ANSWER 11
#define SS7WIRE_INAP_OPERATION_T_ANSWER 12
#define SS7WIRE_INAP_OPERATION_T_DISCONNECT 13
#define SS7WIRE_INAP_OPERATION_O_MID_CALL 14
#define SS7WIRE_INAP_OPERATION_T_MID_CALL 15
#define SS7WIRE_INAP_OPERATION_ASSIST_REQUEST_INSTRUCTIONS 16
#define SS7WIRE_INAP_OPERATION_ESTABLISH_TEMPORARY_CONNECTION 17
#define SS7WIRE_INAP_OPERATION_DISCONNECT_FORWARD_CONNECTION 18
#define SS7WIRE_INAP_OPERATION_CONNECT_TO_RESOURCE 19
#define SS7WIRE_INAP_OPERATION_CONNECT 20
#define SS7WIRE_INAP_OPERATION_HOLD_CALL_IN_NETWORK 21
#define SS7WIRE_INAP_OPERATION_RELEASE_CALL 22
#define SS7WIRE_INAP_OPERATION_REQUEST_REPORT_BCSM_EVENT 23
#define SS7WIRE_INAP_OPERATION_EVENT_REPORT_BCSM 24
#define SS7WIRE_INAP_OPERATION_REQUEST_NOTIFICATION_CHARGING_EVENT 25
#define SS7WIRE_INAP_OPERATION_EVENT_NOTIFICATION_CHARGING 26
#define SS7WIRE_INAP_OPERATION_COLLECT_INFORMATION 27
#define SS7WIRE_INAP_OPERATION_ANALYSE_INFORMATION 28
#define SS7WIRE_INAP_OPERATION_SELECT_ROUTE 29
#define SS7WIRE_INAP_OPERATION_SELECT_FACILITY 30
#define SS7WIRE_INAP_OPERATION_CONTINUE 31
#define SS7WIRE_INAP_OPERATION_INITIATE_CALL_ATTEMPT 32
#define SS7WIRE_INAP_OPERATION_RESET_TIMER 33
#define SS7WIRE_INAP_OPERATION_FURNISH_CHARGING_INFORMATION 34
#define SS7WIRE_INAP_OPERATION_APPLY_CHARGING 35
#define SS7WIRE_INAP_OPERATION_APPLY_CHARGING_REPORT 36
#define SS7WIRE_INAP_OPERATION_REQUEST_CURRENT_STATUS_REPORT 37
#define SS7WIRE_INAP_OPERATION_REQUEST_EVERY_STATUS_CHANGE_REPORT 38
#define SS7WIRE_INAP_OPERATION_REQUEST_FIRST_STATUS_MATCH_REPORT 39
#define SS7WIRE_INAP_OPERATION_STATUS_REPORT 40
#define SS7WIRE_INAP_OPERATION_CALL_GAP 41
#define SS7WIRE_INAP_OPERATION_ACTIVATE_SERVICE_FILTERING 42
#define SS7WIRE_INAP_OPERATION_SERVICE_FILTERING_RESPONSE 43
#define SS7WIRE_INAP_OPERATION_CALL_INFORMATION_REPORT 44
#define SS7WIRE_INAP_OPERATION_CALL_INFORMATION_REQUEST 45
#define SS7WIRE_INAP_OPERATION_SEND_CHARGING_INFORMATION 46
#define SS7WIRE_INAP_OPERATION_PLAY_ANNOUNCEMENT 47
#define SS7WIRE_INAP_OPERATION_PROMPT_AND_COLLECT_USER_INFORMATION 48
#define SS7WIRE_INAP_OPERATION_SPECIALIZED_RESOURCE_REPORT 49
#define SS7WIRE_INAP_OPERATION_CANCEL 53
#define SS7WIRE_INAP_OPERATION_CANCEL_STATUS_REPORT_REQUEST 54
#define SS7WIRE_INAP_OPERATION_ACTIVITY_TEST 55
#define SS7WIRE_INAP_OPERATION_FACILITY_SELECTED_AND_AVAILABLE 80
#define SS7WIRE_INAP_OPERATION_ORIGINATION_ATTEMPT 81
#define SS7WIRE_INAP_OPERATION_TERMINATION_ATTEMPT 82
#define SS7WIRE_INAP_OPERATION_O_ABANDON 83
#define SS7WIRE_INAP_OPERATION_O_SUSPENDED 84
#define SS7WIRE_INAP_OPERATION_T_SUSPENDED 85
#define SS7WIRE_INAP_OPERATION_DISCONNECT_FORWARD_CONNECTION_WITH_ARGUMENT 86
#define SS7WIRE_INAP_OPERATION_AUTHORIZE_TERMINATION 87
#define SS7WIRE_INAP_OPERATION_CONTINUE_WITH_ARGUMENT 88
#define SS7WIRE_INAP_OPERATION_CREATE_CALL_SEGMENT_ASSOCIATION 89
#define SS7WIRE_INAP_OPERATION_DISCONNECT_LEG 90
#define SS7WIRE_INAP_OPERATION_MERGE_CALL_SEGMENTS 91
#define SS7WIRE_INAP_OPERATION_MOVE_CALL_SEGMENTS 92
#define SS7WIRE_INAP_OPERATION_MOVE_LEG 93
#define SS7WIRE_INAP_OPERATION_RECONNECT 94
#define SS7WIRE_INAP_OPERATION_SPLIT_LEG 95
#define SS7WIRE_INAP_OPERATION_ENTITY_RELEASED 96
#define SS7WIRE_INAP_OPERATION_MANAGE_TRIGGER_DATA 97
#define SS7WIRE_INAP_OPERATION_REQUEST_REPORT_UTSI 98
#define SS7WIRE_INAP_OPERATION_SEND_STUI 100
#define SS7WIRE_INAP_OPERATION_REPORT_UTSI 101
#define SS7WIRE_INAP_OPERATION_SEND_FACILITY_INFORMATION 102
#define SS7WIRE_INAP_OPERATION_REQUEST_REPORT_FACILITY_EVENT 103
#define SS7WIRE_INAP_OPERATION_EVENT_REPORT_FACILITY 104
#define SS7WIRE_INAP_OPERATION_PROMPT_AND_RECEIVE_MESSAGE 107
#define SS7WIRE_INAP_OPERATION_SCRIPT_INFORMATION 108
#define SS7WIRE_INAP_OPERATION_SCRIPT_EVENT 109
#define SS7WIRE_INAP_OPERATION_SCRIPT_RUN 110
#define SS7WIRE_INAP_OPERATION_SCRIPT_CLOSE 111
#define SS7WIRE_INAP_OPERATION_CHAINED_ESTABLISH_CHARGING_RECORD 112
#define SS7WIRE_INAP_OPERATION_ESTABLISH_CHARGING_RECORD 112
#define SS7WIRE_INAP_OPERATION_CHAINED_HANDLING_INFORMATION_REQUEST 113
#define SS7WIRE_INAP_OPERATION_HANDLING_INFORMATION_REQUEST 113
#define SS7WIRE_INAP_OPERATION_CHAINED_HANDLING_INFORMATION_RESULT 114
#define SS7WIRE_INAP_OPERATION_HANDLING_INFORMATION_RESULT 114
#define SS7WIRE_INAP_OPERATION_CHAINED_NETWORK_CAPABILITY 115
#define SS7WIRE_INAP_OPERATION_NETWORK_CAPABILITY 115
#define SS7WIRE_INAP_OPERATION_CHAINED_NOTIFICATION_PROVIDED 116
#define SS7WIRE_INAP_OPERATION_NOTIFICATION_PROVIDED 116
#define SS7WIRE_INAP_OPERATION_CHAINED_CONFIRMED_NOTIFICATION_PROVIDED 117
#define SS7WIRE_INAP_OPERATION_CONFIRMED_NOTIFICATION_PROVIDED 117
#define SS7WIRE_INAP_OPERATION_CHAINED_PROVIDE_USER_INFORMATION 118
#define SS7WIRE_INAP_OPERATION_PROVIDE_USER_INFORMATION 118
#define SS7WIRE_INAP_OPERATION_CHAINED_CONFIRMED_REPORT_CHARGING_INFORMATION 119
#define SS7WIRE_INAP_OPERATION_CONFIRMED_REPORT_CHARGING_INFORMATION 119
#define SS7WIRE_INAP_OPERATION_CHAINED_REPORT_CHARGING_INFORMATION 120
#define SS7WIRE_INAP_OPERATION_REPORT_CHARGING_INFORMATION 120
#define SS7WIRE_INAP_OPERATION_CHAINED_REQUEST_NOTIFICATION 121
#define SS7WIRE_INAP_OPERATION_REQUEST_NOTIFICATION 121
#define SS7WIRE_INAP_OPERATION_ACTIVATION_RECEIVED_AND_AUTHORIZED 122
#define SS7WIRE_INAP_OPERATION_INITIATE_ASSOCIATION 123
#define SS7WIRE_INAP_OPERATION_ASSOCIATION_RELEASE_REQUESTED 124
#define SS7WIRE_INAP_OPERATION_COMPONENT_RECEIVED 125
#define SS7WIRE_INAP_OPERATION_RELEASE_ASSOCIATION 126
#define SS7WIRE_INAP_OPERATION_REQUEST_REPORT_BCUSM_EVENT 127
#define SS7WIRE_INAP_OPERATION_SEND_COMPONENT 130
#define SS7WIRE_INAP_OPERATION_INITIAL_ASSOCIATION_DP 131
#define SS7WIRE_INAP_OPERATION_CONNECT_ASSOCIATION 132
#define SS7WIRE_INAP_OPERATION_CONTINUE_ASSOCIATION 133
#define SS7WIRE_INAP_OPERATION_EVENT_REPORT_BCUSM 134
#define SS7WIRE_INAP_OPERATION_CREATE_OR_REMOVE_TRIGGER_DATA 135
#define SS7WIRE_INAP_OPERATION_SET_SERVICE_PROFILE 136
#define SS7WIRE_INAP_OPERATION_TRAFFIC_FLOW_CONTROL 138
#define SS7WIRE_INAP_OPERATION_SRF_CALL_GAP 139
#define SS7WIRE_INAP_OPERATION_CHAINED_RUN_USER_SCRIPT 140
#define SS7WIRE_INAP_OPERATION_RUN_USER_SCRIPT 140
#define SS7WIRE_INAP_OPERATION_CHAINED_TRANSFER_STSI 141
#define SS7WIRE_INAP_OPERATION_TRANSFER_STSI 141

// INAP errors, of all dialects.
#define SS7WIRE_INAP_ERROR_CANCELED 0
#define SS7WIRE_INAP_ERROR_CANCELLED 0
#define SS7WIRE_INAP_ERROR_ATTRIBUTE_ERROR 1
#define SS7WIRE_INAP_ERROR_CANCEL_FAILED 1
#define SS7WIRE_INAP_ERROR_SHADOW_ERROR 1
#define SS7WIRE_INAP_ERROR_NAME_ERROR 2
#define SS7WIRE_INAP_ERROR_ETC_FAILED 3
#define SS7WIRE_INAP_ERROR_SERVICE_ERROR 3
#define SS7WIRE_INAP_ERROR_IMPROPER_CALLER_RESPONSE 4
#define SS7WIRE_INAP_ERROR_REFERRAL 4
#define SS7WIRE_INAP_ERROR_MISSING_CUSTOMER_RECORD 6
#define SS7WIRE_INAP_ERROR_SECURITY_ERROR 6
#define SS7WIRE_INAP_ERROR_MISSING_PARAMETER 7
#define SS7WIRE_INAP_ERROR_PARAMETER_OUT_OF_RANGE 8
#define SS7WIRE_INAP_ERROR_UPDATE_ERROR 8
#define SS7WIRE_INAP_ERROR_DSA_REFERRAL 9
#define SS7WIRE_INAP_ERROR_EXECUTION_ERROR 10
#define SS7WIRE_INAP_ERROR_REQUESTED_INFO_ERROR 10
#define SS7WIRE_INAP_ERROR_SYSTEM_FAILURE 11
#define SS7WIRE_INAP_ERROR_TASK_REFUSED 12
#define SS7WIRE_INAP_ERROR_UNAVAILABLE_RESOURCE 13
#define SS7WIRE_INAP_ERROR_UNEXPECTED_COMPONENT_SEQUENCE 14
#define SS7WIRE_INAP_ERROR_UNEXPECTED_DATA_VALUE 15
#define SS7WIRE_INAP_ERROR_UNEXPECTED_PARAMETER 16
#define SS7WIRE_INAP_ERROR_UNKNOWN_LEG_ID 17
#define SS7WIRE_INAP_ERROR_UNKNOWN_RESOURCE 18
#define SS7WIRE_INAP_ERROR_SCF_REFERRAL 21
#define SS7WIRE_INAP_ERROR_SCF_TASK_REFUSED 22
#define SS7WIRE_INAP_ERROR_CHAINING_REFUSED 23

// CAMEL operations, of all dialects.
#define SS7WIRE_CAMEL_OPERATION_INITIAL_DP 0
#define SS7WIRE_CAMEL_OPERATION_ASSIST_REQUEST_INSTRUCTIONS 16
#define SS7WIRE_CAMEL_OPERATION_ESTABLISH_TEMPORARY_CONNECTION 17
#define SS7WIRE_CAMEL_OPERATION_DISCONNECT_FORWARD_CONNECTION 18
#define SS7WIRE_CAMEL_OPERATION_CONNECT_TO_RESOURCE 19
#define SS7WIRE_CAMEL_OPERATION_CONNECT 20
#define SS7WIRE_CAMEL_OPERATION_RELEASE_CALL 22
#define SS7WIRE_CAMEL_OPERATION_REQUEST_REPORT_BCSM_EVENT 23
#define SS7WIRE_CAMEL_OPERATION_EVENT_REPORT_BCSM 24
#define SS7WIRE_CAMEL_OPERATION_COLLECT_INFORMATION 27
#define SS7WIRE_CAMEL_OPERATION_CONTINUE 31
#define SS7WIRE_CAMEL_OPERATION_INITIATE_CALL_ATTEMPT 32
#define SS7WIRE_CAMEL_OPERATION_RESET_TIMER 33
#define SS7WIRE_CAMEL_OPERATION_FURNISH_CHARGING_INFORMATION 34
#define SS7WIRE_CAMEL_OPERATION_APPLY_CHARGING 35
#define SS7WIRE_CAMEL_OPERATION_APPLY_CHARGING_REPORT 36
#define SS7WIRE_CAMEL_OPERATION_CALL_GAP 41
#define SS7WIRE_CAMEL_OPERATION_CALL_INFORMATION_REPORT 44
#define SS7WIRE_CAMEL_OPERATION_CALL_INFORMATION_REQUEST 45
#define SS7WIRE_CAMEL_OPERATION_SEND_CHARGING_INFORMATION 46
#define SS7WIRE_CAMEL_OPERATION_PLAY_ANNOUNCEMENT 47
#define SS7WIRE_CAMEL_OPERATION_PROMPT_AND_COLLECT_USER_INFORMATION 48
#define SS7WIRE_CAMEL_OPERATION_SPECIALIZED_RESOURCE_REPORT 49
#define SS7WIRE_CAMEL_OPERATION_CANCEL 53
#define SS7WIRE_CAMEL_OPERATION_ACTIVITY_TEST 55
#define SS7WIRE_CAMEL_OPERATION_INITIAL_DPSMS 60
#define SS7WIRE_CAMEL_OPERATION_FURNISH_CHARGING_INFORMATION_SMS 61
#define SS7WIRE_CAMEL_OPERATION_CONNECT_SMS 62
#define SS7WIRE_CAMEL_OPERATION_REQUEST_REPORT_SMS_EVENT 63
#define SS7WIRE_CAMEL_OPERATION_EVENT_REPORT_SMS 64
#define SS7WIRE_CAMEL_OPERATION_CONTINUE_SMS 65
#define SS7WIRE_CAMEL_OPERATION_RELEASE_SMS 66
#define SS7WIRE_CAMEL_OPERATION_RESET_TIMER_SMS 67
#define SS7WIRE_CAMEL_OPERATION_ACTIVITY_TEST_GPRS 70
#define SS7WIRE_CAMEL_OPERATION_APPLY_CHARGING_GPRS 71
#define SS7WIRE_CAMEL_OPERATION_APPLY_CHARGING_REPORT_GPRS 72
#define SS7WIRE_CAMEL_OPERATION_CANCEL_GPRS 73
#define SS7WIRE_CAMEL_OPERATION_CONNECT_GPRS 74
#define SS7WIRE_CAMEL_OPERATION_CONTINUE_GPRS 75
#define SS7WIRE_CAMEL_OPERATION_ENTITY_RELEASED_GPRS 76
#define SS7WIRE_CAMEL_OPERATION_FURNISH_CHARGING_INFORMATION_GPRS 77
#define SS7WIRE_CAMEL_OPERATION_INITIAL_DPGPRS 78
#define SS7WIRE_CAMEL_OPERATION_RELEASE_GPRS 79
#define SS7WIRE_CAMEL_OPERATION_EVENT_REPORT_GPRS 80
#define SS7WIRE_CAMEL_OPERATION_REQUEST_REPORT_GPRS_EVENT 81
#define SS7WIRE_CAMEL_OPERATION_RESET_TIMER_GPRS 82
#define SS7WIRE_CAMEL_OPERATION_SEND_CHARGING_INFORMATION_GPRS 83
#define SS7WIRE_CAMEL_OPERATION_DISCONNECT_FORWARD_CONNECTION_WITH_ARGUMENT 86
#define SS7WIRE_CAMEL_OPERATION_CONTINUE_WITH_ARGUMENT 88
#define SS7WIRE_CAMEL_OPERATION_DISCONNECT_LEG 90
#define SS7WIRE_CAMEL_OPERATION_MOVE_LEG 93
#define SS7WIRE_CAMEL_OPERATION_SPLIT_LEG 95
#define SS7WIRE_CAMEL_OPERATION_ENTITY_RELEASED 96
#define SS7WIRE_CAMEL_OPERATION_PLAY_TONE 97

// CAMEL errors, of all dialects.
#define SS7WIRE_CAMEL_ERROR_CANCELED 0
#define SS7WIRE_CAMEL_ERROR_CANCEL_FAILED 1
#define SS7WIRE_CAMEL_ERROR_ETC_FAILED 3
#define SS7WIRE_CAMEL_ERROR_IMPROPER_CALLER_RESPONSE 4
#define SS7WIRE_CAMEL_ERROR_MISSING_CUSTOMER_RECORD 6
#define SS7WIRE_CAMEL_ERROR_MISSING_PARAMETER 7
#define SS7WIRE_CAMEL_ERROR_PARAMETER_OUT_OF_RANGE 8
#define SS7WIRE_CAMEL_ERROR_REQUESTED_INFO_ERROR 10
#define SS7WIRE_CAMEL_ERROR_SYSTEM_FAILURE 11
#define SS7WIRE_CAMEL_ERROR_TASK_REFUSED 12
#define SS7WIRE_CAMEL_ERROR_UNAVAILABLE_RESOURCE 13
#define SS7WIRE_CAMEL_ERROR_UNEXPECTED_COMPONENT_SEQUENCE 14
#define SS7WIRE_CAMEL_ERROR_UNEXPECTED_DATA_VALUE 15
#define SS7WIRE_CAMEL_ERROR_UNEXPECTED_PARAMETER 16
#define SS7WIRE_CAMEL_ERROR_UNKNOWN_LEG_ID 17
#define SS7WIRE_CAMEL_ERROR_UNKNOWN_PDPID 50
#define SS7WIRE_CAMEL_ERROR_UNKNOWN_CSID 51

#endif  /* SS7WIRE_H */
