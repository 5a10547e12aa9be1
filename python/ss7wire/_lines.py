"""The iterator behind `read` and `calls`. Files are read here, so signals and errors are Python's own."""

from __future__ import annotations

import io
import os
import threading
import warnings
from collections import Counter
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from typing import Any, Protocol, runtime_checkable

from ._errors import InputError, InputWarning
from ._native import Analyser
from ._options import Path

CHUNK = 64 << 10


@runtime_checkable
class Readable(Protocol):
    def read(self, size: int, /) -> bytes | str: ...


Line = dict[str, Any]
Octets = bytes | bytearray | memoryview
Source = Path | Octets | Readable


class Lines(Iterator[Line]):
    """The lines of some inputs, made as they are asked for.

    `skipped` counts, by code, what has had no line so far. The first of each code gives an InputWarning.
    To close a file before its end, call `close` or use `with`. Threads may share it, but a forked process
    cannot. An exception, such as Ctrl-C, ends the reading: asking for more then raises RuntimeError.
    """

    def __init__(self, analyser: Analyser, sources: Source | Iterable[Source]) -> None:
        self.skipped: Counter[str] = Counter()
        self._lines = _run(analyser, _listed(sources), self.skipped, os.getpid())
        self._lock = threading.Lock()
        self._ended_by = ""

    def __next__(self) -> Line:
        with self._lock:
            if self._ended_by:
                raise RuntimeError(f"an earlier {self._ended_by} ended the reading before the input's end")
            try:
                return next(self._lines)
            except (StopIteration, InputError):
                raise
            except BaseException as error:
                self._ended_by = type(error).__name__
                raise

    def close(self) -> None:
        with self._lock:
            self._lines.close()

    def __enter__(self) -> Lines:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def _listed(sources: Source | Iterable[Source]) -> list[Source]:
    is_one = isinstance(sources, str | Octets | Readable) or not isinstance(sources, Iterable)
    listed: list[Any] = [sources] if is_one else list(sources)  # type: ignore[arg-type]
    if not listed:
        raise ValueError("the list of inputs is empty")
    for source in listed:
        if isinstance(source, str | os.PathLike):
            # A misspelt name should not wait for its turn.
            os.stat(source)
        elif not isinstance(source, Octets | Readable):
            raise TypeError(f"expected a path, bytes or an open file, not {type(source).__name__}")
    # The caller may use a buffer again before it is read.
    return [bytes(source) if isinstance(source, Octets) else source for source in listed]


def _open(source: Source, number: str) -> tuple[str, AbstractContextManager[Readable]]:
    if isinstance(source, str | os.PathLike):
        return os.fsdecode(source), open(source, "rb")
    if isinstance(source, Octets):
        return f"<bytes{number}>", io.BytesIO(source)
    name = getattr(source, "name", None)
    return name if isinstance(name, str) and name else f"<file{number}>", nullcontext(source)


def _chunks(file: Readable) -> Iterator[bytes]:
    # `read` would wait on a pipe until the chunk is full.
    read: Callable[[int], bytes | str | None] = getattr(file, "read1", file.read)
    # Where a file would block, only `read` tells that from its end.
    while chunk := read(CHUNK) or file.read(1):
        yield chunk.encode(errors="replace") if isinstance(chunk, str) else bytes(chunk)
    if chunk is None:
        raise BlockingIOError("a non-blocking file cannot be read")


def _run(
    analyser: Analyser, sources: list[Source], skipped: Counter[str], process: int
) -> Generator[Line, None, None]:
    failures = []

    def drain(chunks: Iterator[bytes]) -> Iterator[Line]:
        while True:
            if os.getpid() != process:
                raise RuntimeError("the reading thread stayed in the parent process: call read or calls here")
            batch = analyser.take()
            for notice in batch["notices"]:
                code = notice["code"]
                is_first = code not in skipped
                skipped[code] += notice["count"]
                if is_first:
                    warnings.warn(InputWarning(f"{notice['text']} [{code}]", code), stacklevel=4)
            yield from batch["lines"]
            if batch["failure"]:
                failures.append(batch["failure"])
            if batch["is_done"]:
                return
            if batch["is_hungry"]:
                analyser.feed(next(chunks, b""))

    for number, source in enumerate(sources, 1):
        name, opened = _open(source, f" {number}" if len(sources) > 1 else "")
        with opened as file:
            analyser.begin(os.fsencode(name).decode(errors="replace"))
            yield from drain(_chunks(file))
    analyser.finish()
    yield from drain(iter(()))
    # Last, so that one bad file hides neither the others nor the calls that were open.
    if failures:
        text = "\n".join(f"{failure['text']} [{failure['code']}]" for failure in failures)
        raise InputError(text, failures[0]["code"])
