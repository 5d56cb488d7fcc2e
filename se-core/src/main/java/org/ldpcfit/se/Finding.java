package org.ldpcfit.se;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** All that ldpcfit may have to tell beside a result, each with the sentence that tells it. */
public enum Finding {
  /** A sentence that a file or its reader has made already. */
  QUOTED("%s"),
  QUOTED_WARNING("%s"),
  BLOCK_FADING(
      "Each codeword meets one draw, and fails when that is weak. The limit and the threshold"
          + " describe the mean channel; the outage does not."),
  EIGENVALUES_ALONE(
      "The matrices are not at hand, so limits and thresholds rest on their eigenvalues alone."
          + " Without a precoder those can promise several decibels too much."),
  USERS_TAKEN_AS_EQUAL(
      "The matrices are not at hand in full, so limits and thresholds take the users as equally"
          + " strong."),
  SPECTRUM_ESTIMATED(
      "The spectrum of this sparse channel comes from Lanczos quadrature with %d random vectors,"
          + " which gives its limits and thresholds to about ±%s dB%s."),
  CHANNEL_ERROR_AS_NOISE(
      "Limits and thresholds treat the channel error as extra noise, which is an approximation;"
          + " simulations do not."),
  DROPS_POOLED(
      "Each codeword meets one drop, and fails when that is weak. The limit and the threshold pool"
          + " all drops; the outage and the prediction by drop do not."),
  FEW_DROPS(
      "The file has %d drops, which support a frame error rate down to about %s. Intervals rest on"
          + " them, however many frames are sent."),
  SEVERAL_CROSSINGS(
      "The curves cross more than once here, so the paper's optimality claim does not apply: MAMP's"
          + " rate is only an upper bound, and no code may reach the limit."),
  EVOLUTION_UNSETTLED(
      "Density evolution did not converge at %d of its %d fixed points, so the threshold may be"
          + " off; simulate the code."),
  SLOW_INVERSION(
      "This receiver inverts a matrix of %1$d×%1$d for each slot. On one core, each detection takes"
          + " about %2$s s for up to 16 slots, which hold %3$d symbols."),
  LMMSE_DETECTS_ONCE(
      "LMMSE detects once. A code that is matched to a receiver that iterates does worse here than"
          + " a point-to-point code such as 5G's; a design for LMMSE is one of those."),
  SWEEPS_IN_A_ROW(
      "The detector does not hear from the decoder here, so the budget is %d sweeps in a row."),
  RULE_ROUNDED("With %d-bit messages, %s is rounded to %s."),
  PLAIN_MIN_SUM(
      "Plain min-sum ruins codes that are matched to an iterating receiver: the detector trusts its"
          + " overconfident messages, which can cost over 1 dB. Use min-star or"
          + " offset-min-sum:0.5."),
  LONG_SEARCH("Proving %s takes about %.0f frames for each code, which is about %s here."),
  THEORY_MISSES(
      "The theory does not describe this link: %s still fails %.1f%% of its frames at %.2f dB,"
          + " which is %.1f dB above its threshold. Trust the simulation, and not the threshold."),
  RATE_SEARCH_UNSETTLED(
      "The search for the highest rate did not converge in %d trials; compare the threshold with"
          + " the SNR that was asked for."),
  CODE_NEEDS_OAMP(
      "This code needs OAMP. A simulation gives MAMP %d iterations, and in those it does not decode"
          + " even at %.2f dB; use %s."),
  POINT_DIVERGED("At %s dB the receiver diverged in %d frames; they count as failures."),
  FEW_DRAWS(
      "At %s dB the frames met only %d channel draw(s), so the intervals are wide; more frames and"
          + " frame errors narrow them."),
  REDUNDANT_ROWS(
      "%d of the matrix's rows are redundant, so its rate is %.4f and not %.4f. The threshold takes"
          + " all checks as independent, which flatters such a code."),
  BASE_GRAPH_IN_DOUBT(
      "At this rate 5G takes base graph %d by its code rate. The standard goes by the target rate"
          + " of the MCS, which may give the other; %s names it."),
  LENGTH_KEPT("%s is no family, so it keeps its length of %d."),
  LOSS_ON_AWGN(
      "On AWGN this code needs %s%.2f dB more than 5G. If it must serve such channels too, %s"
          + " bounds that loss. It keeps most of the gain under mild interference, and may keep"
          + " none under strong."),
  LOSS_BETWEEN_RATES(
      "The bound on the loss holds at the rates that the search judges. Between them, the member of"
          + " %d bits loses %.2f dB on AWGN."),
  OAMP_DECODES(
      "MAMP never reaches the target with %s, but OAMP decodes all of %d frames at %.2f dB. MAMP"
          + " converges too slowly on this channel; use %s."),
  FLOOR_CURED(
      "The first design had an error floor near a frame error rate of %s. This more cautious one"
          + " costs %.2f dB of threshold."),
  BASE_LIFTED("The code is a %d×%d base matrix, lifted by Z = %d%s."),
  TARGET_MET(
      "This code meets a frame error rate of %s at %s dB: %d of %d simulated frames failed there."
          + " %s"),
  LITTLE_TO_SPARE("It has about %.2f dB to spare, so its rate is about the highest."),
  MORE_TO_SPARE(
      "It has SNR to spare, but the search found no code of a higher rate that meets the target."),
  EDGES_LEFT_OUT(
      "%d edges between dense nodes (%.2f%%) were left out, because they would close 4-cycles."),
  THRESHOLD_AS_BUILT("The threshold of the matrix as built is %.3f dB."),
  FITTED_TO_LENGTH(
      "This design is for infinite length, and as it stands would have an error floor at length %d."
          + " So its degrees were first fitted to that length, at the same rate; %s keeps them."),
  LLRS_SCALED_DOWN(
      "%d word(s) had LLRs so large that no check could overrule a wrong one, and decoded once"
          + " those were scaled down."),
  SIGN_ASSUMED(
      "This code cannot tell the two signs of LLRs apart, since the inverse of a codeword is one"
          + " too. A positive LLR was taken as 0; %s or one says which it is."),
  BLOCK_CRCS_NOT_ATTACHED(
      "The standard ends each code block with a CRC of 24 bits, which must be in your message"
          + " already. %s takes the payload alone, and attaches the CRCs."),
  DEGREE_SEARCH_UNSETTLED(
      "The search for degrees did not converge, because %s. The threshold is right for these"
          + " degrees, but better ones may exist."),
  NO_INTERFERENCE(
      "This link has no interference to remove, so no code will gain over 5G from being matched to"
          + " it. At the same length, expect the two to be about level."),
  ONE_VARIANCE(
      "%s the streams have unequal SINRs, and %s keeps one variance for all of them, which can give"
          + " it an error floor. With %s there is one for each, which needs less SNR."),
  ROUNDS_MEET_OTHER_DROPS(
      "Each round of hybrid ARQ meets another drop, as it would if the fading changes between"
          + " rounds."),
  SLOTS_SHARED("Each channel draw carries %d codeword(s), and %.2f%% random padding."),
  NO_VECTOR_KERNELS("The vector kernels are off, so this is many times slower. %s"),
  TOO_FEW_FRAMES(
      "Proving %s takes at least %d frames at one SNR, and the limit is %d. The run goes on, but it"
          + " will not find the SNR for that rate."),
  RATES_DIFFER(
      "The rates differ: %s has %.4f and %s has %.4f. A lower rate needs less SNR, so the gain is"
          + " not like for like."),
  LENGTHS_DIFFER(
      "The lengths differ: %s has %d bits and %s has %d. A longer code needs less SNR, and the two"
          + " meet different noise."),
  WIDE_INTERVAL(
      "The search for %s ended with a wider interval than was asked for. Its frames were limited,"
          + " or its curve is too flat, as under fading or at a floor."),
  CODE_DIVERGED("The receiver diverged in some frames of %s; they count as failures."),
  DEAD_STREAMS(
      "%s in every matrix, counted from 1. Without a precoder, whatever is sent there is lost."),
  CLOSE_CHOICES_SIMULATED(
      "%s was also simulated with these close choices, which did no better: %s."),
  NOT_COMPUTED("%s could not be computed: %s"),
  MESSAGE_SIZE_KEPT(
      "For %s, %s is ignored: only 5g and the design file of a quasi-cyclic code take another"
          + " message size."),
  NOTHING_TO_PUNCTURE("On the design file %s, %s has no effect; construct its matrix first."),
  LIFTED_FOR_MESSAGE("For %d message bits, %s is lifted by Z = %d and has %d fillers."),
  FOUR_CYCLES_FORCED(
      "So small a Z forces %d cycles of length 4, which raise the error floor. A design for this"
          + " size has none."),
  TOO_SHORT_FOR_GIRTH(
      "So short a code of this rate cannot avoid cycles of length 4, and this one has %d."),
  EFFICIENCY_ROUNDED(
      "In whole slots, %d message bits give %.4g bit/s/Hz and not %s. More %s come nearer."),
  CODE_SENT("%s sends %d bits, as %s."),
  SCHEME_KEPT("That is the %s with its lowest threshold."),
  SCHEME_CHANGED("That is the %s with its lowest threshold at this throughput; with %s that %s."),
  SCHEME_SIMULATED("That scheme does better in simulation than the one of its lowest threshold."),
  NR_SENT(
      "5G sends %d bits in %d code block(s) of base graph %d with Z = %d, as %s. Its CRC bits count"
          + " as message bits."),
  PRECODER_ASSUMED(
      "This design was made without a precoder, but version 1 of its format kept only the singular"
          + " values, so one is assumed here. Give %s to simulate the matrix itself."),
  ROWS_REORDERED("%s is decoded with its %s block rows first, which suits this budget best."),
  CANDIDATE_BEST("Of %d candidate codes, the one kept was clearly the best in simulation."),
  CANDIDATES_ALIKE(
      "Of %d candidate codes, the best %d differed by no more than the noise of their simulations"
          + " (about %.2f dB), so the sparsest of those was kept."),
  CANDIDATES_UNMEASURED(
      "Of %d candidate codes, none crossed the target error rate in its short simulation, so the"
          + " sparsest was kept."),
  FLOOR_KEPT("%s A design without it needs %.2f dB more; a lower target in %s asks for that one."),
  FLOOR_NOT_CURED("%s More cautious designs did not cure it, but a longer code may."),
  NO_FLOOR_SEEN("The test for an error floor found none above a frame error rate of about %s: %s."),
  FLOOR_OUT_OF_SIGHT(
      "%s It could not see lower, so there may be one at the target; only a longer simulation can"
          + " tell."),
  FLOOR("This code has an error floor near a frame error rate of %s: %s."),
  FLOOR_COUNTS("without interference, %d of %d frames%s ended with a few wrong bits at %.2f dB");

