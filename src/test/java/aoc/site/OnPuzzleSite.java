package aoc.site;

import aoc.cli.PuzzleSite;
import aoc.cli.Sandbox;
import aoc.store.Puzzle;
import aoc.store.io.Environment;
import aoc.store.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a workspace and a connection to a mock site, and no terminal. */
abstract class OnPuzzleSite {
    static final Puzzle DAY = new Puzzle(2022, 1);

    final List<String> notes = new ArrayList<>();
    Sandbox sandbox;
    PuzzleSite site;

    @BeforeEach
    final void startSite(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
        site = new PuzzleSite(sandbox);
    }

    @AfterEach
    final void stopSite() {
        site.close();
    }

    final SiteConnection connect() {
        Environment environment =
                new Environment(Map.copyOf(sandbox.variables), sandbox.home, sandbox.work, sandbox.clock);
        return new SiteConnection(environment, new Workspace(sandbox.work), notes::add, puzzle -> Optional.empty());
    }

    final void storeInput() {
        sandbox.write("inputs/2022/day01.txt", "1\n\n2\n\n3\n");
    }
}
