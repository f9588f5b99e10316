"""Random strategies and small changes to them. A strategy is a method and a dict of the settings that it names."""

MODELS = "models:pre=pbe"
FLAG = [None, ""]

# Each list is drawn from evenly, so repeats make a value likelier. None leaves the default.
QUEUES = {
    "age": [None, None, None, None, 0, 2, 4], "size": [None, 0, 0, 1, 1, 4], "cost": [None, 4, 8, 8, 16, 30],
    "fifo": [None] * 5 + [""], "symbol": [None, None, 2, 3, 7, 10], "variable": [None, None, 3, 5, 10, 15],
    "term": [None, 35, 50, 50, 65, 80], "follow": [None, 1, 2, 4], "far": [None, None, None, 130, 200, 400],
    "generation": [None, 2, 5, 5, 10, 25], "distinct": [None, None, 5, 10, 25], "shared": [None, None, ""],
    "reach": [None, None, None, 30, 250], "blunt": [None, "", ""], "store": [None] * 6 + ["units", "all"],
    "orphans": [None] * 7 + [""], "facts": [None] * 5 + [""],
}
ORDERS = {"order": [None, None, "lpo"], "rank": [None, None, "common", "arity", "unary", "narrow", "far"],
          "weigh": [None, None, "arity", "rank", "zero"]}
EQUATIONS = {"lesser": [None, 25, 60], "join": [None, "", "", ""], "extensional": [None, "", ""],
             "pre": ["p", "pu", "pu", "pug", "pg", "pbeu", "pbeu", "pbeu", "pbeug"]}
CLAUSES = {
    "split": [None, None, None, "early", "off", "off", "ground"], "literal": [None, None, 10, 30],
    "assumption": [None, None, 5, 20], "positive": [None, None, None, 60, 150, 300], "pre": ["p", "pb", "pbe"],
    "support": [None] * 11 + [""], "distance": FLAG, "step": [None, None, 2, 6], "depth": [None] * 14 + [2, 3],
    "tolerance": [None, 100, 120, 200, 400],
}
LEMMAS = {
    "select": [None, None, None, "negative", "unique", "maximal", "maximal", "any", "any"],
    "prefer": [None, None, "small", "inequation", "bound", "bound", "ground", "quiet"],
    "predicates": [None, None, ""], "strict": FLAG, "propagate": [None] * 4 + ["forward", "all"],
}
CR = {"propagate": [None, "forward"], "guess": [None, None, ""], "decide": [None, 2, 100, 10000],
      "split": [None, "early", "ground"]}
LEARNING = {"learn": [None, "instances", "lifted", "lifted"], "short": [None, None, 2, 6], "conditions": [None, 0, 2],
            "link": [None, None, None, "forward", "all"], "probe": [None] * 4 + [10, 30], "chains": [None] * 15 + [""]}
GUARDS = {"guards": [2, 6, 15, 40], "shapes": [None, "signed", "dependent"]}
PAPER = {"propagate": [None, None, "forward"], "decide": [None, 3, 100, 1000], "store": ["units"] * 3 + [None]}
LARGE = {"depth": [None] * 7 + [1, 2, 2, 3, 4], "distance": [None, "", ""], "step": [None, 2, 5, 10]}
TYPED = {"bare": [None, None, "ground", "ground", "none"], "age": [None, None, 2, 2, 4, 8],
         "far": [None, 130, 200, 400, 800], "support": [None] * 6 + [""],
         "pre": ["p", "pg", "pbe", "pbe", "pbeg", "pbeu", "pug"]}
NUMBERS = {"abstract": [None, None, "open", "numbers", "all"], "gap": [None, None, 0, 5], "linear": [None, None, ""],
           "apart": [None, None, ""], "unwrap": FLAG, "pre": ["p", "pbe", "pbeu", "pbeuc", "pbeucs", "pbxucs", "pucs"],
           "guards": [None], "chains": [None], "probe": [None], "link": [None]}
