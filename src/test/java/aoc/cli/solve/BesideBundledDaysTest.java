package aoc.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import aoc.store.workspace.FirstDays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A workspace must not notice that its year has been bundled. The tests' 2099 day 1 stands for such a day. */
class BesideBundledDaysTest {
    private static final String SOURCES = "src/main/java/aoc/";

    private Sandbox aoc;

    @BeforeEach
    void start(@TempDir Path folder) {
        aoc = new Sandbox(folder);
        aoc.write("in.txt", "7");
    }

    private void writeDay(String year, String name, String imports, String answer) {
        aoc.write(SOURCES + "y" + year + "/" + name + ".java", """
                package aoc.y%s;
                %s
                public class %s implements aoc.api.Solution<String> {
                    public String parse(aoc.api.Input input) { return ""; }
                    public Object part1(String text) { return %s; }
                }
                """.formatted(year, imports, name, answer));
    }

    private String listed(String year) {
        return aoc.run("list", year, "--json").json().findValues("day").toString();
    }

    @Test
    void aYearThatTheUserHasBegunGetsNoBundledDayUnlessItIsAskedFor() {
        assertThat(listed("2099")).isEqualTo("[1]");
        writeDay("2099", "Day02", "", "2");
        assertThat(listed("2099")).isEqualTo("[2]");
        assertThat(aoc.run("run", "2099", "1", "--input", "in.txt").err())
                .contains("no solution of yours", "--bundled");
        assertThat(aoc.run("run", "2099", "1", "--input", "in.txt", "--bundled").exit())
                .isZero();
        aoc.write("aoc.json", "{\"bundled\": true}");
        assertThat(listed("2099")).isEqualTo("[1, 2]");
    }

    @Test
    void aVariantIsNotComparedWithTheBundledDay() {
        writeDay("2099", "Day01Fast", "", "1");
        Result result = aoc.run("run", "2099", "1", "--input", "in.txt", "--variant", "all", "--json");
        assertThat(result.json().get("results")).hasSize(1);
    }

    @Test
    void theFirstBundledDaysStillStandIn() {
        writeDay("2022", "Day01", "", "1");
        assertThat(aoc.run("run", "2022", "14").exit()).isZero();
    }

    @Test
    void aBundledClassDoesNotHideTheUsersOfTheSameName() throws IOException {
        String[] bundled = laterBundledClass().split("\\.");
        String year = bundled[1].substring(1);
        String name = bundled[2];
        String day = name.equals("Day02") ? "03" : "02";
        String members = " { public static String whose() { return \"%s\"; } }";
        writeDay(year, "Day" + day, "import mine.*;", name + ".whose()");
        aoc.write("src/main/java/mine/Other.java", "package mine; class Other {}");

        Path imported = aoc.write(
                "src/main/java/mine/" + name + ".java",
                "package mine; public class " + name + members.formatted("imported"));
        assertThat(aoc.run("run", year, day, "--input", "in.txt").out()).contains("imported");
        Files.delete(imported);
        aoc.write(
                SOURCES + "y" + year + "/Shared.java",
                "package aoc.y" + year + ";\nclass " + name + members.formatted("beside"));
        assertThat(aoc.run("run", year, day, "--input", "in.txt").out()).contains("beside");
    }

    private static String laterBundledClass() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(SOURCES), 2)) {
            return files.filter(file -> file.toString().matches(".*y20\\d\\d.\\w+\\.java"))
                    .map(file -> "aoc." + file.getParent().getFileName() + "." + file.getFileName())
                    .filter(name -> !FirstDays.include(name))
                    .sorted()
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Test
    void newInACheckoutKeepsTheBundledDayAndSaysHowToWriteYourOwn() {
        aoc.write(SOURCES + "api/Solution.java", "");
        aoc.write("src/main/resources/aoc/bundled.txt", "api\ny2023\n");
        aoc.write(SOURCES + "y2023/Day01.java", "ours");
        Result result = aoc.run("new", "2023", "1");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains("Day01.java is the bundled solution", "aoc init");
        assertThat(aoc.read(SOURCES + "y2023/Day01.java")).isEqualTo("ours");
        assertThat(aoc.run("new", "2024", "1").err()).doesNotContain("bundled");
    }
}
