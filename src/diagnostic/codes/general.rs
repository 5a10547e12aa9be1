//! Findings that any format can give.

codes! {
    family 0;
    BUFFER_TOO_SHORT: Error "buffer-too-short",
        "the encoding needs {0:octets}, but the buffer has {1}",
        "A builder writes into the caller's buffer and nowhere else";
    VALUE_TOO_LARGE: Error "value-too-large",
        "{subject} is {0}, but its field holds at most {1}",
        "A value must fit the bits that the format gives it";
    CONTENT_TOO_SHORT: Error "content-too-short",
        "{subject} has {0:octets} of content, but its layout needs {1}",
        "The content must hold every field of its layout";
    CONTENT_TOO_LONG: Error "content-too-long",
        "{subject} has {0:octets} of content, but its layout ends after {1}",
        "Nothing may follow the last field of a fixed layout";
    MALFORMED_CONTENT: Warning "malformed-content",
        "{subject} is malformed",
        "What carries these octets is well formed, but they do not fit their own layout, so they are kept as they are";
    SPARE_BITS: Warning "spare-bits",
        "spare bits are set: {0:x} under mask {1:x}",
        "Spare and reserved bits are sent as 0";
    SPARE_CODE: Warning "spare-code",
        "{subject} has the spare value {0}",
        "The standard gives this code no meaning";
    EXTENSION_BIT: Warning "extension-bit",
        "the extension bit is {0}, where the layout has {1}",
        "Bit 8 is 1 in the last octet of a group, and 0 where another octet follows";
    VALUE_REFUSED: Error "value-refused",
        "{subject} cannot be encoded",
        "A program's own type refused to write this value";
}
