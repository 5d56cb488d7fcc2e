package org.ldpcfit.se;

/** What a link sends in one slot: so many streams, each with a symbol of this constellation. */
public record Scheme(int streams, Constellation constellation) {
  /** The code bits of one slot. */
  public int bits() {
    return streams * constellation.bitsPerSymbol();
  }

  /** Such as "2 streams of 16qam". */
  public String descriptionOn(Channel channel) {
    return (channel.transmitAntennas() == 1
            ? ""
            : streams + (streams == 1 ? " stream of " : " streams of "))
        + constellation.name();
  }
}
