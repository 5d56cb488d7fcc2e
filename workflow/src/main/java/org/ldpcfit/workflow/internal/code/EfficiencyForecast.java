package org.ldpcfit.workflow.internal.code;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.comparison.Choices;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Scheme;
import org.ldpcfit.se.Snr;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.code.FittedCode;

/** A code's scheme and its threshold at one spectral efficiency, and the limit there. */
public record EfficiencyForecast(String name, Code.Judgement judged, Optional<Snr> limit) {
  /** It makes its choices on the first link. */
  public static List<EfficiencyForecast> of(
      Transmitter sender, List<Double> efficiencies, List<Link> links, Modem modem) {
    Link link = links.get(0);
    Transmitter built = sender.with(sender.code().built(Progress.NONE));
    return efficiencies.stream()
        .map(efficiency -> built.carrying(efficiency, link, modem).judgedOn(links, modem))
        .map(
            judged ->
                new EfficiencyForecast(
                    sender.code().name(),
                    judged,
                    Limits.ofAnyScheme(link, efficiency(judged), List.of(judged.choices().scheme()))
                        .forEfficiency(efficiency(judged))))
        .toList();
  }

  /** Of the code that was designed for this request; none unless that is for efficiencies. */
  public static List<EfficiencyForecast> of(FittedCode code, DesignRequest request) {
    List<Link> links = code.design().links();
    Optional<Scheme> own = Optional.of(links.get(0).scheme()).filter(any -> !request.isNested());
    return request
        .efficiency()
        .map(
            goal ->
                of(
                    new Transmitter(code, goal.held(), own),
                    goal.efficiencies(),
                    links,
                    request.modem()))
        .orElse(List.of());
  }

  private static double efficiency(Code.Judgement judged) {
    return judged.design().rate() * judged.choices().scheme().bits();
  }

  public static Table<EfficiencyForecast> table(List<EfficiencyForecast> forecasts) {
    return new Table<>(forecasts)
        .hidden("name", EfficiencyForecast::name)
        .column("spectralEfficiency", "bit/s/Hz", "%.2f", row -> efficiency(row.judged))
        .column(
            "k",
            "message bits",
            "%d",
            row -> row.judged.choices().blocks().map(Choices.Blocks::informationBits).orElse(null))
        .column("streams", "streams", "%d", row -> row.judged.choices().scheme().streams())
        .column(
            "modulation",
            "modulation",
            "%s",
            row -> row.judged.choices().scheme().constellation().name())
        .column("rate", "rate", "%.4f", row -> row.judged.design().rate())
        .column("thresholdSnrDb", "threshold dB", "%.2f", row -> row.judged.design().neededDb())
        .column(
            "limitSnrDb", "Gaussian limit dB", "%.2f", row -> row.limit.map(Snr::db).orElse(null));
  }

  /** The {@code byEfficiency} of {@code --json}. */
  public static List<Map<String, @Nullable Object>> keys(List<EfficiencyForecast> forecasts) {
    return new Table<>(forecasts)
        .hidden("spectralEfficiency", row -> efficiency(row.judged))
        .hidden("limitSnrDb", row -> row.limit.map(Snr::db).orElse(null))
        .hidden("codes", row -> table(List.of(row)).records())
        .records();
  }
}
