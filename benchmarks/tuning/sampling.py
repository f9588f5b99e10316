"""Which strategies to try next, and on which problems."""
import cover
import strategies
from strategies import MODELS

# A slice is of use only after about so many times its own length has gone on shorter ones.
LEAD = 3


def problems_for(trials, kind, schedule, milliseconds, chance, boldness):
    """Those that the schedule solves late or by luck, and some of those that nothing has solved."""
    for problem in trials.of_kind(kind):
        tried = trials.by_problem[problem].values()
        if problem.satisfiable:
            continue
        if (least := min((t.work for t in tried if t.solved), default=float("inf"))) <= 2 * milliseconds:
            is_late = cover.work_to_solve(trials.by_strategy, schedule, problem) > LEAD * milliseconds
            fair = [t.solved and t.work <= milliseconds for t in tried if t.solved or t.slice >= milliseconds / 2]
            if is_late or (least > milliseconds / 30 and chance.random() > 1.6 * sum(fair) / len(fair)):
                yield problem
        else:
            failures = sum(t.slice >= milliseconds / 2 for t in tried)
            hope = (2 if least < float("inf") else 1) * problem.weight / (1 + failures / 4)
            if chance.random() < boldness * hope:
                yield problem


def candidate(trials, kind, schedule, chance, method):
    """A small change to a strategy that does well, or now and then to any that has earned a place."""
    parents = ranked(trials, kind, method)[:8] if chance.random() < 0.8 else []
    parents = [each for each in parents or dict(schedule) if each != MODELS and "persist" not in each]
    while True:
        parent = chance.choices(parents, [1 / (3 + place) for place in range(len(parents))])[0]
        if strategies.can_be_guided(parent) and "guide" not in parent and chance.random() < 0.6:
            parent = strategies.guided(parent)
        if chance.random() < 0.04:
            parent = strategies.draw(chance, kind, strategies.method_for(chance, kind, method))
        child = strategies.vary(chance, kind, parent, chance.choice([1, 2, 2, 3]))
        if child not in trials.by_strategy:
            return child


def generation(trials, schedules, milliseconds, count, chance, options):
    """Tries some new strategies for each kind. Reading a large theory takes long, so it gets more at once."""
    wanted = {}
    for kind, schedule in schedules.items():
        fresh = [candidate(trials, kind, schedule, chance, options.method)
                 for _ in range(count * (3 if kind == "LargeTheory" and milliseconds < 500 else 1))]
        for problem in problems_for(trials, kind, schedule, milliseconds, chance, options.boldness):
            wanted[problem] = [(each, milliseconds) for each in fresh]
    trials.run(wanted)
    return len(wanted)


def saturate(trials, schedules, milliseconds, count, chance, options):
    """Tries complete strategies on the satisfiable problems that no short slice solves."""
    wanted = {}
    for kind, schedule in schedules.items():
        problems = [problem for problem in trials.of_kind(kind) if problem.satisfiable]
        fresh = [(strategies.complete(chance, kind), milliseconds) for _ in range(count)]
        wanted |= {problem: fresh for problem in problems
                   if cover.work_to_solve(trials.by_strategy, schedule, problem) > LEAD * milliseconds}
    trials.run(wanted)
    return len(wanted)


def deepen(trials, schedules, milliseconds, count, chance, options):
    """Gives a longer slice to the strategies that solve the most with the longest that they have had."""
    wanted = {}
    for kind, schedule in schedules.items():
        problems = list(problems_for(trials, kind, schedule, milliseconds, chance, options.boldness))
        best = [each for each in ranked(trials, kind, options.method)
                if sum(t.slice >= milliseconds for p, t in trials.by_strategy[each].items() if p in problems)
                < len(problems) / 10]
        wanted |= {problem: [(each, milliseconds) for each in best[:count]] for problem in problems}
    trials.run(wanted)
    return len(wanted)


def ranked(trials, kind, method):
    """The guided strategies, by what each solves that others do not, with a doubt for those that had few trials."""
    gains = {}
    for problem in trials.of_kind(kind):
        tried = {each: trial for each, trial in trials.by_problem[problem].items()
                 if "guide" in each and each.startswith(method or "")}
        if len(tried) < 3 or problem.satisfiable or not trials.is_solved(problem):
            continue
        for strategy, trial in tried.items():
            length = trial.slice
            peers = [t.solved and t.work <= length for t in tried.values() if t.solved or t.slice >= length]
            gains.setdefault(strategy, []).append(trial.solved - sum(peers) / len(peers))
    return sorted(gains, key=lambda each: -sum(gains[each]) / (len(gains[each]) + 30))
