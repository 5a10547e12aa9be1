"""The keyword arguments. Each means what its option does in `ss7wire --help`, and None is the default."""

import difflib
import os
from collections.abc import Iterable, Mapping
from typing import TypedDict

Path = str | os.PathLike[str]


class _Dialect(TypedDict, total=False):
    dialect: str | None
    context: Mapping[str, str] | None
    asn1: Path | Iterable[Path] | None
    profile: Path | None
    type: str | None


class _Checking(_Dialect, total=False):
    layer: str | None
    network: str | None
    ssn: int | Iterable[int] | None
    camel_charging: bool
    strict: bool
    notes: bool
    allow: str | Iterable[str] | None
    deny: str | Iterable[str] | None


class _Text(TypedDict, total=False):
    log: bool
    lines: str | None


class EncodeOptions(_Dialect, total=False):
    wrap: str | None


class DecodeOptions(_Checking, total=False):
    inline: bool
    interpreted: bool


class ReadOptions(DecodeOptions, _Text, total=False):
    pass


class CallsOptions(_Checking, _Text, total=False):
    reply_timeout: float | None
    idle_timeout: float | None
    max_calls: int | None


def check_names(function: str, given: Iterable[str], known: frozenset[str]) -> None:
    for name in given:
        if name not in known:
            hints = (f"; did you mean {near!r}?" for near in difflib.get_close_matches(name, known, n=1))
            raise TypeError(f"{function}() got an unexpected keyword argument {name!r}{''.join(hints)}")
