using System.Globalization;
using CrProver.Logic;
using CrProver.Training;

// The part of tuning and training that must be fast. The scripts in benchmarks/tuning drive it.
switch (args)
{
    case ["try", string networks]:
        DeepStack.Start(() => new TrialServer(networks).Serve(Console.In, Console.Out)).Join();
        return 0;
    case ["fit", string output, string seed, string epochs]:
        var culture = CultureInfo.InvariantCulture;
        File.WriteAllBytes(output, new Fitting(Console.In, int.Parse(seed, culture)).Run(int.Parse(epochs, culture)));
        return 0;
    default:
        Console.Error.WriteLine("usage: try NETWORKS <requests, or fit OUTPUT SEED EPOCHS <lessons");
        return 2;
}
