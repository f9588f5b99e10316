using CrProver.Tests.Support;

namespace CrProver.Tests.Cli;

/// <summary>A scratch folder with a few problems, in which a test types commands as a user would.</summary>
public abstract class Workspace : IDisposable
{
    /// <summary>A name that a spreadsheet, a browser and a shell would each take for code.</summary>
    protected const string Awkward = "=1+1<b>\"x\" $(id)";

    protected const string Contradictory = "cnf(a,axiom,p(X)).\ncnf(b,axiom,~p(a)).\n";

    private static readonly Lazy<string> NativeFolder = new(BuildNative);

    protected Workspace()
    {
        Write("unsat.p", "% Status : Unsatisfiable\n" + Contradictory);
        Write("theorem.p", "% Status : Theorem\nfof(a,axiom,![X]:(p(X)=>q(X))).\nfof(c,conjecture,p(a)=>q(a)).\n");
        Write("false.p", "% Status : CounterSatisfiable\nfof(a,axiom,p(a)).\nfof(c,conjecture,p(b)).\n");
        Write("hard.p", Pigeons.In(holes: 20));
        Write(".bin/crprove", $"#!/bin/sh\nexec dotnet '{AppContext.BaseDirectory}crprove.dll' \"$@\"\n");
        Shell.Run("chmod", ["+x", At(".bin/crprove")]);
    }

    protected static string StarExecArchive => Path.Join(NativeFolder.Value, "../crprove-starexec.tgz");

    protected string Folder { get; } = Directory.CreateTempSubdirectory("crprove-").FullName;

    public virtual void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static string[] Lines(string text) => text.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A problem that takes much memory to hold.</summary>
    protected static string ManySymbols(int clauses) =>
        string.Concat(Enumerable.Range(0, clauses).Select(i => $"cnf(c,axiom,p{i}(f{i}(X),a{i})|q{i}).\n"));

    protected string At(string name) => Path.Join(Folder, name);

    protected string Read(string name) => File.ReadAllText(At(name));

    protected void Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(name)));
        File.WriteAllText(At(name), text);
    }

    private protected Finished Sh(string script) => Bash(script, At(".bin"));

    /// <summary>The same with the native binary. A test that calls it needs a linker.</summary>
    private protected Finished Native(string script) => Bash(script, NativeFolder.Value);

    /// <summary>The static binary of the StarExec archive serves every test that needs a native one.</summary>
    private static string BuildNative()
    {
        var build = Shell.Run(Path.Join(Shell.Root, "packaging/starexec/build"), []);
        build.ExitCode.Should().Be(0, "the native build should succeed, but said {0}", build.Output + build.Errors);
        return Path.Join(Shell.Root, "artifacts/static");
    }

    /// <summary>The time-out only turns a hang into a failure.</summary>
    private Finished Bash(string script, string programs) => Shell.Run(
        "timeout",
        ["-k", "5", "300", "bash", "-c", $"PATH=$1:$PATH; ROOT=$2; unset TPTP\n{script}", "bash", programs, Shell.Root],
        folder: Folder);
}
