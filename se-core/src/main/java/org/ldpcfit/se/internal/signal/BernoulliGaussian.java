package org.ldpcfit.se.internal.signal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/** Zero with probability 1 − p, and otherwise complex Gaussian with variance 1/p. */
public record BernoulliGaussian(double activity) implements Signal {
  private static final Map<Double, MmseTable> TABLES = new ConcurrentHashMap<>();
  private static final double LOG_STEP = 0.02;

  public BernoulliGaussian {
    Require.between("the share of active symbols", activity, 1e-4, 1);
  }

  @Override
  public String name() {
    return activity == 1 ? "gaussian" : "bernoulli-gaussian:" + Text.number(activity);
  }

  @Override
  public double mmse(double sinr) {
    return activity == 1 ? 1 / (1 + sinr) : table().mmse(sinr);
  }

  @Override
  public double informationBits(double sinr) {
    return activity == 1 ? Math.log1p(sinr) / Math.log(2) : table().informationBits(sinr);
  }

  @Override
  public double entropyBits() {
    return Double.POSITIVE_INFINITY;
  }

  private MmseTable table() {
    return TABLES.computeIfAbsent(activity, p -> new MmseTable(this::integrate));
  }

  /** The error if the support were known, plus the cost of not knowing it, over ln |y|². */
  private double integrate(double sinr) {
    double activePower = 1 + sinr / activity;
    double supportError = 0;
    for (double log = -14; log < 5; log += LOG_STEP) {
      double energy = Math.exp(log);
      double active = activity / activePower * Math.exp(-energy / activePower);
      double idle = (1 - activity) * Math.exp(-energy);
      supportError += LOG_STEP * energy * energy * active * idle / (active + idle);
    }
    return 1 / activePower + supportError * sinr / Math.pow(activity * activePower, 2);
  }
}
