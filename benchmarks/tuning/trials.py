"""Runs of single strategies on problems, kept in a folder so that the work can go on later."""
import collections
import os
import queue
import subprocess
import threading
import zlib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import strategies

ROOT = Path(__file__).resolve().parents[2]
TOOL = ROOT / "artifacts/training/CrProver.Training"
WORK_PER_MILLISECOND = 50_000
LESSONS_PER_PROBLEM = 4
CORES = len(os.sched_getaffinity(0))

Trial = collections.namedtuple("Trial", "slice solved work cpu")
Shape = collections.namedtuple("Shape", "kind formulas")


class Trials:
    """A guided trial takes the network that was trained without its problem, so that it shows what a user would see."""

    def __init__(self, problems, folder, networks, lessons=None):
        self.problems, self.folder, self.networks, self.lessons = problems, folder, networks, lessons
        self.network_for = lambda problem: str(problem.fold)
        self.by_strategy, self.by_problem = collections.defaultdict(dict), collections.defaultdict(dict)
        self.lock, self.servers = threading.Lock(), queue.Queue()
        for _ in range(CORES):
            self.servers.put(None)
        folder.mkdir(parents=True, exist_ok=True)
        named = {problem.name: problem for problem in problems}
        for strategy, name, *numbers in self._rows("trials.tsv"):
            if name in named:
                self._note(strategy, named[name], Trial(*map(float, numbers)))
        self.shapes = {named[name]: Shape(kind, int(formulas))
                       for name, kind, formulas in self._rows("shapes.tsv") if name in named}

    def learn_shapes(self):
        self._ask_all({problem: [] for problem in self.problems if problem not in self.shapes})

    def of_kind(self, kind):
        return [problem for problem in self.problems if self.shapes[problem].kind == kind]

    def is_solved(self, problem):
        return any(trial.solved for trial in self.by_problem[problem].values())

    def run(self, slices_by_problem, again=False):
        """Runs those of each problem's (strategy, milliseconds) whose outcome is not yet known."""
        def is_open(problem, strategy, milliseconds):
            known = self.by_problem[problem].get(strategy)
            return again or not known or not (known.solved or known.slice >= milliseconds)

        wanted = {problem: [each for each in slices if is_open(problem, *each)]
                  for problem, slices in slices_by_problem.items()}
        self._ask_all({problem: slices for problem, slices in wanted.items() if slices})

    def _ask_all(self, slices_by_problem):
        def ask(request):
            server = self.servers.get() or self._start()
            self.servers.put(server if self._ask(server, *request) else None)

        with ThreadPoolExecutor(CORES) as pool:
            list(pool.map(ask, slices_by_problem.items()))

    def _start(self):
        return subprocess.Popen([TOOL, "try", self.networks], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def _ask(self, server, problem, slices):
        """False if the server has died."""
        words = [word for each in slices for word in (strategies.sliced(*each), self._lesson(problem, each[0]))]
        print(problem.path, problem.table.parent, self.network_for(problem), *words, sep="\t", file=server.stdin,
              flush=True)
        reply = server.stdout.readline().rstrip("\n").split("\t")
        if len(reply) < 2:
            print(f"FAULT {problem.path}: a crash in one of", *words[::2], flush=True)
            return False
        with self.lock:
            if problem not in self.shapes:
                self.shapes[problem] = Shape(reply[0], int(reply[1]))
                self._append("shapes.tsv", problem.name, *reply[:2])
            for (strategy, milliseconds), outcome in zip(slices, reply[2:]):
                verdict, work, cpu = outcome.split()
                found = {"Satisfiable": True, "Unsatisfiable": False}.get(verdict)
                if None not in (found, problem.satisfiable) and found != problem.satisfiable:
                    print(f"FAULT {problem.path}: {verdict} from {strategy} in {milliseconds} ms", flush=True)
                trial = Trial(milliseconds, int(found == bool(problem.satisfiable)),
                              round(int(work) / WORK_PER_MILLISECOND, 2), float(cpu))
                self._note(strategy, problem, trial)
                self._append("trials.tsv", strategy, problem.name, *trial)
        return True

    def _lesson(self, problem, strategy):
        """A problem keeps a few lessons, and a new one takes the place of one of them."""
        if not self.lessons or not strategies.can_be_guided(strategy):
            return ""
        return self.lessons / f"{problem.name}.{zlib.crc32(strategy.encode()) % LESSONS_PER_PROBLEM}"

    def _note(self, strategy, problem, trial):
        self.by_strategy[strategy][problem] = self.by_problem[problem][strategy] = trial

    def _rows(self, name):
        path = self.folder / name
        return [line.split("\t") for line in path.read_text().splitlines()] if path.exists() else []

    def _append(self, name, *row):
        with open(self.folder / name, "a") as file:
            print(*row, sep="\t", file=file)
