package aoc.run.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.NoSuchFileException;
import java.util.function.Consumer;
import javax.tools.SimpleJavaFileObject;

/** A file that the compiler or a processor writes, and may read again. */
final class MemoryFile extends SimpleJavaFileObject {
    private final Consumer<byte[]> onClose;
    private byte[] content;

    MemoryFile(String path, Kind kind, Consumer<byte[]> onClose) {
        super(URI.create("memory:/" + URLEncoder.encode(path, UTF_8)), kind);
        this.onClose = onClose;
    }

    @Override
    public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
            @Override
            public void close() {
                content = toByteArray();
                onClose.accept(content);
            }
        };
    }

    @Override
    public Writer openWriter() {
        return new OutputStreamWriter(openOutputStream(), UTF_8);
    }

    @Override
    public InputStream openInputStream() throws IOException {
        if (content == null) {
            throw new NoSuchFileException(getName());
        }
        return new ByteArrayInputStream(content);
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
        return new String(openInputStream().readAllBytes(), UTF_8);
    }
}
