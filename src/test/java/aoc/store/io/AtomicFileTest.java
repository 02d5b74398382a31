package aoc.store.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.store.FileException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void ofManyCreatorsExactlyOneWinsAndNoDraftIsLeft() {
        Path file = folder.resolve("new/folder/a.txt");
        List<String> winners = IntStream.range(0, 8)
                .parallel()
                .mapToObj(Integer::toString)
                .filter(text -> AtomicFile.create(file, text.getBytes(UTF_8)))
                .toList();
        assertThat(winners).hasSize(1);
        assertThat(file).hasContent(winners.get(0));
        assertThat(file.getParent().toFile().list()).containsExactly("a.txt");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aNewFileGetsOrdinaryPermissionsAndASecretIsTheOwnersAlone() throws IOException {
        Path ordinary = Files.createFile(folder.resolve("ordinary"));
        Path file = folder.resolve("a");
        AtomicFile.replace(file, new byte[1]);
        assertThat(mode(file)).isEqualTo(mode(ordinary));
        AtomicFile.replaceSecret(file, new byte[1]);
        assertThat(mode(file)).isEqualTo("rw-------");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacingKeepsPermissionsAndLinks() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxrw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.replace(link, "new".getBytes(UTF_8));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(mode(file)).isEqualTo("rwxrw----");
    }

    @Test
    void aFileWhereAFolderShouldBeIsNamed() throws IOException {
        Path blocker = Files.createFile(folder.resolve("blocker"));
        assertThatThrownBy(() -> AtomicFile.create(blocker.resolve("a"), new byte[0]))
                .isInstanceOf(FileException.class)
                .hasMessageContaining(blocker + " is in the way");
    }

    private static String mode(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }
}
