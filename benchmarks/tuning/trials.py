"""Runs of single strategies on the problems of a table, kept in a folder so that tuning can go on later."""
import collections
import csv
import os
import re
import subprocess
import tempfile
import threading
from concurrent.futures import ThreadPoolExecutor

from strategies import sliced, unsliced

SATISFIABLE = {"Satisfiable": True, "CounterSatisfiable": True,
               "Theorem": False, "Unsatisfiable": False, "ContradictoryAxioms": False, "Goal": False}
WORK_PER_MILLISECOND = 50_000

Trial = collections.namedtuple("Trial", "slice solved work cpu")


class Trials:
    def __init__(self, prover, table, folder):
        self.prover, self.root, self.log = prover, table.parent, folder / "trials.tsv"
        with open(table) as rows:
            self.problems = {row["problem"]: row for row in csv.DictReader(rows, delimiter="\t")}
        folder.mkdir(parents=True, exist_ok=True)
        self.lock = threading.Lock()
        self.by_strategy = collections.defaultdict(dict)
        self.by_problem = collections.defaultdict(dict)
        for line in self.log.read_text().splitlines() if self.log.exists() else []:
            strategy, problem, *numbers = line.split("\t")
            self._note(strategy, problem, Trial(*map(float, numbers)))
        self.kinds = self._cached("kinds.tsv", self._kind_line)

    def leave_out_solved(self, name, heads, seconds):
        """Drops the problems that the prover's own schedule solves with one of the slices in its head."""
        def line(problem):
            winner = re.search(r"% Strategy: (\S+)", self._call(problem, name, seconds)[0])
            return f"{problem}\t{winner[1] if winner else ''}\n"

        for problem, winner in self._cached(f"{name}-winners.tsv", line).items():
            if winner and unsliced(winner) in heads[self.kinds[problem]]:
                del self.problems[problem]

    def work_of_schedule(self, name, problems, milliseconds):
        """The work that the prover's own schedule takes for each problem, or None beyond that much."""
        def work(problem):
            text, _ = self._call(problem, name, 0, f"--work-limit={milliseconds * WORK_PER_MILLISECOND}")
            return int(re.search(r"% Work: (\d+)", text)[1]) / WORK_PER_MILLISECOND if "% Strategy" in text else None

        return dict(zip(problems, in_parallel(work, problems)))

    def of_kind(self, kind):
        return [problem for problem in self.problems if self.kinds[problem] == kind]

    def is_satisfiable(self, problem):
        return SATISFIABLE[self.problems[problem]["status"]]

    def run(self, strategy, problems, milliseconds):
        """Runs what is not yet known, and returns the problems that the strategy solves."""
        known = self.by_strategy[strategy]
        wanted = [p for p in problems if p not in known or not (known[p].solved or known[p].slice >= milliseconds)]
        in_parallel(lambda problem: self._try(strategy, problem, milliseconds), wanted)
        return [problem for problem in problems if known[problem].solved]

    def _try(self, strategy, problem, milliseconds):
        text, cpu = self._call(problem, sliced(strategy, milliseconds), 5 + milliseconds / 50)
        status = re.search(r"SZS status (\w+)", text)
        status = status[1] if status else "no status"
        solved = SATISFIABLE.get(status) == self.is_satisfiable(problem)
        if not solved and status not in ("GaveUp", "Timeout", "MemoryOut"):
            print(f"FAULT {problem}: {status} from {sliced(strategy, milliseconds)}", flush=True)
        work = re.search(r"% Work: (\d+)", text)
        work = round(int(work[1]) / WORK_PER_MILLISECOND, 2) if work else 0
        trial = Trial(milliseconds, int(solved), work, round(cpu))
        with self.lock, open(self.log, "a") as log:
            self._note(strategy, problem, trial)
            print(strategy, problem, *trial, sep="\t", file=log)

    def _note(self, strategy, problem, trial):
        self.by_strategy[strategy][problem] = self.by_problem[problem][strategy] = trial

    def _call(self, problem, strategy, seconds, *more):
        with tempfile.TemporaryFile("w+") as output:
            options = ["--cores", "1", "--proof", "none", "--stats", "-v", "-t", f"{seconds:.2f}"]
            command = [self.prover, *options, *more, "--strategy", strategy, self.root / problem]
            child = subprocess.Popen(command, stdout=output, stderr=output)
            _, child.returncode, usage = os.wait4(child.pid, 0)
            output.seek(0)
            return output.read(), 1000 * (usage.ru_utime + usage.ru_stime)

    def _kind_line(self, problem):
        kind = re.search(r"of the kind (\w+)", self._call(problem, "lemmas:pre=0,slice=1", 20)[0])
        return f"{problem}\t{kind[1]}\n"

    def _cached(self, name, line):
        path = self.log.with_name(name)
        if not path.exists():
            path.write_text("".join(in_parallel(line, self.problems)))
        return dict(line.split("\t") for line in path.read_text().splitlines())


def in_parallel(work, items):
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        return list(pool.map(work, items))
