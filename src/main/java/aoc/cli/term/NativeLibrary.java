package aoc.cli.term;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.nativ.JLineNativeLoader;

/** JLine's native library, which the first use of this class loads. */
final class NativeLibrary {
    private static final int FIRST_JDK_THAT_WARNS = 24;

    /** Held, since a logger that is collected forgets its level. */
    private static final Logger LOG = Logger.getLogger("org.jline");

    /** False on a system that JLine has no library for, or where the temporary folder cannot hold one that runs. */
    static final boolean LOADED = load();

    private NativeLibrary() {}

    private static boolean load() {
        LOG.setLevel(Level.OFF);
        try {
            return loadsWithoutWarning() && JLineNativeLoader.initialize();
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            return false;
        }
    }

    private static boolean loadsWithoutWarning() throws ReflectiveOperationException {
        return Runtime.version().feature() < FIRST_JDK_THAT_WARNS
                || (Boolean) Module.class.getMethod("isNativeAccessEnabled").invoke(NativeLibrary.class.getModule());
    }
}
