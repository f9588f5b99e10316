#!/usr/bin/env python3
"""Times `crprove --each` against a separate run for each goal, on a large theory and on laws of magmas."""
import argparse
import random
import re
import resource
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path
from typing import NamedTuple

CRPROVE = Path(__file__).resolve().parent.parent / "artifacts/native/crprove"
ANSWERS = {"Theorem", "CounterSatisfiable"}


class Run(NamedTuple):
    output: str
    seconds: float
    cpu_seconds: float


def run(command: list[str]) -> Run:
    def cpu() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    start, before = time.perf_counter(), cpu()
    done = subprocess.run(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True, check=False)
    return Run(done.stdout, time.perf_counter() - start, cpu() - before)


def knowledge_base(size: int, count: int, chance: random.Random) -> tuple[list[str], list[str]]:
    """A tree of classes with parts, rules and members. Each goal follows by a few steps up the tree."""
    classes = size // 5
    parent = [0] + [chance.randrange(i // 8, i // 4 + 1) for i in range(1, classes)]
    part = [chance.randrange(classes) for _ in range(classes)]
    relation = [chance.randrange(max(1, classes // 20)) for _ in range(classes)]
    axioms: list[str] = []
    for i in range(classes):
        axioms += [
            f"![X]: (c{i}(X) => c{parent[i]}(X))",
            f"![X]: (c{i}(X) => ?[Y]: (r{relation[i]}(X,Y) & c{part[i]}(Y)))",
            f"![X,Y]: ((c{i}(X) & r{relation[i]}(X,Y) & c{parent[part[i]]}(Y)) => q{i}(X))",
            f"![X]: (q{i}(X) => (q{chance.randrange(classes)}(X) | q{chance.randrange(classes)}(X)))",
            f"c{i}(e{i})",
        ]

    def goal() -> str:
        i = chance.randrange(classes)
        above = parent[parent[i]]
        return chance.choice([f"c{above}(e{i})", f"q{parent[i]}(e{i})", f"![X]: (c{i}(X) => (q{i}(X) & c{above}(X)))",
                              f"?[Y]: (r{relation[i]}(e{i},Y) & c{parent[part[i]]}(Y))"])

    return axioms, [goal() for _ in range(count)]


def laws_of(tables: list[Path]) -> list[str]:
    """The formulas of the problems that the tables' first columns name, each once and in order."""
    paths = [table.parent / line.split("\t")[0] for table in tables for line in table.read_text().splitlines()[1:]]
    return list(dict.fromkeys(
        law for path in paths for law in re.findall(r"^fof\(\w+,\w+,(.*)\)\.$", path.read_text(), re.MULTILINE)))


def random_law(chance: random.Random) -> str:
    """With four operations, as most laws of the Equational Theories Project have."""
    def term(operations: int) -> str:
        if operations == 0:
            return chance.choice("XXXYYYZZW")
        left = chance.randrange(operations)
        return f"m({term(left)},{term(operations - 1 - left)})"

    on_left = chance.randrange(3)
    equation = f"{term(on_left)} = {term(4 - on_left)}"
    return f"![{','.join(name for name in 'XYZW' if name in equation)}]: {equation}"


def compare(title: str, axioms: list[str], goals: list[str], prover: list[str]) -> bool:
    """Prints the times. True if no two answers differ, and the checker has accepted all that --each gave."""
    with tempfile.TemporaryDirectory() as name:
        theory, all_goals, one_goal, stored = (Path(name) / file for file in ("t.ax", "all.p", "one.p", "all.s"))
        theory.write_text("".join(f"fof(a{i},axiom,{axiom}).\n" for i, axiom in enumerate(axioms)))
        conjectures = [f"fof(g{i},conjecture,{goal}).\n" for i, goal in enumerate(goals)]
        all_goals.write_text("".join(conjectures))
        together = run([*prover, "--each", str(theory), str(all_goals)])
        stored.write_text(together.output)
        check = run([prover[0], "check", str(theory), str(all_goals), str(stored)]).output.strip()
        apart: list[Run] = []
        for conjecture in conjectures:
            one_goal.write_text(conjecture)
            apart.append(run([*prover, str(theory), str(one_goal)]))
    statuses = re.findall(r"^% SZS status (\w+) for all : (\w+)$", together.output, re.MULTILINE)
    found = {goal: status for status, goal in statuses}
    pairs = Counter((found.get(f"g{i}", "none"), one.output.split()[3]) for i, one in enumerate(apart))
    seconds, cpu_seconds = sum(one.seconds for one in apart), sum(one.cpu_seconds for one in apart)
    print(f"{title}: {len(axioms)} axioms, {len(goals)} goals")
    print(f"  --each    {together.seconds:8.2f} s {together.cpu_seconds:8.2f} s of CPU")
    print(f"  separate  {seconds:8.2f} s {cpu_seconds:8.2f} s of CPU")
    print(f"  ratio     {seconds / together.seconds:8.1f}   {cpu_seconds / together.cpu_seconds:8.1f}")
    for (mine, theirs), count in sorted(pairs.items()):
        print(f"  {count:5} {mine}" + ("" if mine == theirs else f", but {theirs} in a separate run"))
    print(f"  check: {check or 'FAILED'}", flush=True)
    return bool(check) and not any(mine != theirs and {mine, theirs} <= ANSWERS for mine, theirs in pairs)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", type=Path, help="tables whose first column names problems about magmas")
    parser.add_argument("--crprove", type=Path, default=CRPROVE)
    parser.add_argument("--axioms", type=int, default=40_000, help="of the large theory")
    parser.add_argument("--goals", type=int, default=200, help="for the large theory; 0 leaves it out")
    parser.add_argument("--laws", type=int, default=1000, help="as conjectures; random ones make up for a short table")
    parser.add_argument("--rounds", type=int, default=3, help="how many laws are taken as the axiom, one after another")
    parser.add_argument("--time-limit", default="1", help="for each law, in seconds")
    parser.add_argument("--cores", default="1")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    chance, prover = random.Random(arguments.seed), [str(arguments.crprove), "--cores", arguments.cores]
    agreed: list[bool] = []
    if arguments.goals > 0:
        axioms, goals = knowledge_base(arguments.axioms, arguments.goals, chance)
        agreed.append(compare("knowledge base", axioms, goals, [*prover, "-t", "30"]))
    chance, laws = random.Random(arguments.seed), laws_of(arguments.tables)
    for axiom in chance.sample(laws, min(arguments.rounds, len(laws))):
        others = [law for law in laws if law != axiom]
        goals = chance.sample(others, min(arguments.laws, len(others)))
        goals += [random_law(chance) for _ in range(arguments.laws - len(goals))]
        agreed.append(compare(axiom, [axiom], goals, [*prover, "-t", arguments.time_limit]))
    return 0 if all(agreed) else 1


if __name__ == "__main__":
    sys.exit(main())
