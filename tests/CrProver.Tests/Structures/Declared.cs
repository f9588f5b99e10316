namespace CrProver.Tests.Structures;

/// <summary>The declarations that the tests of datatypes and arrays share.</summary>
internal static class Declared
{
    public const string Ints = "$array($int,$int)", Bits = "$array($o,$o)";

    public const string All = $"""
        tff(t,type-datatype,list: $tType).
        tff(t,type-datatype_constructor,nil: list).
        tff(t,type-datatype_constructor,cons: ($i * list) > list).
        tff(t,type-datatype_selector(cons,1),head: list > $i).
        tff(t,type-datatype,colour: $tType).
        tff(t,type-datatype_constructor,red: colour).
        tff(t,type-datatype_constructor,green: colour).
        tff(t,type-datatype,cell: $tType).
        tff(t,type-datatype_constructor,cell: ($o * $int) > cell).
        tff(t,type-datatype_selector(cell,1),full: cell > $o).
        tff(t,type-datatype_selector(cell,2),load: cell > $int).
        tff(t,type,l: list). tff(t,type,m: list). tff(t,type,turn: list > list). tff(t,type,good: list > $o).
        tff(t,type,c: colour). tff(t,type,d: colour). tff(t,type,x: cell). tff(t,type,y: cell).
        tff(t,type,a: {Ints}). tff(t,type,b: {Ints}). tff(t,type,sum: {Ints} > $int). tff(t,type,bits: {Bits}).
        tff(t,type,i: $int). tff(t,type,j: $int). tff(t,type,u: $i). tff(t,type,v: $i).

        """;

    public static string Goal(string goal) => $"{All}tff(goal,conjecture,{goal}).";
}
