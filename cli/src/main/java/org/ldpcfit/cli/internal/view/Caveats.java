package org.ldpcfit.cli.internal.view;

import java.util.List;
import java.util.stream.Stream;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.channel.LinkCaveats;
import org.ldpcfit.se.internal.detector.Rates;

/** Says where a number means less than it seems to. */
public final class Caveats {
  private Caveats() {}

  public static void ofCrossings(Stream<Rates> rates, Console console) {
    if (!rates.allMatch(Rates::hasSingleCrossing)) {
      console.say(Finding.SEVERAL_CROSSINGS.of());
    }
  }

  public static void of(List<Link> links, Console console) {
    links.stream().flatMap(link -> LinkCaveats.of(link).stream()).distinct().forEach(console::say);
  }
}
