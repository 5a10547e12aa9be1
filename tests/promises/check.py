"""Holds the project in the current folder to the listings in released/. See docs/testing.md."""

import sys
from collections.abc import Callable
from pathlib import Path

import c_header
import command_line
import listing
import rust_api
from listing import Listing

RELEASED = Path(__file__).parent / "released"


def main() -> int:
    is_recording = "--record" in sys.argv
    # Each is given what was released.
    surfaces: dict[str, Callable[[Listing], Listing]] = {
        "features": lambda _: rust_api.features(),
        "rust": lambda released: rust_api.items(released, features_to_build(is_recording)),
        "c": lambda _: c_header.declarations(),
        "options": lambda _: command_line.options(),
        "names": lambda _: command_line.names(),
        "json": lambda _: command_line.json_keys(),
    }
    is_broken = False
    for name in [word for word in sys.argv[1:] if word != "--record"] or surfaces:
        path = RELEASED / f"{name}.txt"
        released = listing.read(path)
        current = surfaces[name](released)
        lost = listing.losses(released, current)
        for loss in lost:
            print(f"{name}: gone or changed: {loss}")
        print(f"{name}: {len(lost)} lost, of {sum(len(facts) or 1 for facts in released.values())} released")
        is_broken |= bool(lost)
        if is_recording and not lost:
            listing.write(path, current)
    return int(is_broken)


def features_to_build(is_recording: bool) -> list[str]:
    """The released ones, so that an item that moves behind a new feature is missed. `cli` has them all."""
    features = rust_api.features() if is_recording else listing.read(RELEASED / "features.txt")
    return [name for name in features if name not in ("default", "cli")]


if __name__ == "__main__":
    sys.exit(main())
