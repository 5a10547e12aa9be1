"""`decode` and `encode`."""

import json
import pickle
import random
from concurrent.futures import ThreadPoolExecutor
from types import MappingProxyType

import pytest
from support import BEGIN, FIXTURES, ISUP, messages

import ss7wire


def codes(line):
    return [finding["code"] for finding in line["findings"]]


@pytest.mark.parametrize("form", [bytes, bytearray, memoryview, bytes.hex])
def test_the_forms_of_octets(form):
    argument = ss7wire.decode(form(BEGIN))["value"]["components"][0]["argument"]
    assert argument == {"serviceKey": 42, "calledPartyNumber": "041051551032"}


@pytest.mark.parametrize("octets", [b"\x1f\x8b\x08\x00", b"\xd4\xc3\xb2\xa1", b"6400"])
def test_octets_are_never_taken_for_a_file(octets):
    line = ss7wire.decode(octets, layer="bisup")
    assert (line["protocol"], line["valid"]) == ("bisup", False)


@pytest.mark.parametrize(
    ("octets", "code"),
    [(ISUP, "isup"), (b"", "empty-input"), (b"\1\2", "layer-unknown"), ("62 0", "hex-odd-digits")],
)
def test_what_is_no_message_is_a_line_that_says_why(octets, code):
    line = ss7wire.decode(octets)
    assert (line["protocol"], line["valid"], codes(line)) == (None, False, [code])


def test_nothing_beside_a_message_is_lost():
    with pytest.raises(ss7wire.InputError, match="more than one"):
        ss7wire.decode(f"{BEGIN.hex()}\n{BEGIN.hex()}")
    assert not ss7wire.decode(BEGIN + BEGIN)["valid"]
    with pytest.warns(ss7wire.InputWarning, match="trailing-octets"):
        ss7wire.decode(bytes.fromhex("0900030507 02420c 02420c 1f") + BEGIN + b"\0", layer="sccp")


@pytest.mark.filterwarnings("ignore::ss7wire.InputWarning")
def test_damage_gives_a_line():
    chance, every = (
        random.Random(1),
        sorted(one for path in FIXTURES.glob("*/*.hex") for one in messages(path)),
    )
    verdicts = set()
    for _ in range(500):
        octets = bytearray(chance.choice(every))
        octets[chance.randrange(len(octets))] = chance.randrange(256)
        line = ss7wire.decode(octets)
        verdicts.add(line["valid"])
        assert line["valid"] or line["findings"]
    assert verdicts == {True, False}


def test_a_line_is_the_callers_own():
    first, text = ss7wire.decode(BEGIN), json.dumps(ss7wire.decode(BEGIN))
    first["findings"].append(1)
    first["value"]["components"].clear()
    assert json.dumps(ss7wire.decode(BEGIN)) == text


def test_threads_agree():
    every = messages(FIXTURES / "camel/prepaid.hex") * 100
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(ss7wire.decode, every)) == list(map(ss7wire.decode, every))


def test_encode_takes_digits_bytes_and_any_mapping():
    number = {"nature": "international", "plan": "e164", "digits": "15550123"}
    argument = MappingProxyType({"serviceKey": 42, "calledPartyNumber": number})
    invoke = {"type": "invoke", "invoke_id": 1, "operation": "initialDP", "argument": argument}
    assert ss7wire.encode({"type": "begin", "otid": b"\0\0\0\1", "components": (invoke,)}) == BEGIN
    assert ss7wire.encode(argument, type="InitialDPArg") == BEGIN[18:]
    assert ss7wire.encode(42, type="ServiceKey") == b"\x02\x01\x2a"


def test_a_mistake_has_its_path_and_crosses_processes():
    line = ss7wire.decode(BEGIN)
    line["value"]["components"][0]["argument"]["serviceKey"] = "many"
    with pytest.raises(ss7wire.EncodeError) as caught:
        ss7wire.encode(line)
    copy = pickle.loads(pickle.dumps(caught.value))
    assert copy.path == "value.components[0].argument.serviceKey"
    assert str(copy) == str(caught.value)
    assert str(copy).startswith(copy.path + ": ")


@pytest.mark.parametrize(
    "value", [None, [], "6400", {"type": {1}}, {"type": float("nan")}, {"otid": "\ud800"}]
)
def test_what_is_no_message_is_refused(value):
    with pytest.raises(ss7wire.EncodeError):
        ss7wire.encode(value)


def test_two_messages_are_refused():
    with pytest.raises(ss7wire.EncodeError, match="one message"):
        ss7wire.encode([ss7wire.decode(BEGIN)] * 2)


def test_an_edit_that_is_not_heeded_is_warned_of():
    line = ss7wire.decode(BEGIN)
    line["interpreted"]["components[0].argument.calledPartyNumber"]["digits"] = "15550199"
    with pytest.warns(ss7wire.InputWarning, match="interpreted") as caught:
        assert ss7wire.encode(line) == BEGIN
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    ("options", "kind", "words"),
    [
        ({"dialet": "cs2"}, TypeError, "did you mean 'dialect'"),
        ({"wrap": "sccp"}, TypeError, "decode.. got an unexpected keyword argument 'wrap'"),
        ({"dialect": "cs9"}, ValueError, "cs9.*one of .*cs2"),
        ({"dialect": "custom"}, ValueError, "needs its modules"),
        ({"dialect": 2}, TypeError, "dialect=2"),
        ({"layer": "m3ua"}, ValueError, "layer='m3ua': expected one of .*sigtran"),
        ({"type": "InitialDP"}, ValueError, "InitialDPArg"),
        ({"type": "InitialDPArg", "layer": "tcap"}, ValueError, "cannot go with"),
        ({"allow": "isupp"}, ValueError, "nearest.*isup"),
        ({"ssn": [256]}, ValueError, "ssn="),
        ({"context": {"x": "cs2"}}, ValueError, "not an object identifier"),
    ],
)
def test_a_bad_option_is_named(options, kind, words):
    with pytest.raises(kind, match=words):
        ss7wire.decode(BEGIN, **options)


def test_none_is_the_default_and_a_number_is_no_octets():
    assert ss7wire.decode(BEGIN, dialect=None, profile=None, layer=None) == ss7wire.decode(BEGIN)
    with pytest.raises(TypeError, match="not float"):
        ss7wire.decode(1.5)
