#!/usr/bin/env python3
"""Times crprove and Z3 on seeded SMT-LIB scripts: many small queries, each pushed on shared assertions."""
import argparse
import os
import random
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

CRPROVE = Path(__file__).resolve().parent.parent / "artifacts/native/crprove"

# The shared commands, and what makes the commands of one query.
Flavour = tuple[list[str], Callable[[], list[str]]]


class Run(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: int
    answers: list[str]


def number(value: int) -> str:
    return str(value) if value >= 0 else f"(- {-value})"


def constants(names: list[str], sort: str) -> list[str]:
    return [f"(declare-const {name} {sort})" for name in names]


def asserted(formulas: list[str]) -> list[str]:
    return [f"(assert {formula})" for formula in formulas]


def tiny(chance: random.Random) -> Flavour:
    """Three bounds on three of 30 integers, and no shared assertion. What a query costs is then mostly fixed."""
    names = [f"x{i}" for i in range(30)]

    def query() -> list[str]:
        a, b, c = chance.sample(names, 3)
        return asserted([f"(< (+ {a} {chance.randrange(50)}) {b})", f"(<= {b} (+ {c} {chance.randrange(50)}))",
                         f"(not (< {a} (+ {c} {chance.randrange(20)})))"])

    return constants(names, "Int"), query


def arithmetic(chance: random.Random) -> Flavour:
    """Bounds and cases on 20 integers and two functions. Hidden values make the shared assertions true."""
    value = {f"x{i}": chance.randrange(100) for i in range(20)}
    names = list(value)

    def close_bound() -> str:
        a, b = chance.sample(names, 2)
        return f"(<= (- {a} {b}) {number(value[a] - value[b] + chance.randrange(5))})"

    shared = [f"(and (<= {value[x] - min(value[x], 9)} {x}) (<= {x} {value[x] + 9}))" for x in names[:12]]
    shared += [close_bound() for _ in range(12)]
    shared += [f"(or (> {chance.choice(names)} {chance.randrange(100)}) {close_bound()})" for _ in range(6)]
    shared += [f"(< {x} (f {x}))" for x in names[:4]] + [f"(= (g {x} x0) (+ {x} 1))" for x in names[4:6]]

    def query() -> list[str]:
        a, b, low = chance.choice(names[:6]), *chance.sample(names[:12], 2)
        goal = chance.choice([
            f"(<= z {2 * value[a] + value[b] + chance.randrange(10, 45)})",
            f"(> (+ z {low}) {number(2 * value[a] + value[b] + value[low] - chance.randrange(20, 55))})",
            f"(> (f y) (- {a} 1))",
            f"(=> (> y {value[a]}) (or (> (g y x0) y) (> (f y) {value[a]})))"])
        return constants(["y", "z"], "Int") + asserted([f"(= y {a})", f"(= z (+ (* 2 y) {b}))", f"(not {goal})"])

    functions = ["(declare-fun f (Int) Int)", "(declare-fun g (Int Int) Int)"]
    return functions + constants(names, "Int") + asserted(shared), query


def structures(chance: random.Random) -> Flavour:
    """A chain of writes to an array, and lists of what is read from it."""
    places, values = [f"i{k}" for k in range(6)], [f"v{k}" for k in range(6)]
    heaps, lists = [f"h{k}" for k in range(7)], [f"l{k}" for k in range(5)]
    shared = [f"(= h{k + 1} (store h{k} i{k} v{k}))" for k in range(6)]
    shared += [f"(< i{k} i{k + 1})" for k in range(3)] + [f"(<= 0 {name})" for name in places]
    shared += [f"(< {k} v{k})" for k in range(6)] + [f"(= l{k + 1} (cons v{k} l{k}))" for k in range(4)]

    def query() -> list[str]:
        k, later = chance.randrange(4), chance.randrange(1, 7)
        goal = chance.choice([
            f"(> (head m) {chance.randrange(3)})",
            f"(= (head m) (head l{k + 1}))",
            f"(not (= m l{chance.randrange(5)}))",
            f"(= (select (store h{later} {chance.choice(places)} r) i{k}) r)"])
        facts = [f"(= r (select h{later} i{k}))", f"(= m (cons r l{chance.randrange(5)}))", f"(not {goal})"]
        return constants(["r"], "Int") + constants(["m"], "IntList") + asserted(facts)

    datatype = ["(declare-datatype IntList ((nil) (cons (head Int) (tail IntList))))"]
    declared = constants(places + values, "Int") + constants(heaps, "(Array Int Int)") + constants(lists, "IntList")
    return datatype + declared + asserted(shared), query


def quantified(chance: random.Random) -> Flavour:
    """Who may read and write which file. The policy is quantified, and each query has users and files of its own."""
    roles, grades = [f"role{k}" for k in range(6)], [f"grade{k}" for k in range(4)]
    relations = {"owns": "User File", "reads": "User File", "writes": "User File", "manages": "User User",
                 "banned": "User", "locked": "File", **dict.fromkeys(roles, "User"), **dict.fromkeys(grades, "File")}
    user, file, users = "(u User)", "(d File)", "(u User) (v User)"
    axioms = [(user, f"(=> (role{k + 1} u) (role{k} u))") for k in range(5)]
    axioms += [(file, f"(=> (grade{k} d) (grade{k + 1} d))") for k in range(3)]
    axioms += [(f"{user} {file}", f"(=> (and (role{k + 1} u) (grade{k} d)) (or (banned u) (reads u d)))")
               for k in range(4)]
    axioms += [
        (f"{user} {file}", "(=> (writes u d) (and (reads u d) (not (locked d))))"),
        (f"{user} {file}", "(=> (owns u d) (or (locked d) (banned u) (writes u d)))"),
        (f"{user} {file}", "(=> (banned u) (not (reads u d)))"),
        (f"{users} {file}", "(=> (and (owns u d) (owns v d)) (= u v))"),
        (f"{users} {file}", "(=> (and (manages u v) (reads v d)) (or (banned u) (reads u d)))"),
        (f"{users} (w User)", "(=> (and (manages u v) (manages v w)) (manages u w))"),
        (users, "(=> (manages u v) (and (role2 u) (not (manages v u))))"),
        (user, "(=> (role5 u) (not (banned u)))")]
    shared = [f"(forall ({variables}) {body})" for variables, body in axioms]
    shared += ["(role5 root)", "(grade0 readme)", "(owns root readme)"]
    serial = iter(range(10**9))

    def query() -> list[str]:
        a, b, d = (f"{prefix}{next(serial)}" for prefix in "abd")
        facts = [f"({chance.choice(roles[2:])} {b})", f"({chance.choice(grades)} {d})", f"(manages {a} {b})",
                 chance.choice([f"(owns {b} {d})", f"(writes {b} {d})"]), f"(not (banned {chance.choice([a, a, b])}))"]
        goal = chance.choice([f"(reads {a} {d})", f"(reads root {d})", f"(writes {b} {d})", f"(reads {a} readme)"])
        return constants([a, b], "User") + constants([d], "File") + asserted([*facts, f"(not {goal})"])

    declared = ["(declare-sort User 0)", "(declare-sort File 0)"]
    declared += [f"(declare-fun {name} ({sorts}) Bool)" for name, sorts in relations.items()]
    return declared + constants(["root"], "User") + constants(["readme"], "File") + asserted(shared), query


FLAVOURS = {flavour.__name__: flavour for flavour in (tiny, arithmetic, structures, quantified)}


def script(flavour: str, queries: int, seed: int) -> Iterator[str]:
    shared, query = FLAVOURS[flavour](random.Random(seed))
    yield from ["(set-logic ALL)", *shared]
    for _ in range(queries):
        yield from ["(push 1)", *query(), "(check-sat)", "(pop 1)"]


def run(command: list[str]) -> Run:
    with tempfile.TemporaryFile("w+") as output:
        start = time.perf_counter()
        child = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output)
        _, status, usage = os.wait4(child.pid, 0)
        seconds, child.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
        output.seek(0)
        return Run(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss // 1024, output.read().split())


def compare(provers: list[list[str]], flavour: str, queries: int, seed: int, repeats: int) -> str:
    """A row of the table. The provers take turns, and each counts with its run of least CPU time."""
    with tempfile.NamedTemporaryFile("w", suffix=".smt2") as file:
        file.writelines(f"{command}\n" for command in script(flavour, queries, seed))
        file.flush()
        rounds = [[run([*prover, file.name]) for prover in provers] for _ in range(repeats)]
    ours, theirs = (min(runs, key=lambda done: done.cpu_seconds) for runs in zip(*rounds))
    differing = [i for i, pair in enumerate(zip(ours.answers, theirs.answers)) if pair[0] != pair[1]]
    if differing or len(ours.answers) != queries or len(theirs.answers) != queries:
        raise SystemExit(f"{flavour}: the answers differ at the queries {differing[:10]}, or some are missing")
    cells = [f"{done.seconds:.2f} s, {done.cpu_seconds:.2f} s CPU, {done.megabytes} MB" for done in (ours, theirs)]
    ratio = ours.cpu_seconds / theirs.cpu_seconds
    return f"| {flavour} | {queries} | {ours.answers.count('sat')} | {cells[0]} | {cells[1]} | {ratio:.1f} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--crprove", default=str(CRPROVE))
    parser.add_argument("--z3", default="z3")
    parser.add_argument("--flavours", nargs="+", choices=FLAVOURS, default=list(FLAVOURS))
    parser.add_argument("--queries", nargs="+", type=int, default=[1000, 10_000])
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--print", action="store_true", help="print the first script, and run nothing")
    options = parser.parse_args()
    if options.print:
        print(*script(options.flavours[0], options.queries[0], options.seed), sep="\n")
        return
    provers = [[options.crprove, "--cores", "1", "-t", "5"], [options.z3]]
    print("| Flavour | Queries | sat | crprove | Z3 | Ratio of CPU times |\n|---|--:|--:|--:|--:|--:|")
    for flavour in options.flavours:
        for queries in options.queries:
            print(compare(provers, flavour, queries, options.seed, options.repeats), flush=True)


if __name__ == "__main__":
    main()
