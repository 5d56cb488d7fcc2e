package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is promised besides the Java members, which {@link ReleasedJarsTest} compares. */
class PublicSurfaceTest {
  private static final Path LISTING = Path.of("src/test/resources/flags.txt");

  private static final Path FOUND = Path.of("target/flags.txt");

  @Test
  void commandsAndFlagsAreThoseListed() throws IOException {
    Files.write(FOUND, flags());

    assertThat(flags())
        .as("to promise more, copy %s to %s", FOUND, LISTING)
        .containsExactlyElementsOf(Files.readAllLines(LISTING));
  }

  @Test
  void signaturesNameNoInternalTypeAndNoOtherLibrary() {
    assertThat(
            ArchitectureTest.CLASSES.stream()
                .<Class<?>>map(JavaClass::reflect)
                .filter(PublicSurfaceTest::isPromised)
                .flatMap(PublicSurfaceTest::members))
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

  private static Stream<String> members(Class<?> type) {
    return Stream.of(
            Arrays.stream(type.getDeclaredFields()).map(Field::toGenericString),
            Arrays.stream(type.getDeclaredConstructors()).map(Constructor::toGenericString),
            Arrays.stream(type.getDeclaredMethods()).map(Method::toGenericString))
        .flatMap(Function.identity())
        .filter(member -> member.startsWith("public "));
  }

  /** A line for each command, and one for each of its flags. */
  private static List<String> flags() {
    return new TreeMap<>(Main.commands(null).getSubcommands())
        .entrySet().stream()
            .flatMap(
                command ->
                    Stream.concat(
                        Stream.of(command.getKey()),
                        command.getValue().getCommandSpec().optionsMap().keySet().stream()
                            .filter(flag -> !flag.matches("-.|--help|--version"))
                            .sorted()
                            .map(flag -> command.getKey() + " " + flag)))
            .toList();
  }
}
