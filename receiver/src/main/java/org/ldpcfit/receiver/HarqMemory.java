package org.ldpcfit.receiver;

/** What a receiver keeps of the earlier rounds of hybrid ARQ. */
public enum HarqMemory {
  /** What it received, so that it can detect all rounds again. */
  SIGNALS,
  /** Only the bits' LLRs from each round's last detection, as base stations do. */
  LLRS
}
