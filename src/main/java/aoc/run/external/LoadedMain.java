package aoc.run.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.workspace.Settings;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** A main that is called in this JVM, on new classes each time. */
public final class LoadedMain {
    private final List<Path> classPath;
    private final String className;
    private final List<Path> inputFiles;
    private final Settings settings;
    private final Puzzle puzzle;
    private final BiConsumer<InputStream, OutputStream> streams;

    /**
     * @param description that of the {@link MainSeat} in which this JVM started
     * @param streams makes two streams this JVM's standard input and output
     */
    public LoadedMain(
            List<String> description, Settings settings, Puzzle puzzle, BiConsumer<InputStream, OutputStream> streams) {
        this.streams = streams;
        classPath = pathsOf(description.get(0));
        className = description.get(1);
        inputFiles = pathsOf(description.get(2));
        this.settings = settings;
        this.puzzle = puzzle;
    }

    /** @throws java.lang.reflect.InvocationTargetException with what the main throws */
    public AnswerReading run(String text, Part part) throws IOException, ReflectiveOperationException {
        for (Path file : inputFiles) {
            Files.writeString(file, text);
        }
        Printed printed = new Printed();
        streams.accept(new ByteArrayInputStream(text.getBytes(UTF_8)), streamOnto(printed));
        List<URL> urls = new ArrayList<>();
        for (Path entry : classPath) {
            urls.add(entry.toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            Method main = loader.loadClass(className).getMethod("main", String[].class);
            main.setAccessible(true);
            main.invoke(null, (Object) new String[0]);
        }
        return AnswerReader.read(printed.text(), ProgramTrial.patternsOf(settings), puzzle.isLast())
                .get(part);
    }

    private static OutputStream streamOnto(Printed printed) {
        return new OutputStream() {
            @Override
            public void write(int oneByte) {
                printed.add(new byte[] {(byte) oneByte}, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                printed.add(Arrays.copyOfRange(bytes, offset, offset + length), length);
            }
        };
    }

    private static List<Path> pathsOf(String joined) {
        return Stream.of(joined.split(File.pathSeparator))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of)
                .toList();
    }
}
