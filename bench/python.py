"""Races the installed Python package against the standard library: medians of interleaved rounds."""

import statistics
import time
from collections.abc import Callable
from itertools import islice
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

from fileuri import from_path, to_path

ROUNDS = 101
Job = Callable[[list[str]], list[str]]


def nanoseconds(job: Job, inputs: list[str]) -> float:
    start = time.perf_counter_ns()
    job(inputs)
    return (time.perf_counter_ns() - start) / len(inputs)


def race(name: str, ours: Job, theirs: Job, inputs: list[str]) -> None:
    if ours(inputs) != theirs(inputs):
        raise SystemExit(f"{name}: the results differ")
    rounds = [(nanoseconds(ours, inputs), nanoseconds(theirs, inputs)) for _ in range(ROUNDS)]
    our_time, their_time = (statistics.median(times) for times in zip(*rounds, strict=True))
    print(f"| {name} | {our_time:.0f} ns | {their_time:.0f} ns | {their_time / our_time:.1f}x |")


def main() -> None:
    real = [str(path) for path in islice(Path("/usr").rglob("*"), 0, 40000, 20)]
    human = [f"/home/me/My Documents/résumé {number} (final).txt" for number in range(2000)]
    print("| Call | fileuri | urllib | Ratio |\n|---|---|---|---|")
    for kind, paths in (("real", real), ("human", human)):
        race(
            f"from_path, {kind} paths",
            lambda paths: [from_path(path) for path in paths],
            lambda paths: ["file://" + quote(path) for path in paths],
            paths,
        )
        race(
            f"to_path, {kind} paths",
            lambda uris: [to_path(uri) for uri in uris],
            lambda uris: [unquote(urlsplit(uri).path) for uri in uris],
            [from_path(path) for path in paths],
        )


if __name__ == "__main__":
    main()
