package aoc.cli.solve;

import aoc.cli.common.Context;
import aoc.cli.common.UsageException;
import aoc.cli.term.AnimationPlayer;
import aoc.cli.term.Screen;
import aoc.cli.term.Style;
import aoc.cli.term.Terminal;
import aoc.cli.term.TerminalView;
import aoc.run.Stage;
import aoc.run.picture.PictureRun;
import aoc.show.FrameCanvas;
import aoc.show.ImageFile;
import aoc.show.PictureBounds;
import aoc.store.FileException;
import aoc.store.io.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/**
 * Takes a picture to where it is wanted: a file, the terminal or a pipe.
 *
 * @param out null unless it is a file
 */
record PictureOutput(Context context, Path out, boolean animate, int frames) {
    private static final int MOST_FRAMES = 10_000;

    PictureOutput {
        if (out != null && !endsWith(out, ".png") && !endsWith(out, ".gif")) {
            throw new UsageException("--out takes a file that ends in .png or .gif, not '" + out + "'");
        } else if (out != null && animate && endsWith(out, ".png")) {
            throw new UsageException("a PNG is a still; for an animation, end --out in .gif");
        } else if (frames < 1 || frames > MOST_FRAMES) {
            throw new UsageException("--frames is from 1 to " + MOST_FRAMES);
        } else if (out != null) {
            checkWritable(context.workspace().writable(context.resolve(out)), out.toString());
        }
    }

    /** Drawing may take minutes, so a file is tried where the picture, or its first missing folder, will go. */
    private static void checkWritable(Path file, String name) {
        if (Files.isDirectory(file)) {
            throw new FileException(name, "cannot write it: it is a folder");
        }
        try {
            Path folder = (Files.exists(file) ? file.toRealPath() : file).getParent();
            while (!Files.exists(folder)) {
                folder = folder.getParent();
            }
            Files.delete(Files.createTempFile(folder, ".aoc", null));
        } catch (IOException e) {
            throw new FileException(name, "write", e);
        }
    }

    private static boolean endsWith(Path file, String suffix) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(suffix);
    }

    /** Draws the measured picture again, and gives what went wrong in that, if anything did. */
    Optional<Stage.Failed> show(PictureBounds bounds, PictureRun pictureRun, String title) {
        // The final state is a frame too.
        FrameCanvas canvas = new FrameCanvas(bounds, frames - 1);
        boolean onTerminal = out == null && context.out().interactive();
        Optional<Stage.Failed> failure = out != null
                ? write(canvas, pictureRun)
                : onTerminal ? draw(canvas, pictureRun) : print(canvas, pictureRun);
        if (failure.isEmpty()) {
            Terminal beside = onTerminal ? context.out() : context.err();
            beside.line((canvas.caption().isEmpty() ? "" : canvas.caption() + "  ")
                    + beside.paint(Style.DIM, "(" + title + ")"));
        }
        return failure;
    }

    private Optional<Stage.Failed> print(FrameCanvas canvas, PictureRun pictureRun) {
        if (animate) {
            context.note("--animate needs a terminal, so this is the final state");
        }
        Optional<Stage.Failed> failure = pictureRun.drawOn(canvas);
        if (failure.isEmpty()) {
            canvas.lines(context.out()::line);
        }
        return failure;
    }

    private Optional<Stage.Failed> draw(FrameCanvas canvas, PictureRun pictureRun) {
        Screen screen = Screen.of(context.environment(), context.out());
        boolean deep = context.environment().variable("COLORTERM").orElse("").matches("truecolor|24bit");
        TerminalView.Colours colours = deep ? TerminalView.Colours.TRUE : TerminalView.Colours.INDEXED;
        // Two rows are left for the caption and the prompt.
        TerminalView view = new TerminalView(
                screen.columns(),
                Math.max(1, screen.rows() - 2),
                context.out().colour() ? colours : TerminalView.Colours.NONE,
                context.out().unicode());
        Optional<Stage.Failed> failure = animate ? play(canvas, pictureRun, view) : pictureRun.drawOn(canvas);
        if (failure.isEmpty()) {
            view.lines(canvas).forEach(context.out()::trustedLine);
        }
        return failure;
    }

    private Optional<Stage.Failed> play(FrameCanvas canvas, PictureRun pictureRun, TerminalView view) {
        try (AnimationPlayer player = new AnimationPlayer(context.out().stream(), view)) {
            canvas.onFrame(player::show);
            return pictureRun.drawOn(canvas);
        }
    }

    /** The file is drawn aside first, so a failure leaves an older one as it was. */
    private Optional<Stage.Failed> write(FrameCanvas canvas, PictureRun pictureRun) {
        Path file = context.resolve(out);
        Path draft = null;
        try {
            draft = Files.createTempFile("aoc-picture", null);
            draft.toFile().deleteOnExit();
            try (ImageFile image = endsWith(out, ".gif") ? ImageFile.gif(draft) : ImageFile.png(draft)) {
                canvas.onFrame(image::add);
                context.err().progress("drawing " + out);
                Optional<Stage.Failed> failure = pictureRun.drawOn(canvas);
                if (failure.isPresent()) {
                    return failure;
                }
                image.finish(canvas);
            }
            try (InputStream drawn = Files.newInputStream(draft)) {
                AtomicFile.replace(file, drawn);
            }
            context.err().clearProgress();
            context.out().line("wrote " + context.show(file));
            return Optional.empty();
        } catch (IOException e) {
            throw new FileException(out.toString(), "write", e);
        } finally {
            if (draft != null) {
                draft.toFile().delete();
            }
        }
    }
}
