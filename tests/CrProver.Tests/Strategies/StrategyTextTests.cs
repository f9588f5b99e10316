using CrProver.Portfolio;
using CrProver.Tests.Seeded.Hunting;
using CrProver.Tests.Seeded.Problems;
using CsCheck;

namespace CrProver.Tests.Strategies;

public class StrategyTextTests
{
    [Fact]
    public void A_strategy_string_sets_what_it_names() =>
        StrategyText.Read("superposition:order=lpo,age=3,fifo").Should()
            .Be(new Strategy(Method.Superposition)
            {
                Order = new() { Kind = OrderKind.Lpo },
                Passive = new() { AgeTurns = 3, Fifo = true },
            });

    [Theory]
    [InlineData("cr:slice=5,fifo,age=2,age=3", "cr:age=3,fifo,slice=5")]
    [InlineData("lemmas:slice=5", "superposition:patient,slice=5")]
    [InlineData("Models:pre=gxep", "models:preprocess=pxg")]
    [InlineData("cr:rank=Drawn,weigh=drawn,blunt", "cr:precedence=random,weights=random,lrs-early")]
    [InlineData("instances:sight=trail,flood=0,pre=0", "instances:preprocess=0,repetition-cost=0,match=all")]
    [InlineData("instances:sight=needed", "instances:match=relevant")]
    [InlineData("cr:link=all,chains,age=2,probe=9,learn=lifted,short=2,conditions=0,persist=3", "cr:age=2")]
    [InlineData("paper:learn=lifted,chains", "paper:learn=lifted")]
    [InlineData("instances:eager,tight,linear,apart", "instances")]
    public void A_strategy_is_printed_with_todays_names_in_the_order_of_the_table(string text, string printed) =>
        StrategyText.Parse(text).ToString().Should().Be(printed);

    [Theory]
    [InlineData("lemmas", true)]
    [InlineData("lemmas:pre=pbe,age=1,slice=5", true)]
    [InlineData("lemmas:age=2", false)]
    [InlineData("superposition:slice=5", false)]
    [InlineData("cr:age=2,patient", true)]
    public void A_search_is_patient_if_it_says_so_or_was_in_a_release(string text, bool isPatient) =>
        StrategyText.Read(text).IsPatient.Should().Be(isPatient);

    [Fact]
    public void What_is_printed_is_read_as_the_same_strategy() =>
        new Dice(0).Draw(Setup.Any.Array[500]).Select(setup => setup.Strategy).Except(["auto"]).Should().AllSatisfy(
            text => StrategyText.Read(StrategyText.Parse(text).ToString()).Should().Be(StrategyText.Read(text)));

    [Fact]
    public void No_two_settings_share_a_name_whether_new_or_released() =>
        Setting.All.Concat(ReplacedSettings.All).SelectMany(setting => (string[])[setting.Name, setting.ReleasedName])
            .OfType<string>().Should().OnlyHaveUniqueItems();

    [Fact]
    public void A_normalized_recipe_names_no_default() =>
        StrategyText.Parse("cr:age=1,size=0,order=kbo").Normalized().ToString().Should().Be("cr:size=0");

    [Theory]
    [InlineData("models:preprocess=0,slice=5,variant=1", "variant")]
    [InlineData("ground:variant=1,max-axioms=9", "max-axioms")]
    [InlineData("instances:sine-cost=2,max-axioms=9,round-size=5,age=2", "age")]
    [InlineData("cr:age=2,round-size=5", "round-size")]
    [InlineData("paper:age=2,pre=p", "pre")]
    [InlineData("paper:chains,link=all", "link")]
    public void A_setting_that_the_method_does_not_read_gets_a_warning(string text, string unread) =>
        StrategyText.Unread(text).Should().ContainSingle().Which.Should().EndWith($"the setting `{unread}`");

    [Theory]
    [InlineData("tableau", "cr, superposition, cdcl, models, paper")]
    [InlineData("cr:speed=9", "no setting 'speed'")]
    [InlineData("cr:age=lots", "age takes a number")]
    [InlineData("cr:age=-1", "from 0 to 100")]
    [InlineData("cr:probe=91", "from 0 to 90")]
    [InlineData("cr:order=1", "kbo, lpo")]
    [InlineData("cr:preprocess=pz", "letters p, b, e")]
    [InlineData("cr:fifo=1", "takes no value")]
    [InlineData("cr:age=0,size=0,cost=0", "above 0")]
    [InlineData("cr:age=", "column 8")]
    public void A_bad_strategy_is_rejected_with_the_cause(string text, string cause) =>
        Prover.Reject(text).Should().Contain(cause);
}