INSTANCES = {
    "open": [None, None, 0, 1, 6, 12], "new": [None, None, 0, 1, 5, 10], "multi": [None, None, 0, 4, 25],
    "bound": [None, None, 0, 30], "blind": [None, None, 5, 10, 50], "flood": [None, None, 0, 5, 10],
    "axioms": [None, None, 0, 15, 30], "window": [None, None, 3, 20, 40], "batch": [None, None, 20, 400, 1500],
    "eager": FLAG, "tight": [None, None, ""], "oldest": FLAG, "sight": [None, None, "trail"],
    "step": [None, None, 2, 5, 10], "depth": [None] * 8 + [1, 2, 3], "tolerance": [None, 100, 200, 400],
    "pre": ["0", "p", "p", "pbe", "pbeu", "pu", "pbeuc", "pbeucs", "pbxucs", "pucs"],
}
POLYMORPHIC = {"types": [None, None, 3, 25, 50], "size": [None, 0, 0, 0, 1]}


def space(kind, method):
    """The settings that matter for a kind of problem, with the values worth trying."""
    if method == "instances":
        return INSTANCES
    if kind == "Arithmetic":
        return {**space("SortedEquality", method), **NUMBERS}
    if kind == "UnitEquality":
        return {**QUEUES, **ORDERS, **EQUATIONS, "pre": ["p", "pu", "pu", "pug"], "positive": [None, None, 50, 200]}
    if method == "paper":
        return {**QUEUES, **{name: CLAUSES[name] for name in ("literal", "assumption", "positive")}, **PAPER}
    equality = kind.endswith("Equality")
    return {**QUEUES, **CLAUSES, **LEARNING, **GUARDS, "guards": [None] * 12 + [6, 40],
            **(LEMMAS if method == "lemmas" else CR),
            **(ORDERS if equality or method == "lemmas" else {}), **(EQUATIONS if equality else {}),
            **(TYPED if kind in ("SortedEquality", "PolymorphicEquality") else {}),
            **(POLYMORPHIC if kind == "PolymorphicEquality" else {}),
            **(LARGE if kind == "LargeEquality" else {}), **({"generation": [None, None, 2]} if kind == "Horn" else {})}


def parse(text):
    method, _, rest = text.partition(":")
    return method, {name: value for name, _, value in (each.partition("=") for each in rest.split(",") if each)}


def show(method, settings):
    settings = {name: str(value) for name, value in settings.items() if value is not None}
    if not settings.keys() & {"depth", "distance", "step"}:
        settings.pop("tolerance", None)
    if settings.get("order") == "lpo":
        settings.pop("weigh", None)
    if method != "lemmas":
        settings.pop("extensional", None)
    for name in ("learn", "probe", "chains", "guess") if "guards" in settings else ["shapes"]:
        settings.pop(name, None)
    for name in ("short", "conditions") if settings.get("learn") != "lifted" else []:
        settings.pop(name, None)
    if "term" not in settings:
        settings.pop("follow", None)
    words = [f"{name}={value}" if value else name for name, value in sorted(settings.items())]
    return f"{method}:{','.join(words)}".rstrip(":")


def sliced(text, milliseconds):
    return f"{text}{',' if ':' in text else ':'}slice={milliseconds}"


def unsliced(text):
    method, settings = parse(text)
    milliseconds = int(settings.pop("slice"))
    return show(method, settings), milliseconds


def is_fair(text):
    """Whether enough work would find any refutation that the method can."""
    method, settings = parse(text)
    return (method in ("cr", "lemmas") and settings.get("age") != "0" and settings.get("select") != "any"
            and not settings.keys() & {"depth", "support", "guess", "orphans", "join", "bare", "guards"})


def method_for(random, kind, only):
    """A method to try. With `only`, one that draws no lemmas."""
    if random.random() < (0.55 if kind == "Arithmetic" else 0 if only or kind == "UnitEquality" else 0.1):
        return "instances"
    plain = kind == "UnitEquality" or random.random() < (0.35 if kind in ("FunctionFree", "Horn", "NonHorn") else 0.08)
    return only or ("cr" if plain else "lemmas")


def draw(random, kind, method):
    return show(method, {name: random.choice(values) for name, values in space(kind, method).items()})


def learns(text):
    method, settings = parse(text)
    return method == "paper" or bool(settings.keys() & {"learn", "guards", "probe", "chains"})


def with_learning(random, text):
    """The same search, made to learn clauses with variables in some way."""
    method, settings = parse(text)
    choices = GUARDS if random.random() < 0.65 else LEARNING | {"learn": ["lifted"]}
    return show(method, settings | {name: random.choice(values) for name, values in choices.items()})


def vary(random, kind, text, changes):
    method, settings = parse(text)
    choices = space(kind, method)
    for name in random.sample(sorted(choices), changes):
        settings[name] = random.choice(choices[name])
    return show(method, settings)
