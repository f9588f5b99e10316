using static CrProver.Settings.Readers;

namespace CrProver.Settings;

// The table of settings. A property and its initializer are a row: the setting's name, default, range and meaning; the
// odds with which it is drawn; its released spelling; and the methods that read it, where they are not its section's.
// The parser, the printer, the warnings, the lottery, the tuner, the seeded tests and docs/settings.md all follow.

/// <summary>The settings of each part of one search.</summary>
internal sealed record Strategy(Method Method, Row Row = default)
{
    public Preprocessing Preprocessing { get; init; } = Row.Under("Preprocessing", AllButPaper).Choice(
        "preprocess", Preprocessing.PurePredicates, was: "pre", odds: "p pu:2 pug pg pbeu:3 pbeug",
        meaning: "A letter for each step, or `0` for none. `p` drops pure predicates, and `b` blocked clauses. `e` "
            + "eliminates predicates, and `x` does so even where that adds clauses. `u` unfolds functions, and `c` "
            + "those defined under a condition. `s` solves `X != t` for X. `g` names the goal's terms, `n` each "
            + "quantified subformula, and `v` the parts of a clause that share no variable. Only `cdcl` reads "
            + "those two, and its default is `psnv`. Only `cr` and `superposition` read `h`, which decodes Horn "
            + "clauses from equations.");

    public int Depth { get; init; } = Sine(Row).Number("sine-depth", 0, 0..100,
        "Drop the axioms that are more than this many steps from the goal. 0 keeps all.",
        odds: "default:21 2 3:2", was: "depth");

    public int Tolerance { get; init; } = Sine(Row).Number("sine-tolerance", 150, 100..10_000,
        "In percent: how much commoner than an axiom's rarest symbol another may be, and still lead to it.",
        odds: "default 100 120 200 400", was: "tolerance");

    public FocusSettings Focus { get; init; } = new(Row.Under("The relevance filter", FirstOrder,
        "Meng and Paulson's filter takes axioms in rounds, by the symbols that they share with those already taken."));

    public SplitTime Split { get; init; } = Row.Under("Splitting", GivenClause).Choice("split", SplitTime.Late,
        "Decide on a clause's components, as AVATAR does: at the clause's turn (`late`), as soon as it is derived "
        + "(`early`), only if it is `ground`, or never.", odds: "default:3 early off:2 ground");

    public DecisionSettings Decisions { get; init; } = new(Row.Under("Decisions", GivenClause));

    public PropagationSettings Propagation { get; init; } = new(Row.Under("Propagation", GivenClause));

    public LearningSettings Learning { get; init; } = new(Row.Under("Learning", GivenClause));

    public OrderSettings Order { get; init; } = new(Row.Under("The term order", GivenClause));

    public InferenceSettings Inferences { get; init; } = new(Row.Under("Resolution and superposition", GivenClause));

    public SimplificationSettings Simplification { get; init; } = new(Row.Under("Simplification", GivenClause));

    public PassiveSettings Passive { get; init; } = new(Row.Under("The passive set", GivenClause,
        "Passive clauses wait to be activated. Four queues take turns to choose the next one, and at least one of them "
        + "must have a turn. The limited-resource strategy (LRS) drops the clauses that the budget cannot reach."));

    public CostSettings Cost { get; init; } = new(Row.Under("The cost of a clause", GivenClause,
        "One of the four queues takes the cheapest clause. A symbol costs 10, unless a setting says otherwise."));

    public UnitSettings Units { get; init; } = new(Row.Under("Unit equations", CrAndSuperposition,
        "These settings have an effect only if every clause is a unit, and there is no theory. A *critical pair* is a "
        + "superposition between two units."));

    public InstanceSettings Instances { get; init; } = new(Row.Under("Instantiation", OnlyInstances,
        "Each round takes the cheapest instances. An instance costs the generation of its newest term, and what these "
        + "settings add. The generation of its own new terms is 10 more than that cost."));

    public CdclSettings Cdcl { get; init; } =
        new(Row.Under("The conflict-driven engine", method => method == Method.Cdcl));

    public CompletionSettings Completion { get; init; } =
        new(Row.Under("Completion", method => method == Method.Completion,
            "Each trial draws a term order and some more equations, and looks whether the clauses then saturate."));

