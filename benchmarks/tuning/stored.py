"""The schedule files that are built into the prover. A schedule is a list of (strategy, milliseconds of work)."""
import itertools
import re
from pathlib import Path

import strategies

FOLDER = Path(__file__).resolve().parents[2] / "src/CrProver/Portfolio/Schedules"


def read(name):
    """The schedule of each kind of problem."""
    _, *parts = re.split(r"\[(\w+)\]", (FOLDER / f"{name}.txt").read_text())
    return {kind: [strategies.unsliced(line) for line in lines.split()] for kind, lines in zip(parts[::2], parts[1::2])}


def write(name, schedules):
    write_lines(name, {kind: [strategies.sliced(*each) for each in schedule] for kind, schedule in schedules.items()})


def write_lines(name, lines_by_kind):
    sections = ("\n".join([f"[{kind}]", *lines]) for kind, lines in lines_by_kind.items())
    (FOLDER / f"{name}.txt").write_text("\n\n".join(sections) + "\n")


def head(schedule, milliseconds):
    """The first slices, as far as they fit in that much work."""
    totals = itertools.accumulate(work for _, work in schedule)
    return [each for each, total in zip(schedule, totals) if total <= milliseconds]
