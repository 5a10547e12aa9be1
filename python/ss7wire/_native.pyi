from collections.abc import Iterator, Mapping
from typing import Any, TypedDict, final, type_check_only

__all__ = ["VERSION", "Analyser", "decode", "encode"]

VERSION: str

@type_check_only
class Notice(TypedDict):
    code: str
    text: str
    count: int

@type_check_only
class Batch(TypedDict):
    lines: Iterator[dict[str, Any]]
    notices: list[Notice]
    failure: Notice | None
    is_hungry: bool
    is_done: bool

@final
class Analyser:
    def __new__(cls, follows_calls: bool, keywords: Mapping[str, object]) -> Analyser: ...
    def begin(self, name: str) -> None: ...
    def feed(self, chunk: bytes) -> None: ...
    def finish(self) -> None: ...
    def take(self) -> Batch: ...

def decode(hex: str, keywords: Mapping[str, object]) -> tuple[dict[str, Any], list[Notice]]: ...
def encode(json: str, keywords: Mapping[str, object]) -> tuple[bytes, list[Notice]]: ...