    public int Variant { get; init; } = Run(Row).Number("variant", 0, 0..1000,
        "Seeds `guide-noise` and the `random` precedence and weights. It gives `ground` another first order of atoms, "
        + "and if it is odd, the other first sign. It gives `completion` other trials.",
        readers: method => GivenClause(method) || method == Method.Ground || method == Method.Cdcl
            || method == Method.Completion);

    public bool Resumes { get; init; } = Run(Row).Flag("resume",
        "Go on where the last slice with the same settings stopped.",
        readers: method => CrAndSuperposition(method) || method == Method.Cdcl);

    public bool IsPatient { get; init; } = Run(Row).Flag("patient",
        "The search may outlast its slice while it takes clauses faster than it derives them. So a problem that is "
        + "long but easy need not wait for a later round.", readers: CrAndSuperposition);

    public int Slice { get; init; } = Run(Row).Number("slice", 0, 1..int.MaxValue,
        "The budget, in milliseconds of work. A millisecond is 50,000 units of the `Work` that `--stats` prints.");

    /// <summary>The settings that a guide is told of, since they change which clauses are of use.</summary>
    public bool[] GuidedRules =>
    [
        Method == Method.Superposition, Inferences.Select == Selection.Any, Inferences.Select == Selection.Negative,
        Inferences.Support, Split == SplitTime.Off, Order.Kind == OrderKind.Lpo, Cost.AimsAtFacts,
        Passive.AgesByDistance,
    ];

    /// <summary>The same search, but for all that serves to learn clauses with variables.</summary>
    public Strategy WithoutGeneralLearning() => this with
    {
        IsPatient = false,
        Learning = new() { KeepsGeneral = false },
        Cdcl = Cdcl with { LiftShare = 0 },
        Decisions = Decisions with { Guards = 0 },
    };

    private static Row Sine(Row row) => row.Under("Distance from the goal", FirstOrder,
        "Hoder and Voronkov's SInE counts the steps from the goal to each axiom. A step goes through a rare symbol.");

    private static Row Run(Row row) => row.Under("The run", _ => true);
}

/// <summary>The groups of methods that read a setting.</summary>
file static class Readers
{
    public static bool AllButPaper(Method method) => method != Method.Paper;

    public static bool FirstOrder(Method method) =>
        method != Method.Models && method != Method.Ground && method != Method.Completion;

    public static bool GivenClause(Method method) => CrAndSuperposition(method) || method == Method.Paper;

    public static bool CrAndSuperposition(Method method) => method == Method.Cr || method == Method.Superposition;

    public static bool OnlyInstances(Method method) => method == Method.Instances;
}

internal sealed record FocusSettings(Row Row = default)
{
    public int Count { get; init; } = Row.Number("max-axioms", 0, 0..int.MaxValue,
        "Keep only this many axioms, the most relevant, before clausification. 0 keeps all.",
        odds: "default:22 120 250", was: "focus");

    public int Spread { get; init; } = Row.Number("relevance-decay", 80, 1..100,
        "In percent: how relevant each round's new symbols are, beside those of the round before.",
        odds: "default:2 50 65 95", was: "spread");

    public int Rarity { get; init; } = Row.Number("relevance-rarity", 200, 0..1000,
        "In percent: the power to which a symbol's rarity is raised to give its weight.",
        odds: "default:2 50 100 400", was: "rarity");

    public int Triggered { get; init; } = Row.Number("relevance-sine", 30, 0..10_000,
        "In percent: the relevance that an axiom gains one step from the goal. Each further step halves it.",
        odds: "default:2 0 100 300 5000", was: "triggered");
}

internal sealed record DecisionSettings(Row Row = default)
{
    public bool Guesses { get; init; } = Row.Flag("decide-nonground",
        "`cr` decides literals with variables before it instantiates a clause.", odds: "off:7 on", was: "guess");

    public int Interval { get; init; } = Row.Number("decide-interval", 10, 1..1_000_000,
        "Propagation may never end, so a decision on a clause that does not split is due after this many activations.",
        odds: "default 2 100 10000", was: "decide");

    public int Guards { get; init; } = Row.Number("guards", 0, 0..1000,
        "Decide this many of the commonest guards first. The search gives up if there is none, and never says "
        + "Satisfiable.", odds: "default:12 6 40", readers: CrAndSuperposition);

    public GuardShapes Shapes { get; init; } = Row.Choice("guard-shapes", GuardShapes.Positive,
        "A `positive` guard is like `nat(X)`. `signed` adds those like `~empty(X)`, and `dependent` those like "
        + "`member(X,carrier(G))`.", odds: "default signed dependent", was: "shapes", readers: CrAndSuperposition);
}

