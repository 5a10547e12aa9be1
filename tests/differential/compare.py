"""Holds ss7wire to pycrate on every type, operation and error of each dialect.

Arguments, if there are any, name the runs to make: folders of asn1/, or CAP.
"""

import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from random import Random

from pycrate_asn1rt.err import ASN1Err

import command
import peer
import published
import settled
import values
from peer import Json, Type, Value

# The verdict on one case, and the octets that it is about. A verdict that starts with "FAULT" fails the run.
Verdict = tuple[str, bytes]


def reads_as(ty: Type, json: Json, value: Value) -> bool:
    try:
        return bool(peer.from_json(ty, json) == value)
    except (KeyError, TypeError, ValueError):
        return False


def writing(dialect: str, name: str, ty: Type, samples: list[Json]) -> Iterator[Verdict]:
    for json, ours in zip(samples, command.encode(dialect, name, samples), strict=True):
        theirs = peer.encode(ty, peer.without_defaults(ty, peer.from_json(ty, json)))
        yield "written alike" if ours == theirs else f"FAULT: pycrate writes {theirs.hex()}", ours


def reading(dialect: str, name: str, ty: Type, samples: list[Json]) -> Iterator[Verdict]:
    held = [peer.from_json(ty, json) for json in samples]
    cases = {peer.encode(ty, value, form): value for value in held for form in peer.FORMS}
    for (octets, value), record in zip(
        cases.items(), command.decode(dialect, name, list(cases)), strict=True
    ):
        faults = command.codes(record, "error") + settled.of_ber(command.codes(record, "warning"))
        is_alike = not faults and reads_as(ty, record["value"], value)
        yield "read alike" if is_alike else f"FAULT: misread, with {faults}", octets


def bounds(dialect: str, name: str, ty: Type, random: Random) -> Iterator[Verdict]:
    cases = [peer.encode_unchecked(ty, peer.from_json(ty, json)) for json in values.beyond_bounds(ty, random)]
    for octets, record in zip(cases, command.decode(dialect, name, cases), strict=True):
        is_refused = {"ber-out-of-range", "ber-wrong-size"} & set(command.codes(record, "error"))
        yield "refused past a bound" if is_refused else "FAULT: accepted past a bound", octets


def damaged(octets: bytes, random: Random) -> Iterator[bytes]:
    for _ in range(3):
        at, bit = random.randrange(len(octets)), 1 << random.randrange(8)
        # ss7wire leaves the inside of an open value to its owner, and pycrate frames it all the same.
        if not any(octets[start:].hex().startswith(values.OPEN_VALUES) for start in (at - 1, at)):
            yield octets[:at] + bytes([octets[at] ^ bit]) + octets[at + 1 :]


def is_written_back(ty: Type, value: Value, octets: bytes) -> bool:
    try:
        return peer.encode_unchecked(ty, value) == octets
    except (ValueError, ASN1Err):
        return False


def judge(ty: Type, octets: bytes, record: Json) -> str:
    errors, remarks = command.codes(record, "error"), command.codes(record, "warning", "note")
    try:
        value = peer.decode(ty, octets)
    except Exception:
        return "damaged, and refused by both" if errors else settled.kept(remarks)
    if errors:
        return settled.refused(errors[0], is_written_back(ty, value, octets))
    return "damaged, and read alike" if reads_as(ty, record["value"], value) else settled.kept(remarks)


def damage(dialect: str, name: str, ty: Type, samples: list[Json], random: Random) -> Iterator[Verdict]:
    cases = [one for json in samples for one in damaged(peer.encode(ty, peer.from_json(ty, json)), random)]
    for octets, record in zip(cases, command.decode(dialect, name, cases), strict=True):
        yield judge(ty, octets, record), octets


# For each field of an operation or an error: the component that carries it, and its keys in the JSON.
CARRIED = {
    "ArgumentType": (0xA1, "operation", "argument"),
    "ResultType": (0xA2, "operation", "result"),
    "ParameterType": (0xA3, "error", "parameter"),
}


