namespace MooringSim.Report;

internal static class RiskReport
{
    public static Section Of(RiskAnswer answer)
    {
        var section = new Section($"Annual risk of {answer.Plan.Case.Name} in the climate {answer.Plan.Climate.Name}")
        {
            Lead = LeadOf(answer),
        };
        section.Add("return_levels", Levels(answer));
        section.Add("annual", Annual(answer));
        section.Add("probabilities", Probabilities(answer));
        section.Add("lines", Lines(answer));
        section.Add("weather", Weather(answer));
        if (answer.Plan.Sectors.Count > 1)
        {
            section.Add("sectors", Sectors(answer));
        }

        section.Add("contour_method", Contours(answer));
        CriticalGroup? group = CriticalGroup.Of(answer);
        SamplingReport.Add(section, answer, group);
        section.Warn(RiskWarnings.Of(answer));
        section.Draw("return-periods", () => RiskCharts.ReturnPeriods(answer));
        section.Draw("failure", () => RiskCharts.Failure(answer));
        if (group is not null)
        {
            section.Draw("wave-group", () => RiskCharts.WaveGroup(answer, group));
        }

        section.Draw("plan", () => Plan(answer));
        section.Draw("weather", () => RiskCharts.Weather(answer));
        return section;
    }

    /// <summary>Says what the climate gives, and what the template environment does.</summary>
    public static string Sources(RiskPlan plan)
    {
        string?[] fixedParts =
        [
            "the spectrum's shape",
            plan.Template.Sea.Waves!.Swell is { } swell
                ? $"a swell of {swell.Height:G3} m on top of the climate's waves"
                : null,
            plan.Climate.Sectors.Count == 0 ? $"the heading of {plan.Sectors[0].Direction}°" : null,
            plan.Climate.Wind is null ? $"a wind of {plan.Template.Sea.Wind?.Speed ?? 0} m/s" : null,
            plan.Climate.Current is null ? $"a current of {plan.Template.Sea.CurrentAt(0).Length:G3} m/s" : null,
        ];
        return $"Environment {plan.Template.Name} gives every sea state "
            + $"{string.Join(", ", fixedParts.OfType<string>())}.";
    }

    public static string Subject(RiskAnswer answer) =>
        answer.Plan.Line is null ? "any line" : $"line {NameOf(answer, answer.Followed)}";

    private static Lead LeadOf(RiskAnswer answer)
    {
        string target = Formats.Show(answer.Plan.Target, Formats.Power);
        string aim = $"an annual probability of {target} that {Subject(answer)} fails";
        Estimated? factor = answer.TargetStrength.IsThin ? null : answer.TargetSafetyFactor();
        string verdict = factor is { } sound
            ? $"For {aim}, the safety factor must be {sound.Value:F2}."
            : $"Too few draws reach {aim}, so they give no safety factor for it. Raise --seeds.";
        Estimated? Level(double years) =>
            answer.Followed.Tension.ReturnLevel(years) is { IsThin: false } level
                ? new Estimated(level.Value, level.Interval)
                : null;
        return new Lead(verdict)
            .Say(AtBreakingLoad(answer.Followed.Breaking))
            .Say(Wear.Note(answer.Plan.Case))
            .Show("100-year tension, kN", Level(RiskAnswer.DesignYears), Formats.Force)
            .Show("10,000-year tension, kN", Level(RiskAnswer.AccidentYears), Formats.Force)
            .Show($"safety factor for {target} a year", factor, "F2")
            .Show(
                "effective draws at that probability",
                factor is null ? answer.TargetStrength.EffectiveDraws : null,
                "F1"
            );
    }

    private static string? AtBreakingLoad(WeightedEstimate? breaking)
    {
        static string Show(double probability) => Formats.Show(probability, Formats.Power);
        return breaking switch
        {
            null => null,
            { IsThin: true, Interval.Lower: > 0, Interval.Upper: 1 } common =>
                $"The real breaking load is passed with an annual probability of over {Show(common.Interval.Lower)}.",
            { IsThin: true, Interval.Upper: double.NaN or 1 } => "The draws say nothing of the real breaking load.",
            { IsThin: true } few =>
                "Few draws reach the real breaking load, so its annual probability is known only to be under "
                    + $"about {Show(few.Interval.Upper)}.",
            { } sound => $"At the real breaking load, that probability is {Show(sound.Value)} "
                + $"({Show(sound.Interval.Lower)} to {Show(sound.Interval.Upper)}).",
        };
    }

