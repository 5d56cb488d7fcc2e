package org.ldpcfit.receiver;

/**
 * What an earlier release did otherwise. Counts that were begun so go on so, and are never mixed
 * with later ones.
 */
public enum Former {
  /** Before version 3 of results, the receiver knew the padding, which flatters a code. */
  KNOWN_PADDING,
  /**
   * Before version 4, EP and MMSE-PIC believed any SINR, and so failed more often as the SNR rose
   * on an overloaded link.
   */
  UNBOUNDED_SINR
}
