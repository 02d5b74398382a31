package aoc.cli.term;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Arrays;
import java.util.Optional;
import org.jline.nativ.Kernel32;
import org.jline.utils.WriterOutputStream;

/** A console of Windows. */
public final class WindowsConsole implements Device {
    static final boolean IS_WINDOWS = File.separatorChar == '\\';

    private static final int LINE_INPUT = 0x2;
    private static final int ECHO_INPUT = 0x4;
    private static final int PROCESSED_OUTPUT = 0x1;
    private static final int ESCAPE_CODES = 0x4;

    private final long handle;
    private final int usual;

    private WindowsConsole(long handle, int usual) {
        this.handle = handle;
        this.usual = usual;
    }

    static Optional<Device> open(int descriptor) {
        if (!NativeLibrary.LOADED) {
            return Optional.empty();
        }
        int[] names = {Kernel32.STD_INPUT_HANDLE, Kernel32.STD_OUTPUT_HANDLE, Kernel32.STD_ERROR_HANDLE};
        long handle = Kernel32.GetStdHandle(names[descriptor]);
        int[] mode = new int[1];
        return Kernel32.GetConsoleMode(handle, mode) == 0
                ? Optional.empty()
                : Optional.of(new WindowsConsole(handle, mode[0]));
    }

    /**
     * A stream for UTF-8 and escape codes, if descriptor 1 or 2 is a console that knows them. It writes characters and
     * not bytes, so the console's code page neither matters nor changes.
     */
    public static Optional<OutputStream> output(int descriptor) {
        if (open(descriptor).orElse(null) instanceof WindowsConsole console
                && Kernel32.SetConsoleMode(console.handle, console.usual | PROCESSED_OUTPUT | ESCAPE_CODES) != 0) {
            return Optional.of(new WriterOutputStream(console.new Output(), UTF_8));
        }
        return Optional.empty();
    }

    @Override
    public void set(Mode mode) throws IOException {
        int off = switch (mode) {
            case USUAL -> 0;
            case HIDDEN_LINES -> ECHO_INPUT;
            case SINGLE_KEYS -> ECHO_INPUT | LINE_INPUT;
        };
        check(Kernel32.SetConsoleMode(handle, usual & ~off));
    }

    @Override
    public Screen size() throws IOException {
        Kernel32.CONSOLE_SCREEN_BUFFER_INFO info = new Kernel32.CONSOLE_SCREEN_BUFFER_INFO();
        check(Kernel32.GetConsoleScreenBufferInfo(handle, info));
        return new Screen(info.windowWidth(), info.windowHeight());
    }

    /** Java's own stream has nothing available here until Enter is pressed, so this reads the console's events. */
    @Override
    public int poll(InputStream in) throws IOException {
        while (hasEvents()) {
            for (Kernel32.INPUT_RECORD event : Kernel32.readConsoleInputHelper(handle, 1, false)) {
                if (event.eventType == Kernel32.INPUT_RECORD.KEY_EVENT
                        && event.keyEvent.keyDown
                        && event.keyEvent.uchar != 0) {
                    return event.keyEvent.uchar;
                }
            }
        }
        return Keys.NONE;
    }

    private boolean hasEvents() throws IOException {
        int[] count = new int[1];
        check(Kernel32.GetNumberOfConsoleInputEvents(handle, count));
        return count[0] > 0;
    }

    private static void check(int result) throws IOException {
        if (result == 0) {
            throw new IOException(Kernel32.getLastErrorMessage());
        }
    }

    private final class Output extends Writer {
        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            int[] written = new int[1];
            for (int done = 0; done < length; done += written[0]) {
                char[] rest = Arrays.copyOfRange(text, offset + done, offset + length);
                check(Kernel32.WriteConsoleW(handle, rest, rest.length, written, 0));
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
