"""The problems of some tables, each with the fold that it is held out in."""
import csv
import re
import zlib
from dataclasses import dataclass
from pathlib import Path

FOLDS = 5
SATISFIABLE = {"Satisfiable": True, "CounterSatisfiable": True,
               "Theorem": False, "Unsatisfiable": False, "ContradictoryAxioms": False, "Goal": None}


@dataclass(frozen=True, eq=False)
class Problem:
    name: str
    path: Path
    table: Path
    division: str
    # None for a client's goal, whose encoding may have a model.
    satisfiable: bool | None

    @property
    def fold(self):
        """Versions of one TPTP problem share a fold, as do the goals of one file or article."""
        number = re.match(r"(?:[A-Z]{3}|HL4\d\d)(\d{3})", self.path.stem)
        return (int(number[1]) if number else zlib.crc32(re.split(r"-|__", self.path.stem)[0].encode())) % FOLDS

    @property
    def weight(self):
        """One client has sent far more goals than the others."""
        return 0.5 if self.division == "mizar-bushy" else 1

    @property
    def source(self):
        """The client that wrote it, or its domain in the TPTP."""
        return self.division.split("-")[0] if self.satisfiable is None else self.path.stem[:3]


def read(tables):
    """Each problem once. The columns are problem (a path beside the table), division and status."""
    problems = {}
    for table in tables:
        if "pool" not in table.stem:
            raise SystemExit(f"{table} is no pool: never tune on a table that you report on")
        with open(table) as rows:
            for row in csv.DictReader(rows, delimiter="\t"):
                path = table.resolve().parent / row["problem"]
                problem = Problem(f"{path.parent.name}-{path.stem}", path, table.resolve(), row["division"],
                                  SATISFIABLE[row["status"]])
                problems.setdefault(problem.name, problem)
    return list(problems.values())
