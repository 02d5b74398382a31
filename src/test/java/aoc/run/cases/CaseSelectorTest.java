package aoc.run.cases;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox;
import aoc.run.Registry;
import aoc.store.Case;
import aoc.store.Puzzle;
import aoc.store.io.Environment;
import aoc.store.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaseSelectorTest {
    private static final Registry BUNDLED = Registry.of(CaseSelectorTest.class.getClassLoader());

    private Sandbox sandbox;

    @BeforeEach
    void begin(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @Test
    void theInputIsSolvedAndIsTestedAfterTheSamples() {
        sandbox.write("samples/2022/day01/a.txt", "1\n");
        sandbox.write("samples/2022/day01/b.txt", "2\n");
        sandbox.write("inputs/2022/day01.txt", "3\n");
        CaseSelector selector = selector(null, true);
        assertThat(names(selector.toSolve())).containsExactly("inputs/2022/day01.txt");
        assertThat(names(selector.toTest(BUNDLED)))
                .containsExactly("samples/2022/day01/a.txt", "samples/2022/day01/b.txt", "inputs/2022/day01.txt");
        assertThat(names(selector.inPlaceOfInput())).containsExactly("samples/2022/day01/a.txt");
    }

    @Test
    void onlyABundledDayIsHeldToTheBundledSamples() {
        assertThat(selector(null, false).samples().cases()).isNotEmpty();
        assertThat(selector(null, true).samples().cases()).isEmpty();
    }

    @Test
    void whatIsAskedForReplacesTheUsualCases() {
        sandbox.write("inputs/2022/day01.txt", "3\n");
        sandbox.write("more/2022/day01/c.txt", "4\n");
        sandbox.write("one.txt", "5\n");
        assertThat(names(selector(new CaseSource.Folder(Path.of("more")), true).toTest(BUNDLED)))
                .containsExactly("more/2022/day01/c.txt");
        assertThat(names(selector(new CaseSource.OneFile(Path.of("one.txt")), true)
                        .toSolve()))
                .containsExactly("one.txt");
        assertThat(names(selector(new CaseSource.Samples(), true).toSolve())).isEmpty();
    }

    @Test
    void aMisnamedInputIsNotedAndNotRun() {
        sandbox.write("inputs/2022/day1.txt", "3\n");
        FoundCases found = selector(null, true).toSolve();
        assertThat(found.cases()).isEmpty();
        assertThat(found.notes()).singleElement().asString().contains("day1.txt");
    }

    private CaseSelector selector(CaseSource asked, boolean isOwnDay) {
        Environment environment = new Environment(Map.of(), sandbox.home, sandbox.work, sandbox.clock);
        return new CaseSelector(
                new Workspace(sandbox.work), environment, Optional.ofNullable(asked), new Puzzle(2022, 1), isOwnDay);
    }

    private static List<String> names(FoundCases found) {
        return found.cases().stream().map(Case::name).toList();
    }
}
