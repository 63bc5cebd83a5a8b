package org.cairnsearch.examples;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cairnsearch.Solver;
import org.cairnsearch.examples.cli.Cairn;
import org.cairnsearch.problems.text.Text;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> FAMILIES = List.of("local", "genetic", "bound", "path", "game");
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrls(
              Stream.of(Solver.class, Text.class, Cairn.class)
                  .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                  .toList());
  private static final DescribedPredicate<JavaClass> EXAMPLES = in("examples");
  private static final DescribedPredicate<JavaClass> PROBLEMS = in("problems");
  private static final DescribedPredicate<JavaClass> CORE = not(EXAMPLES.or(PROBLEMS));

  private static DescribedPredicate<JavaClass> in(String name) {
    return resideInAnyPackage("org.cairnsearch." + name + "..");
  }

  @Test
  void familiesDoNotUseEachOther() {
    for (String family : FAMILIES) {
      noClasses()
          .that(CORE.and(not(in(family))))
          .should()
          .dependOnClassesThat(in(family))
          .check(MAIN);
    }
  }

  @Test
  void onlyCoreUsesItsInternals() {
    noClasses().that(not(CORE)).should().dependOnClassesThat(in("internal")).check(MAIN);
  }

  @Test
  void modelsDoNotUseTheCommand() {
    noClasses()
        .that(not(in("examples.cli")))
        .should()
        .dependOnClassesThat(in("examples.cli").or(resideInAnyPackage("picocli..")))
        .check(MAIN);
  }

  @Test
  void theLibraryNeverPrints() {
    noClasses().that(not(EXAMPLES)).should(ACCESS_STANDARD_STREAMS).check(MAIN);
  }

  @Test
  void theLibraryUsesNoUnseededChance() {
    noClasses()
        .that(not(EXAMPLES))
        .should()
        .callMethod(Math.class, "random")
        .orShould()
        .callConstructor(Random.class)
        .check(MAIN);
  }

  @Test
  void solversAreImmutable() {
    assertThat(MAIN.stream().filter(c -> c.isAssignableTo(Solver.class) && !c.isInterface()))
        .isNotEmpty()
        .flatExtracting(JavaClass::getFields)
        .allMatch(field -> field.getModifiers().contains(JavaModifier.FINAL));
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(MAIN.stream().map(JavaClass::getPackage).distinct())
        .allMatch(p -> p.isAnnotatedWith(NullMarked.class));
  }
}
