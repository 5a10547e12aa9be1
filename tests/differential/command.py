"""The ss7wire command, which $SS7WIRE names."""

import json
import os
import subprocess

from peer import PROJECT, Json

COMMAND = os.environ.get("SS7WIRE", PROJECT / "target/debug/ss7wire")


def run(arguments: list[str], lines: list[str]) -> list[str]:
    if not lines:
        return []
    done = subprocess.run([COMMAND, *arguments], input="\n".join(lines), capture_output=True, text=True)
    answers = done.stdout.splitlines()
    if done.returncode not in (0, 1) or len(answers) != len(lines):
        raise AssertionError(f"ss7wire {arguments} exited with {done.returncode}: {done.stderr}")
    return answers


def decode(dialect: str, name: str | None, messages: list[bytes]) -> list[Json]:
    """The records of bare values of the type `name`, or else of TCAP messages."""
    reading = ["--type", name] if name else ["--layer", "tcap"]
    arguments = ["decode", "--format=json", "--notes", "--lines=separate", "--dialect", dialect, *reading]
    return [json.loads(line) for line in run(arguments, [message.hex() for message in messages])]


def encode(dialect: str, name: str, values: list[Json]) -> list[bytes]:
    records = ({"protocol": "inap", "dialect": dialect, "type": name, "value": value} for value in values)
    return [bytes.fromhex(line) for line in run(["encode"], [json.dumps(record) for record in records])]


def codes(record: Json, *severities: str) -> list[str]:
    return [finding["code"] for finding in record["findings"] if finding["severity"] in severities]