internal sealed record PropagationSettings(Row Row = default)
{
    public Propagation Signs { get; init; } = Row.Choice("propagate", Propagation.Off,
        "Propagate no literals, the positive ones (`forward`), or all. `cr` and `paper` take `off` for `all`.",
        odds: "default:4 forward all");
}

internal sealed record LearningSettings(Row Row = default)
{
    public Learning Kind { get; init; } = Row.Choice("learn", Learning.Ground,
        "A conflict teaches the `ground` clause of its assumptions. `instances` adds the instances of its decisions "
        + "with variables. With `lifted`, `paper` learns its general form, and the others run `cdcl` beside them.",
        odds: "default:3 instances");

    /// <summary>If not, a learned clause with a variable is dropped. It is <c>--no-learning</c>, not a row.</summary>
    public bool KeepsGeneral { get; init; } = true;
}

internal sealed record OrderSettings(Row Row = default)
{
    public OrderKind Kind { get; init; } = Row.Choice("order", OrderKind.Kbo,
        "The Knuth-Bendix order, or the lexicographic path order.", odds: "default:2 lpo");

    public Ranking Ranking { get; init; } = Row.Choice("precedence", Ranking.Rare,
        "Which symbols rank highest: `rare` or `common` ones, those of high `arity`, `unary` functions, those of low "
        + "arity (`narrow`), those that the goal lacks (`far`), or `random` ones.",
        odds: "default:3 common arity unary narrow far random", was: "rank drawn=random");

    public Weighting Weighting { get; init; } = Row.Choice("weights", Weighting.One,
        "What a symbol weighs in `kbo`: `one`, by its `arity`, by its `rank`, or 1 to 4 at `random`. `zero` is `one`, "
        + "but nothing for a unary function of the highest rank.",
        odds: "default:3 arity rank zero random:2", was: "weigh drawn=random");

    public bool FavoursNumbers { get; init; } = Row.Flag("towards-numbers",
        "Rewrite terms towards numbers, so that `c = f(n)` replaces c if n is an integer.",
        odds: "off on", was: "unwrap");
}

internal sealed record InferenceSettings(Row Row = default)
{
    public bool PredicatesFirst { get; init; } = Row.Flag("predicates-first",
        "Compare literals by their predicates first.", odds: "off:2 on", was: "predicates");

    public Selection Select { get; init; } = Row.Choice("select", Selection.Best,
        "When a negative literal is selected: if it is preferred or maximal (`best`), always (`negative`), unless just "
        + "one literal is maximal (`unique`), or only if it is `maximal`. `any` selects the preferred literal even if "
        + "it is positive.", odds: "default:3 negative unique maximal:2 any:3");

    public Preference Prefer { get; init; } = Row.Choice("prefer", Preference.Large,
        "The preferred literal. `bound` has the fewest bare variables, and `quiet` the fewest partners among the "
        + "active clauses.", odds: "default:2 small inequation:2 bound ground:2 quiet");

    public bool Strict { get; init; } = Row.Flag("check-maximal",
        "A maximal literal must still be maximal under the unifier.", odds: "off on", was: "strict");

    public bool Support { get; init; } = Row.Flag("set-of-support",
        "Every inference needs a premise that descends from the goal.", odds: "off:23 on", was: "support");

    public bool Extensional { get; init; } = Row.Flag("extensionality",
        "Resolve ground inequations with clauses such as `X = Y | ~subset(X,Y) | ~subset(Y,X)`.",
        odds: "off on:2", was: "extensional");

    public BareTargets Bare { get; init; } = Row.Choice("from-variables", BareTargets.All,
        "The terms that a variable may replace if it is a whole side of an equation. `X = on | X = off` unifies with "
        + "every term of its type, and its conclusions can drown all others.",
        odds: "default:2 ground:2 none", was: "bare");

    public ArithmeticSettings Arithmetic { get; init; } = new(Row.Under("Arithmetic in inferences", GivenClause));
}

internal sealed record ArithmeticSettings(Row Row = default)
{
    public Abstraction Abstraction { get; init; } = Row.Choice("abstraction", Abstraction.Sums,
        "The numeric arguments that need not unify if they can be equal: none, sums and products with a variable "
        + "(`open`), all `sums` and products, `numbers` too, or `all`.",
        odds: "default:2 open numbers all", was: "abstract");

