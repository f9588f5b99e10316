"""The templates that the prover draws strategies from, and what each of their settings is worth."""
import collections

import stored
import strategies

# The work that the listed slices have to themselves, in ms, as in Schedule.cs. The model search does not count.
HEAD_START = 3000
# Where the odds differ from those of the tuner's own space. The values made rarer won less often in the pools.
ODDS = {
    "rank": [None, None, None, "common", "arity", "unary", "narrow", "far", "drawn"],
    "weigh": [None, None, None, "arity", "rank", "zero", "drawn", "drawn"],
    "select": [None, None, None, "negative", "unique", "maximal", "maximal", "any", "any", "any"],
    "prefer": [None, None, "small", "inequation", "inequation", "bound", "ground", "ground", "quiet"],
    "depth": [None] * 21 + [2, 3, 3], "support": [None] * 23 + [""], "step": [None, None, None, 2, 5, 10],
    "guess": [None] * 7 + [""], "link": [None] * 15 + ["forward"],
} | dict.fromkeys(("probe", "chains", "guards", "shapes", "fifo"), [None])
GUIDED_ODDS = {"guide": [6, 12, 30], "cutoff": [None, 60, 75, 90]}
GUARDED_ODDS = strategies.GUARDS | dict.fromkeys(("learn", "short", "conditions", "guess"), [None])


def choices(kind, method, guided=False, **changes):
    space = strategies.space(kind, method, guided)
    odds = ODDS | (GUIDED_ODDS if guided else {})
    if kind == "LargeTheory":
        del odds["depth"]
    elif "focus" in space:
        odds["focus"] = [None] * 22 + [120, 250]
    return method, {name: odds.get(name, values) for name, values in space.items()} | changes


def templates(kind):
    """Each is its odds, a method, and the values of each setting."""
    if kind == "Arithmetic":
        return [(1, *choices(kind, "instances")), (1, *choices(kind, "lemmas"))]
    complete = (1, "lemmas", strategies.complete_space(kind))
    if kind == "UnitEquality":
        return [(14, *choices(kind, "cr", True)), (5, *choices(kind, "cr")), complete]
    plain = 1 if kind.endswith(("Equality", "Theory")) else 4
    return [(13 - plain, *choices(kind, "lemmas", True)), (plain, *choices(kind, "cr", True)),
            (4, *choices(kind, "lemmas")), (1, *choices(kind, "lemmas", **GUARDED_ODDS)),
            (1, *choices(kind, "instances")), *([] if kind == "LargeTheory" else [complete])]


def write(kinds):
    def group(name, values):
        return "|".join("" if value is None else f"{name}={value}".rstrip("=") for value in values)

    def line(odds, method, settings):
        networks = {"network": [None, 1, 2, 3, 4]} if "guide" in settings else {}
        return " ".join([f"{odds} {method}", *(group(*each) for each in sorted((settings | networks).items())
                                               if each[1] != [None])])

    stored.write_lines("lottery", {kind: [line(*each) for each in templates(kind)] for kind in kinds})


def draw(chance, kind):
    every = templates(kind)
    _, method, settings = chance.choices(every, [odds for odds, *_ in every])[0]
    return strategies.show(method, {name: chance.choice(values) for name, values in settings.items()}
                           | {"variant": chance.randrange(1000)})


def try_draws(trials, options):
    """Draws for each problem that no trial solves quickly, and prints each value's wins over those expected of it."""
    wanted = {problem: [(draw(options.chance, kind), options.slice) for _ in range(options.count)]
              for kind in options.kinds for problem in trials.of_kind(kind)
              if not any(trial.solved and trial.work < HEAD_START and "variant" not in strategy
                         for strategy, trial in trials.by_problem[problem].items())}
    trials.run(wanted)
    wins, expected = collections.Counter(), collections.Counter()
    for problem in wanted:
        drawn = {strategy: trial.solved for strategy, trial in trials.by_problem[problem].items()
                 if "variant" in strategy and trial.slice == options.slice}
        count = sum(drawn.values())
        for strategy, solved in drawn.items() if count else []:
            for setting in strategies.parse(strategy)[1].items():
                # A problem that many draws solve says less with each.
                wins[setting] += solved / count ** 0.5
                expected[setting] += count ** 0.5 / len(drawn)
    print(f"draws solve {sum(map(trials.is_solved, wanted))} of {len(wanted)}")
    for setting in sorted(each for each in expected if expected[each] > 2):
        print("=".join(setting).rstrip("="), f"{wins[setting] / expected[setting]:.2f}")
