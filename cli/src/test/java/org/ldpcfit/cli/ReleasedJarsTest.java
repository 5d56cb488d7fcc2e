package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiHasAccessModifier;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was written or compiled against a release still works, as japicmp judges it. */
@Tag("slow")
class ReleasedJarsTest {
  @TempDir Path folder;

  static List<String> releases() throws IOException {
    return Files.readAllLines(Path.of("../config/releases"));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void sourceAndBinariesStayCompatible(String release) throws IOException {
    Process build =
        new ProcessBuilder("../scripts/released", release)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    var released =
        new File(
            new String(build.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip(),
            "build/lib");
    var options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);

    List<JApiClass> types =
        new JarArchiveComparator(options)
                .compare(
                    archives(released.listFiles((folder, name) -> name.startsWith("ldpcfit-"))),
                    archives(todaysJar()))
                .stream()
                .filter(type -> !type.getFullyQualifiedName().contains(".internal."))
                .toList();

    assertThat(types).hasSizeGreaterThan(60);
    assertThat(types.stream().flatMap(ReleasedJarsTest::breaks)).isEmpty();
  }

  private static Stream<String> breaks(JApiClass type) {
    return Stream.of(
            List.of(type),
            type.getInterfaces(),
            List.of(type.getSuperclass()),
            type.getFields(),
            type.getConstructors(),
            type.getMethods())
        .<JApiCompatibility>flatMap(List::stream)
        .filter(part -> !wasHidden(part))
        .flatMap(
            part ->
                part.getCompatibilityChanges().stream()
                    .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                    .filter(change -> !(addsAMethod(change) && wasSealed(type)))
                    // The language specification allows this, in section 13.5.7.
                    .filter(
                        change -> !change.getType().name().equals("METHOD_ABSTRACT_NOW_DEFAULT"))
                    .map(
                        change ->
                            type.getFullyQualifiedName()
                                + ": "
                                + change.getType()
                                + " in "
                                + part));
  }

  private static boolean addsAMethod(JApiCompatibilityChange change) {
    return change.getType().name().matches("METHOD_(ADDED_TO_INTERFACE|ABSTRACT_ADDED_IN_.*)");
  }

  private static boolean wasHidden(JApiCompatibility part) {
    return part instanceof JApiHasAccessModifier member
        && member
            .getAccessModifier()
            .getOldModifier()
            .filter(access -> access.getLevel() < AccessModifier.PROTECTED.getLevel())
            .isPresent();
  }

  /** No user can have implemented such an interface, which japicmp does not know. */
  private static boolean wasSealed(JApiClass type) {
    return type.getOldClass()
        .filter(old -> old.getClassFile().getAttribute("PermittedSubclasses") != null)
        .isPresent();
  }

  private static List<JApiCmpArchive> archives(File... jars) {
    return Arrays.stream(jars).map(jar -> new JApiCmpArchive(jar, "0")).toList();
  }

  /** Tests run before their module is packed. */
  private File todaysJar() throws IOException {
    Path jar = folder.resolve("today.jar");
    try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (JavaClass type : ArchitectureTest.CLASSES) {
        String name = type.getName().replace('.', '/') + ".class";
        out.putNextEntry(new JarEntry(name));
        try (InputStream bytes = getClass().getClassLoader().getResourceAsStream(name)) {
          bytes.transferTo(out);
        }
      }
    }
    return jar.toFile();
  }
}
