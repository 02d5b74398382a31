package aoc.store.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Jimfs has the paths of Windows, but lets an open file be replaced, so that refusal is supplied here. */
class WindowsTest {
    private static final Map<String, String> APP_DATA = Map.of("AppData", "C:\\Roaming", "LOCALAPPDATA", "C:\\Local");

    private final FileSystem disk = Jimfs.newFileSystem(Configuration.windows());
    private final Path home = disk.getPath("C:\\Users\\A User");

    @AfterEach
    void close() throws IOException {
        disk.close();
    }

    private Environment with(Map<String, String> variables) {
        return new Environment(variables, home, home, Clock.systemUTC());
    }

    private Path file(String name) {
        AtomicFile.create(disk.getPath(name), new byte[0]);
        return disk.getPath(name);
    }

    @Test
    void aNewUsersFoldersAreInAppData() {
        assertThat(with(APP_DATA).configFolder()).hasToString("C:\\Roaming\\aoc");
        assertThat(with(APP_DATA).cacheFolder()).hasToString("C:\\Local\\aoc");
        assertThat(with(Map.of()).cacheFolder()).hasToString("C:\\Users\\A User\\.cache\\aoc");
        assertThat(with(Map.of("XDG_CONFIG_HOME", "C:\\x", "APPDATA", "C:\\y")).configFolder())
                .hasToString("C:\\x\\aoc");
    }

    @Test
    void foldersThatAreAlreadyInTheHomeStayInUse() {
        Path cookie = file(home + "\\.config\\aoc\\session");
        Path cached = file(home + "\\.cache\\aoc\\page");
        assertThat(with(APP_DATA).configFolder()).isEqualTo(cookie.getParent());
        assertThat(with(APP_DATA).cacheFolder()).isEqualTo(cached.getParent());
    }

    @Test
    void otherSystemsIgnoreAppDataAndKeepTheCaseOfNames() throws IOException {
        try (FileSystem unix = Jimfs.newFileSystem(Configuration.unix())) {
            Path own = unix.getPath("/home/user");
            var environment = new Environment(Map.of("APPDATA", "/x", "Path", "/y"), own, own, Clock.systemUTC());
            assertThat(environment.configFolder()).hasToString("/home/user/.config/aoc");
            assertThat(environment.variable("PATH")).isEmpty();
        }
    }

    @Test
    void programsAreFoundOnAnUntidyPathByTheirEndings() {
        file("C:\\Program Files\\maven\\mvn");
        Path maven = file("C:\\Program Files\\maven\\mvn.cmd");
        Path wrapper = file(home + "\\gradlew.bat");
        Map<String, String> variables = Map.of("Path", "C:\\no|where;/usr/bin:/bin;\"C:\\Program Files\\maven\";");
        assertThat(Executables.find("mvn", home, variables)).contains(maven);
        assertThat(Executables.find("mvn.cmd", home, variables)).contains(maven);
        assertThat(Executables.find(".\\gradlew", home, variables).map(Path::normalize))
                .contains(wrapper);
        assertThat(Executables.find("what?", home, variables)).isEmpty();
        assertThat(Executables.find("mvn", home, Map.of())).isEmpty();
    }

    @Test
    void filesAreCreatedReplacedAndLockedWithoutPosixPermissions() throws IOException {
        Path file = home.resolve("aoc\\session");
        AtomicFile.privateFolder(file.getParent());
        assertThat(AtomicFile.create(file, "first".getBytes(UTF_8))).isTrue();
        assertThat(AtomicFile.create(file, "second".getBytes(UTF_8))).isFalse();
        assertThat(Files.readString(file)).isEqualTo("first");
        String stored = LockFile.holding(home.resolve("lock"), () -> {}, () -> {
            AtomicFile.replaceSecret(file, "third".getBytes(UTF_8));
            return TextFile.read(file, "session");
        });
        assertThat(stored).isEqualTo("third");
        try (var entries = Files.list(file.getParent())) {
            assertThat(entries.toList()).containsExactly(file);
        }
    }

    @Test
    void aFileThatIsOpenForAMomentIsWaitedFor() throws IOException {
        AtomicInteger tries = new AtomicInteger();
        Windows.whenFree(home, () -> {
            if (tries.incrementAndGet() < 4) {
                throw new AccessDeniedException("open");
            }
        });
        assertThat(tries).hasValue(4);
    }

    @Test
    void aFileThatStaysOpenIsExplained() {
        assertThatThrownBy(() -> Windows.whenFree(home, () -> {
                    throw new AccessDeniedException("open");
                }))
                .hasMessageContaining("another program has it open");
    }

    @Test
    void quotesInAnArgumentAreEscaped() {
        assertThat(Windows.argument("C:\\a b\\")).isEqualTo("C:\\a b\\");
        assertThat(Windows.argument("cat \"$A\"")).isEqualTo("\"cat \\\"$A\\\"\"");
        assertThat(Windows.argument("a\\\"b\\c\\")).isEqualTo("\"a\\\\\\\"b\\c\\\\\"");
    }
}