    private static string NameOf(RiskAnswer answer, LineRisk risk) =>
        risk.Line is { } line ? answer.Plan.Case.Lines[line].Name : "any";

    private static Chart Plan(RiskAnswer answer) =>
        MooringCharts.Utilisation(
            "The 100-year tension over the breaking load at the fairlead",
            answer.Plan.Case.Lines,
            line =>
                1000
                    * answer
                        .Lines.FirstOrDefault(risk => risk.Line == answer.Plan.Case.FindLine(line.Name))
                        ?.Tension.ReturnLevel(RiskAnswer.DesignYears)
                        .Value
                    / line.Sections[^1].Type.WornBreakingLoad
                ?? double.NaN
        );

    private static Table Levels(RiskAnswer answer) =>
        Table
            .Of(
                $"Tension in {Subject(answer)} against return period, kN",
                answer.ReturnPeriods.Select(years => new Row(years, answer.Followed.Tension.ReturnLevel(years)))
            )
            .Number("return_period_years", "years", "G7", row => row.At)
            .Force("tension_kN", "tension", row => row.Estimate.Value)
            .Interval(row => row.Estimate.Interval)
            .Number("effective_draws", "effective draws", "F1", row => row.Estimate.EffectiveDraws)
            .Noting(
                $"Sea states of {answer.Plan.Climate.StateHours:G3} h count as independent. "
                    + "A storm that exceeds a tension "
                    + "in several of them is then counted more than once, which errs on the safe side."
            );

    private static FactList Annual(RiskAnswer answer) =>
        new FactList("Annual failure probability")
            .Add("line", "line", NameOf(answer, answer.Followed))
            .Estimate(
                "characteristic_kN",
                "characteristic tension (worst mean maximum on the 100-year contour), kN",
                answer.Characteristic,
                Formats.Force
            )
            .Add("target_probability", "target probability", answer.Plan.Target, Formats.Probability)
            .Estimate("target_safety_factor", "safety factor that meets it", answer.TargetSafetyFactor(), "F2")
            .Add(
                "probability_precision",
                "precision of the probability at the target's tension, ±",
                answer.ProbabilityPrecision,
                "P0"
            )
            .Add("draws", "weighted draws", answer.Draws.Count)
            .Add("seeds", "all simulated time, in three-hour storms", (int)Math.Ceiling(answer.Storms - 1e-9))
            .Add("failed", "failed seeds", answer.FailedSeeds)
            .Add("target_is_thin", "too few draws for that safety factor", answer.TargetStrength.IsThin)
            .Add("strength_is_worn", "corrosion and wear are taken off", Wear.Note(answer.Plan.Case) is not null)
            .Noting(Sources(answer.Plan));

    private static Table Probabilities(RiskAnswer answer) =>
        Table
            .Of(
                "Against safety factor",
                answer.Plan.SafetyFactors.Select(factor => new Row(factor, answer.ProbabilityAt(factor)))
            )
            .Number("safety_factor", "safety factor", "F2", row => row.At)
            .Probability("annual_probability", "annual probability", row => row.Estimate.Value)
            .Interval(row => row.Estimate.Interval)
            .Text("is_thin", "too few draws", row => row.Estimate.IsThin)
            .Probability("contour_probability", "contour method", row => answer.ByContours?.FailureProbability(row.At))
            .Noting(
                answer.Plan.LogScatter == 0
                    ? "The strength and the model are taken as certain."
                    : $"The strength scatters by {100 * answer.Plan.StrengthScatter:G3} % and the model by "
                        + $"{100 * answer.Plan.ModelScatter:G3} %. The contour method's column has neither.",
                answer.Method == RiskMethod.TiltedBlocks
                    ? "Beyond the probabilities that the draws were aimed at, only a bound is given."
                    : "Where there are too few draws, trust only the upper end, and that loosely."
            );

