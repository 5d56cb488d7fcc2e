package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The listing is a promise: a line may be added to it, but none may change or go. */
class PublicSurfaceTest {
  private static final Path LISTING = Path.of("src/test/resources/public-surface.txt");
  private static final Path RELEASED = Path.of("src/test/resources/released");
  private static final Path FOUND = Path.of("target/public-surface.txt");
  private static final Set<String> INHERITED = Set.of("equals", "hashCode", "toString");

  private static final List<Class<?>> TYPES =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .importPackages("org.ldpcfit")
              .stream()
              .<Class<?>>map(JavaClass::reflect)
              .filter(PublicSurfaceTest::isPromised)
              .sorted(Comparator.comparing(Class::getName))
              .toList();

  @Test
  void typesCommandsAndFlagsAreThoseListed() throws IOException {
    Files.write(
        FOUND,
        Stream.concat(TYPES.stream().flatMap(PublicSurfaceTest::describe), commands()).toList());
    assertThat(Files.readAllLines(FOUND))
        .as("to promise more, copy %s to %s", FOUND, LISTING)
        .containsExactlyElementsOf(Files.readAllLines(LISTING));
  }

  /**
   * The copies in {@code released} are never edited, so a regenerated listing cannot hide a break.
   */
  @ParameterizedTest
  @ValueSource(strings = {"4a1aaa7", "fa60bdf"})
  void everyReleasedLineIsStillThere(String release) throws IOException {
    assertThat(qualified(Files.readAllLines(LISTING)))
        .containsAll(
            qualified(Files.readAllLines(RELEASED.resolve("surface-" + release + ".txt"))));
  }

  /** Puts its type or its command in front of each member. */
  private static Set<String> qualified(List<String> listing) {
    Set<String> lines = new HashSet<>();
    String owner = "";
    for (String line : listing) {
      owner = line.startsWith(" ") ? owner : line;
      lines.add(owner + line);
    }
    return lines;
  }

  @Test
  void signaturesNameNoInternalTypeAndNoOtherLibrary() {
    assertThat(TYPES.stream().flatMap(PublicSurfaceTest::members))
        .isNotEmpty()
        .noneMatch(
            member ->
                member.matches(".*(\\.internal\\.|\\b(com|us|me|picocli|org(?!\\.ldpcfit))\\.).*"));
  }

  private static boolean isPromised(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !type.getPackageName().contains(".internal")
        && (type.getEnclosingClass() == null || isPromised(type.getEnclosingClass()));
  }

  private static Stream<String> describe(Class<?> type) {
    return Stream.concat(
        Stream.of(type.getName()),
        members(type)
            .map(
                member ->
                    "  "
                        + member
                            .replace(type.getName() + ".", "")
                            .replaceAll(
                                "\\b([a-z]+\\.)+(?=[A-Z])|public |final |abstract |default ", ""))
            .sorted());
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.of(
            Arrays.stream(type.getDeclaredFields()).map(Field::toGenericString),
            Arrays.stream(type.getDeclaredConstructors()).map(Constructor::toGenericString),
            Arrays.stream(type.getDeclaredMethods())
                .filter(
                    method ->
                        !method.isSynthetic()
                            && !type.isEnum()
                            && !INHERITED.contains(method.getName()))
                .map(Method::toGenericString))
        .flatMap(Function.identity())
        .filter(member -> member.startsWith("public "));
  }

  private static Stream<String> commands() {
    return new TreeMap<>(Main.commands(null).getSubcommands())
        .entrySet().stream()
            .flatMap(
                command ->
                    Stream.concat(
                        Stream.of("ldpcfit " + command.getKey()),
                        command.getValue().getCommandSpec().optionsMap().keySet().stream()
                            .filter(flag -> !flag.matches("-.|--help|--version"))
                            .sorted()
                            .map(flag -> "  " + flag)));
  }
}
