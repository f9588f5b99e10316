namespace CrProver.Settings;

// The values of the settings that are a choice. A strategy string has these names in lower case. Each is explained in
// its setting's row.
internal enum SplitTime { Off, Ground, Late, Early }

internal enum Propagation { Off, Forward, All }

internal enum Learning { Ground, Instances, Lifted }

internal enum GuardShapes { Positive, Signed, Dependent }

internal enum OrderKind { Kbo, Lpo }

internal enum Ranking { Rare, Common, Arity, Unary, Narrow, Far, Random }

internal enum Weighting { One, Arity, Rank, Zero, Random }

internal enum Selection { Negative, Best, Unique, Maximal, Any }

internal enum Preference { Large, Small, Inequation, Bound, Ground, Quiet }

internal enum BareTargets { All, Ground, None }

/// <summary>Each level adds to the one before.</summary>
internal enum Abstraction { Off, Open, Sums, Numbers, All }

internal enum Storing { None, Units, All }

internal enum FactOrder { Trail, Novelty, Chains }

internal enum MatchedTerms { Relevant, All }
