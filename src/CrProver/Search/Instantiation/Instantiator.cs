using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search.Theories;

namespace CrProver.Search.Instantiation;

/// <summary>
/// Holds the clauses with variables, and gives the trail the instances that its model is found to lack.
/// </summary>
internal sealed class Instantiator
{
    /// <summary>What one way of matching may spend in a round, until a round comes up empty for want of more.</summary>
    private const long FirstAllowance = 30_000;

    private const int SamplesPerRound = 4;

    private readonly GroundSpace space;
    private readonly TermBank terms;
    private readonly InstanceSettings settings;
    private readonly TheoryTrail trail;
    private readonly Relevance relevance;
    private readonly Candidate model;
    private readonly Round round;
    private readonly Matching matching;
    private readonly HashSet<Term> numericTypes = [], structuredTypes = [];
    private readonly HashSet<Term> sampled = [];
    private Samples? samples;
    private List<Way> ways = [];
    private long allowance = FirstAllowance;
    private int quantifiers, numerals;

    public Instantiator(
        GroundSpace space, InstanceSettings settings, TheoryTrail trail, Relevance relevance, Candidate model)
    {
        (this.space, terms, this.settings, this.trail) = (space, space.Terms, settings, trail);
        (this.relevance, this.model, round) = (relevance, model, new Round(space, settings, model));
        matching = new Matching(space, settings, model, round);
    }

    public bool HasQuantifiers => ways.Count > 0;

    /// <param name="remoteness">What the clause's instances cost more.</param>
    public void Add(InputClause clause, int remoteness)
    {
        int generation = clause.IsGoal ? 0 : settings.AxiomGeneration + remoteness;
        if (terms.VariableBound(clause.Literals) == 0)
        {
            trail.Instantiate(clause.Literals, [], clause.Derive, generation);
            return;
        }
        foreach (Schema schema in new Schemas(space, settings, clause).All())
        {
            var quantifier = new Quantifier(++quantifiers, schema, remoteness);
            ways.AddRange(new Triggers(space, settings, schema).Choose()
                .Select(way => new Way(quantifier, way.Triggers, way.Cost)));
            numericTypes.UnionWith(schema.Types.Where(space.IsNumeric));
            structuredTypes.UnionWith(schema.Types.Where(IsStructured));
        }
        foreach (Literal literal in clause.Literals)
            IntroduceGroundTerms(literal.Atom, generation + (clause.IsGoal ? 0 : InstanceSettings.Step));
    }

    /// <summary>Ends the intake of clauses.</summary>
    public void Start()
    {
        ways = [.. ways.OrderBy(way => way.Cost + way.Quantifier.Cost(settings))];
        for (int i = 0; i < 3; i++)
            AddNumeral();
    }

    /// <summary>
    /// Takes back all decisions and adds instances, unless the model, as far as it goes, makes all true.
    /// </summary>
    public bool TryInstantiate()
    {
        List<Match> matches;
        while (!TryMatch(out matches) && !space.Budget.IsExhausted)
            allowance *= 3;
        if (matches.Count + matching.EmptyTypes.Count == 0)
            return false;
        space.Ground.Retreat(trail);
        matches.ForEach(Instantiate);
        foreach (Term type in matching.EmptyTypes)
            Stand(Inhabitant(type), settings.AxiomGeneration);
        matching.EmptyTypes.Clear();
        return true;
    }

    /// <summary>
    /// Takes back all decisions, and gives variables over numbers, datatypes or arrays more terms, if there are any.
    /// </summary>
    public bool TryWiden()
    {
        space.Ground.Retreat(trail);
        AddNumeral();
        int before = sampled.Count;
        foreach (Term type in structuredTypes)
        {
            IEnumerable<Term> all = (samples ??= new Samples(space)).Of(type, SamplesPerRound, relevance.Nodes);
            foreach (Term sample in all.Where(sampled.Add).Take(SamplesPerRound).ToList())
                Stand(sample, settings.AxiomGeneration);
        }
        return numericTypes.Count > 0 || sampled.Count > before;
    }

    private bool IsStructured(Term type) =>
        space.Signature.Datatypes?.Has(type) == true || space.Signature.Arrays?.Of(type) is not null;

    private void Instantiate(Match match)
    {
        Schema schema = match.Quantifier.Schema;
        Term[] values = Array.ConvertAll(match.Bindings, node => node.Term);
        try
        {
            Term[] bindings = Array.ConvertAll(schema.Substitution, term => terms.Instantiate(term, values));
            trail.Instantiate(
                schema.Source.Literals, bindings, schema.Source.Derive, match.Cost + InstanceSettings.Step);
        }
        catch (TermLimitException)
        {
            // The search does without this instance. The terms that it has added so far are whole.
        }
    }

    /// <summary>False if it found nothing, but did not look everywhere.</summary>
    private bool TryMatch(out List<Match> matches)
    {
        bool isExhaustive = true;
        round.Start();
        matching.Reset();
        foreach (Way way in ways)
        {
            space.Budget.Charge(2);
            int cost = way.Cost + way.Quantifier.Cost(settings);
            if (cost <= round.Ceiling && CanMatch(way.Triggers) && !space.Budget.IsExhausted)
                isExhaustive &= matching.Run(
                    way.Quantifier, way.ProgramIn(space), cost, allowance + (20L * relevance.Nodes.Count));
        }
        matches = round.Finish();
        return isExhaustive || matches.Count > 0;
    }

    private bool CanMatch(Term[] triggers)
    {
        foreach (Term trigger in triggers)
        {
            if (terms.Head(trigger) != Symbol.Equality && space.OperationOf(trigger) != Operation.Product
                && model.Applications(terms.Head(trigger)).Count == 0)
                return false;
        }
        return true;
    }

    private void IntroduceGroundTerms(Term term, int generation)
    {
        foreach (Term argument in term.IsVariable ? [] : terms.Arguments(term))
        {
            if (terms.IsGround(argument))
                Stand(argument, generation);
            else
                IntroduceGroundTerms(argument, generation);
        }
    }

    /// <summary>The next of 0, 1, -1, 2, -2 and so on.</summary>
    private void AddNumeral()
    {
        int size = (numerals + 1) / 2, value = numerals++ % 2 == 1 ? size : -size;
        foreach (Term type in numericTypes)
            Stand(space.Forms.Number(value, type), size);
    }

    private Term Inhabitant(Term type) => type == space.Signature.Types?.Kind ? space.Signature.Types.Individual
        : space.IsNumeric(type) ? space.Forms.Number(0, type)
        : terms.Make(space.Signature.AddFresh(
            "sE", 0, SymbolKind.Function, type.IsNone ? null : new SymbolType([], type)));

    private void Stand(Term term, int generation) => relevance.Standing.Add(trail.Introduce(term, generation));
}
