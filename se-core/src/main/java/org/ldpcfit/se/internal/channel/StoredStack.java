package org.ldpcfit.se.internal.channel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * A stack in a file: its digest, where it came from, and a coarse spectrum and SINRs. Its matrices
 * are too many to store, so they are read again from their own file.
 */
public final class StoredStack {
  private static final double COARSE_RATIO = 1.1;

  private StoredStack() {}

  static Map<String, Object> form(ChannelStack stack) {
    Map<String, Object> keys =
        new HashMap<>(
            Map.of(
                "type",
                "stack",
                "matrices",
                stack.count(),
                "stackDigest",
                stack.summary().digest(),
                "precoded",
                stack.isPrecoded()));
    stack.drops().ifPresent(drops -> keys.put("drops", drops.samples()));
    if (stack.blockedDrops() > 0) {
      keys.put("blockedDrops", stack.blockedDrops());
    }
    return keys;
  }

  static Map<String, Object> source(ChannelStack stack) {
    Spectrum coarse = stack.spectrum().coarsened(COARSE_RATIO);
    Map<String, Object> keys =
        new HashMap<>(
            Map.of(
                "source",
                stack.summary().source(),
                "eigenvalues",
                Text.rounded(coarse.eigenvalues()),
                "weights",
                Text.rounded(coarse.weights())));
    stack
        .matrices()
        .ifPresent(matrices -> keys.put("streamSinrs", matrices.streamSinrs().storedForm()));
    return keys;
  }

  public static ChannelStack restore(StoredChannel keys) {
    StoredChannel saved = keys.within("source");
    var source =
        new ChannelStack.Source(
            saved.text("file"),
            saved.text("variable"),
            saved.text("axes"),
            saved.text("powerControl").equals("true"));
    var summary =
        new ChannelStack.Summary(
            keys.integer("receiveAntennas"),
            keys.integer("transmitAntennas"),
            keys.integer("matrices"),
            Spectrum.of(keys.numbers("eigenvalues"), keys.numbers("weights")),
            keys.text("stackDigest"),
            0,
            source);
    List<String> places = saved.places();
    ChannelStack stack =
        places.stream()
            .flatMap(place -> keys.stacksIn(place, source))
            .filter(found -> isSame(found, summary))
            .findFirst()
            .orElseGet(
                () ->
                    ChannelStack.absent(
                        summary,
                        StackEntries.absent(layout(keys), keys.text("streamSinrs")),
                        Text.format(
                            "this design is for the stack in %s, which %s",
                            source.file().isEmpty() ? "a program's memory" : source.file(),
                            places.isEmpty() ? "is not there" : "has changed since")));
    return keys.text("precoded").equals("false") ? stack.withoutPrecoder() : stack.precoded();
  }

  /** An earlier digest can miss a change of signs, which mostly shows in the spectrum. */
  private static boolean isSame(ChannelStack found, ChannelStack.Summary wanted) {
    return found.summary().digest().equals(wanted.digest())
        || (found.formerDigest().equals(wanted.digest())
            && Math.abs(
                    found.spectrum().coarsened(COARSE_RATIO).mean(s -> s * s)
                            / wanted.spectrum().mean(s -> s * s)
                        - 1)
                < 1e-6);
  }

  private static StackLayout layout(StoredChannel keys) {
    int drops = keys.has("drops") ? keys.integer("drops") : 0;
    int blocked = keys.has("blockedDrops") ? keys.integer("blockedDrops") : 0;
    Require.between("the number of drops", drops, 0, ChannelStack.MOST_MATRICES);
    Require.between("the number of blocked drops", blocked, 0, Math.max(0, drops - 1));
    return StackLayout.counting(drops, blocked);
  }
}
