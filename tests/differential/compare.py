"""Holds ss7wire to pycrate on every type, operation and error of the three dialects."""

import sys
from collections import Counter
from collections.abc import Iterator
from random import Random

from pycrate_asn1rt.err import ASN1Err

import command
import peer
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


def components(dialect: str, random: Random) -> Iterator[Verdict]:
    """Each code leads to the name and the type that pycrate finds in the module."""
    cases = []
    for name, assigned in peer.assignments(dialect, "_val_"):
        for field, (tag, name_key, value_key) in CARRIED.items():
            if assigned.TYPE == "CLASS" and field in assigned._val and name not in settled.SHADOWED:
                ty = assigned._val[field]
                value = peer.from_json(ty, values.draw(ty, random, 0.5))
                octets = in_tcap(tag, assigned._val["code"], peer.encode(ty, value))
                cases.append((octets, name_key, name, value_key, ty, value))
    records = command.decode(dialect, None, [case[0] for case in cases])
    for (octets, name_key, name, value_key, ty, value), record in zip(cases, records, strict=True):
        [shown] = record["value"]["components"]
        is_alike = record["valid"] and shown.get(name_key) == name and reads_as(ty, shown[value_key], value)
        yield "components read alike" if is_alike else f"FAULT: not read as {name}", octets


def verdicts(dialect: str) -> Iterator[tuple[str, Verdict]]:
    yield from (("TCAP", verdict) for verdict in components(dialect, Random(dialect)))
    for name, ty in peer.assignments(dialect, "_type_"):
        random = Random(f"{dialect} {name}")
        samples = list(values.variants(ty, random))
        checks = (
            [("types", b"")],
            writing(dialect, name, ty, samples),
            reading(dialect, name, ty, samples),
            bounds(dialect, name, ty, random),
            damage(dialect, name, ty, samples, random),
        )
        yield from ((name, verdict) for check in checks for verdict in check)


def main() -> int:
    tally: Counter[str] = Counter()
    for dialect in peer.DIALECTS:
        for name, (verdict, octets) in verdicts(dialect):
            if verdict.startswith("FAULT"):
                print(f"{dialect} {name} {octets.hex()}: {verdict}")
                verdict = "faults"
            tally[verdict] += 1
    for verdict, count in sorted(tally.items()):
        print(f"{count:6}  {verdict}")
    return int(tally["faults"] > 0 or tally["types"] == 0)


if __name__ == "__main__":
    sys.exit(main())
