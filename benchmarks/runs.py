"""Timed runs of the provers, each on a core of its own."""
import collections
import csv
import os
import queue
import re
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CRPROVE = str(ROOT / "artifacts/native/crprove")
FOLDER = ROOT / "artifacts/study"
LIMIT = 5
E = ["eprover", "--auto", "-s"]
SATISFIABLE = {"Satisfiable": True, "CounterSatisfiable": True,
               "Theorem": False, "Unsatisfiable": False, "ContradictoryAxioms": False}

Problem = collections.namedtuple("Problem", "path division satisfiable rating")
Run = collections.namedtuple("Run", "seconds megabytes code output")


def read_table(path):
    """The columns are problem (a path beside the table), division, status and rating."""
    os.environ["TPTP"] = str(path.resolve().parent)
    with open(path) as file:
        return [Problem(path.resolve().parent / row["problem"], row["division"], SATISFIABLE[row["status"]],
                        row["rating"]) for row in csv.DictReader(file, delimiter="\t")]


def kept_run(table):
    """Where the problems that crprove solves within LIMIT are kept, with their runs."""
    FOLDER.mkdir(parents=True, exist_ok=True)
    return FOLDER / f"{table.stem}.pickle"


def run(*command):
    with tempfile.TemporaryFile("w+", errors="replace") as output:
        start = time.perf_counter()
        child = subprocess.Popen(command, stdout=output, stderr=output)
        _, status, usage = os.wait4(child.pid, 0)
        seconds, child.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
        output.seek(0)
        return Run(seconds, usage.ru_maxrss // 1024, child.returncode, output.read())


def run_each(items, command_for):
    """The run of each item's command, as many at a time as there are cores."""
    cores = queue.Queue()
    for core in os.sched_getaffinity(0):
        cores.put(core)

    def pinned(item):
        core = cores.get()
        try:
            return run("taskset", "-c", str(core), *command_for(item))
        finally:
            cores.put(core)

    with ThreadPoolExecutor(cores.qsize()) as pool:
        return dict(zip(items, pool.map(pinned, items)))


def verdict(output):
    """True for satisfiable, False for not, None for no answer."""
    if "compiled without trace support" in output:  # Debian's E aborts with this once it has refuted the problem.
        return False
    status = re.search(r"SZS status (\w+)", output)
    return SATISFIABLE.get(status[1]) if status else None


def crprove(limit, *options):
    return [CRPROVE, "--cores", "1", "-t", str(limit), *options]


def attempt(problems, command):
    """The run of each problem. A wrong answer, or a crprove that ends badly, stops the measurement."""
    runs = run_each(problems, lambda problem: [*command, problem.path])
    for problem, done in runs.items():
        assert verdict(done.output) in (None, problem.satisfiable), f"wrong answer on {problem.path}"
        assert command[0] != CRPROVE or done.code in (0, 1), f"exit code {done.code} on {problem.path}"
    return runs


def solved(runs, limit):
    return {problem: done for problem, done in runs.items()
            if verdict(done.output) is not None and done.seconds <= limit}


def print_counts(problems, solved_by_column):
    """A Markdown table with a row for each division."""
    print("| Division | Problems |", " | ".join(solved_by_column), "|")
    print("|---|--:|" + "--:|" * len(solved_by_column))
    for division in [*sorted({problem.division for problem in problems}), "all"]:
        rows = {problem for problem in problems if division in (problem.division, "all")}
        print(f"| {division} | {len(rows)} |", *(f"{len(rows & set(each))} |" for each in solved_by_column.values()))