    public int Gap { get; init; } = Row.Number("case-range", 2, 0..100,
        "An integer whose bounds are at most this far apart is taken case by case.", odds: "default:2 0 5", was: "gap");
}

internal sealed record SimplificationSettings(Row Row = default)
{
    public Storing Store { get; init; } = Row.Choice("passive-simplifiers", Storing.None,
        "Which passive clauses already simplify others. `none` is a DISCOUNT loop, and `all` an Otter loop. `paper` "
        + "takes `all` for `units`.", odds: "default:6 units all", was: "store");

    public bool Joins { get; init; } = Row.Flag("ground-joinability",
        "Drop a clause if the sides of an equation join in every order of its variables, of which it may have six.",
        odds: "off on:3", was: "join", readers: CrAndSuperposition);

    public bool StoresWhilePassive(bool isUnit) => Store == Storing.All || (Store == Storing.Units && isUnit);
}

internal sealed record PassiveSettings(Row Row = default)
{
    public const int NetworkCount = 5;

    public int AgeTurns { get; init; } = Row.Number("age", 1, 0..100,
        "The turns, in each round, of the queue that takes the oldest clause.", odds: "default:4 0 2 4");

    public int SizeTurns { get; init; } = Row.Number("size", 2, 0..100,
        "The turns of the queue that takes the smallest clause.", odds: "default 0:2 1:2 4");

    public int CostTurns { get; init; } = Row.Number("cost", 2, 0..100,
        "The turns of the queue that takes the cheapest clause.", odds: "default 4 8:2 16 30");

    public int GuideTurns { get; init; } = Row.Number("guide", 0, 0..100,
        "The turns of the queue that takes the clause that the learned guide scores best.", odds: "6 12 30");

    public int Network { get; init; } = Row.Number("network", 0, 0..(NetworkCount - 1),
        "Which of the stored networks guides.", odds: "default 1 2 3 4");

    public int Noise { get; init; } = Row.Number("guide-noise", 0, 0..1000,
        "In hundredths: the most that the guide's score gains or loses, at random, for each different symbol.",
        odds: "default:3 30 100", was: "bias");

    public int SizePenalty { get; init; } = Row.Number("guide-size-penalty", 0, 0..100,
        "In hundredths: what the guide's score loses for each symbol of a clause.",
        odds: "default:2 3 6:2 10", was: "bulk");

    public bool Fifo { get; init; } = Row.Flag("fifo",
        "Age is the order of arrival, not the depth of the derivation.", odds: "off:5 on");

    public bool AgesByDistance { get; init; } = Row.Flag("sine-age",
        "An axiom starts as old as it is far from the goal.", odds: "off on", was: "distance");

    public int Reach { get; init; } = Row.Number("lrs-limit", 100, 1..10_000,
        "How many clauses may wait, in percent of those that the budget can still reach.",
        odds: "default:3 30 250", was: "reach");

    public bool DropsEarly { get; init; } = Row.Flag("lrs-early",
        "Drop a conclusion that is too heavy to wait, without asking whether it would simplify.",
        odds: "off on:2", was: "blunt");

    public int Cutoff { get; init; } = Row.Number("lrs-cutoff", 99, 1..100,
        "With `lrs-early`, a conclusion is not even built if it is larger than this percentile of those that wait. A "
        + "guide keeps a few large clauses of any kind, so the largest is a poor limit.",
        odds: "default 60 75 90", was: "cutoff");

    public bool DropsOrphans { get; init; } = Row.Flag("delete-orphans",
        "Drop a passive clause once a parent of it has become redundant.", odds: "off:7 on", was: "orphans");
}

internal sealed record CostSettings(Row Row = default)
{
    public int GoalSymbolCost { get; init; } = Row.Number("goal-symbol-cost", 5, 1..100,
        "The cost of a symbol of the goal.", odds: "default:2 2 3 7 10", was: "symbol");

    public int VariableCost { get; init; } = Row.Number("variable-cost", 7, 1..100,
        "The cost of a variable.", odds: "default:2 3 5 10 15", was: "variable");

    public int DistinctVariableCost { get; init; } = Row.Number("distinct-variable-cost", 0, 0..1000,
        "A further cost for each different variable.", odds: "default:2 5 10 25", was: "distinct");

    public int LiteralCost { get; init; } = Row.Number("literal-cost", 0, 0..1000,
        "A cost for each literal.", odds: "default:2 10 30", was: "literal");

