package ll2741;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows of docs/architecture.md one-way. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("ll2741");

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
          code: code
          time: time
          store: code time
          telnet: code
          net: code time
          ssh: code store time net
          typewriter: code time
          printer: code store
          fortran.s360: code
          fortran.io: code store fortran.s360
          fortran.syntax: code fortran.s360 fortran.io
          fortran.run: code store time fortran.s360 fortran.io fortran.syntax
          fortran: code store time
          script: code
          cms: code store time fortran script
          rjs: code store time net telnet cms fortran
          host: code store time net telnet cms
          cms.scan: code
          cms.edit: code store cms.scan
          cms.exec: code cms.scan
          rjs.batch: code store time fortran
          client.turn: code time typewriter
          client.transfer: code store time net telnet cms rjs
          client: code store time net ssh telnet cms rjs typewriter
          demo: code store time typewriter client
          """)
  void aPackageUsesOnlyThoseBelowIt(String name, String below) {
    String[] allowed =
        Stream.concat(
                Arrays.stream((name + " " + below).split(" ")).map(each -> "ll2741." + each + ".."),
                Stream.of(
                    "java..",
                    "javax.crypto..",
                    "jdk.net",
                    "org.jspecify..",
                    "org.apache.pdfbox..",
                    "org.apache.commons.numbers..",
                    "org.objectweb.asm..",
                    "com.jcraft.jsch",
                    ""))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("ll2741." + name + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(PRODUCT);
  }

  @Test
  void theWindowKnowsOnlyTheValuesThatDescribeAHost() {
    noClasses()
        .that()
        .resideInAPackage("ll2741.ui..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "ll2741\\.(?!net\\.Address|rjs\\.Device|telnet\\.(Code|Conventions|CharacterSet))(cli|cms|host|net|rjs|ssh|telnet)\\..*")
        .check(PRODUCT);
  }

  @Test
  void theWindowNamesNoKindOfHostButTheUsualOne() {
    noClasses()
        .that()
        .resideInAPackage("ll2741.ui..")
        .should()
        .accessFieldWhere(
            DescribedPredicate.describe(
                "it is a profile other than TELNET, or a protocol",
                access ->
                    access
                        .getTarget()
                        .getFullName()
                        .matches("ll2741\\.client\\.(Profile\\.(?!TELNET$)|Protocol\\.).*")))
        .check(PRODUCT);
  }

  @Test
  void theDialectsDoNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAPackage("ll2741.telnet")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.net..", "java.nio.channels..", "java.nio.file..")
        .check(PRODUCT);
  }

  @Test
  void onlyThePackageForSshKnowsItsLibrary() {
    noClasses()
        .that()
        .resideOutsideOfPackage("ll2741.ssh")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.jcraft..")
        .check(PRODUCT);
  }

  @Test
  void thereAreNoCycles() {
    slices().matching("ll2741.(**)").should().beFreeOfCycles().check(PRODUCT);
  }
}
