using CrProver.Output.Coq;
using CrProver.Output.Lean;
using CrProver.Output.ProofTerms;
using CrProver.Output.Text;
using CrProver.Output.Tptp;
using CrProver.Search.FiniteModels;
using CrProver.Search.FiniteModels.Numeric;

namespace CrProver.Api;

/// <summary>
/// A model in which every axiom is true, and some conjecture is false if there is any. Numbers, datatypes,
/// tuples and arrays are themselves, and every other sort is finite.
/// </summary>
public sealed class Model : Solution
{
    private readonly FiniteModel finite;
    private readonly NumericModel? numeric;
    private readonly Logic.Problem searched;
    private ModelQueries? queries;

    /// <summary>Beside a model by definitions, the finite one has just its domains.</summary>
    internal Model(FiniteModel finite, NumericModel? numeric, Problem problem, Logic.Problem searched)
        : base(problem) => (this.finite, this.numeric, this.searched) = (finite, numeric, searched);

    /// <summary>Those with a finite domain. An untyped problem has just <see cref="Sort.Individual"/>.</summary>
    public IReadOnlyList<Sort> Sorts => field ??= Ask(model => model.Sorts);

    /// <summary>
    /// With arithmetic, the values of quantified variables that the model rests on. For a false conjecture about all
    /// numbers, they are the counterexample.
    /// </summary>
    public IReadOnlyList<(Term Variable, Term Value)> Witnesses => field ??= Ask(model => model.Witnesses);

    /// <summary>The meaning of each symbol. A definition uses only the symbols of those before it.</summary>
    public IReadOnlyList<Definition> Definitions => field ??= Ask(model => model.Definitions);

    /// <summary>The elements of a sort: the problem's own distinct objects, and new ones.</summary>
    /// <param name="sort">Null for <see cref="Sort.Individual"/>.</param>
    /// <exception cref="ArgumentException">It is not one of the <see cref="Sorts"/>.</exception>
    public IReadOnlyList<Term> Domain(Sort? sort = null) => Ask(model => model.Domain(sort ??= Sort.Individual))
        ?? throw new ArgumentException($"the model has no finite domain for the sort {sort}", nameof(sort));

    /// <summary>Whether a closed formula, over the problem's symbols and the model's elements, is true.</summary>
    /// <exception cref="ArgumentException">It has another symbol or a free variable, or is ill-typed.</exception>
    /// <exception cref="NotSupportedException">It quantifies over numbers, and evaluation cannot tell.</exception>
    public bool Holds(Formula formula)
    {
        ArgumentNullException.ThrowIfNull(formula);
        return Ask(model => model.Holds(formula));
    }

    /// <summary>
    /// What a term over the problem's symbols and the elements stands for: an element, a number, or a constructor
    /// term, tuple or array of such values.
    /// </summary>
    /// <exception cref="ArgumentException">It has another symbol or a variable, or is ill-typed.</exception>
    /// <exception cref="NotSupportedException">The number would have tens of thousands of digits.</exception>
    public Term ValueOf(Term term)
    {
        ArgumentNullException.ThrowIfNull(term);
        return Ask(model => model.ValueOf(term));
    }

    /// <summary>The value of a term or a formula in TXF. A symbol that the model lacks gets some value.</summary>
    /// <param name="statements">Further declarations, and axioms that each define a new symbol, in order.</param>
    /// <param name="term">Closed.</param>
    /// <exception cref="ArgumentException">The text cannot be read.</exception>
    /// <exception cref="NotSupportedException">Evaluation cannot tell.</exception>
    internal Term Evaluate(string statements, string term) => Ask(model => model.Evaluate(statements, term));

    /// <summary>The refutations that it rests on in a TPTP form, each with the name of its statement.</summary>
    internal IEnumerable<(string Statement, SolutionText Text)> CertificatesIn(SolutionFormat format) =>
        from certificate in numeric?.Certificates ?? []
        select (certificate.Obligation.Statements[0].Name, new SolutionText(this, "Refutation", isTptp: true,
            writer => new NumericModelWriter(numeric!, VersionOf(format)).Write(writer, certificate)));

    private protected override SolutionText TextIn(SolutionFormat format)
    {
        if (format is SolutionFormat.Coq or SolutionFormat.Lean)
            return AsTheorem(format);
        (bool isTptp, Output.Tptp.SolutionFormat version) = (!IsForPeople(format), VersionOf(format));
        return new(this, numeric is null ? "FiniteModel" : "Model", isTptp, (numeric, isTptp) switch
        {
            (null, true) => writer => ModelWriter.Write(writer, finite, version),
            (null, _) when format == SolutionFormat.Text =>
                writer => CounterexampleText.Write(writer, finite, searched),
            (null, false) => writer => ModelTables.Write(writer, finite),
            (_, true) => writer => new NumericModelWriter(numeric, version).Write(writer),
            (_, _) when format == SolutionFormat.Text =>
                writer => CounterexampleText.Write(writer, numeric, searched),
            (_, false) => writer => new NumericModelWriter(numeric).WriteValues(writer),
        });
    }

    private SolutionText AsTheorem(SolutionFormat format)
    {
        if (numeric is not null || finite.Signature.HasTheories)
            return InTptpSince($"the {format} form has no model by definitions");
        ModelFile file;
        lock (Gate)
            file = Worker.Finish(() => new ModelFile(finite, searched));
        return !file.CanBeWritten
            ? InTptpSince($"the {format} form would need a huge table for an $ite, a $let or a formula as a term")
            : new(this, "FiniteModel", isTptp: false, writer => file.Write(writer, props => format == SolutionFormat.Coq
                ? new CoqAssistant(props)
                : new LeanAssistant(props, Problem.Name, "Type")));
    }

    private static Output.Tptp.SolutionFormat VersionOf(SolutionFormat format) =>
        format == SolutionFormat.Tptp3 ? Output.Tptp.SolutionFormat.Three : Output.Tptp.SolutionFormat.Two;

    private T Ask<T>(Func<ModelQueries, T> question)
    {
        lock (Gate)
            return Worker.Finish(() => question(queries ??= new ModelQueries(finite, numeric)));
    }
}
