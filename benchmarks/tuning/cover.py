"""Schedules by greedy cover: again and again, the slice that solves the most for its time."""
import collections
import re
import statistics
import zlib
from pathlib import Path

from strategies import MODELS

# A second slice that solves a problem is worth this much of the first. Luck on one problem does not carry over to
# its relatives, and a margin of work does.
REPEAT_WORTH = 0.12
MARGIN = 1.25
START_UP_MILLISECONDS = 6


def pace(trials):
    """Milliseconds of processor time for one of work."""
    ratios = [trial.cpu / trial.work for trial in trials if trial.work > 50]
    return min(4, statistics.median(ratios)) if len(ratios) >= 5 else 1.5


def greedy(by_strategy, problems, milliseconds):
    """A list of (strategy, work) that takes about that long. Only the model search goes on where it stopped."""
    problems = set(problems)
    solved, paces = {}, {}
    for strategy, trials in by_strategy.items():
        solved[strategy] = sorted((t.work, p) for p, t in trials.items() if t.solved and p in problems)
        paces[strategy] = pace(t for p, t in trials.items() if p in problems)
    covers, reached, schedule = collections.Counter(), collections.defaultdict(lambda: -1), []
    while True:
        best = (0,)
        for strategy, points in solved.items():
            worth, done = 0, max(0, reached[strategy]) if strategy == MODELS else 0
            for work, problem in points:
                if work <= reached[strategy]:
                    continue
                worth += REPEAT_WORTH ** covers[problem]
                time = START_UP_MILLISECONDS + (budget(work) - done) * paces[strategy]
                if time <= milliseconds and worth / time > best[0]:
                    best = (worth / time, strategy, budget(work), time)
        if best[0] < 1e-5:
            return schedule
        _, strategy, work, time = best
        covers.update(problem for needed, problem in solved[strategy] if reached[strategy] < needed <= work)
        schedule.append((strategy, work - max(0, reached[strategy]) if strategy == MODELS else work))
        reached[strategy] = work
        milliseconds -= time


def budget(work):
    return round(work * MARGIN + 8)


def solves(by_strategy, schedule, problem):
    models = sum(work for strategy, work in schedule if strategy == MODELS)
    trials = ((by_strategy[each].get(problem), models if each == MODELS else work) for each, work in schedule)
    return any(trial and trial.solved and trial.work <= work for trial, work in trials)


def cross_validate(by_strategy, problems, milliseconds, folds=5):
    """How many problems a schedule built without them solves. Versions of one problem share a fold, as do a file's goals."""
    def fold(problem):
        name = Path(problem).stem
        number = re.match(r"[A-Z]{3}(\d{3})", name)
        return (int(number[1]) if number else zlib.crc32(re.split(r"[-_]", name)[0].encode())) % folds

    schedules = [greedy(by_strategy, [p for p in problems if fold(p) != k], milliseconds) for k in range(folds)]
    return sum(solves(by_strategy, schedules[fold(problem)], problem) for problem in problems)
