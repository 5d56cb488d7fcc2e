package org.ldpcfit.receiver.internal.decode;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.simple.RandomSource;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.matrix.BitPlanes;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.text.Require;

/**
 * Where the code bits of one channel draw, or of one for each round, lie among the bits of the
 * symbols. A frame has a draw to itself, and {@link Neighbours} fill what it leaves of the last
 * slot. If slots are <em>shared</em>, the fewest frames share a draw that leave under 1% of it,
 * unless each has a drop, and the rest is random bits that the receiver never learns.
 *
 * <p>A fixed random interleaver spreads each frame over its user's streams in all slots: bit by
 * bit, or symbol by symbol if the {@link Transmission} keeps levels. A <em>position</em> is a bit
 * of a symbol, in the {@link Demodulator}'s order. Columns that are not sent get positions after
 * those.
 */
public final class BitMapping {
  private static final double MOST_PADDING = 0.01;
  private static final long MOST_BITS = 30_000_000;

  public final int frames;
  private final int[] slots;
  public final DecodingPlan decoding;

  /** The first position of each round, and then the end of the last. */
  private final int[] starts;

  private final Transmission code;
  private final Encoder encoder;
  private final int[] information;

  /** For each code block of the draw, the position of each column. */
  private final int[][] positions;

  private final int positionCount;
  private final int[] randomPadding;
  private final Repeats repeats;
  private final Neighbours neighbours;

  /** How one decoded frame differs from the one sent. */
  public record Errors(int informationBits, int codeBits, boolean isCodeword) {
    Errors plus(Errors other) {
      return new Errors(
          informationBits + other.informationBits,
          codeBits + other.codeBits,
          isCodeword && other.isCodeword);
    }
  }

  public BitMapping(
      Transmission code, Encoder encoder, Link link, boolean shared, DecodingPlan.Method method) {
    this.code = code;
    this.encoder = encoder;
    information = encoder.informationPositions();
    ParityCheckMatrix matrix = code.matrix();
    int bitsPerUser = link.constellation().bitsPerSymbol() * link.streams() / link.users();
    int copies = 1;
    while (shared
        && link.channel().drops().isEmpty()
        && worstPadding(copies, bitsPerUser) >= MOST_PADDING) {
      copies++;
    }
    frames = copies * link.users();
    Require.that(
        (long) frames * Math.max(code.length(), code.codeBlocks() * matrix.columnCount())
            <= MOST_BITS,
        "%d codewords would share each channel draw, which is more than %d bits; use a length that"
            + " is a multiple of %d",
        frames,
        MOST_BITS,
        bitsPerUser);
    slots = new int[code.rounds()];
    starts = new int[code.rounds() + 1];
    positions = new int[frames * code.codeBlocks()][matrix.columnCount()];
    Arrays.stream(positions).forEach(position -> Arrays.fill(position, -1));
    IntStream.Builder repeated = IntStream.builder();
    IntStream.Builder spare = IntStream.builder();
    IntStream.Builder alike = IntStream.builder();
    for (int round = 0; round < slots.length; round++) {
      slots[round] = (copies * code.length(round) + bitsPerUser - 1) / bitsPerUser;
      starts[round + 1] = starts[round] + slots[round] * bitsPerUser * link.users();
      int bitsOfUser = copies * code.length(round);
      int[] all = places(link, round, bitsOfUser);
      PrimitiveIterator.OfInt places = Arrays.stream(all).iterator();
      for (int word = 0; word < positions.length; word++) {
        for (int column : code.columns(round, word % code.codeBlocks())) {
          if (positions[word][column] < 0) {
            positions[word][column] = places.nextInt();
          } else {
            repeated.add(places.nextInt()).add(positions[word][column]);
          }
        }
      }
      if (shared) {
        places.forEachRemaining((IntConsumer) spare);
      } else {
        pairPadding(link, round, all, alike);
      }
    }
    int total = starts[slots.length];
    for (int[] position : positions) {
      for (int column = 0; column < position.length; column++) {
        position[column] = position[column] < 0 ? total++ : position[column];
      }
    }
    positionCount = total;
    repeats = new Repeats(repeated.build().toArray());
    neighbours = new Neighbours(alike.build().toArray());
    randomPadding = spare.build().toArray();
    int[] known =
        Arrays.stream(positions)
            .flatMapToInt(position -> matrix.shortened().stream().map(column -> position[column]))
            .toArray();
    decoding = new DecodingPlan(matrix, positions, positionCount, known, method);
  }

