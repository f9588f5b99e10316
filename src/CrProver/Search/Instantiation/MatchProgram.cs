using CrProver.Logic;
using CrProver.Search.Theories;

namespace CrProver.Search.Instantiation;

internal enum Opcode : byte
{
    /// <summary>
    /// Tries each application of the term's head, and puts its arguments in the registers from Output on.
    /// </summary>
    Scan,

    /// <summary>The same for each false equation, both ways round.</summary>
    ScanDisequations,

    /// <summary>The same for each product of two unknowns.</summary>
    ScanProducts,

    /// <summary>Binds the variable to the term in the register Input.</summary>
    Bind,

    /// <summary>Goes on only if the term equals the one in the register Input.</summary>
    Compare,

    /// <summary>Tries each term of the variable's type, or only the oldest if Input is 1.</summary>
    Enumerate,

    /// <summary>Goes on only if the literal is not true. Input is 1 for a positive one.</summary>
    Test,
}

/// <param name="Input">For a scan, the register that holds the applications' value, or -1.</param>
/// <param name="Key">For a scan without such a value, an argument that is known already, or -1.</param>
internal readonly record struct Instruction(Opcode Opcode, Term Term, int Input = -1, int Output = 0, int Key = -1);

/// <summary>
/// Compiles some triggers to instructions for a backtracking matcher, in the manner of de Moura and Bjørner. Each
/// literal is tested as soon as its variables are bound, so that an instance which is true is given up early.
/// </summary>
internal sealed class MatchProgram
{
    private readonly GroundSpace space;
    private readonly TermBank terms;
    private readonly List<Instruction> code = [];
    private readonly List<Literal> untested;
    private ulong bound;

    public MatchProgram(GroundSpace space, Schema schema, Term[] triggers)
    {
        (this.space, terms, untested) = (space, space.Terms, [.. schema.Literals]);
        Test();
        foreach (Term trigger in triggers.Where(trigger => !IsKnown(trigger)))
        {
            Scan(trigger, input: -1);
            Test();
        }

        // A variable's type may hold other variables.
        Term[] variables = Term.Variables(schema.Types.Length);
        if (space.Signature.IsTyped)
            variables = space.Typing.TypesFirst(variables, variable => schema.Types[variable.VariableIndex]);
        foreach (Term variable in variables.Where(variable => !IsKnown(variable)))
        {
            bool isIdle = !untested.Exists(literal => terms.Contains(literal.Atom, variable));
            code.Add(new(Opcode.Enumerate, variable, isIdle ? 1 : 0));
            bound |= 1UL << variable.VariableIndex;
            Test();
        }
        Code = [.. code];
        space.Budget.Charge(40 * code.Count);
    }

    public Instruction[] Code { get; }

    public int Registers { get; private set; }

    private bool IsKnown(Term term) =>
        terms.IsGround(term)
            || terms.Subterms(term).All(part => !part.IsVariable || (bound >> part.VariableIndex & 1) != 0);

    private void Test()
    {
        foreach (Literal literal in untested.FindAll(literal => IsKnown(literal.Atom))
            .OrderBy(literal => terms.Size(literal.Atom)))
        {
            code.Add(new(Opcode.Test, literal.Atom, literal.IsPositive ? 1 : 0));
            untested.Remove(literal);
        }
    }

    private void Scan(Term pattern, int input)
    {
        Term[] arguments = [.. terms.Arguments(pattern)];
        int output = Registers, key = Array.FindLastIndex(arguments, argument =>
            IsKnown(argument) && !space.Typing.IsType(argument));
        Registers += arguments.Length;
        Opcode scan = terms.Head(pattern) == Symbol.Equality ? Opcode.ScanDisequations
            : space.OperationOf(pattern) == Operation.Product ? Opcode.ScanProducts
            : Opcode.Scan;
        code.Add(new(scan, pattern, input, output, key));
        foreach ((int i, Term argument) in arguments.Index()
            .OrderBy(each => !each.Item.IsVariable && !IsKnown(each.Item)).ToArray())
        {
            if (IsKnown(argument))
            {
                code.Add(new(Opcode.Compare, argument, output + i));
            }
            else if (argument.IsVariable)
            {
                code.Add(new(Opcode.Bind, argument, output + i));
                bound |= 1UL << argument.VariableIndex;
            }
            else if (!space.IsPolynomial(argument))
            {
                Scan(argument, output + i);
            }
        }
    }
}
