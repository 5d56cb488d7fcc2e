package org.ldpcfit.se;

/** Passes on what a part of some work reports, in the terms of the whole. */
record PartOfProgress(Progress whole, double from, double to, String prefix, boolean inSteps)
    implements Progress {
  @Override
  public void report(String stage, long done, long total) {
    if (inSteps) {
      advance((double) done / Math.max(1, total));
    }
    whole.report(prefix + stage, done, total);
  }

  @Override
  public void note(Note note) {
    whole.note(note);
  }

  @Override
  public void advance(double share) {
    whole.advance(from + (to - from) * Math.min(1, share));
  }
}
