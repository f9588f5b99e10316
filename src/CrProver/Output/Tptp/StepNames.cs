using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Tptp;

/// <summary>
/// Names for the steps of a printed refutation. A leaf keeps its input's name, unless an earlier leaf has it. All other
/// steps are <c>s1</c>, <c>s2</c> and so on, passing over the names of leaves.
/// </summary>
internal sealed class StepNames
{
    // Each name of a leaf, with the input that has taken it. So most leaves need no entry among the numbered steps.
    private readonly Dictionary<string, InputFormula?> holders;
    private readonly Dictionary<object, string> numbered;
    private int last;

    public StepNames(IReadOnlyList<Step> steps)
    {
        int leaves = steps.Count(step => step.Input is not null);
        (holders, numbered) = (new(leaves), new(steps.Count - leaves, ReferenceEqualityComparer.Instance));
        foreach (InputFormula input in steps.Select(step => step.Input).OfType<InputFormula>())
            holders[Bare(input)] = null;
    }

    /// <summary>Of a step that has been added.</summary>
    public string this[Step step] =>
        step.Input is { } input ? numbered.GetValueOrDefault(input, input.Name) : numbered[step];

    /// <summary>Names the step, or returns false if it repeats a leaf that has its name already.</summary>
    public bool TryAdd(Step step)
    {
        if (step.Input is { } input)
        {
            ref InputFormula? holder = ref CollectionsMarshal.GetValueRefOrAddDefault(holders, Bare(input), out _);
            if (ReferenceEquals(holder, input))
                return false;
            if (holder is null)
            {
                holder = input;
                return true;
            }
        }
        if (numbered.ContainsKey(Owner(step)))
            return false;
        numbered[Owner(step)] = Next();
        return true;
    }

    public bool IsOfInput(string name) => holders.ContainsKey(name);

    private static object Owner(Step step) => (object?)step.Input ?? step;

    // Some tools take '1' and 1 for one name.
    private static string Bare(InputFormula input) => input.Name.Trim('\'');

    /// <summary>A name that nothing has yet.</summary>
    public string Next()
    {
        string name;
        do
            name = $"s{++last}";
        while (IsOfInput(name));
        return name;
    }
}
