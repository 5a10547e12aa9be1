"""`read` and `calls`: their sources, their laziness, and what they tell of."""

import gzip
import io
import itertools
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import MappingProxyType

import pytest
from support import BEGIN, CALLS, ISUP, MIXED, split_capture

import ss7wire

LINE = BEGIN.hex().encode() + b"\n"
both = pytest.mark.parametrize("function", [ss7wire.read, ss7wire.calls])
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="it looks in /proc")


class Endless:
    def __init__(self):
        self.given = 0

    def read(self, size):
        self.given += 1
        return LINE * (size // len(LINE))


def unnamed(lines):
    return [line | {"file": None} for line in lines]


@both
def test_the_forms_of_a_source(function):
    expected, octets = unnamed(function(CALLS)), CALLS.read_bytes()
    with CALLS.open("rb") as file:
        for source in (str(CALLS), octets, gzip.compress(octets), io.BytesIO(octets), file, iter([CALLS])):
            assert unnamed(function(source)) == expected
        assert not file.closed
    assert len(list(function(io.StringIO(BEGIN.hex())))) == 1


@on_linux
def test_a_name_that_is_not_utf8(tmp_path):
    path = tmp_path / os.fsdecode(b"\xff.hex")
    path.write_bytes(LINE)
    assert next(ss7wire.read(path))["file"] == str(tmp_path / "\ufffd.hex")


@both
def test_a_bad_source_is_refused_at_once(function, tmp_path):
    with pytest.raises(FileNotFoundError, match="missing"):
        function([CALLS, tmp_path / "missing"])
    with pytest.raises(TypeError, match="not NoneType"):
        function(None)
    with pytest.raises(ValueError, match="empty"):
        function(tmp_path.glob("*"))
    with pytest.raises(OSError, match=tmp_path.name):
        next(function(tmp_path))


def test_reading_is_lazy():
    source = Endless()
    lines = ss7wire.read(source)
    assert source.given == 0
    assert [line["line"] for line in itertools.islice(lines, 3)] == [1, 2, 3]
    assert source.given == 1


def test_a_pipe_gives_what_has_come():
    header, records = split_capture(CALLS)
    out, into = os.pipe()
    with open(out, "rb") as pipe, open(into, "wb", buffering=0) as probe, ss7wire.read(pipe) as lines:
        probe.write(header)
        for frame, record in enumerate(records, 1):
            probe.write(record)
            assert next(lines)["frame"] == frame


@on_linux
def test_leaving_early_frees_the_thread_and_the_file(tmp_path):
    def held():
        names = []
        for task in Path("/proc/self/task").iterdir():
            try:
                names.append((task / "comm").read_text())
            except OSError:
                continue
        return names.count("ss7wire\n"), len(os.listdir("/proc/self/fd"))

    (tmp_path / "long.hex").write_bytes(LINE * 10_000)
    _, files = held()
    closed, dropped, unused = (ss7wire.read(tmp_path / "long.hex") for _ in range(3))
    next(closed), next(dropped)
    assert held() >= (2, files + 2)
    closed.close()
    del dropped, unused
    deadline = time.monotonic() + 60
    while held() != (0, files):
        assert time.monotonic() < deadline, held()
        time.sleep(0.01)


@on_linux
@pytest.mark.parametrize(
    "source",
    [
        "sys.stdin.buffer",
        # It gives no line, so the loop never comes back to the caller.
        f"type('Endless', (), {{'read': lambda *_: b'{ISUP.hex()}\\n' * 3000}})()",
    ],
    ids=["waiting", "working"],
)
def test_ctrl_c(source):
    script = f"""
import signal, sys, ss7wire
signal.signal(signal.SIGINT, signal.default_int_handler)
for line in ss7wire.read([{LINE!r}, {source}], allow="isup"):
    print(flush=True)
"""
    pipe = subprocess.PIPE
    with subprocess.Popen([sys.executable, "-c", script], stdin=pipe, stdout=pipe, stderr=pipe) as child:
        try:
            child.stdout.readline()
            time.sleep(0.3)
            child.send_signal(signal.SIGINT)
            assert child.wait(60) == -signal.SIGINT
        finally:
            child.kill()
        assert child.stderr.read().endswith(b"KeyboardInterrupt\n")


@pytest.mark.parametrize(
    "work",
    [
        "ss7wire.decode(BEGIN)",
        "ss7wire.encode(line)",
        "next(lines)",
    ],
)
def test_the_gil_is_released(work):
    # With so long a switch interval, the other thread runs only if the work lets go of the GIL.
    script = f"""
import sys, threading, ss7wire
BEGIN = {BEGIN!r}
line, lines = ss7wire.decode(BEGIN), ss7wire.read(BEGIN * 20_000)
next(lines)
sys.setswitchinterval(1000)
gate, ran = threading.Lock(), []
gate.acquire()
threading.Thread(target=lambda: ran.append(gate.acquire())).start()
gate.release()
for _ in range(19_000):
    {work}
    if ran:
        break
sys.exit(not ran)
"""
    subprocess.run([sys.executable, "-c", script], check=True)


@both
def test_each_kind_of_skip_is_warned_of_once_and_counted(function):
    lines = function([MIXED, (ISUP.hex() + "\n").encode() * 10_000])
    with pytest.warns(ss7wire.InputWarning) as caught:
        list(lines)
    assert lines.skipped == {"retransmission": 1, "sigtran-management": 1, "isup": 10_001}
    assert [one.message.code for one in caught] == list(lines.skipped)
    assert all(str(one.message).startswith(f"{MIXED} frame ") and one.filename == __file__ for one in caught)
    assert list(function(MIXED, allow=lines.skipped))


def test_a_bad_line_is_a_line_or_a_warning():
    text = LINE + b"62 zz\n"
    assert [line["valid"] for line in ss7wire.read(text)] == [True, False]
    with pytest.warns(ss7wire.InputWarning, match=r"<bytes>:2: .*\[hex-bad-character\]"):
        assert len(list(ss7wire.calls(text))) == 1


@both
def test_an_input_with_nothing_is_warned_of(function):
    with pytest.warns(ss7wire.InputWarning, match="nothing-found"):
        assert list(function(split_capture(CALLS)[0])) == []


def test_evicted_calls_are_warned_of():
    with pytest.warns(ss7wire.InputWarning, match="max_calls"):
        list(ss7wire.calls(CALLS, max_calls=1))


@both
def test_a_cut_file_is_an_error_after_all_the_rest(function):
    header, records = split_capture(CALLS)
    sources, lines = [header + b"".join(records[:2]) + records[2][:20], LINE], []
    with pytest.raises(ss7wire.InputError, match="<bytes 1>: .* after frame 2") as caught:
        lines.extend(function(sources))
    assert caught.value.code == "capture-cut"
    assert [line["file"] for line in lines] == ["<bytes 1>", "<bytes 1>", "<bytes 2>"]
    assert list(function(sources, allow="capture-cut")) == lines


def test_an_error_of_the_file_is_passed_on():
    class Failing:
        def read(self, size):
            raise ConnectionResetError

    with pytest.raises(ConnectionResetError):
        list(ss7wire.read(Failing()))


@on_linux
def test_a_file_that_would_block_is_not_taken_to_have_ended():
    source, sink = os.pipe()
    os.set_blocking(source, False)
    os.write(sink, LINE)
    with open(source, "rb") as file, open(sink, "wb"), pytest.raises(BlockingIOError):
        list(ss7wire.read(file))


def test_lines_do_not_seem_to_end_after_an_exception():
    class Broken:
        def read(self, size):
            raise OSError("no disk")

    lines = ss7wire.read([Broken(), CALLS])
    with pytest.raises(OSError, match="no disk"):
        next(lines)
    with pytest.raises(RuntimeError, match="earlier OSError"):
        next(lines)


@on_linux
@pytest.mark.filterwarnings("ignore:.*fork")
def test_a_forked_process_is_refused_and_does_not_hang():
    lines = ss7wire.read(CALLS)
    if (child := os.fork()) == 0:
        signal.alarm(30)
        try:
            next(lines)
        except RuntimeError:
            os._exit(7)
        finally:
            os._exit(1)
    assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == 7


def test_threads_share_lines():
    lines = ss7wire.read(LINE * 2000)
    with ThreadPoolExecutor(4) as pool:
        shares = list(pool.map(list, [lines] * 4))
    assert sorted(line["line"] for share in shares for line in share) == list(range(1, 2001))


def test_a_buffer_may_be_used_again_at_once():
    buffer = bytearray(LINE)
    lines = ss7wire.read(buffer)
    buffer[:] = b"no message"
    assert [line["valid"] for line in lines] == [True]


def test_contexts_come_in_any_mapping():
    lines = ss7wire.read(CALLS, context=MappingProxyType({"0.0": "cs3", "0.4": "cs3"}))
    assert next(lines)["dialect"] == "cs3" != next(ss7wire.read(CALLS))["dialect"]
