package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicSurfaceTest {
  private static List<Class<?>> promised() {
    return ArchitectureTest.CLASSES.stream()
        .<Class<?>>map(JavaClass::reflect)
        .filter(
            type ->
                Modifier.isPublic(type.getModifiers())
                    && !type.getPackageName().contains(".internal"))
        .toList();
  }

  @Test
  void surfaceAndFoldersStaySmall() {
    assertThat(promised())
        .filteredOn(type -> type.getEnclosingClass() == null)
        .hasSizeBetween(20, 60);
    assertThat(
            ArchitectureTest.CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
        .allSatisfy((folder, files) -> assertThat(files).as(folder).isLessThanOrEqualTo(25));
  }

  @Test
  void signaturesNameNoOtherLibrary() {
    assertThat(promised().stream().flatMap(PublicSurfaceTest::members))
        .isNotEmpty()
        .noneMatch(member -> member.matches(".*\\b(com|us|me|picocli|org(?!\\.ldpcfit))\\..*"));
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.of(
            Arrays.stream(type.getDeclaredFields()).map(Field::toGenericString),
            Arrays.stream(type.getDeclaredConstructors()).map(Constructor::toGenericString),
            Arrays.stream(type.getDeclaredMethods()).map(Method::toGenericString))
        .flatMap(Function.identity())
        .filter(member -> member.startsWith("public "));
  }
}
