package org.ldpcfit.se.internal.channel;

import java.util.Optional;

/** Which SNR a number is. The two in use differ by the ratio of the antennas. */
public enum SnrScale {
  /** With equal numbers of antennas the two agree. */
  EITHER("SNR", ""),
  /** The paper's. */
  TRANSMIT(
      "SNR per transmit antenna",
      ": the power that all receive antennas together get from one transmit antenna, over the noise"
          + " of one"),
  /** 3GPP's. */
  RECEIVE(
      "SNR per receive antenna",
      ", as 3GPP counts it: the power that one receive antenna gets from all transmit antennas,"
          + " over its noise");

  private final String label;
  private final String meaning;

  SnrScale(String label, String meaning) {
    this.label = label;
    this.meaning = meaning;
  }

  public static SnrScale of(int transmitAntennas, int receiveAntennas, boolean atReceiver) {
    return transmitAntennas == receiveAntennas ? EITHER : atReceiver ? RECEIVE : TRANSMIT;
  }

  /** For an axis. */
  public String label() {
    return label;
  }

  /** A sentence to go with a table, if one is needed. */
  public Optional<String> explanation() {
    return this == EITHER
        ? Optional.empty()
        : Optional.of("Each SNR is the " + label + meaning + ".");
  }
}
