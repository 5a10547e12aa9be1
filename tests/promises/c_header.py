"""The C interface: constants, prototypes, and the layout of each struct on a 64-bit machine."""

import re
import tempfile

from listing import Listing, empty, output

HEADER = "capi/include/ss7wire.h"


def declarations() -> Listing:
    listing = empty()
    for name, value in re.findall(r"#define (SS7WIRE_\w+) (.+)", output("cc", "-E", "-dM", HEADER)):
        if name != "SS7WIRE_VERSION":
            listing["constants"].add(f"{name} {value}")

    code = " ".join(output("cc", "-E", "-P", HEADER).split())
    struct = re.compile(r"typedef struct (ss7wire_\w+) \{(.*?)\} \w+;")
    for declaration in struct.sub("", code).split(";"):
        if name := re.search(r"ss7wire_\w+(?=\)?\(|$)", declaration):
            # The name of a parameter is no part of the interface.
            listing[name[0]].add(
                re.sub(r"(?<=[ *])\w+(?=,|\)$)", "_", declaration.strip()).replace("( ", "(")
            )

    prints = []
    for name, body in struct.findall(code):
        prints.append(f'printf("{name}:%zu octets, aligned to %zu\\n", sizeof({name}), _Alignof({name}));')
        for declaration, member in re.findall(r" ([^;]*?(\w+)(?:\[\w+\])?);", body):
            # New members take their room from these.
            if not member.startswith(("reserved", "opaque")):
                prints.append(f'printf("{name}:{declaration} at %zu\\n", offsetof({name}, {member}));')
    program = "#include <stdio.h>\nint main(void) {" + "\n".join(prints) + "}"
    with tempfile.TemporaryDirectory() as folder:
        output("cc", "-include", HEADER, "-x", "c", "-", "-o", f"{folder}/layout", feed=program)
        for line in output(f"{folder}/layout").splitlines():
            name, fact = line.split(":")
            listing[name].add(fact)
    return listing
