"""Random strategies and small changes to them. A strategy is a method and a dict of the settings that it names."""

FLAG = [None, ""]

# Each list is drawn from evenly, so repeats make a value likelier. None leaves the default.
QUEUES = {
    "age": [None, None, None, 0, 2, 5], "size": [None, 0, 0, 1, 4, 8], "cost": [None, 0, 4, 8, 16, 30],
    "fifo": FLAG, "symbol": [None, None, 2, 3, 7, 10], "variable": [None, None, 3, 5, 10, 15],
    "term": [None, None, 30, 50, 80], "far": [None, None, 130, 200, 500], "shared": [None, None, ""],
    "reach": [None, None, 20, 50, 200], "blunt": FLAG, "store": [None, None, "units", "all"],
    "orphans": [None, None, None, ""],
}
ORDERS = {"order": [None, None, "lpo"], "rank": [None, None, "common", "arity", "unary", "narrow", "far"],
          "weigh": [None, None, "arity", "rank", "zero"]}
EQUATIONS = {"lesser": [None, None, 25, 60], "pre": ["p", "pu", "pu", "pug", "pg", "pbeu", "pbeu", "pbeug"]}
CLAUSES = {
    "split": [None, "early", "early", "off", "off", "ground"], "literal": [None, None, 10, 30],
    "assumption": [None, None, 5, 20], "positive": [None, None, 60, 150, 300], "pre": ["p", "pb", "pbe"],
    "support": [None] * 5 + [""], "distance": [None, None, ""], "depth": [None] * 9 + [2, 3, 5],
    "tolerance": [None, 100, 120, 200, 400], "learn": [None] * 5 + ["instances", "lifted"],
}
LEMMAS = {
    "select": [None, "negative", "negative", "unique", "maximal", "any"],
    "prefer": [None, "small", "inequation", "bound", "ground", "quiet", "quiet"],
    "predicates": [None, None, ""], "strict": FLAG, "propagate": [None, None, None, "forward", "all"],
}
CR = {"propagate": [None, "forward"], "guess": [None, None, ""], "decide": [None, 2, 100, 10000],
      "split": [None, "early", "ground"]}
LARGE = {"depth": [None] * 4 + [1, 2, 2, 3, 4, 6], "distance": FLAG, "support": [None] * 3 + [""]}


def space(kind, method):
    """The settings that matter for a kind of problem, with the values worth trying."""
    if kind == "UnitEquality":
        return {**QUEUES, **ORDERS, **EQUATIONS, "pre": ["p", "pu", "pug", "pg"], "positive": [None, None, 50, 200]}
    equality = kind.endswith("Equality")
    return {**QUEUES, **CLAUSES, **(LEMMAS if method == "lemmas" else CR),
            **(ORDERS if equality or method == "lemmas" else {}), **(EQUATIONS if equality else {}),
            **(LARGE if kind == "LargeEquality" else {})}


def parse(text):
    method, _, rest = text.partition(":")
    return method, {name: value for name, _, value in (each.partition("=") for each in rest.split(",") if each)}


def show(method, settings):
    settings = {name: str(value) for name, value in settings.items() if value is not None}
    if "depth" not in settings and "distance" not in settings:
        settings.pop("tolerance", None)
    if settings.get("order") == "lpo":
        settings.pop("weigh", None)
    if settings.get("size") == settings.get("cost") == "0":
        settings.pop("cost")
    if settings.get("cost") == "0":
        for name in ("symbol", "variable", "term", "far", "shared", "lesser", "literal", "assumption", "positive"):
            settings.pop(name, None)
    words = [f"{name}={value}" if value else name for name, value in sorted(settings.items())]
    return f"{method}:{','.join(words)}".rstrip(":")


def sliced(text, milliseconds):
    return f"{text}{',' if ':' in text else ':'}slice={milliseconds}"


def is_fair(text):
    """Whether enough work would find any refutation that the method can."""
    method, settings = parse(text)
    return (method != "models" and settings.get("age") != "0" and settings.get("select") != "any"
            and not settings.keys() & {"depth", "support", "guess", "orphans"})


def draw(random, kind, method):
    return show(method, {name: random.choice(values) for name, values in space(kind, method).items()})


def vary(random, kind, text, changes):
    method, settings = parse(text)
    choices = space(kind, method)
    for name in random.sample(sorted(choices), changes):
        settings[name] = random.choice(choices[name])
    return show(method, settings)
