"""What the tests share. SS7WIRE names the command line's binary."""

import json
import os
import struct
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FIXTURES = ROOT / "fixtures"
CALLS = FIXTURES / "captures/calls.pcap"
# It has a retransmission, a SIGTRAN management message and an ISUP message.
MIXED = FIXTURES / "captures/inap-m3ua.pcap"

# Q.773 and Q.1228: a Begin with otid 1, whose initialDP has key 42 and the called number 15550123.
BEGIN = bytes.fromhex("621d 480400000001 6c15 a113 020101 020100 300b 80012a 8206041051551032")
# Q.704: ISUP in a national network, from point code 1 to 2; then circuit 1 and an RLC.
ISUP = bytes.fromhex("85 02400000 0100 10 00")


def command(*arguments, feed=None):
    done = subprocess.run([os.environ["SS7WIRE"], *map(str, arguments)], input=feed, capture_output=True)
    return done.stdout.decode()


def command_lines(name, *arguments):
    lines = [json.loads(line) for line in command(name, "--format", "json", *arguments).splitlines()]
    assert lines
    return lines


def messages(path):
    lines = (line.split("#")[0].strip() for line in path.read_text().splitlines())
    return [bytes.fromhex(line) for line in lines if line]


def split_capture(path):
    """The header of a little-endian pcap, and its records."""
    octets, records, at = path.read_bytes(), [], 24
    while at < len(octets):
        end = at + 16 + struct.unpack_from("<I", octets, at + 8)[0]
        records.append(octets[at:end])
        at = end
    return octets[:24], records
