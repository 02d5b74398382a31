package aoc.run.compile;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceTreeTest {
    @Test
    void aBundledDayLooksAtNoOtherBundledYearButTheUsersDayAtAll(@TempDir Path folder) {
        Sandbox checkout = new Sandbox(folder);
        checkout.write("src/main/resources/aoc/bundled.txt", "api\ny2021\ny2022\n");
        for (String name : List.of("api/Solution", "mine/Maps", "y2021/Day01", "y2022/Day14", "y2098/Day01")) {
            checkout.write("src/main/java/aoc/" + name + ".java", "");
        }
        SourceTree tree = new SourceTree(checkout.work);
        assertThat(tree.sourcesFor("aoc.y2022.Day14"))
                .containsExactly("aoc/mine/Maps.java", "aoc/y2022/Day14.java", "aoc/y2098/Day01.java");
        assertThat(tree.sourcesFor("aoc.y2098.Day01")).hasSize(4).contains("aoc/y2021/Day01.java");
    }
}
