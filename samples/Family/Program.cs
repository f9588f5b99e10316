using CrProver.Api;
using static CrProver.Api.Formula;

Term x = Term.Variable("X"), y = Term.Variable("Y"), z = Term.Variable("Z"), ada = Term.Constant("ada");
Formula rule = ForAll([x, y, z], (Atom("parent", x, y) & Atom("parent", y, z)).Implies(Atom("grandparent", x, z)));
Source facts = Source.FromText("""
    fof(first, axiom, parent(ada, bo)).
    fof(second, axiom, parent(bo, cy)).
    fof(third, axiom, parent(di, cy)).
    """);

ProverResult Ask(Statement goal) => Prover.Prove(
    Problem.Read([facts, Source.Of(Statement.Axiom("rule", rule), goal)]),
    new ProverOptions { TimeLimit = TimeSpan.FromSeconds(10) });

ProverResult who = Ask(Statement.Question("who", Exists(x, Atom("grandparent", ada, x))));
Console.WriteLine($"{who.Status}: ada is a grandparent of {who.Answers[0].Alternatives[0][0]}");
Console.WriteLine($"Axioms used: {string.Join(", ", who.Proof!.UsedAxioms.Select(axiom => axiom.Name))}");
Console.WriteLine($"The proof checks: {who.Check().Holds}");

Formula circular = Atom("parent", ada, ada);
ProverResult guess = Ask(Statement.Conjecture("guess", circular));
Console.WriteLine($"{guess.Status}: in the model, {circular} is {guess.Model!.Holds(circular)}");
