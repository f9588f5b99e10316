"""From trials to the stored schedules."""
import collections
import itertools

import cover
import lottery
import stored
import strategies
from problems import FOLDS
from strategies import MODELS

PLAIN = "lemmas:pre=pbeu"
MARKS = (100, 1000, 4000, 20_000)
# When the searches that persist while they learn come, and the first plain ones on a large theory, in ms of work.
LEARNERS_AT, WHOLE_AT = 100, 4000
# The fitted slices are followed by this many, each longer than the last by this factor.
LONG_SLICES, LONG_GROWTH, FIRST_LONG = 36, 1.09, 1000
# So many strategies go on from one long slice to the next, and so many more start anew in each.
DEEP, BROAD = 3, 6
# The least work of the model search, for each ms of other work: early in a run by kind, and later in all kinds.
EARLY_MODELS = {"UnitEquality": 0.7, "Equality": 0.45, "LargeEquality": 0.3, "NonHorn": 0.2, "LargeTheory": 0}
EARLY, LATE_MODELS = 4000, 0.12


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
    best = [each for each, _ in earned.most_common() if each not in (MODELS, PLAIN) and "persist" not in each]
    deep = [each for each in best if strategies.can_be_guided(each)][:DEEP]
    whole = [strategies.guided(PLAIN)] if kind == "LargeTheory" else []
    deep, broad, complete = map(itertools.cycle, (
        map(strategies.resumed, deep), [each for each in best if each not in deep][:BROAD],
        [strategies.resumed(each) for each in ([method] if method else [*whole, PLAIN])]))
    sources = itertools.cycle([deep, deep, broad, deep, broad, deep, complete, *[deep, broad] * 2, broad])
    for place, source in zip(range(LONG_SLICES), sources):
        yield next(source), 100 * round(FIRST_LONG * LONG_GROWTH ** place / 100)


def with_models(kind, schedule):
    """Adds turns of the model search, wherever it has fallen a fifth behind its share."""
    given = others = 0
    for strategy, work in schedule:
        # The lottery matches the later slices. Its work is counted to the middle of this one.
        rivals = others + max(0, others + work / 2 - lottery.HEAD_START)
        due = EARLY_MODELS.get(kind, LATE_MODELS) * min(rivals, EARLY) + LATE_MODELS * max(0, rivals - EARLY)
        if strategy != MODELS and due > 1.2 * given + 30:
            yield MODELS, round(1.15 * due - given)
            given = 1.15 * due
        yield strategy, work
        given, others = (given + work, others) if strategy == MODELS else (given, others + work)


def with_networks(schedule):
    """A problem that no network has seen may suit any of them, and they err differently."""
    numbers = itertools.cycle(range(FOLDS))
    kept = collections.defaultdict(numbers.__next__)
    return [(strategies.with_network(each, kept[each] if strategies.resumes(each) else next(numbers))
             if "guide" in each else each, work) for each, work in schedule]


def finished(kind, schedule, old, method):
    """What the pools cannot show is placed without a fit."""
    tail = [] if kind in ("SortedEquality", "PolymorphicEquality") else list(long_slices(kind, schedule, method))
    if kind == "LargeTheory":
        schedule = inserted(schedule, WHOLE_AT, [(PLAIN, 100), (MODELS, 100), (strategies.guided(PLAIN), 1000)])
    else:
        learners = [each for each in old if "persist" in each[0]]
        schedule = inserted(schedule, LEARNERS_AT, [each for each in learners if "split=ground" not in each[0]])
        schedule = inserted(schedule, 10 * LEARNERS_AT, [each for each in learners if "split=ground" in each[0]])
    has_models = not method and kind not in ("PolymorphicEquality", "Arithmetic")
    return with_networks(with_models(kind, schedule + tail) if has_models else schedule + tail)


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
    lottery.write(kind for kind in stored.read("auto") if kind != "Ground")
