using System.Net;
using System.Net.Sockets;
using CrProver.Cli.Batch;
using CrProver.Tests.Support;

namespace CrProver.Tests.Cli;

/// <summary>Against a real Slurm of one node, which lives in the scratch folder and listens on loopback only.</summary>
public class SlurmTests : Workspace
{
    private const string Site = "export SLURM_CONF=$PWD/site/slurm.conf\n";

    [Needs("sbatch", "slurmctld", "slurmd", "munged")]
    public void An_array_names_its_failed_shard_finishes_it_later_and_agrees_with_a_local_run()
    {
        StartSlurm();
        Write(Awkward + "'.p", Contradictory);
        const string Problems = "=*.p false.p theorem.p unsat.p";
        const string Submit = $"crprove batch <(ls {Problems}) --slurm 3 --out 'on 100%j'";

        // The first list of tasks leaves the second shard out.
        var first = Sh($"{Site}{Submit} --sbatch=--array=1,3 --sbatch=--quiet");
        var second = Sh($"{Site}{Submit} --sbatch=--array=1-40%4");
        Sh($"crprove batch {Problems} --out local");

        first.ExitCode.Should().Be(1);
        first.Errors.Should().Contain("shard 2/3 failed").And.NotContainAny("shard 1/3", "shard 3/3");
        (second.ExitCode, second.Errors).Should().Be((0, ""));
        second.Output.Should().Contain("shards 2 of 3").And.Contain("Solved 4 of 4");
        Statuses("on 100%j").Should().Equal(Statuses("local"));
        Read("on 100%j/slurm/shard-1.log").Should().Contain(Awkward);
        Sh($"{Site}crprove batch unsat.p --slurm 1 --out refused --sbatch=--partition=none").ExitCode.Should().Be(2);
    }

    [Needs("sbatch", "slurmctld", "slurmd", "munged")]
    public void A_job_gets_its_memory_outlives_a_kill_without_being_doubled_and_ends_with_a_hangup()
    {
        StartSlurm();

        var run = Sh(Site + """
            set -m
            start() {
                env --default-signal crprove batch -t 0 -m 600 hard.p --slurm 1 --out run --sbatch=--hold > $1 &
                until grep -qs Waiting $1; do sleep 0.1; done
            }
            start first; kill -9 -$!; wait $!
            start second; squeue --noheader --format=%m
            kill -HUP -$!; wait $!; squeue --noheader | wc -l
            """);

        run.Output.Should().Be("928M\n0\n");
        Read("second").Should().Contain("an earlier run left it");
    }

    [Needs("sbatch", "slurmctld", "slurmd", "munged")]
    public void Each_task_has_its_own_log_in_a_folder_whose_name_has_a_backslash()
    {
        StartSlurm();

        var run = Sh(Site + @"crprove batch theorem.p unsat.p --slurm 2 --out 'a\b 100%j'");

        run.ExitCode.Should().Be(0, run.Errors);
        Read(@"a\b 100%j/slurm/shard-1.log").Should().Contain("theorem.p").And.NotContain("unsat.p");
        Read(@"a\b 100%j/slurm/shard-2.log").Should().Contain("unsat.p");
        File.Exists(At(@"a\b 100%j/slurm/shard-all.log")).Should().BeTrue("Slurm's own messages go there");
    }

    [Needs("sbatch", "slurmctld", "slurmd", "munged", "eprover")]
    public void The_tasks_run_another_prover_too()
    {
        StartSlurm();

        var run = Sh(Site + """
            crprove batch theorem.p false.p --slurm 2 --out run --prover "eprover '-s' {problem}"
            """);

        (run.ExitCode, run.Errors).Should().Be((0, ""));
        run.Output.Should().Contain("Solved 2 of 2");
        Directory.GetFiles(At("run/solutions")).Select(File.ReadAllText).Should().HaveCount(2)
            .And.OnlyContain(text => text.Contains("# SZS status"));
    }

    public override void Dispose()
    {
        Sh("""
            for file in site/{d,ctld,munge}.pid; do
                pid=$(cat $file) && kill $pid || continue
                for _ in {1..100}; do grep -qs '^State:.[^Z]' /proc/$pid/status || continue 2; sleep 0.1; done
                kill -9 $pid
            done
            """);
        base.Dispose();
        GC.SuppressFinalize(this);
    }

    private static (int, int) FreePorts()
    {
        using TcpListener first = new(IPAddress.Loopback, 0), second = new(IPAddress.Loopback, 0);
        first.Start();
        second.Start();
        return (((IPEndPoint)first.LocalEndpoint).Port, ((IPEndPoint)second.LocalEndpoint).Port);
    }

    private IEnumerable<(string, string)> Statuses(string run) =>
        StoredRun.Read(At(run)).Results.Select(row => (row.Problem, row.Status));

    private void StartSlurm()
    {
        // The daemons listen on the address of the machine's name, whatever the configuration says.
        Dns.GetHostAddresses(Dns.GetHostName(), AddressFamily.InterNetwork)[0].Should()
            .Match<IPAddress>(address => IPAddress.IsLoopback(address), "the test cluster must not be reachable");
        string host = Dns.GetHostName().Split('.')[0], site = At("site");
        (int controllerPort, int nodePort) = FreePorts();
        Write("site/slurm.conf", $"""
            ClusterName=test
            SlurmctldHost={host}(127.0.0.1)
            SlurmctldPort={controllerPort}
            SlurmdPort={nodePort}
            CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
            SlurmUser={Environment.UserName}
            SlurmdUser={Environment.UserName}
            AuthInfo=socket={site}/munge.sock
            ProctrackType=proctrack/linuxproc
            TaskPlugin=task/none
            SelectType=select/cons_tres
            SchedulerParameters=batch_sched_delay=0,sched_interval=1
            SlurmdParameters=config_overrides
            StateSaveLocation={site}/state
            SlurmdSpoolDir={site}/spool
            SlurmctldPidFile={site}/ctld.pid
            SlurmdPidFile={site}/d.pid
            SlurmctldLogFile={site}/ctld.log
            SlurmdLogFile={site}/d.log
            NodeName={host} NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
            PartitionName=main Nodes=ALL Default=YES

            """);
        var start = Sh(Site + """
            set -e
            cd site
            mkdir state spool
            (umask 077; head -c 1024 /dev/urandom > munge.key)
            munged --force --key-file=$PWD/munge.key --socket=$PWD/munge.sock --pid-file=$PWD/munge.pid \
                --log-file=$PWD/munge.log --seed-file=$PWD/munge.seed
            slurmctld
            slurmd
            until sinfo --noheader --format=%T | grep -qx idle; do sleep 0.2; done
            """);
        start.ExitCode.Should().Be(0, "Slurm should start, but said {0}", start.Errors);
    }
}
