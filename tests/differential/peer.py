"""pycrate, compiled from the modules in asn1/."""

import contextlib
import functools
import io
import logging
import runpy
import tempfile
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TypeAlias

from pycrate_asn1c import asnproc
from pycrate_asn1rt.asnobj_str import OCT_STR, _String
from pycrate_asn1rt.codecs import ASN1CodecBER
from pycrate_asn1rt.glob import GLOBAL
from pycrate_core.charpy import Charpy

Type: TypeAlias = Any
"""An ASN.1 type, as pycrate models it."""
Value: TypeAlias = Any
"""A value, as pycrate holds it."""
Json: TypeAlias = Any
"""A value, as ss7wire reads and writes it."""

PROJECT = Path(__file__).resolve().parents[2]
FOLDERS = ("cs2", "cs3", "etsi-cs3", "camel")
RECORDS = ("SEQUENCE", "SET")
LISTS = ("SEQUENCE OF", "SET OF")

FORMS: dict[str, dict[str, int]] = {
    "shortest": {},
    "long lengths, and 01 for TRUE": {"ENC_LLONG": 3, "ENC_BOOLTRUE": 1},
    "indefinite lengths": {"ENC_LUNDEF": True},
    "segments": {"ENC_OSTR_FRAG": 2, "ENC_BSTR_FRAG": 1},
    "indefinite segments": {"ENC_OSTR_FRAG": 3, "ENC_BSTR_FRAG": 2, "ENC_LUNDEF": True},
}

# X.680 36.5 defines EMBEDDED PDV with automatic tags, which are implicit. pycrate's own has explicit ones.
ASSOCIATED = """Associated DEFINITIONS AUTOMATIC TAGS ::= BEGIN
Pdv ::= SEQUENCE {
    identification CHOICE {
        syntaxes SEQUENCE { abstract OBJECT IDENTIFIER, transfer OBJECT IDENTIFIER },
        syntax OBJECT IDENTIFIER,
        presentation-context-id INTEGER,
        context-negotiation SEQUENCE { presentation-context-id INTEGER, transfer-syntax OBJECT IDENTIFIER },
        transfer-syntax OBJECT IDENTIFIER,
        fixed NULL
    },
    data-value-descriptor ObjectDescriptor OPTIONAL,
    data-value OCTET STRING
}
END
"""


def source(path: Path) -> str:
    text = path.read_text()
    if "] EMBEDDED PDV" not in text:
        return text
    return text.replace("] EMBEDDED PDV", "] Pdv").replace("IMPORTS", "IMPORTS Pdv FROM Associated", 1)


def tag_segments_as_octets() -> None:
    """X.690 8.23.3: the segments of a character string are OCTET STRINGs. pycrate tags them as the string."""
    write = _String._encode_ber_cont

    def mended(ty: Type) -> Any:
        if not 0 < ASN1CodecBER.ENC_OSTR_FRAG < len(ty._val):
            return write(ty)
        octets = OCT_STR()
        octets._val = ty._val.encode("ascii")
        return octets._encode_ber_cont()

    _String._encode_ber_cont = mended


@functools.cache
def modules() -> Any:
    """Compiles every module, which fails unless all are valid ASN.1."""
    logging.disable()
    tag_segments_as_octets()
    with tempfile.TemporaryDirectory() as folder, contextlib.redirect_stdout(io.StringIO()):
        asnproc.compile_text([ASSOCIATED, *map(source, sorted(PROJECT.glob("asn1/*/*.asn")))])
        asnproc.generate_modules(asnproc.PycrateGenerator, f"{folder}/inap.py")
        runpy.run_path(f"{folder}/inap.py")
    return GLOBAL.MOD


def assignments(folder: str, kind: str) -> Iterator[tuple[str, Any]]:
    """The names and objects of a folder of asn1/. `kind` is `_type_` or `_val_`."""
    for title, module in modules().items():
        if title.startswith(folder.upper()):
            yield from ((name, module[name]) for name in module[kind])


def encode(ty: Type, value: Value, form: str = "shortest") -> bytes:
    before = {option: getattr(ASN1CodecBER, option) for option in FORMS[form]}
    try:
        for option, setting in FORMS[form].items():
            setattr(ASN1CodecBER, option, setting)
        return bytes(ty.to_ber(value))
    finally:
        for option, setting in before.items():
            setattr(ASN1CodecBER, option, setting)


def encode_unchecked(ty: Type, value: Value) -> bytes:
    ty._val = value
    return bytes(ty.to_ber())


def decode(ty: Type, octets: bytes) -> Value:
    """Raises an exception, of any class, unless the octets are one value of the type."""
    rest = Charpy(octets)
    ty.from_ber(rest)
    if rest.len_bit():
        raise ValueError("octets are left over")
    return ty()


def is_opaque(ty: Type) -> bool:
    return bool(ty.TYPE == "SEQUENCE OF" and ty._cont.TYPE == "OPEN_TYPE")


def open_values(text: str) -> list[Value]:
    anything = modules()["INAP-Classes"]["OpaqueSequence"]._cont
    rest, values = Charpy(bytes.fromhex(text)), []
    while rest.len_bit():
        anything.from_ber(rest)
        values.append(anything())
    return values


def from_json(ty: Type, json: Json) -> Value:
    """The value that ss7wire's JSON stands for."""
    match ty.TYPE:
        case kind if kind in RECORDS:
            return {name: from_json(ty._cont[name], member) for name, member in json.items()}
        case "CHOICE":
            [(name, chosen)] = json.items()
            return name, from_json(ty._cont[name], chosen)
        case kind if kind in LISTS:
            return open_values(json) if is_opaque(ty) else [from_json(ty._cont, item) for item in json]
        case "OPEN_TYPE":
            return open_values(json)[0]
        case "OCTET STRING":
            return bytes.fromhex(json)
        case "BIT STRING":
            # X.697 24.2: the length is left out where the type fixes it.
            json = {"value": json, "length": ty._const_sz.lb} if isinstance(json, str) else json
            return int(json["value"] or "0", 16) >> (-json["length"] % 8), json["length"]
        case "OBJECT IDENTIFIER":
            return tuple(map(int, json.split(".")))
        case "NULL":
            return 0
        case "UTCTime":
            return (*textwrap.wrap(json[:12], 2), json[12:])
        case "GeneralizedTime":
            return (json[:4], *textwrap.wrap(json[4:14], 2), None, json[14:])
    return json


def without_defaults(ty: Type, value: Value) -> Value:
    if ty.TYPE in RECORDS:
        kept = ((name, without_defaults(ty._cont[name], member)) for name, member in value.items())
        defaults = {name: ty._cont[name]._def for name in value if ty._cont[name]._def is not None}
        bare = {name: without_defaults(ty._cont[name], default) for name, default in defaults.items()}
        return {name: member for name, member in kept if name not in bare or member != bare[name]}
    if ty.TYPE == "CHOICE":
        return value[0], without_defaults(ty._cont[value[0]], value[1])
    if ty.TYPE in LISTS:
        return [without_defaults(ty._cont, item) for item in value]
    return value
