package org.ldpcfit.cli.internal.options;

import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.receiver.CheckRule;
import picocli.CommandLine.Option;

/** The flags that choose the decoder's arithmetic. */
public final class CheckOptions {
  @Option(
      names = "--check-rule",
      paramLabel = "RULE",
      description =
          "sum-product (default), min-star, offset-min-sum:0.5 or normalized-min-sum:0.75.")
  private @Nullable String rule;

  @Option(
      names = "--message-bits",
      paramLabel = "B",
      description = "Saturating fixed-point messages of 3 to 16 bits; default: floating point.")
  private @Nullable Integer messageBits;

  /** A rule that is named is in floating point, unless its bits are named too. */
  public CheckRule rule(CheckRule usual) {
    CheckRule floating =
        Flags.of("--check-rule", () -> rule == null ? usual : CheckRule.parse(rule));
    Integer bits = messageBits;
    return bits == null ? floating : floating.withMessageBits(bits);
  }
}
