"""The values are the command line's. They are compared as text, so that order and types count too."""

import json
import random

import pytest
from support import BEGIN, CALLS, FIXTURES, MIXED, command, command_lines, messages

import ss7wire

pytestmark = pytest.mark.filterwarnings("ignore::ss7wire.InputWarning")

TEXTS = sorted(FIXTURES.glob("*/*.hex"))
INPUTS = TEXTS + sorted(FIXTURES.glob("captures/*"))
VENDOR, PROFILE = FIXTURES / "profile/vendor.hex", FIXTURES / "profile/acme.toml"
PREPAID = FIXTURES / "camel/prepaid.hex"


def same(ours, theirs):
    assert [json.dumps(line) for line in ours] == [json.dumps(line) for line in theirs]


def flags(options):
    for name, value in options.items():
        yield "--" + name.replace("_", "-")
        if isinstance(value, dict):
            yield from (f"{start}={dialect}" for start, dialect in value.items())
        elif value is not True:
            yield ",".join(map(str, value)) if isinstance(value, list) else value


def test_read():
    same(ss7wire.read(INPUTS), command_lines("decode", *INPUTS))


def test_calls():
    same(ss7wire.calls(INPUTS), command_lines("calls", *INPUTS))


def test_damaged_messages(tmp_path):
    chance, path = random.Random(1), tmp_path / "damaged.hex"
    every = [bytearray(octets) for text in TEXTS for octets in messages(text) * 8]
    for octets in every:
        octets[chance.randrange(len(octets))] = chance.randrange(256)
    path.write_text("\n\n".join(octets.hex() for octets in every))
    same(ss7wire.read(path), command_lines("decode", path))


def test_interpreted_can_be_left_out():
    theirs = command_lines("decode", *INPUTS)
    assert [line for line in theirs if line.pop("interpreted", None)]
    same(ss7wire.read(INPUTS, interpreted=False), theirs)


def test_decode_and_encode():
    every = [octets for path in TEXTS for octets in messages(path)]
    theirs = command_lines("decode", *(f"--hex={octets.hex()}" for octets in every))
    ours = [ss7wire.decode(octets) for octets in every]
    same(ours, (line | {"file": "<hex>"} for line in theirs))
    valid = [(line, octets) for line, octets in zip(ours, every, strict=True) if line["valid"]]
    assert 100 < len(valid) < len(every)
    built = command("encode", feed="\n".join(json.dumps(line) for line, _ in valid).encode())
    assert [ss7wire.encode(line).hex() for line, _ in valid] == built.split()


@pytest.mark.parametrize(
    ("function", "path", "options"),
    [
        ("read", PREPAID, {"inline": True}),
        ("read", PREPAID, {"dialect": "none"}),
        ("read", PREPAID, {"dialect": "CS2"}),
        ("read", PREPAID, {"context": {"0.4.0.0.1.0": "camel4"}}),
        ("read", PREPAID, {"layer": "bisup"}),
        ("read", VENDOR, {"type": "InitialDPArg"}),
        ("read", VENDOR, {"profile": PROFILE}),
        ("read", VENDOR, {"asn1": FIXTURES / "modules/classes.asn"}),
        ("read", FIXTURES / "logs/scp.log", {"log": True}),
        ("read", FIXTURES / "exchange/unknown.hex", {"notes": True}),
        ("read", FIXTURES / "bisup/broken.hex", {"strict": True}),
        ("read", FIXTURES / "bisup/broken.hex", {"allow": ["bisup-missing-parameter"]}),
        ("read", FIXTURES / "captures/bisup-mtp2.pcapng", {"network": "japan"}),
        ("read", MIXED, {"deny": ["isup", "retransmission"]}),
        ("calls", VENDOR, {"profile": PROFILE}),
        ("calls", CALLS, {"reply_timeout": 0.01}),
        ("calls", CALLS, {"idle_timeout": 1}),
        ("calls", CALLS, {"max_calls": 1}),
    ],
    ids=lambda value: ",".join(value) if isinstance(value, dict) else getattr(value, "name", value),
)
def test_an_option_does_what_it_does_there(function, path, options):
    ours = list(getattr(ss7wire, function)(path, **options))
    same(ours, command_lines({"read": "decode"}.get(function, function), *flags(options), path))
    assert ours != list(getattr(ss7wire, function)(path))


def test_lines_and_ssn(tmp_path):
    path = tmp_path / "two.hex"
    path.write_text(f"{BEGIN.hex()}\n{BEGIN[:9].hex()}\n{BEGIN[9:].hex()}\n")
    same(ss7wire.read(path, lines="separate"), command_lines("decode", "--lines=separate", path))
    assert len(list(ss7wire.read(path, lines="separate"))) == 3

    # Q.713: a UDT to and from subsystem 77.
    udt = bytes.fromhex("0900030507 02424d 02424d 1f") + BEGIN
    assert "dialect" not in ss7wire.decode(udt)
    assert ss7wire.decode(udt, ssn=77)["dialect"] == ss7wire.decode(udt, ssn={5, 77})["dialect"] == "cs3"


@pytest.mark.parametrize("wrap", ["sccp", "mtp3", "m3ua"])
def test_wrap(wrap):
    line = next(ss7wire.read(MIXED))
    built = command("encode", "--wrap", wrap, feed=json.dumps(line).encode())
    assert ss7wire.encode(line, wrap=wrap).hex() == built.strip()
