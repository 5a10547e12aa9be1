"""The CAP modules that come with pycrate. They were compiled from 3GPP's text, and owe nothing to asn1/."""

import functools
import importlib
from collections.abc import Iterator
from typing import Any

from pycrate_asn1rt.glob import GLOBAL

import peer
from peer import Type


@functools.cache
def modules() -> dict[str, Any]:
    before = set(peer.modules())
    importlib.import_module("pycrate_asn1dir.TCAP_CAP")
    return {title: module for title, module in GLOBAL.MOD.items() if title not in before}


def operations() -> dict[int, dict[str, Any]]:
    """The fields of each operation, by its code. Only those in a set have their bounds filled in."""
    sets = (module[name] for module in modules().values() for name in module["_set_"] if "Invokable" in name)
    return {fields["operationCode"][1]: fields for one in sets for fields in one._val.root}


def carried() -> Iterator[tuple[int, str, Type]]:
    """Each code, with the field and the type of its argument and of its result."""
    for code, fields in sorted(operations().items()):
        yield from (
            (code, field, fields[field]) for field in ("ArgumentType", "ResultType") if field in fields
        )