  /** The positions of the frames' sent bits, user by user, and then those of the padding. */
  private int[] places(Link link, int round, int bitsOfUser) {
    int sentBits = starts[round + 1] - starts[round];
    int axes = link.constellation().axis().isPresent() ? 2 : 1;
    int together = code.levels().orElse(1);
    int units = sentBits / link.constellation().bitsPerSymbol() * axes;
    int[] places = new int[sentBits];
    int[] taken = new int[link.users()];
    int padded = link.users() * bitsOfUser;
    for (int drawn :
        ArraySampler.shuffle(
            RandomSource.XO_SHI_RO_256_PP.create(0L),
            IntStream.range(0, sentBits / together).toArray())) {
      for (int level = 0; level < together; level++) {
        int position = together == 1 ? drawn : level / axes * units + drawn * axes + level % axes;
        int user = userOf(position, link);
        places[taken[user] < bitsOfUser ? user * bitsOfUser + taken[user]++ : padded++] =
            starts[round] + position;
      }
    }
    return places;
  }

  private static int userOf(int position, Link link) {
    int axes = link.constellation().axis().isPresent() ? 2 : 1;
    return position / axes % link.streams() / (link.streams() / link.users());
  }

  /**
   * Gives each position of padding a sent bit of its user and its level, evenly over the codeword.
   */
  private void pairPadding(Link link, int round, int[] places, IntStream.Builder pairs) {
    int sent = code.length(round);
    int together = code.levels().orElse(1);
    int padded = places.length / link.users() - sent;
    int[] taken = new int[link.users()];
    for (int at = link.users() * sent; at < places.length; at++) {
      int user = userOf(places[at] - starts[round], link);
      int index = taken[user]++;
      int symbol = (int) (index / together * (long) sent / padded);
      pairs.add(places[at]).add(places[user * sent + symbol * together + index % together]);
    }
  }

  private double worstPadding(int copies, int bitsPerSlot) {
    return IntStream.range(0, code.rounds())
        .mapToLong(round -> (long) copies * code.length(round))
        .mapToDouble(
            bits ->
                (double) Math.floorMod(-bits, (long) bitsPerSlot)
                    / (bits + Math.floorMod(-bits, (long) bitsPerSlot)))
        .max()
        .orElseThrow();
  }

  public double paddingShare() {
    return (double) (starts[rounds()] - frames * code.length()) / starts[rounds()];
  }

  public int rounds() {
    return slots.length;
  }

  public int slots(int round) {
    return slots[round];
  }

  int start(int round) {
    return starts[round];
  }

  LlrDecoder newDecoder() {
    return decoding.newDecoder(starts[rounds()], repeats, neighbours);
  }

  /**
   * Encodes random messages for up to eight draws, and returns their bits by position, each draw in
   * one of the {@link BitPlanes}.
   */
  public byte[] drawBits(List<UniformRandomProvider> draws) {
    byte[] bits = new byte[positionCount];
    long[] drawn = new long[(information.length + 63) / 64];
    for (int[] position : positions) {
      byte[] messages = new byte[information.length];
      for (int plane = 0; plane < draws.size(); plane++) {
        UniformRandomProvider random = draws.get(plane);
        Arrays.setAll(drawn, i -> random.nextLong());
        BitPlanes.unpack(drawn, messages, 0, messages.length, plane);
      }
      byte[] words = encoder.encode(messages, draws.size());
      for (int column = 0; column < words.length; column++) {
        bits[position[column]] = words[column];
      }
    }
    repeats.copy(bits);
    neighbours.fill(bits, draws.size());
    for (int position : randomPadding) {
      for (int plane = 0; plane < draws.size(); plane++) {
        bits[position] |= (byte) (draws.get(plane).nextInt(2) << plane);
      }
    }
    return bits;
  }

  /** Of each frame, from the bits that were sent and the decoder's posteriors. */
  public List<Errors> errors(byte[] bits, float[] posteriors) {
    int anyWrong = 0;
    for (int i = 0; i < bits.length; i++) {
      anyWrong |= Float.floatToRawIntBits(posteriors[i]) >>> 31 ^ bits[i];
    }
    int blocks = code.codeBlocks();
    return anyWrong == 0
        ? Collections.nCopies(frames, new Errors(0, 0, true))
        : IntStream.range(0, frames)
            .mapToObj(
                frame ->
                    Arrays.stream(positions, frame * blocks, (frame + 1) * blocks)
                        .map(word -> errors(word, bits, posteriors))
                        .reduce(Errors::plus)
                        .orElseThrow())
            .toList();
  }

  private Errors errors(int[] word, byte[] bits, float[] posteriors) {
    byte[] wrong = new byte[word.length];
    int codeBits = 0;
    for (int column = 0; column < wrong.length; column++) {
      wrong[column] =
          (byte) (Float.floatToRawIntBits(posteriors[word[column]]) >>> 31 ^ bits[word[column]]);
      codeBits += wrong[column];
    }
    return codeBits == 0
        ? new Errors(0, 0, true)
        : new Errors(
            Arrays.stream(information).map(column -> wrong[column]).sum(),
            codeBits,
            code.matrix().accepts(wrong));
  }
}
