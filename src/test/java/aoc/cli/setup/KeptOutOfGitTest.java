package aoc.cli.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.MockSite;
import aoc.cli.OnMockSite;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Git itself is the judge of what would be committed. */
class KeptOutOfGitTest extends OnMockSite {
    private String git(String... args) throws IOException {
        ProcessBuilder git = new ProcessBuilder(
                Stream.concat(Stream.of("git"), Stream.of(args)).toList());
        git.environment().keySet().removeIf(name -> !name.equals("PATH"));
        return new String(
                git.directory(aoc.work.toFile()).start().getInputStream().readAllBytes(), ISO_8859_1);
    }

    private String seenByGit() throws IOException {
        git("init");
        return git("ls-files", "--others", "--exclude-standard");
    }

    @ParameterizedTest
    @ValueSource(strings = {".DS_Store", "2022/.DS_Store", "Thumbs.db", ".gitkeep", "README.md"})
    void litterInInputsDoesNotExposeAnInput(String litter) throws IOException {
        aoc.write("inputs/" + litter, "");
        assertThat(aoc.run("fetch", "1").exit()).isZero();
        assertThat(seenByGit()).contains("inputs/.gitignore").doesNotContain("day01.txt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"  /inputs/\n\t*.aoc-session*\n", "/inputs/\t\n", "/inputs/\n!/inputs/\n", "a\r\nb"})
    void aLineThatGitDoesNotHeedIsAddedAgain(String old) throws IOException {
        aoc.write(".gitignore", old);
        Stream.of("inputs/a", ".aoc-session", ".aoc-session.bak", "#.aoc-session#")
                .forEach(name -> aoc.write(name, ""));
        aoc.run("init");
        assertThat(seenByGit()).contains("aoc.json").doesNotContain("inputs", "session");
        assertThat(aoc.read(".gitignore")).startsWith(old);
        assertThat(aoc.run("init").out()).doesNotContain("updated");
    }

    @Test
    void latin1IsKeptAndUtf16IsMadeReadable() throws IOException {
        byte[] latin1 = "caf\u00E9\n".getBytes(ISO_8859_1);
        Path file = aoc.write(".gitignore", latin1);
        aoc.run("init");
        assertThat(Files.readAllBytes(file)).startsWith(latin1).hasSizeGreaterThan(latin1.length);
        aoc.write(".gitignore", "\uFEFFmine\r\n/inputs/\r\n".getBytes(Charset.forName("UTF-16LE")));
        aoc.write("mine", "");
        aoc.write("inputs/a", "");
        aoc.run("init");
        assertThat(seenByGit()).contains("aoc.json").doesNotContain("mine", "inputs");
    }

    @Test
    void aCookieThatGitWouldCommitIsWarnedOf() throws IOException {
        git("init");
        aoc.write(".aoc-session", MockSite.COOKIE);
        aoc.write(".aoc-session.bak", MockSite.COOKIE);
        aoc.write(".aoc-session.example", "# paste it here");
        aoc.write(".gitignore", ".aoc-session\n");
        assertThat(aoc.run("fetch", "1").err())
                .containsOnlyOnce("git does not ignore")
                .contains(".aoc-session.bak");
        assertThat(aoc.run("init").err()).isEmpty();
        git("add", "--force", ".aoc-session");
        assertThat(aoc.run("fetch", "2").err()).contains("git tracks .aoc-session,");
        aoc.write(".aoc-session.example", "c0ffee00".repeat(16));
        assertThat(aoc.run("init").err()).contains("git does not ignore .aoc-session.example");
    }

    @Test
    void loginMakesTheConfigFolderPrivate() throws IOException {
        Path folder = Files.createDirectories(aoc.home.resolve(".config/aoc"));
        serve(200, "<header><div class=user>me</div><a href=/auth/logout>[Log Out]</a></header>");
        assertThat(aoc.typing(MockSite.COOKIE).run("login").exit()).isZero();
        assertThat(Files.getPosixFilePermissions(folder)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }
}
