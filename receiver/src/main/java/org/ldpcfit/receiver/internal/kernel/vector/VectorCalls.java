package org.ldpcfit.receiver.internal.kernel.vector;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;

/** Calls to vector loops that the compiler must keep apart. */
final class VectorCalls {
  private VectorCalls() {}

  /**
   * A method, to be called through an instance field so that it is never inlined. When the compiler
   * puts several vector loops into one caller, it runs out of budget or of registers, and boxes or
   * spills vectors for the rest of the run.
   */
  static MethodHandle outOfLine(Class<?> owner, String name) {
    try {
      return MethodHandles.lookup()
          .unreflect(
              Arrays.stream(owner.getDeclaredMethods())
                  .filter(method -> method.getName().equals(name))
                  .findAny()
                  .orElseThrow());
    } catch (IllegalAccessException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** What such a call threw. */
  static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException exception
        ? exception
        : new IllegalStateException(failure);
  }
}
