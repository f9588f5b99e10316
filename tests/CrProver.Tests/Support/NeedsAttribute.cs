namespace CrProver.Tests.Support;

/// <summary>A test against real outside programs. It skips where one is missing, but never in CI.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class NeedsAttribute : FactAttribute
{
    public NeedsAttribute(params string[] programs)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var missing = programs.FirstOrDefault(name => !folders.Any(folder => File.Exists(Path.Combine(folder, name))));
        if (missing is not null && Environment.GetEnvironmentVariable("CI") != "true")
            Skip = $"{missing} is not installed";
    }
}
