package aoc.run.compile;

import aoc.run.BrokenDayException;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import javax.annotation.processing.Processor;

/** The annotation processors in some jars. Their classes stay loaded, so that they warm up with the compiler. */
final class Processors implements AutoCloseable {
    private static final Pattern ANNOTATION =
            Pattern.compile("@(?!(?:Override|SuppressWarnings|FunctionalInterface|SafeVarargs|Deprecated|Title)\\b)"
                    + "(?:\\w+\\.)*[A-Z]|import\\s+lombok|lombok\\.va[lr]");

    private final URLClassLoader loader;

    Processors(List<Path> jars) {
        loader = new URLClassLoader(Libraries.urlsOf(jars), ClassLoader.getPlatformClassLoader());
    }

    /** Whether a processor may have work to do in this source. */
    boolean apply(String source) {
        return loader.findResource("META-INF/services/" + Processor.class.getName()) != null
                && ANNOTATION.matcher(source).find();
    }

    /** A processor serves one run of the compiler, so each call makes new ones. */
    List<Processor> create() {
        silenceUnsafeWarning();
        List<Processor> processors = new ArrayList<>();
        try {
            ServiceLoader.load(Processor.class, loader).forEach(processors::add);
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new BrokenDayException("cannot load an annotation processor: " + e.getMessage(), e);
        }
        return processors;
    }

    /** What to tell the user of a crash while processors ran. They lean on the compiler's internals, which change. */
    static String describe(Throwable crash) {
        Throwable cause = crash;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return "an annotation processor failed: " + cause + "\nIf it is Lombok, give it a version that supports JDK "
                + Runtime.version().feature() + " in pom.xml.";
    }

    /**
     * From JDK 24 on, Lombok's use of {@code Unsafe} prints four lines that the user can do nothing about. The option
     * that allows it stops an older JVM from starting, so this marks the warning as given. Tells whether it could.
     */
    private static boolean silenceUnsafeWarning() {
        try {
            Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
            return true;
        } catch (ReflectiveOperationException | RuntimeException e) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
