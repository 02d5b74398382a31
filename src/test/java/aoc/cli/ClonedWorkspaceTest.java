package aoc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import aoc.cli.Sandbox.Result;
import aoc.store.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A workspace harms nothing outside it and leaks nothing, whoever made it. */
class ClonedWorkspaceTest extends OnMockSite {
    private Path outside;

    @BeforeEach
    void makeOutside() throws IOException {
        outside = Files.createDirectory(aoc.work.resolveSibling("outside"));
    }

    private void link(String path, Path target) throws IOException {
        Files.createDirectories(aoc.work.resolve(path).getParent());
        Files.createSymbolicLink(aoc.work.resolve(path), target);
    }

    private List<String> filesOutside() throws IOException {
        try (Stream<Path> files = Files.walk(outside)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> outside.relativize(file).toString())
                    .toList();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "aoc.json, init",
        ".gitignore, init",
        ".aoc/aoc-library.jar, init",
        "inputs/.gitignore, fetch 1",
        "inputs/2022/day01.txt, fetch 1 --force",
        "inputs/2022/day01.json, run 1 --accept",
        "inputs/2022/day01.html, read 1",
        "inputs/2022/day01.lock, submit 1"
    })
    void aLinkedFileOutsideIsNeitherChangedNorMade(String path, String command) throws IOException {
        Path target = Files.writeString(outside.resolve("other.json"), "{}");
        link(path, target);
        site.answer = asked -> MockSite.text(
                200, asked.endsWith("input") ? "1\n\n2\n\n3\n" : "<main><article class=day-desc><h2>--- Day 1: A ---");
        Result result = aoc.run(command.split(" "));
        assertThat(result.err()).contains("symbolic link");
        assertThat(target).hasContent("{}");
        Files.delete(target);
        assertThat(aoc.run(command.split(" ")).err()).contains("symbolic link");
        assertThat(filesOutside()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({".aoc, init", "src, init", "src/main, new 1", "samples, new 1", "inputs/2022, fetch 1"})
    void aLinkedFolderOutsideGetsNoFile(String path, String command) throws IOException {
        link(path, outside);
        Result result = aoc.run(command.split(" "));
        assertThat(result.err()).contains("outside the workspace");
        assertThat(result.exit()).isEqualTo(3);
        assertThat(filesOutside()).isEmpty();
    }

    @Test
    void aLinkDoesNotWriteToGitsOwnFiles() throws IOException {
        link(".aoc/aoc-library.jar", aoc.write(".git/config", "mine"));
        assertThat(aoc.run("init").exit()).isEqualTo(3);
        assertThat(aoc.read(".git/config")).isEqualTo("mine");
    }

    @Test
    void inputsMayLinkToAPrivateRepository() throws IOException {
        link("inputs", outside);
        site.answer = asked -> MockSite.text(200, "1\n\n2\n\n3\n");
        assertThat(aoc.run("fetch", "1").exit()).isZero();
        assertThat(aoc.run("run", "1", "--accept").exit()).isZero();
        assertThat(filesOutside())
                .contains("2022/day01.txt", "2022/day01.json")
                .allMatch(name -> name.startsWith("2022/"));
    }

    @Test
    void anInputMayLinkToAFileElsewhere() throws IOException {
        link("inputs/2022/day01.txt", Files.writeString(outside.resolve("input"), "1\n\n20\n\n300\n"));
        assertThat(aoc.run("run", "1").out()).contains("321");
    }

    @ParameterizedTest
    @CsvSource({
        "work/.aoc-session, 1",
        "home/.config/aoc/session, 1",
        "home/.adventofcode.session, 1",
        "home/.keys/private, 1",
        "outside/cookie.txt, 16"
    })
    void aSecretIsNotShownOrCopied(String place, int repeats) throws IOException {
        Path secret = aoc.write("../" + place, "feedc0de".repeat(repeats));
        for (String path : List.of("inputs/2022/day01.txt", "samples/2022/day02/a.txt", "Day.java.template")) {
            link(path, secret);
        }
        for (String command : List.of("run 1", "run 1 --json", "run 2 --sample", "fetch 1 --force", "new 3")) {
            Result result = aoc.run(command.split(" "));
            assertThat(result.out() + result.err()).contains("symbolic link").doesNotContain("feedc0de");
        }
        assertThat(aoc.work.resolve("inputs/2022").toFile().list()).containsExactly("day01.txt");
    }

    @Test
    void aPrivateFileIsNotSentAsTheCookie() throws IOException {
        aoc.variables.remove("AOC_SESSION");
        link(".aoc-session", aoc.write("../home/.password", "made-up"));
        assertThat(aoc.run("fetch", "1").err()).contains("symbolic link");
        assertThat(site.requests).isEmpty();
        Files.delete(aoc.work.resolve(".aoc-session"));
        link(".aoc-session", aoc.write("../home/.config/aoc/session", MockSite.COOKIE));
        assertThat(aoc.run("fetch", "1").exit()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "aoc.json"})
    void anotherUsersWorkspaceFurtherUpIsRefused(String theirs) throws IOException {
        Path above = aoc.write("../aoc.json", "{}").normalize().getParent();
        assertThat(Workspace.around(aoc.work).root()).isEqualTo(above);
        try {
            Files.setAttribute(above.resolve(theirs), "unix:uid", 54_321);
        } catch (IOException e) {
            abort("only root can give a file away");
        }
        assertThat(Workspace.around(aoc.work).root()).isEqualTo(aoc.work);
        Result refused = aoc.run("run", "1", "--sample");
        assertThat(refused.err()).contains("belongs to another user", "--workspace");
        assertThat(refused.exit()).isEqualTo(3);
        assertThat(aoc.run("run", "1", "--sample", "--workspace", "..").exit()).isZero();
        aoc.variables.put("AOC_SAFE_DIRECTORY", outside + ":" + above);
        assertThat(aoc.run("fetch", "1").exit()).isZero();
        assertThat(above.resolve("inputs/2022/day01.txt")).exists();
        aoc.variables.remove("AOC_SAFE_DIRECTORY");
        assertThat(aoc.run("init").exit()).isZero();
        assertThat(aoc.run("new", "1").exit()).isZero();
    }
}
