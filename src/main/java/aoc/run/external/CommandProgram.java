package aoc.run.external;

import aoc.store.Puzzle;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The days that a command solves, in any language. It starts in the workspace's root. */
public final class CommandProgram implements Program {
    /** Only sources are watched, since a file that the program itself writes would start it again for ever. */
    private static final Set<String> SOURCE_ENDINGS = Set.of("""
            adb ads apl asm awk bas bash bqn c cbl cc cjs clj cljc cljs cob cpp cr cs csx cxx d dart el elm erl ex exs
            f f90 f95 factor fish fnl fs fsx gleam go groovy h hh hpp hs hx idr ijs janet java jl jq js k kt kts lean
            lhs lisp lua m mjs ml mli mojo nim nix nu odin pas php pl pm pro ps1 purs py pyx q r raku rb rkt roc rs s
            sc scala scm sed sh sml sql swift tcl toml ts ua v vb wl zig zsh""".split("\\s+"));

    private static final Set<String> NOT_SOURCE_FOLDERS = Set.of(
            "target", "build", "_build", "out", "obj", "dist", "dist-newstyle", "node_modules", "venv", "__pycache__");

    private static final int YEARS_SEARCHED = 30;

    private final CommandText command;
    private final Path root;
    private Boolean namesFiles;

    /** @throws IllegalArgumentException with a message for the user, if the text is no command */
    public CommandProgram(String text, Path root) {
        command = new CommandText(text);
        this.root = root;
    }

    /**
     * A word such as {@code day{dd}.py} is taken for a file if it is one on some day. A day is written unless it lacks
     * all such files; a command such as {@code cargo run --bin day{dd}} has none, and so has every day.
     */
    @Override
    public boolean has(Puzzle puzzle) {
        if (namesFiles == null) {
            namesFiles = IntStream.range(Puzzle.FIRST_YEAR, Puzzle.FIRST_YEAR + YEARS_SEARCHED)
                    .anyMatch(year -> Puzzle.allOf(year).stream().anyMatch(this::hasFile));
        }
        return !namesFiles || hasFile(puzzle);
    }

    private boolean hasFile(Puzzle puzzle) {
        return command.words().stream()
                .anyMatch(word -> word.namesDay() && fileOf(word, puzzle).isPresent());
    }

    private Optional<Path> fileOf(DayPattern word, Puzzle puzzle) {
        try {
            return Optional.of(root.resolve(word.fill(puzzle)).normalize()).filter(Files::exists);
        } catch (InvalidPathException noPath) {
            return Optional.empty();
        }
    }

    @Override
    public boolean takesPath() {
        return command.words().stream().anyMatch(DayPattern::namesInput);
    }

    /** The workspace's files in a known language, and those that the command names. */
    @Override
    public List<Path> sources(Puzzle puzzle) {
        List<Path> files = new ArrayList<>();
        for (DayPattern word : command.words()) {
            if (!command.writes(word)) {
                fileOf(word, puzzle).filter(Files::isRegularFile).ifPresent(files::add);
            }
        }
        try {
            Files.walkFileTree(root.toRealPath(), new SourceFinder(root.toRealPath(), files));
        } catch (IOException gone) {
            return files;
        }
        return files;
    }

    @Override
    public Launch launch(Puzzle puzzle, Path input) {
        return command.launch(puzzle, input, root);
    }

    private static final class SourceFinder extends SimpleFileVisitor<Path> {
        private final Path top;
        private final List<Path> found;

        SourceFinder(Path top, List<Path> found) {
            this.top = top;
            this.found = found;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            String name = folder.equals(top) ? "" : folder.getFileName().toString();
            boolean skip = name.startsWith(".") || NOT_SOURCE_FOLDERS.contains(name);
            return skip ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
            int dot = name.lastIndexOf('.');
            if (dot > 0 && !name.startsWith(".") && SOURCE_ENDINGS.contains(name.substring(dot + 1))) {
                found.add(file);
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
            return FileVisitResult.CONTINUE;
        }
    }
}
