package org.ldpcfit.code.internal.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/** The free sockets of all checks of one degree class, each listed as its check. */
final class Sockets {
  private static final int WINDOW_ONE_IN = 500;

  private final int firstCheck;
  private final int checkCount;
  private final int[] free;
  private int count;

  private Sockets(int[] degrees, int from, int to, UniformRandomProvider random) {
    firstCheck = from;
    checkCount = to - from;
    free = new int[Arrays.stream(degrees, from, to).sum()];
    for (int check = from; check < to; check++) {
      Arrays.fill(free, count, count + degrees[check], check);
      count += degrees[check];
    }
    ArraySampler.shuffle(random, free);
  }

  static List<Sockets> byClass(DegreeSequence degrees, UniformRandomProvider random) {
    List<Sockets> classes = new ArrayList<>();
    int from = 0;
    for (int check = 1; check <= degrees.checks.length; check++) {
      if (check == degrees.checks.length
          || degrees.checkClasses[check] != degrees.checkClasses[from]) {
        classes.add(new Sockets(degrees.checks, from, check, random));
        from = check;
      }
    }
    return classes;
  }

  /** Draws a class in proportion to its free sockets. */
  static Sockets draw(List<Sockets> classes, UniformRandomProvider random) {
    int total = 0;
    for (Sockets sockets : classes) {
      total += sockets.count;
    }
    int rest = random.nextInt(total);
    int index = 0;
    while (rest >= classes.get(index).count) {
      rest -= classes.get(index++).count;
    }
    return classes.get(index);
  }

  int count() {
    return count;
  }

  int check(int socket) {
    return free[socket];
  }

  /** Any check of the class, full or not. */
  int anyCheck(UniformRandomProvider random) {
    return firstCheck + random.nextInt(checkCount);
  }

  /**
   * The socket for one of several attempts: each in turn if few are left, and else a random one
   * from a short window at the head of the list, which a socket leaves only by being taken.
   * Avoiding cycles favours checks with few edges. If the others could be passed over for ever, all
   * checks would end with the same mix of neighbours, and that costs about 0.2 dB.
   */
  int pick(int attempt, int attempts, UniformRandomProvider random) {
    if (count > attempts) {
      return random.nextInt(Math.min(count, Math.max(attempts, free.length / WINDOW_ONE_IN)));
    }
    int other = attempt + random.nextInt(count - attempt);
    int check = free[other];
    free[other] = free[attempt];
    free[attempt] = check;
    return attempt;
  }

  /** Removes the socket and returns its check. */
  int take(int socket) {
    int check = free[socket];
    free[socket] = free[--count];
    return check;
  }
}
