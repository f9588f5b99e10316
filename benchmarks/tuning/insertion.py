"""Slices that learn, put into a stored schedule where they solve what it solves late or not at all."""
import cover
import stored
import strategies

# Solving a problem sooner is worth this much of solving a new one, if the schedule took over LATE milliseconds of work.
SOONER_WORTH, LATE = 0.3, 600
LEAST_WORTH_PER_SECOND = 5


def sample(trials, options, chance):
    """Tries the stored strategies again, each with some way to learn, on the problems that they could help with."""
    schedules = stored.read(options.name)
    for _ in range(options.count):
        for kind in options.kinds:
            known = [each for each, runs in trials.by_strategy.items()
                     if any(run.solved and trials.kinds.get(p) == kind for p, run in runs.items())]
            if known and chance.random() < 0.35:
                strategy = strategies.vary(chance, kind, chance.choice(known), chance.randint(2, 4))
            else:
                parents = [each for each, _ in schedules[kind][:20] if each.startswith(("cr", "lemmas"))]
                strategy = strategies.with_learning(chance, chance.choice(parents))
            if strategies.learns(strategy) and not (options.method and strategy.startswith("lemmas")):
                problems = trials.of_kind(kind)
                print(f"{kind}: {len(trials.run(strategy, problems, options.slice))} of {len(problems)}: {strategy}",
                      flush=True)


def insert(trials, options):
    schedules = stored.read(options.name)
    for kind in options.kinds:
        problems = set(trials.of_kind(kind))
        solved = {strategy: sorted((run.work, p) for p, run in runs.items() if run.solved and p in problems)
                  for strategy, runs in trials.by_strategy.items()
                  if not (options.method and strategy.startswith("lemmas"))}
        needed = trials.work_of_schedule(options.name, {p for runs in solved.values() for _, p in runs}, options.length)
        worth = {p: 1 if work is None else SOONER_WORTH if work > LATE else 0 for p, work in needed.items()}
        added = []
        while True:
            rate, strategy, work = max(((sum(worth[p] for _, p in runs[:i + 1]) * 1000 / cover.budget(work), each, work)
                                        for each, runs in solved.items() for i, (work, _) in enumerate(runs)),
                                       default=(0, None, 0))
            if rate < LEAST_WORTH_PER_SECOND:
                break
            won = [p for used, p in solved[strategy] if used <= work and worth[p]]
            print(f"{kind}: {sum(worth[p] == 1 for p in won)} new, {sum(worth[p] < 1 for p in won)} sooner:",
                  strategies.sliced(strategy, cover.budget(work)))
            added.append((strategy, cover.budget(work)))
            worth.update(dict.fromkeys(won, 0))
        head = stored.head(schedules[kind], options.keep)
        schedules[kind] = head + added + schedules[kind][len(head):]
    stored.write(options.name, schedules)
