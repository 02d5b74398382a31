package aoc.cli;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.solve.OwnDaysTest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Options that cut the cost of the short-lived JVMs that tests start: only the quick compiler, and a class-data archive
 * that has javac in it. The archive holds the JDK's classes alone, so it fits any class path and outlasts any edit.
 */
public final class QuickJvm {
    static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

    private static final Path FOLDER =
            Path.of("target/test-archive", Runtime.version().toString()).toAbsolutePath();
    private static final Path ARCHIVE = FOLDER.resolve("jdk.jsa");

    private QuickJvm() {}

    /** A command that starts {@code java} with these arguments. */
    public static String[] command(String... arguments) {
        return Stream.of(List.of(Shell.JAVA), options(), List.of(arguments))
                .flatMap(List::stream)
                .toArray(String[]::new);
    }

    /** The options for a shell to split into words, and so without the archive if its path would not survive that. */
    public static String words() {
        return options().stream()
                .filter(option -> option.matches("[\\w:=/.+-]+"))
                .collect(Collectors.joining(" "));
    }

    private static synchronized List<String> options() {
        try (FileChannel lock = FileChannel.open(Files.createDirectories(FOLDER).resolve("lock"), CREATE, WRITE)) {
            // The other fork may want it at the same time.
            lock.lock();
            if (!Files.exists(ARCHIVE)) {
                makeArchive();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
        return List.of(QUICK_COMPILER, "-XX:SharedArchiveFile=" + ARCHIVE);
    }

    private static void makeArchive() throws IOException, InterruptedException {
        Shell shell = new Shell(Files.createTempDirectory(FOLDER, "rehearsal"));
        shell.files.write("aoc.json", "{\"year\": 2022}");
        shell.files.write("inputs/2022/day01.txt", "abc");
        shell.files.write("src/main/java/aoc/y2022/Day01.java", OwnDaysTest.day(1, "return text + 1;"));
        Path jar = Files.copy(Shell.JAR, shell.files.home.resolve("aoc.jar"));
        String list = "-XX:DumpLoadedClassList=classes";
        java(shell, QUICK_COMPILER, list, "-jar", jar.toString(), "run", "1", "--json", "--timeout", "60");
        java(shell, "-Xshare:dump", "-XX:SharedClassListFile=classes", "-XX:SharedArchiveFile=jdk.jsa");
        Files.move(shell.files.work.resolve("jdk.jsa"), ARCHIVE);
    }

    private static void java(Shell shell, String... arguments) throws IOException, InterruptedException {
        Sandbox.Result result = shell.run(
                Stream.concat(Stream.of(Shell.JAVA), Stream.of(arguments)).toArray(String[]::new));
        assertThat(result.exit()).as(result.out() + result.err()).isZero();
    }
}
