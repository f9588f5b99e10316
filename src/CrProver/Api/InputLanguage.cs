namespace CrProver.Api;

/// <summary>The languages in which a problem can be written.</summary>
public enum InputLanguage
{
    /// <summary>TPTP's CNF, FOF, TFF and TXF.</summary>
    Tptp,

    /// <summary>An SMT-LIB 2.6 script. As a problem, it stands for its last <c>check-sat</c>.</summary>
    SmtLib,
}