    public int AssumptionCost { get; init; } = Row.Number("assumption-cost", 0, 0..1000,
        "A cost for each decision that the clause depends on.", odds: "default:2 5 20", was: "assumption");

    public int GenerationCost { get; init; } = Row.Number("generation-cost", 0, 0..1000,
        "A cost for each generation of its derivation.", odds: "default 2 5:2 10 25", was: "generation");

    public int StepCost { get; init; } = Row.Number("sine-cost", 0, 0..100,
        "What a symbol costs more for each step that it lies from the goal. `instances` charges it for each instance "
        + "of an axiom.", odds: "default:3 2 5 10", was: "step", readers: FirstOrder);

    public int GoalTermShare { get; init; } = Row.Number("goal-term-factor", 100, 1..100,
        "In percent: the cost of a term that matches part of the goal.", odds: "default 35 50:2 65 80", was: "term");

    public int Follow { get; init; } = Row.Number("goal-generations", 0, 0..100,
        "The goal's ground descendants of fewer generations count as part of it.",
        odds: "default 1 2 4", was: "follow");

    public bool AimsAtFacts { get; init; } = Row.Flag("goal-facts",
        "The ground axioms count as part of the goal.", odds: "off:5 on", was: "facts");

    public int FarShare { get; init; } = Row.Number("nongoal-factor", 100, 1..10_000,
        "In percent: the cost of a clause that does not descend from the goal.",
        odds: "default:3 130 200 400", was: "far");

    public int PositiveShare { get; init; } = Row.Number("positive-factor", 100, 1..1000,
        "In percent: the cost of a positive literal.", odds: "default:3 60 150 300", was: "positive");

    public int LesserSideShare { get; init; } = Row.Number("lesser-side-factor", 100, 1..100,
        "In percent: the cost of an equation's cheaper side.", odds: "default 25 60", was: "lesser");

    public int TypeShare { get; init; } = Row.Number("type-factor", 10, 0..100,
        "In percent: the cost of a polymorphic symbol's type arguments, which the others mostly imply.",
        odds: "default:2 3 25 50", was: "types");

    public bool SharesSubterms { get; init; } = Row.Flag("dag-cost",
        "A subterm that a clause repeats is charged only once.", odds: "off:2 on", was: "shared");
}

internal sealed record UnitSettings(Row Row = default)
{
    public bool OnlyPrime { get; init; } = Row.Flag("prime-pairs",
        "Drop a critical pair if the unified term is reducible below its top. This starts only once the search has "
        + "become incomplete for another reason.", odds: "off on:3");

    public bool IsCompact { get; init; } = Row.Flag("compact-pairs",
        "A critical pair waits as just its parents and its place, and is drawn again when its turn comes. It has no "
        + "effect with `passive-simplifiers`.", odds: "off on:3");

    public int Exports { get; init; } = Row.Number("export-lemmas", 0, 0..100_000,
        "After each turn, leave so many of the smallest active equations to the searches of the same clause form.",
        odds: "300");

    public int Imports { get; init; } = Row.Number("import-lemmas", 0, 0..100_000,
        "Before each turn, add so many of the smallest of those equations to the passive set.",
        odds: "default 200 2000:2");
}

internal sealed record InstanceSettings(Row Row = default)
{
    /// <summary>An instance's new terms are of the generation this far beyond its cost.</summary>
    public const int Step = 10;

    public int OpenCost { get; init; } = Row.Number("open-literal-cost", 3, 0..1000,
        "The cost of each literal that is not false.", odds: "default:2 0 1 6 12", was: "open");

    public int NewTermCost { get; init; } = Row.Number("new-term-cost", 2, 0..1000,
        "The cost of each term that the trail lacks.", odds: "default:2 0 1 5 10", was: "new");

    public int JoinCost { get; init; } = Row.Number("multi-trigger-cost", 10, 0..1000,
        "The cost of matching several terms, where one would do.", odds: "default:2 0 4 25", was: "multi");

    public int BoundCost { get; init; } = Row.Number("bound-cost", 10, 0..1000,
        "The cost of putting a variable at one of its bounds, where it could be matched.",
        odds: "default:2 0 30", was: "bound");

    public int EnumerationCost { get; init; } = Row.Number("enumeration-cost", 20, 0..1000,
        "The cost of each variable that no match binds, so that it takes every term of its type.",
        odds: "default:2 5 10 50", was: "blind");