def in_tcap(tag: int, code: int, value: bytes) -> bytes:
    """An End (Q.773) with one component. Indefinite lengths spare the counting."""
    body = b"\x02\x01" + code.to_bytes(1) + value if code < 0x80 else b"\x02\x02" + code.to_bytes(2) + value
    if tag == 0xA2:
        body = b"\x30\x80" + body + bytes(2)
    return bytes.fromhex(f"6480 490101 6c80 {tag:02x}80 020101") + body + bytes(6)


# An operation or an error: its name if it has one, its code, a key of CARRIED, and that field's type.
Carrier = tuple[str | None, int, str, Type]


def carriers(folder: str) -> Iterator[Carrier]:
    for name, assigned in peer.assignments(folder, "_val_"):
        for field in CARRIED:
            if assigned.TYPE == "CLASS" and field in assigned._val and name not in settled.SHADOWED:
                yield name, assigned._val["code"], field, assigned._val[field]


def components(dialect: str, carried: Iterable[Carrier], random: Random) -> Iterator[Verdict]:
    """Each code leads to the name and the type that pycrate finds in the module."""
    cases = []
    for name, code, field, ty in carried:
        tag, name_key, value_key = CARRIED[field]
        value = peer.from_json(ty, values.draw(ty, random, 0.5))
        cases.append((in_tcap(tag, code, peer.encode(ty, value)), name_key, name, value_key, ty, value))
    records = command.decode(dialect, None, [case[0] for case in cases])
    for (octets, name_key, name, value_key, ty, value), record in zip(cases, records, strict=True):
        [shown] = record["value"]["components"]
        is_named = name in (None, shown.get(name_key))
        is_alike = record["valid"] and is_named and reads_as(ty, shown[value_key], value)
        yield "components read alike" if is_alike else f"FAULT: not read as {name or ty._typeref}", octets


def checks(dialect: str, name: str, ty: Type, random: Random) -> Iterator[Verdict]:
    samples = list(values.variants(ty, random))
    yield from writing(dialect, name, ty, samples)
    yield from reading(dialect, name, ty, samples)
    yield from bounds(dialect, name, ty, random)
    yield from damage(dialect, name, ty, samples, random)


def verdicts(folder: str) -> Iterator[tuple[str, Verdict]]:
    """On the modules in a folder of asn1/."""
    latest = "camel4" if folder == "camel" else folder
    yield from (("TCAP", verdict) for verdict in components(latest, carriers(folder), Random(folder)))
    for assigned, ty in peer.assignments(folder, "_type_"):
        name, _, phase = assigned.partition("-Phase")
        dialect = f"camel{phase or 2}" if ty._mod == "CAMEL-Earlier-Phases" else latest
        yield name, ("types", b"")
        yield from ((assigned, one) for one in checks(dialect, name, ty, Random(f"{folder} {assigned}")))


def published_verdicts() -> Iterator[tuple[str, Verdict]]:
    """On the arguments and results of the published CAP modules."""
    carried = [(None, code, field, ty) for code, field, ty in published.carried()]
    yield from (("TCAP", verdict) for verdict in components("camel4", carried, Random("CAP")))
    for *_, ty in carried:
        name = ty._typeref.called[1]
        yield name, ("published types", b"")
        yield from ((name, verdict) for verdict in checks("camel4", name, ty, Random(f"CAP {name}")))


def main() -> int:
    tally: Counter[str] = Counter()
    runs = {folder: verdicts(folder) for folder in peer.FOLDERS} | {"CAP": published_verdicts()}
    for run in sys.argv[1:] or runs:
        for name, (verdict, octets) in runs[run]:
            if verdict.startswith("FAULT"):
                print(f"{run} {name} {octets.hex()}: {verdict}")
                verdict = "faults"
            tally[verdict] += 1
    for verdict, count in sorted(tally.items()):
        print(f"{count:6}  {verdict}")
    return int(tally["faults"] > 0 or tally["types"] + tally["published types"] == 0)


if __name__ == "__main__":
    sys.exit(main())
