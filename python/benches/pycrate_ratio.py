"""Decodes varied CAMEL Begins to dicts, with ss7wire and with pycrate's CAP modules, in one run.

pycrate makes the messages, and both must read the same values from them before anything is timed.
The same work is `interpreted=False`, though ss7wire still checks each message. By default it also gives the
fields of every number, place and time, which pycrate leaves as octets.
Times are of the CPU, over all threads, and each is the best of several rounds that take turns.

    pip install ./python pycrate && python python/benches/pycrate_ratio.py
"""

import argparse
import random
import time
from collections import deque
from collections.abc import Callable, Iterable
from typing import Any

from pycrate_asn1dir import TCAP_CAP
from pycrate_asn1rt.asnobj import ASN1Obj

import ss7wire

PEER = TCAP_CAP.TCAP_CAP_Messages.TCAP_CAP_Message
TARGET = 20
DIALOGUE = (0, 0, 17, 773, 1, 1, 1)
# Phases 2, 3 and 4.
CONTEXTS = [(0, 4, 0, 0, 1, 0, 50, 1), (0, 4, 0, 0, 1, 21, 3, 4), (0, 4, 0, 0, 1, 23, 3, 4)]


def packed(digits: str, filler: str) -> bytes:
    return bytes.fromhex((digits + filler * (len(digits) % 2))[::-1])[::-1]


def begin(chance: random.Random) -> bytes:
    def digits(count: int) -> str:
        return "".join(chance.choices("0123456789", k=count))

    def isup(second: int) -> bytes:
        number = "1555" + digits(chance.randint(4, 8))
        return bytes([len(number) % 2 << 7 | 4, second]) + packed(number, "0")

    def mobile() -> bytes:
        return b"\x91" + packed("1555" + digits(chance.randint(4, 8)), "f")

    cell = ("cellGlobalIdOrServiceAreaIdFixedLength", b"\x00\xf1\x10" + chance.randbytes(4))
    optional = {
        "callingPartyNumber": isup(0x13),
        "callingPartysCategory": b"\x0a",
        "locationNumber": isup(0x13),
        "bearerCapability": ("bearerCap", b"\x80\x90\xa3"),
        "eventTypeBCSM": chance.choice(["collectedInfo", "termAttemptAuthorized"]),
        "iMSI": packed("00101" + digits(10), "f"),
        "locationInformation": {
            "ageOfLocationInformation": chance.randrange(1000),
            "vlr-number": mobile(),
            "cellGlobalIdOrServiceAreaIdOrLAI": cell,
        },
        "ext-basicServiceCode": ("ext-Teleservice", b"\x11"),
        "callReferenceNumber": chance.randbytes(chance.randint(4, 8)),
        "mscAddress": mobile(),
        "calledPartyBCDNumber": mobile(),
        "timeAndTimezone": packed(f"2026030410{chance.randrange(60):02}{chance.randrange(60):02}04", ""),
    }
    argument = {"serviceKey": chance.randrange(1000)} | {
        name: value for name, value in optional.items() if chance.random() < 0.8
    }
    request = ("DialoguePDU", ("dialogueRequest", {"application-context-name": chance.choice(CONTEXTS)}))
    invoke = {"invokeId": ("present", 1), "opcode": ("local", 0), "argument": ("InitialDPArg", argument)}
    message = {
        "otid": chance.randbytes(4),
        "dialoguePortion": {"direct-reference": DIALOGUE, "encoding": ("single-ASN1-type", request)},
        "components": [("basicROS", ("invoke", invoke))],
    }
    return bytes(PEER.to_ber(("begin", message)))


def peer_decode(octets: bytes) -> Any:
    PEER.from_ber(octets)
    return PEER.get_val()


def as_ours(value: Any) -> Any:
    if isinstance(value, tuple):
        value = dict([value])
    if isinstance(value, dict):
        return {name: as_ours(member) for name, member in value.items()}
    return value.hex().upper() if isinstance(value, bytes) else value


def expect_agreement(octets: bytes, line: dict[str, Any]) -> None:
    theirs = peer_decode(octets)[1]["components"][0][1][1]["argument"][1]
    if not line["valid"] or line["value"]["components"][0]["argument"] != as_ours(theirs):
        raise SystemExit(f"the two disagree on {octets.hex()}")


def seconds(work: Callable[[], Iterable[object]]) -> float:
    start = time.process_time()
    deque(work(), maxlen=0)
    return time.process_time() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--messages", type=int, default=2000)
    parser.add_argument("--rounds", type=int, default=9)
    arguments = parser.parse_args()

    chance = random.Random(1)
    messages = [begin(chance) for _ in range(arguments.messages)]
    joined = b"".join(messages)
    for octets, line in zip(messages, ss7wire.read(joined, interpreted=False), strict=True):
        expect_agreement(octets, line)
        expect_agreement(octets, ss7wire.decode(octets, interpreted=False))
    # pycrate is faster without its checks of bounds.
    ASN1Obj._SAFE_VAL = ASN1Obj._SAFE_BND = ASN1Obj._SAFE_BNDTAB = False

    works: dict[str, Callable[[], Iterable[object]]] = {
        "pycrate": lambda: (peer_decode(octets) for octets in messages),
        "decode, the same work": lambda: (ss7wire.decode(one, interpreted=False) for one in messages),
        "read, the same work": lambda: ss7wire.read(joined, interpreted=False),
        "decode, interpreted": lambda: (ss7wire.decode(one) for one in messages),
        "read, interpreted": lambda: ss7wire.read(joined),
    }
    rounds = [{name: seconds(work) for name, work in works.items()} for _ in range(arguments.rounds)]
    best = {name: min(times[name] for times in rounds) for name in works}
    print(
        f"{len(messages)} Begins of {len(joined) // len(messages)} octets on average; the target is {TARGET}"
    )
    for name, took in best.items():
        ratio = best["pycrate"] / took
        verdict = (
            ""
            if name == "pycrate"
            else f"{ratio:5.1f} times as fast: {'met' if ratio >= TARGET else 'missed'}"
        )
        print(f"{name:22}{took / len(messages) * 1e6:8.1f} us a message  {verdict}")


if __name__ == "__main__":
    main()
