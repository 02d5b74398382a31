package aoc.cli.term;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Size;
import org.jline.terminal.impl.exec.ExecPty;
import org.jline.terminal.impl.exec.ExecTerminalProvider;
import org.jline.terminal.impl.jni.JniTerminalProvider;
import org.jline.terminal.spi.Pty;
import org.jline.terminal.spi.SystemStream;

/** A terminal of Linux, macOS or BSD. JLine's full terminal is not used, as it takes over the streams and signals. */
record UnixTerminal(Pty pty, Attributes usual) implements Device {
    static Optional<Device> open(int descriptor) {
        try {
            Pty pty = ptyOf(descriptor);
            return Optional.of(new UnixTerminal(pty, descriptor == 0 ? pty.getAttr() : null));
        } catch (IOException | UnsupportedOperationException noTerminal) {
            return Optional.empty();
        }
    }

    /** Each of JLine's providers is told of an output, and yet acts on standard input. */
    private static Pty ptyOf(int descriptor) throws IOException {
        if (NativeLibrary.LOADED) {
            JniTerminalProvider jni = new JniTerminalProvider();
            if (jni.isSystemStream(SystemStream.Input) && jni.isSystemStream(SystemStream.Output)) {
                return jni.current(SystemStream.Output);
            }
        }
        ExecTerminalProvider stty = new ExecTerminalProvider();
        return descriptor == 0 ? stty.current(SystemStream.Output) : new ExecPty(stty, null, "/dev/tty") {};
    }

    @Override
    public void set(Mode mode) throws IOException {
        Attributes attributes = new Attributes(usual);
        if (mode != Mode.USUAL) {
            attributes.setLocalFlag(LocalFlag.ECHO, false);
        }
        if (mode == Mode.SINGLE_KEYS) {
            attributes.setLocalFlag(LocalFlag.ICANON, false);
            attributes.setControlChar(ControlChar.VMIN, 1);
            attributes.setControlChar(ControlChar.VTIME, 0);
        }
        pty.setAttr(attributes);
    }

    @Override
    public Screen size() throws IOException {
        Size size = pty.getSize();
        return new Screen(size.getColumns(), size.getRows());
    }

    @Override
    public int poll(InputStream in) throws IOException {
        return in.available() > 0 ? in.read() : Keys.NONE;
    }
}
