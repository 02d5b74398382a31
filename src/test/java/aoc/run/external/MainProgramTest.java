package aoc.run.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.cli.Sandbox;
import aoc.store.Puzzle;
import aoc.store.io.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainProgramTest {
    private static final Puzzle DAY = new Puzzle(2022, 2);

    private Sandbox box;
    private Environment environment;

    @BeforeEach
    void start(@TempDir Path folder) {
        box = new Sandbox(folder);
        environment = new Environment(Map.of(), box.home, box.work, box.clock);
    }

    private MainProgram program(String pattern) {
        return new MainProgram(box.work, new DayPattern(pattern), environment);
    }

    private Launch launch(String pattern) {
        return program(pattern).launch(DAY, List.of());
    }

    private static String printing(String className, String value) {
        return "public class " + className + " { public static void main(String[] a) throws Exception {"
                + " System.out.print(" + value + "); } }\n";
    }

    private static String output(Launch launch) throws IOException {
        Process process = new ProcessBuilder(launch.arguments())
                .directory(launch.folder().toFile())
                .redirectErrorStream(true)
                .start();
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }

    @Test
    void aDayInItsOwnFolderUsesItsOwnClassesAndIsNotHurtByAnother() throws IOException {
        box.write("day01/Main.java", "class Main { broken");
        box.write("day01/Cell.java", "class Cell { static int size = 1; }");
        box.write("day01/Stack.java", "class Stack {}");
        box.write("day01/Shared.java", "class Shared { static int size = 10; }");
        box.write("day02/Cell.java", "class Cell { static int size = 2; }");
        box.write(
                "day02/Main.java",
                "import java.util.*;\n" + printing("Main", "new Stack<Integer>().push(Cell.size + Shared.size)"));

        assertThat(output(launch("day{dd}/Main.java"))).isEqualTo("12");
        assertThat(program("day{dd}/Main.java").has(new Puzzle(2022, 3))).isFalse();
    }

    @Test
    void aClassIsFoundInItsYearsModuleWithItsResourcesAndAnotherModulesClasses() throws IOException {
        for (String year : List.of("2021", "2022")) {
            box.write("aoc" + year + "/src/main/resources/year.txt", year);
            box.write(
                    "aoc" + year + "/src/main/java/elsewhere/Day2.java",
                    "// package wrong;\npackage me.days;\n" + printing("Day2", "lib.Text.of(\"/year.txt\")"));
        }
        box.write(
                "common/src/lib/Text.java",
                "package lib; public class Text { public static String of(String name) throws Exception {"
                        + " return new String(Text.class.getResourceAsStream(name).readAllBytes()); } }");

        assertThat(output(launch("me.days.Day{day}"))).isEqualTo("2022");
        assertThat(program("me.days.Day{day}").has(new Puzzle(2020, 2))).isFalse();
    }

    @Test
    void aFileNeedNotBeNamedAfterItsClassAndGetsADeepStackAndUtf8() throws IOException {
        box.write("day-02.java", """
                class Deep { static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); } }
                """ + printing("Solver", "\"█ }\" + Deep.depth(1_000_000)"));

        assertThat(output(launch("day-{dd}.java"))).isEqualTo("█ }1000000");
    }

    @Test
    void itIsCompiledAgainOnlyWhenASourceThatItUsesChanges() throws IOException {
        box.write("src/Day1.java", "class Day1 {}");
        box.write("src/Day2.java", printing("Day2", "Shared.SIZE"));
        box.write("src/Shared.java", "class Shared { static final int SIZE = 1; }");
        Launch first = launch("Day{day}");
        Path cached;
        try (Stream<Path> files = Files.walk(environment.cacheFolder())) {
            cached = files.filter(file -> file.endsWith("Day2")).findFirst().orElseThrow();
        }
        Files.setLastModifiedTime(cached, FileTime.fromMillis(0));

        box.write("src/Day1.java", "class Day1 { broken");
        assertThat(launch("Day{day}")).isEqualTo(first);
        assertThat(Files.getLastModifiedTime(cached).toMillis()).isZero();

        box.write("src/Shared.java", "class Shared { static final int SIZE = 2; }");
        assertThat(output(launch("Day{day}"))).isEqualTo("2");
    }

    @Test
    void aMainThatGoesUpForItsInputStartsInItsOwnFolder() throws IOException {
        box.write("inputs/2.txt", "mine");
        box.write(
                "java/Day2.java",
                printing("Day2", "new java.util.Scanner(new java.io.File(\"../inputs/2.txt\")).next()"));

        try (ReadsFolder folder = ReadsFolder.open(box.work, "inputs/2.txt", "case", environment)) {
            assertThat(output(folder.apply(launch("Day{day}")))).isEqualTo("case");
        }
    }

    @Test
    void aNeighboursTypeWinsOverTheJdksWhateverItsFileIsCalled() throws IOException {
        box.write("src/Types.java", "class Process {}");
        box.write("src/Day1.java", "class Thread {}\n" + printing("Day1", "broken"));
        box.write("src/Day2.java", printing("Day2", "Process.class.getName() + \" \" + Thread.class.getName()"));

        assertThat(output(launch("Day{day}"))).isEqualTo("Process java.lang.Thread");
    }

    @Test
    void theEndOfALongTraceStillSaysWhatWentWrongAndWhere() {
        byte[] trace = ("NoSuchFileException: in.txt" + "\n\tat java.base/Files.read(Files.java:1)".repeat(12)
                        + "\n\tat Day2.read(Day2.java:9)".repeat(1024))
                .getBytes(UTF_8);
        Printed printed = new Printed();
        printed.add(trace, trace.length);

        assertThat(printed.lastLines()).startsWith("NoSuchFileException: in.txt", "\tat Day2.read(Day2.java:9)");
    }

    @Test
    void aClassWithTwoSourcesIsRefused() {
        box.write("fast/Day2.java", printing("Day2", "1"));
        box.write("slow/Day2.java", printing("Day2", "2"));

        assertThatThrownBy(() -> launch("Day{day}")).hasMessageContaining("Day2 could be fast");
    }

    @Test
    void aCompactMainRunsOrNamesTheJdkThatItNeeds() throws IOException {
        box.write("Day02.java", "record Size(int n) {}\nvoid main() { System.out.print(new Size(7).n()); }");

        if (Runtime.version().feature() >= 21) {
            assertThat(output(launch("Day{dd}.java"))).isEqualTo("7");
        } else {
            assertThatThrownBy(() -> launch("Day{dd}.java")).hasMessageContaining("needs JDK 21");
        }
    }

    @Test
    void aCaseIsFoundAsAResourceAndFromTheModulesFolder() throws IOException {
        String reads = "y22/src/main/resources/d2.txt";
        box.write(reads, "mine");
        box.write(
                "y22/src/main/java/Day2.java",
                printing(
                        "Day2",
                        "new String(Day2.class.getResourceAsStream(\"/d2.txt\").readAllBytes()) + new"
                                + " java.util.Scanner(new java.io.File(\"src/main/resources/d2.txt\")).next()"));

        try (ReadsFolder folder = ReadsFolder.open(box.work, reads, "case", environment)) {
            assertThat(output(folder.apply(launch("Day{day}")))).isEqualTo("casecase");
            assertThat(folder.whyIgnored()).isEmpty();
        }
    }
}
