package aoc.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.setup.ExistingSolutions.Proposal;
import aoc.run.compile.MainFinder;
import aoc.store.Puzzle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExistingSolutionsTest {
    private static final String MAIN = "void main() {}";

    @TempDir
    Path root;

    @Test
    void findsMainsOfSeveralYearsAndTheirInputs() throws IOException {
        write("src/me/y21/Day%d.java", MAIN, 1, 2);
        write("src/me/y22/Day%d.java", MAIN, 1, 14);
        write("src/me/y22/Day%d.java", "class Unfinished {}", 15);
        write("data/2022/%02d.txt", "", 1, 14);
        write("data/2022/%02d-sample.txt", "", 1, 2, 14);
        Proposal proposal = proposal();
        assertThat(proposal.settings())
                .isEqualTo(Map.of("main", "src/me/y{yy}/Day{day}.java", "reads", "data/{year}/{dd}.txt"));
        assertThat(proposal.puzzles()).hasSize(4);
        assertThat(proposal.year()).isEqualTo(2022);
    }

    @Test
    void takesTheInputsNameFromTheSourcesWhereTheFilesAreMissing() throws IOException {
        write("day%1$02d/Main%1$d.java", MAIN + " getResource(\"/d%d.txt\")", 3, 12);
        assertThat(proposal().settings())
                .isEqualTo(Map.of("main", "day{dd}/Main{day}.java", "reads", "src/main/resources/d{day}.txt"));
    }

    @Test
    void givesAScriptItsInputAsItAsks() throws IOException {
        write("my days/%d.py", "open(sys.argv[1])", 1, 2);
        assertThat(proposal().settings()).isEqualTo(Map.of("command", "python3 'my days/{day}.py' {input}"));
        write("my days/%d.py", "open('input.txt')", 1, 2);
        assertThat(proposal().settings()).containsEntry("reads", "input.txt");
        write("my days/%d.py", "sys.stdin.read()", 1, 2);
        assertThat(proposal().settings()).containsOnlyKeys("command");
        assertThat(proposal().inputKnown()).isTrue();
    }

    @Test
    void proposesNothingForOtherFilesOrBesideDaysWrittenForAoc() throws IOException {
        write("tools/md%d.py", "", 5);
        write("node_modules/day%d.js", "", 1, 2);
        assertThat(ExistingSolutions.in(root, 2020)).isEmpty();
        write("src/main/java/aoc/y2022/Day%02d.java", "import aoc.api.Solution; " + MAIN, 1, 2);
        assertThat(ExistingSolutions.in(root, 2020)).isEmpty();
    }

    @Test
    void aReadmeTellsTheYear() throws IOException {
        write("mine/README.md", "# Advent of Code 2019", 1);
        assertThat(ExistingSolutions.likelyYear(root.resolve("mine"), 2025)).isEqualTo(2019);
        assertThat(ExistingSolutions.likelyYear(root.resolve("aoc21"), 2025)).isEqualTo(2021);
        assertThat(ExistingSolutions.likelyYear(root.resolve("new"), 2025)).isEqualTo(2025);
    }

    @Test
    void findsMainsThatAreNamedAfterTheirPuzzles() throws IOException {
        write("src/day%d/Calories.java", MAIN, 1);
        write("src/day%d/Elf.java", "class Elf {}", 1);
        write("src/day%d/Scissors.java", MAIN, 2, 10);
        assertThat(proposal().settings()).containsEntry("main", "src/day{day}/*.java");
        for (String pattern : List.of("src/day1/*.java", "./src/day1/*", "day1.*", "src/day1*/*.java")) {
            assertThat(new MainFinder(root).find(pattern, new Puzzle(2020, 1)))
                    .containsExactly(root.resolve("src/day1/Calories.java"));
        }
    }

    @Test
    void runsAScriptForEachPartBesideItsInput() throws IOException {
        write("day%02d/part1.py", "open('./input.txt')", 1, 2);
        write("day%02d/part2.py", "", 1, 2);
        write("day%02d/input.txt", "", 1, 2);
        assertThat(proposal().settings())
                .containsEntry("command", "cd day{dd}/ && python3 part1.py && python3 part2.py")
                .containsEntry("reads", "day{dd}/input.txt");
    }

    private Proposal proposal() {
        return ExistingSolutions.in(root, 2020).orElseThrow();
    }

    private void write(String path, String text, int... days) throws IOException {
        for (int day : days) {
            Path file = root.resolve(path.formatted(day));
            Files.createDirectories(file.getParent());
            Files.writeString(file, text.formatted(day));
        }
    }
}