    public int RepetitionCost { get; init; } = Row.Number("repetition-cost", 2, 0..1000,
        "The cost of each doubling of the number of a clause's instances.", odds: "default:2 0 5 10", was: "flood");

    public int AxiomGeneration { get; init; } = Row.Number("axiom-generation", 5, 0..1000,
        "The generation of the axioms' terms. That of the goal's terms is 0.",
        odds: "default:2 0 15 30", was: "axioms");

    public int Window { get; init; } = Row.Number("round-window", 10, 0..1000,
        "A round takes instances that cost at most this much more than its cheapest.",
        odds: "default:2 3 20 40", was: "window");

    public int Batch { get; init; } = Row.Number("round-size", 100, 1..100_000,
        "The most instances that the first round takes. Later ones take more.",
        odds: "default:2 20 400 1500", was: "batch");

    public bool TakesOldest { get; init; } = Row.Flag("oldest-term",
        "A variable takes the oldest term that equals the one it matched.", odds: "off on", was: "oldest");

    public MatchedTerms Matched { get; init; } = Row.Choice("match", MatchedTerms.Relevant,
        "Match the `relevant` terms, which are those of one true literal of each instance, or `all` on the trail.",
        odds: "default:2 all", was: "sight needed=relevant trail=all");

    public bool RepairsFirst { get; init; } = Row.Flag("repair-first",
        "Take the instances that candidate models make false, and match only when those give none. It finds "
        + "counterexamples that matching would bury.");
}

internal sealed record CdclSettings(Row Row = default)
{
    public int GroundLimit { get; init; } = Row.Number("ground-limit", 1_000_000, 0..100_000_000,
        "If no clause makes a term, and no more instances than this could be needed, they are all made at once.",
        odds: "default 0 100000");

    public int ClauseLimit { get; init; } = Row.Number("clause-limit", 1000, 0..100_000_000,
        "Otherwise a clause that needs a join gets this many instances as its guards become true, and then only those "
        + "that a complete trail leaves false.", odds: "default 0:2 100:2 20000");

    public int FalseInstances { get; init; } = Row.Number("false-instances", 8, 1..10_000,
        "How many false instances of such a clause each complete trail brings.", odds: "default 1 3 20");

    public int NewTerms { get; init; } = Row.Number("new-terms", 200, 1..100_000,
        "Breadth first: how many instances may bring new terms at a time.", odds: "default:2 10 30 1000");

    public int TermInterval { get; init; } = Row.Number("term-interval", 3, 1..100_000,
        "Breadth first: new terms come when no other instance is false, and at the latest after this many complete "
        + "trails.", odds: "default:2 1 10 1000");

    public bool IsBreadthFirst { get; init; } = Row.Flag("breadth-first",
        "Keep all new terms on the trail, even where they form a tree.", odds: "off:7 on");

    public bool SavesPhases { get; init; } = Row.Flag("save-phases",
        "Decide an atom as it last was, and not as false, even while instances are still to come.", odds: "off on");

    public FactOrder Order { get; init; } = Row.Choice("fact-order", FactOrder.Trail,
        "Facts of four or more arguments propagate in the order of the `trail`, or by their `novelty`. `chains` also "
        + "lifts the chain that leads to each novel one. Those two give up unless a unit clause denies such a fact.");

    public int LiftShare { get; init; } = Row.Number("lift-share", 30, 0..100,
        "In percent: the most work that goes to lifting conflicts. With 0, learned clauses are ground.",
        odds: "default:3 0 10");

    public int KeptLength { get; init; } = Row.Number("keep-length", 8, 0..1000,
        "A learned clause of at most this many literals is lifted and kept. One that refutes a term always is.",
        odds: "default:2 3 20");

    public int MostConditions { get; init; } = Row.Number("keep-conditions", 4, 0..64,
        "How many ground facts a lifted clause may have as conditions.", odds: "default:2 0 8");
}

internal sealed record CompletionSettings(Row Row = default)
{
    public int Names { get; init; } = Row.Number("new-names", 2, 0..10,
        "The most functions that a trial defines for subterms of its rules.", odds: "default:2 1 3 4");

    public int Guesses { get; init; } = Row.Number("guessed-equations", 2, 0..10,
        "The most equations that a trial adds although they need not follow.", odds: "default:2 0 1 3");

    public int TrialWork { get; init; } = Row.Number("trial-work", 100, 1..1_000_000,
        "In microseconds of work: the least that a trial gets. A few get many times as much.",
        odds: "default:2 50 400 2000");
}
