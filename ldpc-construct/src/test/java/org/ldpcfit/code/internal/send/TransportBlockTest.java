package org.ldpcfit.code.internal.send;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransportBlockTest {
  /** The check values that catalogues of CRCs give for the text 123456789. */
  @ParameterizedTest
  @CsvSource({"CRC_16, 31c3", "CRC_24A, cde703", "CRC_24B, 23ef52"})
  void crcHasItsPublishedCheckValue(Crc crc, String value) {
    byte[] bits = new byte[72];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = (byte) (('1' + i / 8) >> (7 - i % 8) & 1);
    }
    byte[] whole = crc.attachedTo(bits);

    assertThat(
            IntStream.range(72, whole.length)
                .map(i -> whole[i])
                .reduce(0, (sum, bit) -> 2 * sum + bit))
        .isEqualTo(Integer.parseInt(value, 16));
  }

  @ParameterizedTest
  @CsvSource({
    "24, 0.9, 2, 1, 40",
    "292, 0.9, 2, 1, 308",
    "296, 0.9, 1, 1, 312",
    "3824, 0.67, 2, 1, 3840",
    "3840, 0.5, 1, 1, 3864",
    "3840, 0.25, 2, 2, 3912",
    "8424, 0.5, 1, 1, 8448",
    "8456, 0.5, 1, 2, 8528",
    "1277992, 0.9, 1, 152, 1281664"
  })
  void payloadGetsTheStandardsBlocksAndAnyWrongBitIsCaught(
      int size, double rate, int graph, int blocks, int bits) {
    var block = new TransportBlock(size, TransportBlock.baseGraphFor(size, rate));
    var random = new Random(size);
    byte[] payload = new byte[size];
    IntStream.range(0, size).forEach(i -> payload[i] = (byte) random.nextInt(2));
    List<byte[]> messages = block.segment(payload);

    assertThat(block.baseGraph()).isEqualTo(graph);
    assertThat(block.informationBits()).isEqualTo(bits);
    assertThat(messages).hasSize(blocks).allMatch(message -> message.length == bits / blocks);
    assertThat(block.payload(messages)).isEqualTo(payload);
    assertThat(block.accepts(messages)).isTrue();
    messages.get(blocks - 1)[random.nextInt(bits / blocks)] ^= 1;
    assertThat(block.accepts(messages)).isFalse();
  }

  @Test
  void blocksInTheWrongOrderFailOnlyThePayloadsCrc() {
    var block = new TransportBlock(8456, 1);
    byte[] payload = new byte[8456];
    payload[7] = 1;
    List<byte[]> messages = block.segment(payload);

    assertThat(block.accepts(List.of(messages.get(1), messages.get(0)))).isFalse();
  }
}
