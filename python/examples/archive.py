"""Counts the calls in a folder of captures by service key and outcome, spread over Dask.

    pip install ./python dask && python python/examples/archive.py FOLDER [FILES_A_TASK]

Each task reads a run of files in the order of their names, and calls go on from one of its files into
the next. A call that crosses from one task's files into another's is seen twice: as "open" by the first,
and without its beginning by the second. Both halves are counted as "partial", with the calls that the
start or the end of the archive cuts. Longer runs make fewer of them.

For a cluster, create a `distributed.Client` first. Every worker needs the module and the same paths.
"""

import sys
import warnings
from collections import Counter
from pathlib import Path

from dask.base import compute
from dask.delayed import delayed

import ss7wire


def count_run(paths: list[Path]) -> Counter[str]:
    counts: Counter[str] = Counter()
    calls = ss7wire.calls(paths)
    # A worker's warnings reach nobody, so what was skipped travels with the result.
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ss7wire.InputWarning)
        try:
            for call in calls:
                if call["whole"] and call["outcome"] != "open" or call["outcome"] == "unanswered":
                    verdict = ", failed" if call["failed"] else ""
                    counts[f"key {call.get('service_key')}: {call['outcome']}{verdict}"] += 1
                else:
                    counts["partial"] += 1
        except ss7wire.InputError as error:
            counts.update(str(error).splitlines())
    counts.update({f"skipped: {code}": count for code, count in calls.skipped.items()})
    return counts


def count_folder(folder: Path, files_a_task: int = 16) -> Counter[str]:
    paths = sorted(folder.glob("*.pcap*"))
    if not paths:
        raise SystemExit(f"{folder} has no capture")
    runs = [paths[start : start + files_a_task] for start in range(0, len(paths), files_a_task)]
    return sum(compute(*map(delayed(count_run), runs)), Counter())  # type: ignore[no-untyped-call]


if __name__ == "__main__":
    import dask.config

    # Making dicts needs the GIL, so processes do better than threads.
    with dask.config.set(scheduler="processes"):
        for name, count in sorted(count_folder(Path(sys.argv[1]), *map(int, sys.argv[2:])).items()):
            print(f"{count:8}  {name}")
