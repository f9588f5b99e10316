using CrProver.Logic;
using CrProver.Search.FiniteModels;
using CrProver.Search.FiniteModels.Numeric;

namespace CrProver.Api;

/// <summary>Turns a model's definitions into the caller's.</summary>
internal sealed class DefinitionExporter(NumericModel model)
{
    private readonly Exporter exporter = new(model.Signature, model.Terms);

    public IReadOnlyList<Definition> All() => model.Needed(_ => false).ConvertAll(Of).AsReadOnly();

    private Definition Of(SymbolDefinition definition)
    {
        SymbolInfo symbol = model.Signature[model.Terms.Head(definition.Head)];
        bool isPredicate = symbol.Kind == SymbolKind.Predicate;
        Sort sort = isPredicate
            ? Sort.Boolean
            : exporter.SortOf(new Typing(model.Signature, model.Terms).TypeOf(definition.Head));
        (Formula Condition, Expression Value)[] cases = [.. Cases(definition.Unrolled(model.Terms), sort, [])];
        return new Definition(
            isPredicate
                ? exporter.Of(Logic.Formula.Atom(new Literal(definition.Head, positive: true)))
                : exporter.Of(definition.Head, sort),
            sort,
            [.. definition.Parameters.Zip(definition.Types, (one, type) => exporter.Of(one, exporter.SortOf(type)))],
            cases[..^1],
            cases[^1].Value)
        {
            IsAuxiliary = symbol.IsIntroduced,
            IsPartial = model.IsPartial(definition),
        };
    }

    /// <summary>Choices within choices make one list, whose last case has only the conditions given.</summary>
    private IEnumerable<(Formula, Expression)> Cases(Body body, Sort sort, Formula[] conditions)
    {
        (List<Body.Choice> choices, Body last) = body.Cases();
        Expression value = last is Body.OfFormula(var formula)
            ? exporter.Of(formula)
            : exporter.Of(((Body.OfTerm)last).Term, sort);
        return choices.SelectMany(one => Cases(one.Then, sort, [.. conditions, exporter.Of(one.Condition)]))
            .Append((Formula.And(conditions), value));
    }
}