    private static Table Lines(RiskAnswer answer)
    {
        static WeightedEstimate Design(LineRisk line) => line.Tension.ReturnLevel(RiskAnswer.DesignYears);
        static WeightedEstimate Accident(LineRisk line) => line.Tension.ReturnLevel(RiskAnswer.AccidentYears);
        return Table
            .Of("Each line: tensions in kN, and the annual probability of passing its breaking load", answer.Lines)
            .Text("line", "line", line => NameOf(answer, line))
            .Force("tension_100_years_kN", "100 years", line => Design(line).Value)
            .Interval(line => Design(line).Interval, "lower_100_years", "upper_100_years")
            .Force("tension_10000_years_kN", "10,000 years", line => Accident(line).Value)
            .Interval(line => Accident(line).Interval, "lower_10000_years", "upper_10000_years")
            .Probability("breaking_probability", "breaks", line => line.Breaking?.Value)
            .Interval(line => line.Breaking?.Interval, "breaking_lower", "breaking_upper")
            .Text("is_thin", "too few draws", line => Design(line).IsThin || Accident(line).IsThin)
            .Noting(
                answer.Lines.Any(line => answer.Sample.Carried(new RiskResponse(line.Line)) is { IsEmpty: true })
                    ? "A line without figures peaks in other waves than those that were drawn. Follow it with --line."
                    : null
            );
    }

    private static Table Weather(RiskAnswer answer)
    {
        Quantity[] quantities =
        [
            new("Hs, m", draw => draw.Height),
            new("Tp, s", draw => draw.Period),
            new("wind, m/s", draw => draw.Wind),
            new("current, m/s", draw => draw.Current),
        ];
        RiskDraw? typical = answer.Typical;
        return Table
            .Of($"The weather in which the tension of {1 / answer.Plan.Target:G7} years is exceeded", quantities)
            .Text("quantity", "", quantity => quantity.Name)
            .Number("median", "median", "G3", quantity => answer.WeatherAt(0.5, quantity.Of))
            .Number("lower", "5 % below", "G3", quantity => answer.WeatherAt(0.05, quantity.Of))
            .Number("upper", "5 % above", "G3", quantity => answer.WeatherAt(0.95, quantity.Of))
            .Noting(typical is null ? null : $"Seed {typical.Weather.Seed} just passes that tension; replay shows it.");
    }

    private static Table Sectors(RiskAnswer answer)
    {
        double Share(Sector sector) => answer.ShareOf(draw => Math.Abs(draw.Direction - sector.Direction) < 1e-6);
        return Table
            .Of("Its directions", answer.Plan.Sectors)
            .Number("towards_deg", "waves towards °", "G4", sector => sector.Direction)
            .Number("share_of_time", "share of the time", "P1", sector => sector.Share)
            .Number("share_of_exceedances", "of the exceedances", "P0", sector => Share(sector));
    }

    private static Table Contours(RiskAnswer answer) =>
        Table
            .Of("What the contour method would have said, kN", [answer.Design, answer.Accident])
            .Number("return_period_years", "years", "G7", storm => storm.Years)
            .Number("significant_height_m", "Hs", "F1", storm => storm.Sea.WaveHeight)
            .Number("peak_period_s", "Tp", "F1", storm => storm.Sea.PeakPeriod)
            .Number("heading_deg", "towards °", "G4", storm => storm.Sea.Heading)
            .Count("seeds", "seeds", storm => storm.Seeds)
            .Force("mean_kN", "mean maximum", storm => storm.Mean)
            .Force("fractile_90_kN", "90 % fractile", storm => storm.Fractile)
            .Number("difference", "against the direct answer", Formats.Change, storm =>
                storm.Fractile / answer.Followed.Tension.ReturnLevel(storm.Years).Value - 1
            );

    /// <param name="At">A return period or a safety factor.</param>
    private sealed record Row(double At, WeightedEstimate Estimate);

    private sealed record Quantity(string Name, Func<WeatherDraw, double> Of);
}
