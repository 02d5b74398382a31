package aoc.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.site.http.Server;
import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.io.AtomicFile;
import aoc.store.io.Environment;
import aoc.store.io.TextFile;
import aoc.store.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * The leaderboard that the user last named. It is one line in the config folder, which only its owner may read: the
 * number, the two years and any key. Each server has its own, so that a key goes only where it has been before.
 */
public final class LastBoard {
    private final Path file;
    private final Path home;
    private final Workspace workspace;
    private final Consumer<String> notes;

    /**
     * A board as it was asked for.
     *
     * @param defaultYear what the default year was then
     */
    public record Choice(BoardAddress address, int year, int defaultYear) {
        /** The board's year holds until the default year moves on, as it does when a new event begins. */
        public int yearFor(int defaultYearNow) {
            return defaultYearNow == defaultYear ? year : defaultYearNow;
        }
    }

    public LastBoard(Environment environment, Workspace workspace, Consumer<String> notes) {
        UUID server =
                UUID.nameUUIDFromBytes(Server.of(environment).base().toString().getBytes(UTF_8));
        this.file = environment.configFolder().resolve("leaderboard-" + server);
        this.home = environment.home();
        this.workspace = workspace;
        this.notes = notes;
    }

    /** Nothing if the file is missing or damaged. */
    public Optional<Choice> read() {
        try {
            String[] words = TextFile.read(file, file.toString()).strip().split(" ");
            if (words.length < 3) {
                return Optional.empty();
            }
            BoardAddress address =
                    BoardAddress.of(words[0], words.length > 3 ? Optional.of(words[3]) : Optional.empty());
            int year = new Puzzle(Integer.parseInt(words[1]), 1).year();
            return Optional.of(new Choice(address, year, Integer.parseInt(words[2])));
        } catch (FileException | IllegalArgumentException missingOrDamaged) {
            return Optional.empty();
        }
    }

    /** Naming the same board without its key keeps the key. A failure is only a note, since the board was shown. */
    public void remember(Choice choice) {
        long id = choice.address().id();
        Optional<String> key = choice.address().key();
        if (key.isPresent() && isInWorkspace()) {
            notes.accept("the link's key is not remembered, since " + file.getParent()
                    + " is inside this workspace; give the link once in another folder");
            key = Optional.empty();
        }
        if (key.isEmpty()) {
            key = read().map(Choice::address).filter(last -> last.id() == id).flatMap(BoardAddress::key);
        }
        String line = id + " " + choice.year() + " " + choice.defaultYear()
                + key.map(secret -> " " + secret).orElse("") + "\n";
        try {
            AtomicFile.replaceSecret(file, line.getBytes(UTF_8));
        } catch (FileException e) {
            notes.accept("the board could not be remembered: " + e.getMessage());
        }
    }

    /** Whether there was a board to forget. */
    public boolean forget() {
        try {
            return Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new FileException(file.toString(), "delete", e);
        }
    }

    /** A home folder that a command merely runs in is no workspace. */
    private boolean isInWorkspace() {
        Path root = real(workspace.root());
        boolean isOnlyHome =
                root.equals(real(home)) && Files.notExists(workspace.settings()) && Files.notExists(workspace.inputs());
        return real(file).startsWith(root) && !isOnlyHome;
    }

    /** With the links resolved in as much of the path as exists. */
    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            return path.getParent() == null ? path : real(path.getParent()).resolve(path.getFileName());
        }
    }
}
