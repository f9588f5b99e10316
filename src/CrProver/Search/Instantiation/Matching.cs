using CrProver.Logic;
using CrProver.Search.Theories;

namespace CrProver.Search.Instantiation;

/// <summary>
/// Runs a program against a candidate model, and offers the round each instance that is not true in it.
/// </summary>
internal sealed class Matching(GroundSpace space, InstanceSettings settings, Candidate model, Round round)
{
    private readonly TermBank terms = space.Terms;
    private readonly Valuation valuation = new(space, model);
    private Node[] registers = [];
    private Instruction[] code = [];
    private Quantifier quantifier = null!;
    private long deadline;

    /// <summary>The types of which a variable needed a term, and found none.</summary>
    public HashSet<Term> EmptyTypes { get; } = [];

    /// <summary>The model has changed.</summary>
    public void Reset() => valuation.Reset();

    /// <summary>Returns whether the work was enough.</summary>
    public bool Run(Quantifier owner, MatchProgram program, int cost, long work)
    {
        if (registers.Length < program.Registers)
            registers = new Node[program.Registers];
        (quantifier, code, deadline) = (owner, program.Code, space.Budget.Spent + work);
        Step(0, new Progress(0, cost, 0));
        return space.Budget.Spent < deadline;
    }

    private void Step(int place, Progress soFar)
    {
        for (; place < code.Length; place++)
        {
            Instruction next = code[place];
            space.Budget.Charge(1);
            switch (next.Opcode)
            {
                case Opcode.Bind:
                    valuation.Bindings[next.Term.VariableIndex] = registers[next.Input];
                    break;
                case Opcode.Compare when valuation.ElementOf(next.Term) == model.ElementOf(registers[next.Input]):
                    break;
                case Opcode.Test when Passes(new Literal(next.Term, next.Input == 1), ref soFar):
                    break;
                case Opcode.Scan:
                    Scan(place, soFar);
                    return;
                case Opcode.ScanDisequations:
                    ScanPairs(model.Disequations, place, soFar);
                    return;
                case Opcode.ScanProducts:
                    ScanPairs(model.Products(space.Typing.TypeOf(next.Term)), place, soFar);
                    return;
                case Opcode.Enumerate:
                    Enumerate(place, soFar);
                    return;
                default:
                    return;
            }
        }
        round.Offer(quantifier, valuation.Bindings, soFar.Total, isConflicting: soFar.Open == 0);
    }

    private bool Passes(Literal literal, ref Progress soFar)
    {
        valuation.Lacking = 0;
        bool? truth = valuation.TruthOf(literal);
        if (truth is null)
        {
            int cost = soFar.Cost + settings.OpenCost + (settings.NewTermCost * valuation.Lacking);
            soFar = new Progress(soFar.Generation, cost, soFar.Open + 1);
        }
        return truth != true && soFar.Total <= round.Ceiling && (soFar.Open == 0 || !round.WantsOnlyConflicts);
    }

    private bool IsWithinReach(Progress soFar) => soFar.Total <= round.Ceiling && space.Budget.Spent < deadline;

    private void Scan(int place, Progress soFar)
    {
        Instruction scan = code[place];
        Symbol head = terms.Head(scan.Term);
        space.Budget.Charge(3);
        List<Node> applications =
            scan.Input >= 0 ? model.Applications(head, Candidate.Result, model.ElementOf(registers[scan.Input]))
            : scan.Key >= 0 ? model.Applications(
                head, scan.Key, valuation.ElementOf(terms.Argument(scan.Term, scan.Key)))
            : model.Applications(head);
        foreach (Node application in applications)
        {
            if (!IsWithinReach(soFar.With(application)))
                return;
            application.Arguments.CopyTo(registers, scan.Output);
            Step(place + 1, soFar.With(application));
        }
    }

    private void ScanPairs(List<Node[]> pairs, int place, Progress soFar)
    {
        foreach (Node[] sides in pairs)
        {
            space.Budget.Charge(1);
            for (int first = 0; first < 2 && IsWithinReach(soFar.With(sides[0]).With(sides[1])); first++)
            {
                sides.CopyTo(registers, code[place].Output);
                (registers[code[place].Output], registers[code[place].Output + 1]) = (sides[first], sides[1 - first]);
                Step(place + 1, soFar.With(sides[0]).With(sides[1]));
            }
        }
    }

    private void Enumerate(int place, Progress soFar)
    {
        int variable = code[place].Term.VariableIndex;
        Term type = Bound(quantifier.Schema.Types[variable]);
        space.Budget.Charge(3);
        if (model.OfType(type).Count == 0)
            EmptyTypes.Add(type);
        foreach (Node node in model.OfType(type))
        {
            if (!IsWithinReach(soFar.With(node)))
                return;
            valuation.Bindings[variable] = node;
            Step(place + 1, soFar.With(node));
            if (code[place].Input == 1)
                return;
        }
    }

    private Term Bound(Term type) => type.IsNone || terms.IsGround(type) ? type
        : type.IsVariable ? valuation.Bindings[type.VariableIndex].Term
        : terms.Make(terms.Head(type), Array.ConvertAll(terms.Arguments(type).ToArray(), Bound));

    /// <param name="Open">How many of the tested literals are not false.</param>
    private readonly record struct Progress(int Generation, int Cost, int Open)
    {
        public int Total => Generation + Cost;

        public Progress With(Node node) => this with { Generation = Math.Max(Generation, node.Generation) };
    }
}
