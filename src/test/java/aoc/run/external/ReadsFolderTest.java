package aoc.run.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import aoc.cli.Sandbox;
import aoc.store.io.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ReadsFolderTest {
    private Sandbox box;

    @BeforeEach
    void start(@TempDir Path folder) {
        box = new Sandbox(folder);
        box.write("data/01.in", "mine");
    }

    private ReadsFolder open(String reads, String text) {
        return ReadsFolder.open(box.work, reads, text, new Environment(Map.of(), box.home, box.work, box.clock));
    }

    private Path copyOf(ReadsFolder folder) {
        return folder.apply(new Launch(List.of(), box.work, Map.of())).folder();
    }

    @Test
    void aScriptThatResolvesItsOwnPathFindsTheCaseButNoCookie() throws IOException {
        Path script = box.write("days/one.py", "code");
        box.write(".aoc-session", "cookie");

        try (ReadsFolder folder = open("data/01.in", "case")) {
            Launch launch = folder.apply(new Launch(List.of(script.toString()), box.work, Map.of()));

            assertThat(Path.of(launch.arguments().get(0)).toRealPath().resolveSibling("../data/01.in"))
                    .hasContent("case");
            assertThat(launch.folder().resolve(".aoc-session")).doesNotExist();
        }
    }

    @Test
    void whatAProgramWritesReachesNeitherTheWorkspaceNorTheNextCase() throws IOException {
        box.write("data/02.in", "second");
        box.write("one.py", "old");
        try (ReadsFolder folder = open("data/01.in", "case")) {
            for (String name : List.of("data/01.in", "data/02.in", "saved")) {
                Files.writeString(copyOf(folder).resolve(name), "written");
            }
        }
        box.write("one.py", "edited");

        try (ReadsFolder folder = open("data/01.in", "next")) {
            assertThat(copyOf(folder).resolve("data/01.in")).hasContent("next");
            assertThat(copyOf(folder).resolve("data/02.in")).hasContent("second");
            assertThat(copyOf(folder).resolve("one.py")).hasContent("edited");
            assertThat(copyOf(folder).resolve("saved")).doesNotExist();
        }
        assertThat(box.read("data/01.in") + box.read("data/02.in")).isEqualTo("minesecond");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkInTheWorkspaceLeadsNoWriteToTheUsersFile() throws IOException {
        Path outside = Files.createDirectory(box.home.resolve("private"));
        Files.writeString(outside.resolve("01.in"), "mine");
        Files.createSymbolicLink(box.work.resolve("in"), outside);
        Files.createSymbolicLink(box.work.resolve("also"), outside);
        Files.createSymbolicLink(box.work.resolve("loop"), box.work);

        try (ReadsFolder folder = open("in/01.in", "case")) {
            assertThat(copyOf(folder).resolve("in/01.in")).hasContent("case");
            Files.writeString(copyOf(folder).resolve("also/01.in"), "written");
        }
        assertThat(outside.resolve("01.in")).hasContent("mine");
    }

    @Test
    void twoRunsAtOnceHaveTheirOwnCasesEvenAboveTheRoot() {
        try (ReadsFolder one = open("../in/01.txt", "one");
                ReadsFolder two = open("../in/01.txt", "two")) {
            assertThat(copyOf(one).resolve("../in/01.txt")).hasContent("one");
            assertThat(copyOf(two).resolve("../in/01.txt")).hasContent("two");
        }
        assertThat(box.work.resolve("../in")).doesNotExist();
    }

    @Test
    void aCaseThatWasNotReadIsNoticedUnlessItIsTheUsersOwn() throws IOException {
        assumeTrue(new ReadWatch(box.write("probe", "text")).isSurelyUnread(), "reads leave no trace here");

        try (ReadsFolder folder = open("data/01.in", "case")) {
            assertThat(folder.whyIgnored().orElseThrow()).contains("not for this case");
            Files.readString(folder.file());
            assertThat(folder.whyIgnored()).isEmpty();
        }
        try (ReadsFolder folder = open("data/01.in", "mine\n")) {
            assertThat(folder.whyIgnored()).isEmpty();
        }
    }

    @Test
    void aFolderIsRefused() {
        assertThatThrownBy(() -> open("data", "case")).hasMessageContaining("must be a file's path");
    }

    @Test
    void theUsersFileIsTheInputOfItsYearUntilOneIsStoredAndKeepsItsAnswers() {
        box.write("aoc.json", "{\"year\": 2022, \"reads\": \"data/{dd}.in\"}");
        box.write("data/01.in", "1\n\n20\n\n300\n");
        box.write("data/11.in", "n,n\n");

        assertThat(box.run("run", "1", "--accept").out()).contains("300", "321");
        assertThat(box.run("run", "2017", "11", "--json").out()).doesNotContain("11.in");
        assertThat(box.read("inputs/2022/day01.json")).contains("321");
        assertThat(box.work.resolve("inputs/.gitignore")).exists();
        assertThat(box.work.resolve("data").toFile().list()).containsExactlyInAnyOrder("01.in", "11.in");

        box.write("inputs/2022/day01.txt", "1\n\n20\n\n7000\n");
        Sandbox.Result stored = box.run("run", "1");
        assertThat(stored.out()).contains("7021");
        assertThat(stored.exit()).isZero();
    }
}
