"""What each setting earns, in the stored slices that name it."""
import collections

import stored
import strategies

KINDS_PER_SETTING = 3
# A problem that the opening search solves tells no two settings apart.
OPENING = ("lemmas:pre=pbeu", 8)
# These choose a method, a budget or a network, and their worth is measured elsewhere.
UNTOUCHED = {"pre", "age", "size", "cost", "guide", "network", "resume", "persist", "focus", "variant"}


def pairs(options):
    """For each setting, the strategy that has the most work with it in each of a few kinds, and that without it."""
    works, found = collections.Counter(), collections.defaultdict(dict)
    for kind in options.kinds:
        for strategy, work in stored.head(stored.read(options.name)[kind], options.length):
            works[kind, strategies.with_network(strategy, None)] += 0 if "persist" in strategy else work
    for (kind, strategy), _ in (+works).most_common():
        method, settings = strategies.parse(strategy)
        for name in settings.keys() & (options.setting or settings.keys() - UNTOUCHED):
            if len(found[name]) < KINDS_PER_SETTING and all(kind != other for other, _ in found[name]):
                found[name][kind, strategy] = strategies.show(method, settings | {name: None})
    return found


def ablate(trials, options):
    """Prints the problems that each setting gains and loses, and the gains that no trial without it makes up for."""
    def solves(strategy, problem):
        trial = trials.by_strategy[strategy].get(problem)
        return bool(trial and trial.solved and trial.work <= options.slice)

    theorems = [problem for problem in trials.problems if not problem.satisfiable]
    trials.run({problem: [OPENING] for problem in theorems if trials.shapes[problem].kind != "LargeTheory"})
    samples = collections.defaultdict(list)
    for problem in options.chance.sample(theorems, len(theorems)):
        sample = samples[trials.shapes[problem].kind]
        if len(sample) < options.sample and not solves(OPENING[0], problem):
            sample.append(problem)

    settings, wanted = pairs(options), collections.defaultdict(dict)
    for (kind, strategy), without in (pair for each in settings.values() for pair in each.items()):
        for problem in samples[kind]:
            wanted[problem] |= {strategy: options.slice, without: options.slice}
    trials.run({problem: list(slices.items()) for problem, slices in wanted.items()})

    print("| Setting | Gained | Lost | Gained by nothing else |")
    for name, each in sorted(settings.items()):
        changes = [(problem, solves(strategy, problem) - solves(without, problem))
                   for (kind, strategy), without in each.items() for problem in samples[kind]]
        gained, lost = ([problem for problem, change in changes if change == sign] for sign in (1, -1))
        alone = [problem for problem in gained if not any(
            solves(other, problem) and name not in strategies.parse(other)[1] for other in trials.by_problem[problem])]
        print(f"| `{name}` | {len(gained)} | {len(lost)} | {len(alone)} |")
