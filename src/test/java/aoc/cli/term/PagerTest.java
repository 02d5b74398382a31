package aoc.cli.term;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.store.io.Environment;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagerTest {
    @TempDir
    Path folder;

    @Test
    void aocPagerComesBeforePager() {
        Path seen = folder.resolve("seen");
        assertThat(show("★ text", Map.of("AOC_PAGER", "cat > '" + seen + "'", "PAGER", "false")))
                .isTrue();
        assertThat(seen).usingCharset("UTF-8").hasContent("★ text");
    }

    @Test
    void aPagerThatIsMissingLeavesTheTextToBePrinted() {
        assertThat(show("text", Map.of("PAGER", "no-such-pager 2>/dev/null"))).isFalse();
    }

    @Test
    void leavingBeforeTheEndIsNoFailure() {
        assertThat(show("line\n".repeat(100_000), Map.of("PAGER", "true"))).isTrue();
    }

    private boolean show(String text, Map<String, String> variables) {
        return new Pager(new Environment(variables, folder, folder, Clock.systemUTC())).show(text);
    }
}
