"""Schedules by greedy cover: again and again, the slice that solves the most for its time."""
import collections
import statistics

from problems import FOLDS
from strategies import resumes

# A second slice that solves a problem is worth this much of the first. Luck on one problem does not carry over to
# its relatives, and a margin of work does.
REPEAT_WORTH = 0.2
MARGIN = 1.25
START_UP_MILLISECONDS = 6
# A short slice late in a schedule was lucky. So each is at least this share of all before it.
LEAST_SHARE = 0.03
# Below so many problems a second, the trials say too little, and long slices of the best strategies do better.
LEAST_RATE = 0.3


def pace(trials):
    """Milliseconds of processor time for one of work."""
    ratios = [trial.cpu / trial.work for trial in trials if trial.work > 25 and trial.cpu]
    return min(4, max(1, statistics.median(ratios))) if len(ratios) >= 10 else 1.5


def budget(work):
    return round(work * MARGIN + 8)


def greedy(by_strategy, problems, milliseconds, start=()):
    """A list of (strategy, work) that takes about that long."""
    problems = set(problems)
    solved, paces = {}, {}
    for strategy, trials in by_strategy.items():
        if points := [(t.work, p) for p, t in trials.items() if t.solved and p in problems]:
            solved[strategy] = sorted(points, key=lambda point: point[0])
            paces[strategy] = pace(t for p, t in trials.items() if p in problems)
    worth = {problem: problem.weight for problem in problems}
    reached, schedule = collections.defaultdict(lambda: -1), []

    def take(strategy, work):
        for needed, problem in solved.get(strategy, []):
            worth[problem] *= REPEAT_WORTH if reached[strategy] < needed <= work else 1
        schedule.append((strategy, work - max(0, reached[strategy]) if resumes(strategy) else work))
        reached[strategy] = work

    for each in start:
        take(*each)
    while True:
        best, least = (0,), round(LEAST_SHARE * sum(work for _, work in schedule))
        for strategy, points in solved.items():
            gain, done = 0, max(0, reached[strategy]) if resumes(strategy) else 0
            for work, problem in points:
                if work > reached[strategy]:
                    gain += worth[problem]
                    length = max(budget(work), done + least)
                    time = START_UP_MILLISECONDS + (length - done) * paces[strategy]
                    if time <= milliseconds and gain / time > best[0]:
                        best = (gain / time, strategy, length, time)
        if best[0] < LEAST_RATE / 1000:
            return schedule
        take(*best[1:3])
        milliseconds -= best[3]


def work_to_solve(by_strategy, schedule, problem):
    """The work of the schedule up to its first slice that is known to solve the problem, or infinity."""
    before, spent = 0, collections.Counter()
    for strategy, work in schedule:
        done = spent[strategy] if resumes(strategy) else 0
        trial = by_strategy.get(strategy, {}).get(problem)
        if trial and trial.solved and trial.work <= done + work:
            return before + trial.work - done
        before += work
        spent[strategy] += work
    return float("inf")


def cross_validate(by_strategy, problems, milliseconds, start=()):
    """The work for each problem under a schedule that was built without its fold."""
    schedules = [greedy(by_strategy, [p for p in problems if p.fold != k], milliseconds, start) for k in range(FOLDS)]
    return [work_to_solve(by_strategy, schedules[problem.fold], problem) for problem in problems]
