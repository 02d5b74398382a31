package aoc.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.RootCommand;
import aoc.cli.common.Action;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PlainCallTest {
    @Property(tries = 1500, seed = "14")
    void readsWhatItAcceptsAsPicocliDoes(@ForAll boolean run, @ForAll("words") List<String> words) {
        String[] args =
                Stream.concat(Stream.of(run ? "run" : "test"), words.stream()).toArray(String[]::new);
        Optional<PlainCall> plain = PlainCall.of(args);
        Assume.that(plain.isPresent());
        RootCommand root = new RootCommand();
        Action action = root.commandLine(args)
                .parseArgs(args)
                .asCommandLineList()
                .get(1)
                .getCommand();
        assertThat(plain.get()).usingRecursiveComparison().isEqualTo(new PlainCall(action, root.workspace));
    }

    @Provide
    Arbitrary<List<String>> words() {
        return Arbitraries.of(
                        "1",
                        "2",
                        "2022",
                        "1-3",
                        "a b",
                        "@x",
                        "\"q\"",
                        "run",
                        "true",
                        "",
                        "-",
                        "--",
                        "-h",
                        "--all",
                        "--json",
                        "--sample",
                        "--bundled",
                        "--part",
                        "--input",
                        "--cases",
                        "--workspace",
                        "--accept",
                        "--part=1")
                .list()
                .ofMaxSize(4);
    }
}
