package org.ldpcfit.receiver.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** Finds the kernels that use the Vector API, which not every JVM is started with. */
public final class Accelerated {
  /** Why the plain kernels serve, if they do. */
  public static final Optional<String> OBSTACLE = obstacle();

  private Accelerated() {}

  private static Optional<String> obstacle() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return Optional.of("Start Java with --add-modules jdk.incubator.vector.");
    }
    return hasFusedMultiplyAdd()
        ? Optional.empty()
        : Optional.of("This processor, or this virtual machine, has no FMA instructions.");
  }

  /** Without the instruction, Java computes each fused multiply-add with BigDecimal. */
  private static boolean hasFusedMultiplyAdd() {
    try {
      return ModuleLayer.boot().findModule("jdk.management").isEmpty()
          || Boolean.parseBoolean(
              ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                  .getVMOption("UseFMA")
                  .getValue());
    } catch (IllegalArgumentException notHotSpot) {
      return true;
    }
  }

  /** The class of this name if the JVM can run it, and else the plain one. */
  static <T> T or(T plain, Class<T> type, String name) {
    return find(type, name).orElse(plain);
  }

  static <T> Optional<T> find(Class<T> type, String name) {
    if (OBSTACLE.isPresent()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          Class.forName(type.getPackageName() + ".vector." + name)
              .asSubclass(type)
              .getDeclaredConstructor()
              .newInstance());
    } catch (ReflectiveOperationException missing) {
      throw new IllegalStateException("the vector kernels were not built", missing);
    }
  }
}
