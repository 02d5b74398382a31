package aoc;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import aoc.cli.Main;
import aoc.cli.common.Action;
import aoc.run.Ide;
import aoc.run.worker.WorkerLoop;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.Console;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Command;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("aoc");

    /**
     * Each package, and the others that it may use: those of this project without {@code aoc.}, then libraries. A name
     * that ends in {@code ..} takes in the packages under it.
     */
    private static final String ARROWS = """
            api
            kit..            api
            y*..             api kit..
            store            api
            store.io         api store | com.fasterxml
            store.workspace  api store store.io | com.fasterxml
            run.stage        api store store.io
            run              api store.. run.stage
            run.cases        api store.. run
            run.compile      api store.. run run.stage | javax.tools javax.annotation org.apache.maven org.codehaus org.eclipse
            run.worker       api store run run.stage
            run.external     api kit.text store.. run run.stage run.compile | javax.tools com.sun.source
            run.picture      api store run run.stage
            run.bench        api store.. run run.stage | com.fasterxml com.sun.management jdk.jfr
            junit            store.. run run.compile | org.junit
            why..            api store.. run.. why..
            site.http        store.. | javax.net okhttp3 okio
            site.page        store.. | org.jsoup com.fasterxml
            site.examples    store site.page | org.jsoup
            site             api store.. site.http site.page site.examples | com.fasterxml okhttp3 org.jsoup
            show             api | javax.imageio org.w3c
            cli.term         store store.io show | org.jline
            cli.common       api store.. run.. site.. cli.term | picocli com.fasterxml
            cli.report       store.. run.. site.. cli.term cli.common | com.fasterxml
            cli.solve        store.. run.. site.. show cli.term cli.common cli.report | picocli com.fasterxml
            cli.bench        store.. run.. cli.term cli.common cli.report | picocli com.fasterxml
            cli.watch        api store.. run.. site.. cli.term cli.common cli.report | picocli
            cli.why          api store.. run.. why.. cli.term cli.common | picocli com.fasterxml
            cli.site         store.. run.. site.. cli.term cli.common cli.report | picocli com.fasterxml
            cli.setup        store.. run.. site.. cli.term cli.common cli.report cli.watch | picocli
            cli              store.. run.. site.. cli.. | picocli
            """;

    private static final Pattern ESCAPE_CODE = Pattern.compile("(?i)\\\\(0?33|u001b)\\[");

    static Stream<Arguments> arrows() {
        return ARROWS.lines().map(line -> (line + " ").split(" +", 2)).map(row -> arguments(row[0], row[1]));
    }

    @ParameterizedTest(name = "aoc.{0} needs only {1}")
    @MethodSource("arrows")
    void aPackageUsesOnlyThoseBelowIt(String name, String needs) {
        String[] halves = (needs + "|").split("\\|", -1);
        Stream<String> own = wordsOf(name + " " + halves[0]).map(word -> "aoc." + word);
        Stream<String> libraries = wordsOf("java " + halves[1]).map(word -> word + "..");
        classes()
                .that()
                .resideInAPackage("aoc." + name)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(Stream.concat(own, libraries).toArray(String[]::new))
                .check(PRODUCT);
    }

    private static Stream<String> wordsOf(String text) {
        return Stream.of(text.strip().split(" +"));
    }

    @Test
    void everyPackageHasItsArrows() {
        String[] listed =
                ARROWS.lines().map(line -> "aoc." + line.split(" ")[0]).toArray(String[]::new);
        classes().should().resideInAnyPackage(listed).check(PRODUCT);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("aoc.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    /** Whatever is public in a released package is kept for ever, so a name is added here only on purpose. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            aoc.store, Answers Case FileException Part Puzzle
            aoc.run,   BrokenDayException CaseLoader Display Ide Outcome Registry Runner RunnerInternals Stage StageListener Status
            aoc.junit, DayTests
            """)
    void aReleasedPackageShowsOnlyItsApi(String name, String shown) {
        assertThat(PRODUCT.getPackage(name).getClasses())
                .filteredOn(type -> type.isTopLevelClass()
                        && !type.isArray()
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .extracting(JavaClass::getSimpleName)
                .containsExactlyInAnyOrder(shown.split(" "));
    }

    /** The root command and the parser of plain calls, which stands in for it, are the two that start commands. */
    @Test
    void noCommandCallsAnother() {
        Set<String> dispatchers = Set.of("RootCommand", "PlainCall");
        List<JavaClass> commands = PRODUCT.stream()
                .filter(type -> type.isAssignableTo(Action.class) && type.isAnnotatedWith(Command.class))
                .toList();
        assertThat(commands).isNotEmpty();
        for (JavaClass command : commands) {
            assertThat(command.getDirectDependenciesToSelf())
                    .filteredOn(use -> !outermost(use.getOriginClass()).equals(command))
                    .filteredOn(use -> !dispatchers.contains(
                            outermost(use.getOriginClass()).getSimpleName()))
                    .isEmpty();
        }
    }

    private static JavaClass outermost(JavaClass type) {
        return type.getEnclosingClass().map(ArchitectureTest::outermost).orElse(type);
    }

    /** A worker's loop has a stream too, but that is the pipe to its parent. {@link Ide} stands in for Main in an IDE. */
    @Test
    void onlyTheCommandLinePrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("aoc.cli..")
                .and()
                .doNotBelongToAnyOf(Ide.class, WorkerLoop.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(PrintStream.class, PrintWriter.class, Console.class)
                .orShould()
                .callMethodWhere(target(name("printStackTrace")))
                .check(PRODUCT);
    }

    /** ArchUnit does not see string constants, so this reads the sources. */
    @Test
    void onlyTheTerminalPackageWritesEscapeCodes() throws IOException {
        Path sources = Path.of("src/main/java");
        Set<Path> folders = new HashSet<>();
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (ESCAPE_CODE.matcher(Files.readString(file)).find()) {
                    folders.add(file.getParent());
                }
            }
        }
        assertThat(folders).containsExactly(sources.resolve("aoc/cli/term"));
    }

    @Test
    void onlyMainReadsTheEnvironmentTheClockAndTheStreams() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Ide.class, Main.class)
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
