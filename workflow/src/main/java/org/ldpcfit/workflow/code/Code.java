package org.ldpcfit.workflow.code;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.format.CodeFiles;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.CodeFamily;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.Decoder;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.comparison.Choices;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.evolution.CodeEvolution;
import org.ldpcfit.workflow.internal.code.CodeReader;
import org.ldpcfit.workflow.internal.code.CodeSize;
import org.ldpcfit.workflow.internal.code.LiftedCode;
import org.ldpcfit.workflow.internal.code.MatrixCode;
import org.ldpcfit.workflow.internal.code.NrBlock;
import org.ldpcfit.workflow.internal.code.Payload;
import org.ldpcfit.workflow.internal.code.PegCode;
import org.ldpcfit.workflow.internal.code.SentCode;
import org.ldpcfit.workflow.internal.code.Transmitter;

/**
 * An error-correcting code, wherever it came from. It gives its threshold, its encoder and its
 * decoder, and every command takes it in this form.
 *
 * <pre>{@code
 * Code mine = Code.read(Path.of("mine.qc"));
 * Snr threshold = mine.threshold(link, modem);
 * Decoded word = mine.decoder().decode(llrs);
 * }</pre>
 */
public interface Code {

  /**
   * From a parity-check matrix in any format, or from a design file. {@link CodeReader} has further
   * options.
   */
  static Code read(Path file) {
    return CodeReader.PLAIN.read(file);
  }

  static Code of(String name, ParityCheckMatrix matrix) {
    return new MatrixCode(name, matrix, Optional.empty());
  }

  /**
   * All codes with these degrees. It has a threshold at once, and a matrix once it has a length.
   */
  static Code of(Ensemble degrees) {
    return PegCode.of(degrees);
  }

  /** 5G NR, with the message size and the throughput of the code that it is set against. */
  static Code nr() {
    return new NrBlock(CodeSize.OPEN);
  }

  /** 5G NR for so many message bits, any CRC included, and so many sent bits. */
  static Code nr(int informationBits, int length) {
    return new NrBlock(CodeSize.of(informationBits, length));
  }

  /** For tables and charts. */
  String name();

  /** Message bits for each sent bit, if the rows are independent. It builds no matrix. */
  double nominalRate();

  /** The modem, with the detector that suits this code on this link unless it names one. */
  default Modem receiverOn(Link link, Modem modem) {
    return modem.on(
        link,
        () ->
            Limits.of(link)
                .forBits(
                    link.streamShare()
                        * link.constellation().bitsPerSymbol()
                        * Math.max(0.01, nominalRate())));
  }

  /**
   * The same code sending so many bits. A family gives its member, and a design is built at that
   * length.
   */
  Code ofLength(int bits);

  /** With its matrix, so that a design is built only once. */
  default Code built(Progress progress) {
    return this;
  }

  /**
   * The same quasi-cyclic design, lifted and shortened for so many message bits. It is empty for
   * any other code.
   */
  default Optional<LiftedCode> forInformationBits(int bits) {
    return Optional.empty();
  }

  /** The sizes that it can take. Only 5G takes this message size in place of its own. */
  default Sizes sizes(int informationBits) {
    return built(Progress.NONE).sizes(informationBits);
  }

  /** The code that sends this payload under the link's scheme, or the nearest of its sizes. */
  default SentCode carrying(Payload payload, Link link) {
    return built(Progress.NONE).carrying(payload, link);
  }

  /** The nested codes that its longest matrix holds, for hybrid ARQ. */
  default CodeFamily family() {
    return CodeFamily.of(matrix());
  }

  /** Which bits it sends, and in which order. A design builds its matrix for this, each time. */
  Transmission transmission(Constellation constellation);

  /** Of one code block. */
  default ParityCheckMatrix matrix() {
    return transmission(Constellation.BPSK).matrix();
  }

  /** The degrees of its matrix. */
  default Ensemble ensemble() {
    ParityCheckMatrix matrix = matrix();
    return new Ensemble(matrix.variableDegrees(), matrix.checkDegrees());
  }

  default Encoder encoder() {
    return Encoder.of(transmission(Constellation.BPSK));
  }

  /** Layered sum-product, for the bits that {@link #encoder} sends. */
  default Decoder decoder() {
    return decoder(Modem.DEFAULT);
  }

  /** With this modem's schedule, check rule and sweeps. */
  default Decoder decoder(Modem modem) {
    return Decoder.of(transmission(Constellation.BPSK), modem);
  }

  /** Under the link's scheme, with its rows in the order that suits this modem. */
  default SentCode sentOn(Link link, Modem modem) {
    return SentCode.of(name(), transmission(link.constellation()), link).inBestRowOrder(modem);
  }

  /**
   * The SNR that it needs at infinite length, within the modem's budget.
   *
   * @throws InfeasibleException if no threshold describes it, or if it never decodes
   */
  default Snr threshold(Link link, Modem modem) {
    return Transmitter.of(this)
        .judgedOn(List.of(link), receiverOn(link, modem))
        .design()
        .worst()
        .threshold();
  }

  /** Its thresholds and limits on several links. */
  default Judgement judgedOn(List<Link> links, Modem modem) {
    return sentOn(links.get(0), modem).judgedOn(links, modem);
  }

  /** What its decoder does at infinite length. */
  default CodeEvolution evolution(Constellation constellation) {
    return SentCode.evolution(transmission(constellation), constellation);
  }

  /** A code's thresholds and limits, and the choices that they rest on. */
  record Judgement(Design design, Choices choices) {
    /** For a code that has nothing to choose. */
    public static Judgement of(Design design) {
      return new Judgement(
          design,
          new Choices(
              design.worst().link().scheme(),
              1,
              OptionalInt.empty(),
              Optional.empty(),
              List.of(),
              List.of()));
    }
  }

  /** A message size, and the range of lengths that a code can send it in. */
  record Sizes(int informationBits, double shortest, int longest) {}

  /** Writes its matrix, in the format that the name's extension picks. */
  default void export(Path file) {
    CodeFiles.write(matrix(), file);
  }
}
