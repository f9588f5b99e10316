"""From trials to the stored schedules."""
import collections
import itertools

import cover
import stored
import strategies
from problems import FOLDS
from strategies import MODELS

PLAIN = "lemmas:pre=pbeu"
MARKS = (100, 1000, 4000, 20_000)
# When the searches that persist while they learn come, and the first plain ones on a large theory, in ms of work.
LEARNERS_AT, WHOLE_AT = 100, 4000
# The fitted slices are followed by this many, each longer than the last by this factor.
LONG_SLICES, LONG_GROWTH, FIRST_LONG = 30, 1.1, 1500


def usable(trials, kind, method):
    """A trial on a large theory does not show what clausifying the whole costs, so it must have a focus."""
    return {strategy: runs for strategy, runs in trials.by_strategy.items()
            if (method is None or strategy.startswith((method, "instances"))) and "persist" not in strategy
            and (kind != "LargeTheory" or "focus" in strategy)}


def opening(kind, method):
    """A plain search answers small problems at once, and long but easy ones. Small models are found as fast."""
    return [] if method or kind in ("LargeTheory", "Arithmetic") else [(PLAIN, 8), (MODELS, 12)]


def fitted(trials, kind, options):
    start = opening(kind, options.method)
    return cover.greedy(usable(trials, kind, options.method), trials.of_kind(kind), options.length, start)


def inserted(schedule, milliseconds, more):
    head = stored.head(schedule, milliseconds)
    return head + more + schedule[len(head):]


def long_slices(kind, schedule, method):
    """The strategies that have earned the most work, in turn. A guide gains more from time, and counts double."""
    earned = collections.Counter()
    for strategy, work in schedule:
        earned[strategy] += work * (2 if "guide" in strategy else 1)
    best = itertools.cycle([each for each, _ in earned.most_common() if each not in (MODELS, PLAIN)][:9])
    whole = [strategies.guided(PLAIN)] if kind == "LargeTheory" else [MODELS]
    complete = itertools.cycle([method] if method else [*whole, MODELS, PLAIN])
    for place in range(LONG_SLICES):
        yield next(complete if place % 5 == 2 else best), 100 * round(FIRST_LONG * LONG_GROWTH ** place / 100)


def finished(kind, schedule, old, method):
    """What the pools cannot show is placed without a fit."""
    tail = [] if kind in ("SortedEquality", "PolymorphicEquality") else list(long_slices(kind, schedule, method))
    if kind == "LargeTheory":
        schedule = inserted(schedule, WHOLE_AT, [(PLAIN, 100), (MODELS, 100), (strategies.guided(PLAIN), 1000)])
    else:
        learners = [each for each in old if "persist" in each[0]]
        schedule = inserted(schedule, LEARNERS_AT, [each for each in learners if "split=ground" not in each[0]])
        schedule = inserted(schedule, 10 * LEARNERS_AT, [each for each in learners if "split=ground" in each[0]])
    schedule += tail

    # A problem that no network has seen may suit any of them, and they err differently.
    numbers = itertools.cycle(range(FOLDS))
    return [(strategies.with_network(each, next(numbers)) if "guide" in each else each, work)
            for each, work in schedule]


def build(trials, options):
    schedules = stored.read(options.name)
    for kind in options.kinds:
        problems, start = trials.of_kind(kind), opening(kind, options.method)
        tried, schedule = usable(trials, kind, options.method), fitted(trials, kind, options)
        works = [cover.work_to_solve(tried, schedule, problem) for problem in problems]
        unseen = cover.cross_validate(tried, problems, options.length, start)
        print(f"{kind}: {len(schedule)} slices, {sum(work for _, work in schedule)} ms; of {len(problems)}",
              *(f"by {mark} ms {sum(w <= mark for w in works)} ({sum(w <= mark for w in unseen)})" for mark in MARKS))
        schedules[kind] = finished(kind, schedule, schedules[kind], options.method)
    stored.write(options.name, schedules)
