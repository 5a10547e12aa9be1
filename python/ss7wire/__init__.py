"""Decode, encode and follow B-ISUP, TCAP, INAP and CAMEL messages.

The values are the command line's JSON lines, as dicts. The keyword arguments are its options:

    all                  dialect, profile, asn1, context={"1.2.826": "cs2"}, type
    all but encode       layer, network, ssn, camel_charging, strict, notes, allow, deny
    decode, read         inline; and interpreted=False, which leaves that key out and is faster
    read, calls          log, lines
    calls                reply_timeout, idle_timeout, max_calls
    encode               wrap
"""

from __future__ import annotations

import json
import warnings
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from . import _native
from ._errors import EncodeError, Error, InputError, InputWarning, ProfileError
from ._lines import Line, Lines, Octets, Source
from ._options import CallsOptions, DecodeOptions, EncodeOptions, ReadOptions, check_names

if TYPE_CHECKING:
    from typing_extensions import Unpack

__all__ = [
    "EncodeError",
    "Error",
    "InputError",
    "InputWarning",
    "Lines",
    "ProfileError",
    "calls",
    "decode",
    "encode",
    "read",
]
__version__ = _native.VERSION

# Tracebacks and pickles then show the names that users know.
for _class in (EncodeError, Error, InputError, InputWarning, Lines, ProfileError):
    _class.__module__ = __name__


def decode(octets: Octets | str, **options: Unpack[DecodeOptions]) -> Line:
    """The line of one message, given as octets or as hex. Its layer is detected unless `layer` names it.

    What is invalid, or is of another protocol, gives a line whose "valid" is False and whose "findings"
    say why. More than one message raises InputError. No dialogue is remembered from call to call, so
    give `dialect` for a message that names no application context.
    """
    check_names("decode", options, DecodeOptions.__optional_keys__)
    if not isinstance(octets, (bytes, str, bytearray, memoryview)):
        raise TypeError(f"expected bytes or hex, not {type(octets).__name__}")
    line, notices = _native.decode(octets if isinstance(octets, str) else octets.hex(), options)
    if notices:
        _warn(notices)
    return line


def encode(line: Any, **options: Unpack[EncodeOptions]) -> bytes:
    """The octets of a line, of its "value" alone, or of a bare value of the ASN.1 type `type`.

    Bytes may stand for hex. A number, a cause or a time may be the dict of its fields, as `inline=True`
    gives it. A mistake raises EncodeError; what is doubtful or not heeded gives an InputWarning.
    """
    check_names("encode", options, EncodeOptions.__optional_keys__)
    try:
        text = json.dumps(line, default=_as_json, allow_nan=False)
    except (TypeError, ValueError) as error:
        raise EncodeError(str(error)) from None
    octets, notices = _native.encode(text, options)
    _warn(notices)
    return octets


def read(source: Source | Iterable[Source], **options: Unpack[ReadOptions]) -> Lines:
    """A line for each message of a capture, hex text or log, and for each frame or line that is unreadable.

    `source` is a path, the bytes of a file, an open file, or a list of those. Dialogues run on from
    one capture into the next. An input that cannot be read to its end raises InputError, after the last line.
    """
    check_names("read", options, ReadOptions.__optional_keys__)
    return Lines(_native.Analyser(False, options), source)


def calls(source: Source | Iterable[Source], **options: Unpack[CallsOptions]) -> Lines:
    """A line for each call, once it is over. `source` is as for `read`.

    Time runs on the input's clock, so on a live pipe a call comes out only when later traffic has arrived.
    """
    check_names("calls", options, CallsOptions.__optional_keys__)
    return Lines(_native.Analyser(True, options), source)


def _as_json(value: object) -> object:
    if isinstance(value, Octets):
        return value.hex()
    if isinstance(value, Mapping):
        return dict(value)
    raise TypeError(f"{type(value).__name__} has no JSON form: {value!r}")


def _warn(notices: list[_native.Notice]) -> None:
    for notice in notices:
        warnings.warn(InputWarning(f"{notice['text']} [{notice['code']}]", notice["code"]), stacklevel=3)