  /** Those that put a result in doubt, or call for action. The others only explain it. */
  private static final Set<Finding> WARNINGS =
      EnumSet.of(
          QUOTED_WARNING,
          FEW_DROPS,
          SEVERAL_CROSSINGS,
          RATE_SEARCH_UNSETTLED,
          LOSS_ON_AWGN,
          EIGENVALUES_ALONE,
          EVOLUTION_UNSETTLED,
          PLAIN_MIN_SUM,
          THEORY_MISSES,
          CODE_NEEDS_OAMP,
          POINT_DIVERGED,
          OAMP_DECODES,
          ONE_VARIANCE,
          RATES_DIFFER,
          LENGTHS_DIFFER,
          CODE_DIVERGED,
          DEAD_STREAMS,
          NOT_COMPUTED,
          LOSS_BETWEEN_RATES,
          FOUR_CYCLES_FORCED,
          TOO_SHORT_FOR_GIRTH,
          FLOOR,
          FLOOR_KEPT,
          FLOOR_NOT_CURED,
          FLOOR_OUT_OF_SIGHT);

  private final String sentence;

  Finding(String sentence) {
    this.sentence = sentence;
  }

  public boolean isWarning() {
    return WARNINGS.contains(this);
  }

  String sentence() {
    return sentence;
  }

  /** The values fill the sentence's gaps in order. */
  public Note of(Object... values) {
    return new Note(this, List.of(values));
  }
}
