namespace CrProver.Tests.Cli;

/// <summary>What is asked of Slurm, and when. Scripts stand in for its programs, so a test sets the pace.</summary>
public class SubmissionTests : Workspace
{
    private const string Batch = "crprove batch false.p theorem.p unsat.p --slurm 3 --out run";

    /// <summary>Starts the batch as a shell's job, with the signals that a terminal would send it.</summary>
    private const string Start = $"set -m; env --default-signal {Batch} > said & batch=$!\n";

    private const string AwaitWaiting = "until grep -qs Waiting said; do sleep 0.05; done\n";

    public SubmissionTests()
    {
        // The job lasts while the file `queue` does. A test holds sbatch back with `slow`, and the job with `hold`.
        Write(".bin/sbatch", """
            #!/bin/sh
            echo "$@" >> submitted; echo $$ > sbatch.pid
            while [ -e slow ]; do sleep 0.05; done
            [ -e hold ] && echo "77 $PWD/run/slurm/job.sh" > queue
            echo 'Welcome to the cluster'; echo '77;far'
            while [ -e queue ]; do sleep 0.05; done
            """);
        Write(".bin/squeue", "#!/bin/sh\n[ -e down ] && exit 1\ncat queue 2> /dev/null; touch asked\n");
        Write(".bin/scancel", "#!/bin/sh\necho \"$@\" >> cancelled; rm -f queue\n");
        Sh("chmod +x .bin/*");
    }

    [Theory]
    [InlineData("kill -INT -$batch")]
    [InlineData("kill -HUP -$batch")]
    [InlineData("kill -TERM $batch")]
    [InlineData("kill -9 $(cat sbatch.pid); until [ -e asked ]; do sleep 0.05; done; kill -INT $batch")]
    public void A_stop_cancels_the_job(string stop)
    {
        Sh($"touch hold; {Start}{AwaitWaiting}{stop}; wait $batch").ExitCode.Should().Be(1);

        Read("cancelled").Should().Be("--clusters=far 77\n");
        File.Exists(At("run/slurm/submitted")).Should().BeFalse();
    }

    [Fact]
    public void A_stop_before_the_job_has_its_number_cancels_it_too()
    {
        Sh($"""
            touch hold slow; {Start}
            until [ -e sbatch.pid ]; do sleep 0.05; done
            kill -INT -$batch; rm slow; wait $batch
            """);

        Read("cancelled").Should().Be("--clusters=far 77\n");
    }

    [Fact]
    public void The_job_of_a_killed_run_is_not_submitted_again()
    {
        Sh($"touch hold; {Start}{AwaitWaiting}kill -9 -$batch; wait $batch; rm said");

        var unsure = Sh($"touch down; {Batch}");
        var sure = Sh($"""
            rm down; {Start}{AwaitWaiting}
            for task in 1 2 3; do SLURM_ARRAY_TASK_ID=$task sh run/slurm/job.sh; done
            rm queue; wait $batch
            """);

        unsure.ExitCode.Should().Be(2);
        unsure.Errors.Should().Contain("whether job 77 of an earlier run has ended");
        sure.ExitCode.Should().Be(0);
        Lines(Read("submitted")).Should().ContainSingle();
    }

    [Theory]
    [InlineData("--sbatch=--array=1-40%4", "--array=1,3%4 ", "1-40")]
    [InlineData("--sbatch=-a --sbatch=2-9:1%2", "--array=3%2 ", "2-9")]
    [InlineData("--sbatch=-a%2", "--array=1,3%2 ", "-a%")]
    [InlineData("--sbatch=-Q --sbatch=--quiet --sbatch=--qos=low", "--qos=low", "-Q")]
    public void Site_options_do_not_undo_the_list_of_shards_that_are_left(string options, string asked, string notAsked)
    {
        Sh($"crprove batch theorem.p --out run; {Batch} {options}");

        Read("submitted").Should().Contain(asked).And.NotContainAny(notAsked, "--quiet");
    }

    [Theory]
    [InlineData("-m 600 -j 2", "--mem=1328M")]
    [InlineData("-m 600", "--mem=928M")]
    [InlineData("-m 600 --sbatch=--mem-per-cpu=1G", "--mem-per-cpu=1G")]
    [InlineData("")]
    public void A_memory_limit_is_asked_of_Slurm_unless_the_user_asks(string options, params string[] requests)
    {
        Sh($"{Batch} {options}");

        Read("submitted").Split(' ').Where(word => word.Contains("--mem")).Should().Equal(requests);
    }
}
