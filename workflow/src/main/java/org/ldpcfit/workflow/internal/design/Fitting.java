package org.ldpcfit.workflow.internal.design;

import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.threads.Threads;
import org.ldpcfit.workflow.code.FittedCode;

/**
 * The one way from a request to a code: propose designs, build them, check them by simulation, and
 * try again if none will do. Only the {@link Route} knows the structure of the code.
 *
 * @param settings of the simulations that check a candidate
 */
public record Fitting(Settings settings, double targetFer, int threads, Progress progress) {
  public static FittedCode of(CodeRequest request, int threads, Progress progress) {
    return new Fitting(request.settings(), request.targetFer(), threads, progress)
        .along(request.structure().route(request.goal(), request.settings().seed()));
  }

  public FittedCode along(Route first) {
    List<FittedCode> built = Threads.limitedTo(threads, () -> candidates(first));
    return built.size() == 1
        ? built.get(0)
        : new CandidateChoice(settings, targetFer, threads, progress).among(built);
  }

  private List<FittedCode> candidates(Route first) {
    // A failure to build comes first: if it made us lower the degrees, the user's limits are not
    // the cause.
    Deque<RuntimeException> obstacles = new ConcurrentLinkedDeque<>();
    for (Route route = first; ; ) {
      List<Design> designs = route.propose(progress, obstacles::addLast);
      List<FittedCode> built = build(route, designs, obstacles::addFirst);
      if (!built.isEmpty()) {
        return built;
      }
      route = route.sparser(designs).orElseThrow(obstacles::getFirst);
    }
  }

  /** Side by side; the first one reports for all. */
  private List<FittedCode> build(
      Route route, List<Design> designs, Consumer<RuntimeException> obstacles) {
    return IntStream.range(0, designs.size())
        .parallel()
        .mapToObj(
            i ->
                attempt(
                    () -> route.build(designs.get(i), i == 0 ? progress : Progress.NONE),
                    obstacles))
        .flatMap(Optional::stream)
        .toList();
  }

  static <T> Optional<T> attempt(Supplier<T> work, Consumer<RuntimeException> obstacles) {
    try {
      return Optional.of(work.get());
    } catch (BadInputException | InfeasibleException unfit) {
      obstacles.accept(unfit);
      return Optional.empty();
    }
  }
}
