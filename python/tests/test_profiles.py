"""Profiles are loaded once, and again when they change."""

import os
import shutil

import pytest
from support import BEGIN, FIXTURES, messages

import ss7wire


@pytest.fixture
def profile(tmp_path):
    return shutil.copytree(FIXTURES / "profile", tmp_path / "profile") / "acme.toml"


def edit(path, old, new):
    """Keeps the size and the time, so that only the text tells."""
    before, text = path.stat(), path.read_text()
    assert old in text
    path.write_text(text.replace(old, new.ljust(len(old))))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def test_a_profile_on_every_call_is_loaded_once(profile):
    # A process has room for 512 dialects.
    for _ in range(600):
        assert ss7wire.decode(BEGIN, profile=profile)["findings"][0]["code"] == "profile-missing-member"


def test_a_changed_profile_is_noticed(profile):
    assert not ss7wire.decode(BEGIN, profile=profile)["valid"]
    edit(profile, '["callingPartyNumber"]', '["calledPartyNumber"]')
    assert ss7wire.decode(BEGIN, profile=profile)["valid"]


def test_a_changed_module_is_noticed(profile):
    octets = messages(profile.with_name("vendor.hex"))[0]
    assert ss7wire.decode(octets, profile=profile)["valid"]
    # Its tier is 2.
    edit(profile.with_name("acme.asn"), "INTEGER (1..3)", "INTEGER (3..4)")
    assert not ss7wire.decode(octets, profile=profile)["valid"]


def test_a_mistake_has_its_place_and_can_be_mended(profile):
    edit(profile, "iPAvailable", "iPAvailabel")
    with pytest.raises(ss7wire.ProfileError, match=r"acme.toml:\d+:\d+: .*iPAvailable"):
        ss7wire.read(BEGIN, profile=profile)
    edit(profile, "iPAvailabel", "iPAvailable")
    assert len(list(ss7wire.read(BEGIN, profile=profile))) == 1
    with pytest.raises(ss7wire.ProfileError, match="missing.toml"):
        ss7wire.encode({}, profile=profile.with_name("missing.toml"))


def test_what_stays_raw_is_warned_of(tmp_path):
    module = tmp_path / "a.asn"
    module.write_text("A DEFINITIONS ::= BEGIN IMPORTS B FROM Lost; C ::= SEQUENCE { b [0] B OPTIONAL } END")
    for function in (ss7wire.decode, lambda *source, **options: next(ss7wire.read(*source, **options))):
        with pytest.warns(ss7wire.InputWarning, match="Lost is missing"):
            assert function(b"\x30\x00", asn1=module, type="C")["valid"]
