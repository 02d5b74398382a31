package aoc.show;

import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** A picture on its way into a file. No display is needed. */
public sealed interface ImageFile extends AutoCloseable permits ImageFile.Png, Gif {
    /** The final state, whole. */
    static ImageFile png(Path file) {
        return new Png(file);
    }

    /** An animation, written frame by frame. The file must be new or empty. */
    static ImageFile gif(Path file) throws IOException {
        return new Gif(file);
    }

    /** Takes a frame before the last. A fault in writing it is thrown by {@link #finish}. */
    default void add(FrameCanvas canvas) {}

    /** Takes the final state, and completes the file. */
    void finish(FrameCanvas canvas) throws IOException;

    @Override
    default void close() throws IOException {}

    /** A still. */
    record Png(Path file) implements ImageFile {
        private static final int SIZE = 1400;

        @Override
        public void finish(FrameCanvas canvas) throws IOException {
            ImageIO.write(Pixels.of(canvas, canvas.bounds(), SIZE), "png", file.toFile());
        }
    }
}
