package org.ldpcfit.workflow;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.code.CodeFamily;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.QuasiCyclicCode;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.BaseMatrix;
import org.ldpcfit.se.CodeEvolution;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.IterationBudget;
import org.ldpcfit.se.Link;
import org.ldpcfit.workflow.code.Blueprint;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.code.FamilyCode;
import org.ldpcfit.workflow.code.LiftedCode;
import org.ldpcfit.workflow.code.MatrixCode;
import org.ldpcfit.workflow.code.PegCode;
import org.ldpcfit.workflow.code.SavedDesign;
import org.ldpcfit.workflow.code.SentCode;
import org.ldpcfit.workflow.internal.store.DesignJson;
import org.ldpcfit.workflow.internal.store.Format;
import org.ldpcfit.workflow.internal.store.Json;

/**
 * What a design file says.
 *
 * @deprecated use {@link SavedDesign} and {@link Code}
 */
@Deprecated
public record DesignFile(
    Ensemble ensemble,
    List<Link> links,
    OptionalInt length,
    long seed,
    Modem modem,
    List<String> notices,
    Optional<BaseMatrix> base,
    Optional<QuasiCyclicCode> shifts,
    boolean repaired,
    int version,
    OptionalInt informationBits) {

  private static final int VERSION = Format.DESIGN.version();

  public DesignFile {
    links = List.copyOf(links);
    notices = List.copyOf(notices);
  }

  public DesignFile(Ensemble ensemble, List<Link> links, OptionalInt length, long seed) {
    this(
        ensemble,
        links,
        length,
        seed,
        Modem.DEFAULT,
        List.of(),
        Optional.empty(),
        Optional.empty(),
        false,
        VERSION,
        OptionalInt.empty());
  }

  public static DesignFile read(Path file) {
    return Format.DESIGN.read(
        file,
        root -> {
          Optional<QuasiCyclicCode> shifts = DesignJson.shifts(root);
          OptionalInt informationBits = Json.optionalInteger(root, "informationBits");
          Optional<BaseMatrix> base =
              shifts
                  .map(
                      code ->
                          informationBits.isEmpty()
                              ? code.base()
                              : CodeFamily.of(code, informationBits.getAsInt())
                                  .whole()
                                  .protograph()
                                  .orElseThrow())
                  .or(() -> DesignJson.base(root))
                  .map(plain -> DesignJson.asSent(plain, root));
          return new DesignFile(
              base.map(BaseMatrix::ensemble).orElseGet(() -> DesignJson.ensemble(root)),
              DesignJson.links(root, file),
              Json.optionalInteger(root, "length"),
              DesignJson.seed(root),
              DesignJson.modem(root),
              DesignJson.notices(root),
              base,
              shifts,
              root.path("repaired").asBoolean(),
              root.path("formatVersion").asInt(1),
              informationBits);
        });
  }

  public Settings applyTo(Settings settings) {
    return settings.with(
        DesignJson.applied(modem, links.isEmpty() ? 1 : version, settings.modem()));
  }

  public Design evaluate(List<Link> onLinks, Modem receiver) {
    return Design.of(ensemble, base, onLinks, receiver);
  }

  public Transmission transmission(ParityCheckMatrix matrix, Constellation constellation) {
    return new MatrixCode("", matrix, base).transmission(constellation);
  }

  public CodeEvolution evolution(Constellation constellation) {
    return CodeEvolution.of(ensemble, base, constellation);
  }

  Blueprint blueprint() {
    if (base.isEmpty() || (shifts.isEmpty() && !repaired)) {
      if (base.isPresent() && Math.abs(base.get().rate() - ensemble.rate()) > 1e-9) {
        throw new InfeasibleException(
            "PEG cannot build a code with punctured or shortened columns");
      }
      return new PegCode("", ensemble, length, seed, repaired, false);
    }
    var lifted =
        new LiftedCode(
            "",
            shifts.map(QuasiCyclicCode::base).orElse(base.get()),
            length,
            seed,
            version >= 3,
            shifts);
    return informationBits.isEmpty() || shifts.isEmpty()
        ? new LiftedCode("", base.get(), length, seed, version >= 3, shifts)
        : new FamilyCode(
            lifted.ofLength(shifts.get().lifting() * shifts.get().baseColumns()),
            informationBits.getAsInt(),
            length);
  }

  public static void write(Path file, Design design, OptionalInt length, Origin origin) {
    Json.write(file, DesignJson.document(design, length, origin.command(), origin.seed()));
  }

  public static void write(Path file, CodeFitter.Code code, Origin origin) {
    code.fitted(origin.seed()).write(file, origin.command());
  }

  public static DesignFile of(Ensemble ensemble) {
    return new DesignFile(ensemble, List.of(), OptionalInt.empty(), Settings.DEFAULT.seed());
  }

  public static DesignFile of(ParityCheckMatrix code) {
    return of(Transmission.of(code));
  }

  public static DesignFile of(Transmission sent) {
    ParityCheckMatrix code = sent.matrix();
    return new DesignFile(
        new Ensemble(code.variableDegrees(), code.checkDegrees()),
        List.of(),
        OptionalInt.empty(),
        Settings.DEFAULT.seed(),
        Modem.DEFAULT,
        List.of(),
        SentCode.protograph(sent),
        Optional.empty(),
        false,
        VERSION,
        OptionalInt.empty());
  }

  public static boolean isDesign(Path file) {
    return SavedDesign.isDesign(file);
  }

  public static Map<String, @Nullable Object> keys(Design design) {
    return SavedDesign.keys(design);
  }

  public static Map<String, @Nullable Object> keys(CodeFitter.Code code) {
    return code.fitted(0).keys();
  }

  public DesignFile(
      Ensemble ensemble,
      List<Link> links,
      OptionalInt length,
      long seed,
      Optional<IterationBudget> budget,
      boolean cascaded,
      List<String> notices,
      Optional<BaseMatrix> base,
      Optional<QuasiCyclicCode> shifts,
      boolean repaired) {
    this(
        ensemble,
        links,
        length,
        seed,
        Modem.of(cascaded ? Receiver.CAS_MAMP : Receiver.MAMP).within(budget),
        notices,
        base,
        shifts,
        repaired,
        2,
        OptionalInt.empty());
  }

  public Design evaluate(List<Link> onLinks, boolean forCascaded) {
    return evaluate(onLinks, Modem.of(forCascaded ? Receiver.CAS_MAMP : Receiver.MAMP));
  }

  public Optional<IterationBudget> budget() {
    return modem.budget();
  }

  public boolean cascaded() {
    return !modem.receiver().iterates();
  }
}
