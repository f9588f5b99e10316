using CrProver.Logic;
using CrProver.Output.Equational;

namespace CrProver.Output.ProofTerms;

/// <summary>A block of a <see cref="DirectProof"/>. It sees the constants and lemmas of those around it.</summary>
internal sealed class Context(Block block, Context? outer)
{
    public Block Block { get; } = block;

    /// <summary>Those that stand for the variables of the claim.</summary>
    public HashSet<Symbol> Constants { get; } = [.. outer?.Constants ?? []];

    public Dictionary<Equation, string> Lemmas { get; } = outer is null ? [] : new(outer.Lemmas);

    /// <summary>The premises of the claim, with their names.</summary>
    public List<(Prop Claim, string Proof)> Assumptions { get; } = [.. outer?.Assumptions ?? []];
}

/// <summary>The lemmas of an equational proof. Each is a <c>calc</c> block, written when it is first cited.</summary>
/// <param name="proveAxiom">Null if the axiom does not follow from the context without clausification.</param>
internal sealed class Calculations(EquationalProof chains, Syntax text, Func<Equation, Context, string?> proveAxiom)
{
    private readonly TermBank terms = text.Terms;
    private readonly Props props = text.Props;
    private readonly Dictionary<Term, Term> elements = [];

    // The constants that the proof picks before it starts.
    private readonly List<Term> arbitrary = [];
    private bool lacksProof;
    private int lemmas;

    /// <summary>No variable of a goal stays: any element would do for each.</summary>
    private Substitution InGoals =>
        field ??= AnyValues(chains.Goals.SelectMany(goal => AtomsOf(goal.Atom, goal.Chain)), kept: 0);

    private ILookup<Literal, Equation> Goals => field ??= chains.Goals
        .Select(goal => new Equation(InGoals.Apply(terms, goal.Atom), Under(InGoals, goal.Chain)))
        .ToLookup(goal => terms.Canonical(new Literal(goal.Atom, positive: true)));

    /// <summary>The proof, after the elements that it picks. Null if some lemma could not be proved.</summary>
    public string? Close(string proof) => lacksProof ? null : string.Concat(arbitrary.Select(constant =>
        text.Assistant.WithElement(text.NameOf(terms.Head(constant)), props.Typing.TypeOf(constant), text))) + proof;

    public Term NewConstant(Term type)
    {
        SymbolKind kind = type == props.Kind && !type.IsNone ? SymbolKind.Type : SymbolKind.Function;
        return terms.Make(props.Typing.AddFresh("any", kind, [], [], type));
    }

    public Term AnyOf(Term type)
    {
        if (!IsKnownAtStart(type))
            return props.InhabitantOf(type);
        if (!elements.TryGetValue(type, out Term element))
            arbitrary.Add(elements[type] = element = NewConstant(type));
        return element;
    }

    /// <summary>A term of the denial's instance, as it stands in the goals.</summary>
    public Term Grounded(Term term, Term type, Context context)
    {
        Term value = InGoals.Apply(terms, term);
        PickUnfixed([value], context);
        return terms.IsGround(value) ? value : AnyOf(type);
    }

    /// <summary>Null unless the ground equation is one of those that the denial denies.</summary>
    public string? ProveGoal(Term atom, Context context)
    {
        var literal = new Literal(atom, positive: true);
        return terms.IsTriviallyTrue(literal) ? "Eq.refl _"
            : Goals[terms.Canonical(literal)].FirstOrDefault() is not { } goal ? null
            : goal.Atom == atom ? Cite(goal, context)
            : $"Eq.symm {Cite(goal, context)}";
    }

    private bool IsKnownAtStart(Term type) => type.IsNone || (type != props.Kind && terms.IsGround(type)
        && !terms.SymbolsOf([type]).Any(symbol => text.Signature[symbol].IsIntroduced));

    private Link[] Under(Substitution values, Link[] chain) =>
        Array.ConvertAll(chain, link => link.Under(terms, values));

    /// <summary>Between them, they have all the variables and symbols of a chain, each at its type.</summary>
    private IEnumerable<Term> AtomsOf(Term atom, Link[] chain) =>
        [atom, .. chain.Select(link => terms.WithSides(atom, link.From, link.To)), .. chain.Select(InstanceOf)];

    private Term InstanceOf(Link link) => terms.Instantiate(link.Equation.Atom, link.Bindings);

    private Binder[] VariablesOf(params IEnumerable<Term> atoms) =>
        props.VariablesOf(atoms.Select(atom => new Literal(atom, positive: true)));

    /// <param name="kept">The variables below this number stay.</param>
    private Substitution AnyValues(IEnumerable<Term> atoms, int kept)
    {
        Dictionary<Term, Term> values = [];
        var substitution = new Substitution(values);
        foreach ((Term variable, Term type) in VariablesOf(atoms).Where(one => one.Variable.VariableIndex >= kept))
            values[variable] = AnyOf(substitution.Apply(terms, type));
        return substitution;
    }

    private string Cite(Equation equation, Context context)
    {
        if (context.Lemmas.TryGetValue(equation, out string? known))
            return known;
        Term atom = equation.Atom;
        Link[] chain = Under(AnyValues(AtomsOf(atom, equation.Chain), terms.VariableBound(atom)), equation.Chain);
        string[] cited = Array.ConvertAll(chain, link => Cite(link.Equation, context));
        PickUnfixed(AtomsOf(atom, chain), context);

        // The name is taken before those of the variables, so that none hides it from a later lemma.
        string name = text.Local($"lemma{lemmas + 1}", $"lemma{lemmas + 1}");
        Binder[] variables = VariablesOf(atom);
        text.WithinLemma();
        string? proof = equation.Axiom is not null
            ? proveAxiom(equation, context)
            : text.Assistant.Calc(
                text.Of(terms.Argument(atom, 0)),
                chain.Zip(cited, (link, lemma) => (text.Of(link.To), Justify(link, lemma))));
        lacksProof |= proof is null;

        // An axiom that is the equation as it stands needs no lemma.
        string arguments = text.Arguments(variables.Select(one => one.Variable));
        if (proof?.Split(' ', 2)[0] is { } hypothesis && proof == hypothesis + arguments)
            return context.Lemmas[equation] = hypothesis;
        lemmas++;
        context.Block.Have($"{name}{text.Binders(variables)} : {text.Of(atom)}", proof ?? "");
        return context.Lemmas[equation] = name;
    }

    /// <summary>A constant of the prover's own that stands for no variable of the claim may be any element.</summary>
    private void PickUnfixed(IEnumerable<Term> used, Context context)
    {
        foreach (Symbol symbol in terms.SymbolsOf(used).Except(context.Constants))
        {
            if (text.Signature[symbol] is not { IsIntroduced: true } info)
                continue;
            if (info.Arity > 0 || !IsKnownAtStart(info.Type?.Result ?? Term.None))
                lacksProof = true;
            else if (!arbitrary.Contains(terms.Make(symbol)))
                arbitrary.Add(terms.Make(symbol));
        }
    }

    private string Justify(Link link, string lemma)
    {
        string proof = lemma
            + text.Arguments(VariablesOf(link.Equation.Atom).Select(one => link.Bindings[one.Variable.VariableIndex]));
        proof = link.RightToLeft ? $"Eq.symm ({proof})" : proof;
        if (link.Path.Length == 0)
            return proof;
        string lambda = text.Lambda(new Binder(Syntax.Hole, terms.EquationType(InstanceOf(link))));
        return $"congrArg ({lambda}{text.Of(terms.ReplaceAt(link.From, link.Path, Syntax.Hole))}) ({proof})";
    }
}
