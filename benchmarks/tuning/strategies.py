"""Random strategies and small changes to them. A strategy is a method and a dict of the settings that it names."""

MODELS = "models:pre=pbe"
FLAG = [None, ""]

# Each list is drawn from evenly, so repeats make a value likelier. None leaves the default.
QUEUES = {
    "age": [None, None, None, None, 0, 2, 4], "size": [None, 0, 0, 1, 1, 4], "cost": [None, 4, 8, 8, 16, 30],
    "symbol": [None, None, 2, 3, 7, 10], "variable": [None, None, 3, 5, 10, 15],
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
      "split": [None, "early", "ground"], "fifo": [None] * 5 + [""]}
LEARNING = {"learn": [None, "instances", "lifted", "lifted"], "short": [None, None, 2, 6], "conditions": [None, 0, 2],
            "link": [None, None, None, "forward", "all"], "probe": [None] * 4 + [10, 30], "chains": [None] * 15 + [""]}
GUARDS = {"guards": [2, 6, 15, 40], "shapes": [None, "signed", "dependent"]}
PAPER = {"propagate": [None, None, "forward"], "decide": [None, 3, 100, 1000], "store": ["units"] * 3 + [None]}
LARGE = {"depth": [None] * 7 + [1, 2, 2, 3, 4], "distance": [None, "", ""], "step": [None, 2, 5, 10],
         "focus": [None] * 8 + [30, 60, 120, 250]}
TYPED = {"bare": [None, None, "ground", "ground", "none"], "age": [None, None, 2, 2, 4, 8],
         "far": [None, 130, 200, 400, 800], "support": [None] * 6 + [""],
         "pre": ["p", "pg", "pbe", "pbe", "pbeg", "pbeu", "pug"]}
NUMBERS = {"abstract": [None, None, "open", "numbers", "all"], "gap": [None, None, 0, 5], "unwrap": FLAG,
           "pre": ["p", "pbe", "pbeu", "pbeuc", "pbeucs", "pbxucs", "pucs"],
           "guards": [None], "chains": [None], "probe": [None], "link": [None]}
INSTANCES = {
    "open": [None, None, 0, 1, 6, 12], "new": [None, None, 0, 1, 5, 10], "multi": [None, None, 0, 4, 25],
    "bound": [None, None, 0, 30], "blind": [None, None, 5, 10, 50], "flood": [None, None, 0, 5, 10],
    "axioms": [None, None, 0, 15, 30], "window": [None, None, 3, 20, 40], "batch": [None, None, 20, 400, 1500],
    "oldest": FLAG, "sight": [None, None, "trail"],
    "step": [None, None, 2, 5, 10], "depth": [None] * 8 + [1, 2, 3], "tolerance": [None, 100, 200, 400],
    "pre": ["0", "p", "p", "pbe", "pbeu", "pu", "pbeuc", "pbeucs", "pbxucs", "pucs"],
}
POLYMORPHIC = {"types": [None, None, 3, 25, 50], "size": [None, 0, 0, 0, 1]}
FOCUS = {"focus": [100, 200, 400, 400, 800, 800, 1600, 1600, 3200, 6400], "spread": [None, None, 50, 65, 95],
         "rarity": [None, None, 50, 100, 400], "triggered": [None, None, 0, 100, 300, 5000],
         "tolerance": [None, 100, 120, 200, 400], "depth": [None]}
# Beside a guide, the other heaps only hedge against its mistakes.
GUIDED = {"guide": [6, 12, 30, 30], "age": [None, None, 0], "size": [0, 0, 0, 1], "cost": [0, 0, 0, None, 4],
          "blunt": [None, "", "", ""], "support": [None] * 30 + [""], "guards": [None], "chains": [None],
          "probe": [None], "link": [None] * 12 + ["forward"], "learn": [None] * 8 + ["instances", "lifted"],
          "cutoff": [None, None, 60, 75, 90], "bulk": [None, None, 3, 6, 6, 10], "bias": [None, None, None, 30, 100]}
# These change a search the most, so they are varied more often.
WEIGHTY = ("focus", "pre", "select", "prefer", "split", "order", "rank")
COSTS = ("symbol", "variable", "term", "far", "generation", "distinct", "shared", "lesser", "literal", "assumption",
         "positive", "step", "types")


