"""What scripts rely on in the binary that $SS7WIRE names: options, names, JSON keys and exit statuses."""

import json
import os
import re
import subprocess
from collections.abc import Iterator

from listing import Listing, empty, output

JSON_RUNS = [
    "decode fixtures/bisup/messages.hex",
    "decode fixtures/captures/bisup-mtp2.pcapng fixtures/captures/inap-m3ua.pcap",
    "decode fixtures/inap/broadband-call.hex fixtures/inap/service-assist.hex fixtures/inap/upt.hex",
    "decode --type InitialDPArg --hex 300380012a",
    "decode --notes fixtures/exchange/unknown.hex",
    "validate fixtures/bisup/broken.hex fixtures/inap/broken.hex",
    "validate fixtures/captures/inap-m3ua.pcap",
    "validate fixtures/none.hex",
    "compat --role transit --peer-id 1 fixtures/exchange/unknown.hex",
    "compat --role end --peer-id 1 fixtures/exchange/unknown.hex",
]


def ss7wire(*arguments: str) -> str:
    return output(os.environ["SS7WIRE"], *arguments)


def options() -> Listing:
    listing = empty()
    commands = re.findall(r"^  (\w+)  ", ss7wire("-h").split("Commands:")[1].split("\n\n")[0], re.MULTILINE)
    for command in [[], *([name] for name in commands if name != "help")]:
        facts = listing[" ".join(["ss7wire", *command])]
        text = ss7wire(*command, "-h")
        for row in re.split(r"\n(?=  -\w|      --|  [\[<])", text)[1:]:
            usage = row.strip().split("  ")[0].split("\n")[0]
            value = " VALUE,..." if ",...>" in usage else " VALUE" if " <" in usage else ""
            spellings = re.findall(r"(?<![\w-])--?\w[\w-]*", usage) or ["ARGUMENT"]
            facts.update(spelling + value for spelling in spellings)
            if choices := re.search(r"\[possible values: (.*?)\]", " ".join(row.split())):
                facts.update(f"{spellings[-1]} {choice}" for choice in choices[1].split(", "))
    return listing


def names() -> Listing:
    """The finding codes, and the names that `--message` and `--type` take."""
    listing = empty()
    lists = [f"--list {kind}" for kind in ("finding", "message", "parameter")]
    lists += [f"--list type --dialect {dialect}" for dialect in ("cs2", "cs3", "etsi-cs3")]
    for arguments in lists:
        lines = ss7wire("explain", *arguments.split()).splitlines()
        listing[f"explain {arguments}"].update(" ".join(line.split()[:2]) for line in lines)
    return listing


def keys(value: object, parent: str) -> Iterator[str]:
    """Each key below `value`, with its parent's key and the type of what it holds."""
    if isinstance(value, list):
        for item in value:
            yield from keys(item, parent)
    elif isinstance(value, dict):
        for key, item in value.items():
            yield f"{parent}.{key} {type(item).__name__}"
            yield from keys(item, key)


def json_keys() -> Listing:
    listing = empty()
    for arguments in JSON_RUNS:
        command = [os.environ["SS7WIRE"], *arguments.split(), "--format", "json"]
        run = subprocess.run(command, capture_output=True, text=True, check=False)
        listing[arguments].add(f"exit status {run.returncode}")
        listing[arguments].update(keys([json.loads(line) for line in run.stdout.splitlines()], ""))
    return listing
