package aoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Java in the docs is compiled, so it cannot fall behind the API. */
class DocExamplesTest {
    @TempDir
    Path folder;

    @Test
    void eachLineOfTheToolkitPageGivesTheValueInItsComment() throws Exception {
        String checks = String.join("", blocksOf("docs/toolkit.md"))
                .replaceAll("(?m)^(\\S.*?) +// (.*)$", "assertThat(String.valueOf($1)).isEqualTo(\"$2\");");
        assertThat(checks).contains("assertThat");
        compile("Page", """
                import static org.assertj.core.api.Assertions.assertThat;
                import aoc.api.*; import aoc.kit.geometry.*; import aoc.kit.hex.*; import aoc.kit.math.*;
                import aoc.kit.search.*; import aoc.kit.text.*; import java.util.*; import java.util.function.*;
                import aoc.kit.collect.*; import aoc.kit.graph.*; import aoc.kit.parallel.*;
                public class Page implements Runnable { public void run() { %s } }
                """.formatted(checks));
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            ((Runnable) loader.loadClass("Page").getConstructor().newInstance()).run();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/days.md", "docs/library.md", "docs/pictures.md"})
    void eachClassOnAPageCompiles(String page) throws IOException {
        List<String> blocks = blocksOf(page);
        assertThat(blocks).isNotEmpty();
        for (String block : blocks) {
            compile(block.replaceAll("(?s).*?class (\\w+).*", "$1"), block);
        }
    }

    private static List<String> blocksOf(String page) throws IOException {
        return Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private void compile(String name, String source) throws IOException {
        Path file = Files.writeString(folder.resolve(name + ".java"), source);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-d", folder.toString(), file.toString());
        assertThat(exit).as("%s", errors).isZero();
    }
}