def space(kind, method, guided=False):
    """The settings that matter for a kind of problem, with the values worth trying."""
    if guided:
        return {**space(kind, method), **GUIDED}
    if kind == "LargeTheory":
        return {**space("LargeEquality", method), **FOCUS}
    if method == "instances":
        return INSTANCES | ({"focus": [None] * 3 + [60, 120, 250]} if kind == "LargeEquality" else {})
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
    for name in COSTS if settings.get("cost") == "0" else []:
        settings.pop(name, None)
    if not settings.keys() & {"depth", "distance", "step", "guide", "focus"}:
        settings.pop("tolerance", None)
    for name in ("spread", "rarity", "triggered") if "focus" not in settings else []:
        settings.pop(name, None)
    if settings.get("age") == "1":
        del settings["age"]
    if settings.get("order") == "lpo":
        settings.pop("weigh", None)
    if method != "lemmas":
        settings.pop("extensional", None)
    for name in ("learn", "probe", "chains", "guess") if "guards" in settings else ["shapes"]:
        settings.pop(name, None)
    for name in ("short", "conditions") if settings.get("learn") != "lifted" else []:
        settings.pop(name, None)
    if not settings.keys() & {"term", "guide"}:
        settings.pop("follow", None)
    words = [f"{name}={value}" if value else name for name, value in sorted(settings.items())]
    return f"{method}:{','.join(words)}".rstrip(":")


def sliced(text, milliseconds):
    return f"{text}{',' if ':' in text else ':'}slice={milliseconds}"


def unsliced(text):
    method, settings = parse(text)
    milliseconds = int(settings.pop("slice"))
    return show(method, settings), milliseconds


def resumes(text):
    """Whether a slice goes on where the last one with these settings stopped."""
    return text == MODELS or "resume" in parse(text)[1]


def resumed(text):
    method, settings = parse(text)
    return show(method, settings | {"resume": ""})


def method_for(random, kind, only):
    """A method to try. With `only`, one that draws no lemmas."""
    if random.random() < (0.55 if kind == "Arithmetic" else 0 if only or kind == "UnitEquality" else 0.1):
        return "instances"
    plain = kind == "UnitEquality" or random.random() < (0.35 if kind in ("FunctionFree", "Horn", "NonHorn") else 0.08)
    return only or ("cr" if plain else "lemmas")


def draw(random, kind, method):
    return show(method, {name: random.choice(values) for name, values in space(kind, method).items()})


def vary(random, kind, text, changes):
    """Each change is one that shows in the text."""
    method, settings = parse(text)
    choices = space(kind, method, "guide" in settings)
    for _ in range(changes):
        before = show(method, settings)
        while show(method, settings) == before:
            name = random.choice([*sorted(choices), *(each for each in WEIGHTY * 3 if each in choices)])
            settings = parse(show(method, settings | {name: random.choice(choices[name])}))[1]
    return show(method, settings)


def complete_space(kind):
    """For lemmas that may saturate. The order and the selection decide whether they do, and the heaps hardly matter."""
    choices = ORDERS | {"pre": ["p", "pb", "pbe", "pbeu", "pbeu", "pbxu", "pu", "pug", "pbeug"], "reach": [1000]}
    if kind != "UnitEquality":
        choices |= LEMMAS | {"select": [None, "negative", "unique", "maximal"], "propagate": [None], "strict": [""],
                             "split": [None, None, "early", "off", "ground"]}
    return choices


def complete(random, kind):
    return show("lemmas", {name: random.choice(values) for name, values in complete_space(kind).items()})


def with_network(text, number):
    method, settings = parse(text)
    return show(method, settings | {"network": number or None})


def guided(text):
    """The same rules, with the choice of clauses left to a guide."""
    method, settings = parse(text)
    return show(method, settings | {"guide": "30", "age": None, "size": "0", "cost": "0", "blunt": "", "resume": ""})


def can_be_guided(text):
    method, settings = parse(text)
    return method in ("cr", "lemmas") and not settings.keys() & {"guards", "persist"}


def unguided(text):
    """The same rules, with the costs that do best without a guide."""
    method, settings = parse(text)
    return show(method, settings | dict.fromkeys(("guide", "network", "size", "cutoff", "bulk", "bias", "resume"))
                | {"cost": "8", "term": "50"})


def first_slices(schedule, milliseconds):
    """Searches with no guide that leave lessons."""
    plain = [unguided(each) if "guide" in each else each for each, _ in schedule if can_be_guided(each)]
    return [(each, 4 * milliseconds) for each in dict.fromkeys(plain)][:6]
