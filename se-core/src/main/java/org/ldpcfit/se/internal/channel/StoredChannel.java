package org.ldpcfit.se.internal.channel;

import java.util.List;
import java.util.stream.Stream;
import org.ldpcfit.se.BadInputException;

/**
 * The keys that a channel left in a file, as that channel reads them back. A key that is missing or
 * of the wrong type is a {@link BadInputException}.
 */
public interface StoredChannel {
  boolean has(String key);

  /** Empty if the key is missing. A truth value reads as {@code true} or {@code false}. */
  String text(String key);

  int integer(String key);

  double number(String key);

  double[] numbers(String key);

  /** The keys within this one. */
  StoredChannel within(String key);

  /** The files that may now be the one that these keys name. */
  List<String> places();

  /** Each stack that the file in this place may hold, when it is read as that source was. */
  Stream<ChannelStack> stacksIn(String place, ChannelStack.Source source);
}
