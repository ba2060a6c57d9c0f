package org.netfocal.itests;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.Test;

/** The bundle rules of docs/architecture.md, over the classes of every module under bundles. */
public class ArchitectureTest {
  private static final String API = "org.netfocal.api..";
  private static final String FORMATS = "org.netfocal.formats..";
  private static final String[] DOORS = {
    "org.netfocal.rest..",
    "org.netfocal.soap..",
    "org.netfocal.jmx..",
    "org.netfocal.shell..",
    "org.netfocal.console.."
  };

  private static JavaClasses product;

  @BeforeClass
  public static void readClasses() throws IOException {
    try (Stream<Path> modules =
        Files.list(Path.of(System.getProperty("netfocal.checkout"), "bundles"))) {
      product =
          new ClassFileImporter()
              .importPaths(
                  modules
                      .filter(module -> !module.endsWith("testkit"))
                      .map(module -> module.resolve("target/classes/org/netfocal"))
                      .filter(Files::exists)
                      .toList());
    }
  }

  @Test
  public void theApiDependsOnNothing() {
    classes()
        .that()
        .resideInAPackage(API)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(API, "java..", "javax.net..", "org.jspecify..", "org.osgi.annotation..")
        .check(product);
  }

  @Test
  public void bundlesKnowOneAnotherOnlyThroughTheApiAndTheLibraries() {
    slices()
        .matching("org.netfocal.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(alwaysTrue(), resideInAnyPackage(API, FORMATS))
        .check(product);
  }

  @Test
  public void everythingElseIsInternal() {
    classes()
        .that()
        .resideOutsideOfPackages(API, FORMATS, "org.netfocal.wiring", "org.netfocal.cli..")
        .should()
        .resideInAPackage("..internal..")
        .check(product);
  }

  @Test
  public void osgiStaysAtTheEdges() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "..internal.osgi..",
            "org.netfocal.shell..",
            "org.netfocal.wiring",
            "org.netfocal.cli.launch")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.osgi.framework..", "org.osgi.service..", "org.osgi.util..", "org.apache.karaf..")
        .check(product);
  }

  @Test
  public void noDoorGoesPastTheServicesToTheStoreOrTheJournal() {
    noClasses()
        .that()
        .resideInAnyPackage(DOORS)
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.netfocal\\.api\\.(store\\.Store|journal\\.Journal)")
        .check(product);
  }

  @Test
  public void onlyTheStoreKnowsRocksDbAndOnlyDoorsKnowTheWeb() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.netfocal.store..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.rocksdb..")
        .check(product);
    noClasses()
        .that()
        .resideOutsideOfPackages(DOORS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax.servlet..", "javax.ws..", "org.apache.cxf..")
        .check(product);
  }

  @Test
  public void nothingUsesJavaSerialization() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\.Object(In|Out)putStream")
        .check(product);
  }
}
