package aoc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import aoc.cli.Main;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Clock;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("aoc");

    @ParameterizedTest(name = "{0} needs only {1}")
    @CsvSource(textBlock = """
            aoc.api,   java
            aoc.kit,   aoc.api
            aoc.y*,    aoc.api aoc.kit
            aoc.store, aoc.api com.fasterxml
            aoc.run,   aoc.api aoc.store javax.tools com.sun.management jdk.jfr
            aoc.junit, aoc.store aoc.run org.junit
            aoc.site,  aoc.api aoc.store javax okhttp3 okio org.jsoup com.fasterxml
            aoc.show,  aoc.api javax.imageio org.w3c
            aoc.cli,   aoc.api aoc.store aoc.run aoc.site aoc.show picocli com.fasterxml
            """)
    void aPackageUsesOnlyThoseBelowIt(String name, String needs) {
        String[] allowed = Stream.of((name + " java " + needs).split(" "))
                .map(root -> root + "..")
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(name + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(PRODUCT);
    }

    @Test
    void onlyMainReadsTheEnvironmentTheClockAndTheStreams() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Main.class)
                .should()
                .callMethod(System.class, "getenv")
                .orShould()
                .callMethod(System.class, "getenv", String.class)
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(Clock.class, "systemUTC")
                .orShould()
                .accessField(System.class, "in")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(PRODUCT);
    }
}
