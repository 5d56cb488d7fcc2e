package org.ldpcfit.receiver.internal.decode;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.simple.RandomSource;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Require;

/**
 * Where codewords sit in the slots of one channel draw. A codeword that does not fill whole slots
 * shares the block with the fewest others that keep the padding under 1%. Padding is random bits
 * that the receiver does not know, so it never helps a code.
 *
 * <p>A fixed random interleaver spreads the bits over the block, so that every slot and every bit
 * of a symbol sees the same mix of degrees. Each user's bits stay on that user's streams. Punctured
 * and shortened bits follow the sent ones.
 */
public final class BitMapping {
  private static final double MOST_PADDING = 0.01;
  private static final long MOST_BITS = 30_000_000;

  public final int codewords;
  public final int slots;
  public final DecodingPlan decoding;
  final int sentBits;
  final int positionCount;
  private final ParityCheckMatrix code;
  private final Encoder encoder;
  private final int[] information;
  private final int[][] positions;
  private final int[] randomPadding;

  /** What fills the last slot. Results before version 3 had known zeros, and go on with them. */
  public enum Padding {
    UNKNOWN,
    KNOWN,
    KNOWN_AND_ALONE
  }

  /** How one decoded word differs from the one sent. */
  public record Errors(int informationBits, int codeBits, boolean isCodeword) {}

  public BitMapping(
      ParityCheckMatrix code,
      Encoder encoder,
      Link link,
      Padding padding,
      DecodingPlan.Method method) {
    this.code = code;
    this.encoder = encoder;
    information = encoder.informationPositions();
    int length = code.transmittedLength();
    int bitsPerSlot = link.constellation().bitsPerSymbol() * link.channel().transmitAntennas();
    int bitsPerUser = bitsPerSlot / link.users();
    int copies = 1;
    while (padding != Padding.KNOWN_AND_ALONE
        && paddingShare((long) copies * length, bitsPerUser) >= MOST_PADDING) {
      copies++;
    }
    codewords = copies * link.users();
    Require.that(
        (long) codewords * code.columnCount() <= MOST_BITS,
        "%d codewords would share each channel draw, which is more than %d bits; use a length that"
            + " is a multiple of %d",
        codewords,
        MOST_BITS,
        bitsPerUser);
    slots = (codewords * length + bitsPerSlot - 1) / bitsPerSlot;
    sentBits = slots * bitsPerSlot;
    int[] places = places(link, copies * length);
    BitSet unsent = code.punctured();
    unsent.or(code.shortened());
    positions = new int[codewords][code.columnCount()];
    int sent = 0;
    int total = sentBits;
    for (int[] position : positions) {
      for (int column = 0; column < position.length; column++) {
        position[column] = unsent.get(column) ? total++ : places[sent++];
      }
    }
    positionCount = total;
    randomPadding = Arrays.copyOfRange(places, sent, padding == Padding.UNKNOWN ? sentBits : sent);
    int[] known =
        IntStream.concat(
                Arrays.stream(places, sent + randomPadding.length, sentBits),
                Arrays.stream(positions)
                    .flatMapToInt(
                        position -> code.shortened().stream().map(column -> position[column])))
            .toArray();
    decoding = new DecodingPlan(code, positions, positionCount, known, method);
  }

  /** The positions of the codewords' sent bits, user by user, and then those of the padding. */
  private int[] places(Link link, int bitsOfUser) {
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(0L);
    int streams = link.channel().transmitAntennas();
    int unitsPerSymbol = link.constellation().axis().isPresent() ? 2 : 1;
    int[] shuffled = ArraySampler.shuffle(random, IntStream.range(0, sentBits).toArray());
    int[] places = new int[sentBits];
    int[] taken = new int[link.users()];
    int padded = link.users() * bitsOfUser;
    for (int position : shuffled) {
      int user = position / unitsPerSymbol % streams / (streams / link.users());
      places[taken[user] < bitsOfUser ? user * bitsOfUser + taken[user]++ : padded++] = position;
    }
    return places;
  }

  private static double paddingShare(long bits, int bitsPerSlot) {
    long spare = Math.floorMod(-bits, (long) bitsPerSlot);
    return (double) spare / (bits + spare);
  }

  public double paddingShare() {
    return (double) (sentBits - codewords * code.transmittedLength()) / sentBits;
  }

  /** Encodes random messages, and returns their bits by position. */
  byte[] drawBits(UniformRandomProvider random) {
    byte[] bits = new byte[positionCount];
    byte[] message = new byte[information.length];
    for (int[] position : positions) {
      for (int first = 0; first < message.length; first += 64) {
        long draw = random.nextLong();
        for (int i = first; i < Math.min(message.length, first + 64); i++, draw >>>= 1) {
          message[i] = (byte) (draw & 1);
        }
      }
      byte[] word = encoder.encode(message);
      for (int column = 0; column < word.length; column++) {
        bits[position[column]] = word[column];
      }
    }
    for (int position : randomPadding) {
      bits[position] = (byte) random.nextInt(2);
    }
    return bits;
  }

  /** Of each codeword, from the bits that were sent and the decoder's posteriors. */
  public List<Errors> errors(byte[] bits, float[] posteriors) {
    int anyWrong = 0;
    for (int i = 0; i < bits.length; i++) {
      anyWrong |= Float.floatToRawIntBits(posteriors[i]) >>> 31 ^ bits[i];
    }
    return anyWrong == 0
        ? Collections.nCopies(codewords, new Errors(0, 0, true))
        : Arrays.stream(positions).map(word -> errors(word, bits, posteriors)).toList();
  }

  private Errors errors(int[] word, byte[] bits, float[] posteriors) {
    byte[] wrong = new byte[word.length];
    int codeBits = 0;
    for (int column = 0; column < wrong.length; column++) {
      wrong[column] =
          (byte) (Float.floatToRawIntBits(posteriors[word[column]]) >>> 31 ^ bits[word[column]]);
      codeBits += wrong[column];
    }

    return new Errors(
        Arrays.stream(information).map(column -> wrong[column]).sum(),
        codeBits,
        code.accepts(wrong));
  }
}
