"""A listing is a set of facts, each about a subject. In its file the facts are indented under it."""

import subprocess
from collections import defaultdict
from pathlib import Path

Listing = dict[str, set[str]]

SEPARATOR = " | "
WIDTH = 200


def empty() -> Listing:
    return defaultdict(set)


def read(path: Path) -> Listing:
    listing = empty()
    facts: set[str] = set()
    for line in path.read_text().splitlines():
        if line.startswith(" "):
            facts.update(line.strip().split(SEPARATOR))
        else:
            facts = listing[line]
    return listing


def write(path: Path, listing: Listing) -> None:
    lines: list[str] = []
    for subject, facts in sorted(listing.items()):
        lines.append(subject)
        for fact in sorted(facts):
            if lines[-1].startswith(" ") and len(lines[-1]) + len(fact) < WIDTH:
                lines[-1] += SEPARATOR + fact
            else:
                lines.append(" " + fact)
    path.write_text("\n".join(lines) + "\n")


def losses(released: Listing, current: Listing) -> list[str]:
    lost = []
    for subject, facts in released.items():
        if subject in current:
            lost += [f"{subject}: {fact}" for fact in sorted(facts - current[subject])]
        else:
            lost.append(subject)
    return lost


def output(*command: str, feed: str = "") -> str:
    """What a command that must succeed prints."""
    return subprocess.run(command, input=feed, stdout=subprocess.PIPE, text=True, check=True).stdout
