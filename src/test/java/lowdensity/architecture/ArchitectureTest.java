package lowdensity.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import lowdensity.cli.Main;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each may use only those before it. */
  private static final List<String> LAYERS =
      Stream.of(
              "geometry",
              "upper",
              "search",
              "index",
              "density.approximate",
              "density.exact",
              "density",
              "packedness",
              "jts",
              "track",
              "io.source",
              "io.reading",
              "io.table",
              "io.format",
              "io.format.delimited",
              "io.format.markup",
              "io.format.gis",
              "io.format.parquet",
              "io.format.osm",
              "io.format.graph",
              "io",
              "storage",
              "measure",
              "answers",
              "synthetic",
              "catalogue",
              "results",
              "judging",
              "experiment",
              "report.table",
              "report.chart",
              "report.witness",
              "report.page",
              "report.section",
              "report.paper",
              "report",
              "cli")
          .map(name -> "lowdensity." + name)
          .toList();

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    assertThat(PRODUCT).extracting(JavaClass::getPackageName).hasSameElementsAs(LAYERS);
    assertThat(
            PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> layer(use.getTargetClass()) > layer(use.getOriginClass()))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  /** −1 for the classes of libraries. */
  private static int layer(JavaClass type) {
    return LAYERS.indexOf(type.getPackageName());
  }

  /** As the second layer it can use nothing else of ours. */
  @Test
  void theCheckOfUpperBoundsSharesOnlyTheGeometryWithTheSearch() {
    assertThat(LAYERS).startsWith("lowdensity.geometry", "lowdensity.upper");
    noClasses()
        .that()
        .resideInAnyPackage("lowdensity.search", "lowdensity.index", "lowdensity.density..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("lowdensity.upper")
        .check(PRODUCT);
  }

  @Test
  void theAlgorithmsNeedOnlyTheJdk() {
    classes()
        .that()
        .resideInAnyPackage(
            LAYERS.subList(0, LAYERS.indexOf("lowdensity.jts")).toArray(String[]::new))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("lowdensity..", "java..", "org.jspecify.annotations")
        .check(PRODUCT);
  }

  @Test
  void onlyTheDataCommandCanReachTheNetwork() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(Downloader|Proxies).*")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(HttpURLConnection|Socket|http\\..*)")
        .check(PRODUCT);
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(Downloader|DataCommand).*")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("Downloader")
        .check(PRODUCT);
  }

  @Test
  void noStaticFieldCanBeReassigned() {
    fields().that().areStatic().should().beFinal().check(PRODUCT);
  }

  @Test
  void everyPackageDeclaresItsNullness() {
    for (String layer : LAYERS) {
      assertThat(
              PRODUCT.getPackage(layer).isAnnotatedWith(org.jspecify.annotations.NullMarked.class))
          .as(layer)
          .isTrue();
    }
  }
}
