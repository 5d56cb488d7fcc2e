package org.ldpcfit.receiver.internal.linear;

import java.util.function.IntToDoubleFunction;

/** What {@code Arrays.setAll} lacks for floats. */
public final class Floats {
  private Floats() {}

  public static float[] of(int length, IntToDoubleFunction value) {
    float[] values = new float[length];
    for (int i = 0; i < length; i++) {
      values[i] = (float) value.applyAsDouble(i);
    }
    return values;
  }
}
