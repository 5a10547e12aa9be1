"""The blocks of docs/python.md, the example and the benchmark do what they say."""

import re
import subprocess
import sys
from importlib import metadata, resources

from support import CALLS, ROOT, split_capture

import ss7wire


def run(script, *arguments):
    command = [sys.executable, ROOT / "python" / script, *map(str, arguments)]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def test_the_manual(capsys, monkeypatch):
    monkeypatch.chdir(ROOT)
    page, names = (ROOT / "docs/python.md").read_text(), {}
    blocks = re.findall(r"```python\n(.*?)```\s*```text\n(.*?)```", page, re.DOTALL)
    assert len(blocks) == page.count("```python") > 0
    for code, output in blocks:
        exec(code, names)
        assert capsys.readouterr().out == output


def test_the_archive_and_the_calls_that_cross_its_files(tmp_path):
    def counts(files_a_task):
        rows = (
            row.split(maxsplit=1) for row in run("examples/archive.py", tmp_path, files_a_task).splitlines()
        )
        return {name: int(count) for count, name in rows}

    # Calls 2 and 4 end by frame 8, and call 5 starts after it. Calls 1 and 3 cross the cut.
    header, records = split_capture(CALLS)
    (tmp_path / "1.pcap").write_bytes(header + b"".join(records[:8]))
    (tmp_path / "2.pcap").write_bytes(header + b"".join(records[8:]))
    assert counts(2) == {"key 100: ended": 4, "key 100: ended, failed": 1}
    assert counts(1) == {"key 100: ended": 3, "partial": 4}


def test_the_benchmark_agrees_with_pycrate():
    assert "times as fast" in run("benches/pycrate_ratio.py", "--messages=50", "--rounds=1")


def test_the_wheel():
    assert re.search(r"Tag: cp310-abi3-", metadata.distribution("ss7wire").read_text("WHEEL"))
    assert {"py.typed", "_native.pyi"} <= {file.name for file in resources.files(ss7wire).iterdir()}
    assert ss7wire.__version__ == metadata.version("ss7wire")
