import aoc.run.*;
import aoc.store.*;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

public class UsesTheRunner {
    public static void main(String[] args) {
        Registry registry = Registry.of(UsesTheRunner.class.getClassLoader());
        Puzzle crates = new Puzzle(2021, 1);
        List<Puzzle> days = List.of(crates, new Puzzle(2021, 2));
        Display display = outcomes -> outcomes.forEach(UsesTheRunner::print);
        new Runner(registry).loader(CaseLoader.inputsIn(Path.of(""))).display(display).run(days);
        new Runner(registry).loader(CaseLoader.samplesIn(Path.of(""))).onlyKnownAnswers().display(display).run(days);
        new Runner(registry)
                .loader(day -> List.of(Case.of(day, "wrong", "1\n\n2\n", Answers.of(2, 9)), Case.of(day, "malformed", "x", Answers.NONE)))
                .only(Part.TWO)
                .param("crates", "1")
                .timeout(Duration.ofSeconds(60))
                .afterEach(UsesTheRunner::print)
                .run(List.of(crates));
        print(new Runner(registry).run(Case.of(new Puzzle(2022, 1), "bundled", "1\n\n2\n\n3\n", Answers.of(3, 6))));
        System.out.println(crates.unlock() + " " + crates.className() + " " + Puzzle.daysIn(2025) + " " + registry.days(2022).size());
    }

    private static void print(Outcome outcome) {
        StringBuilder line = new StringBuilder(outcome.source().name().replace('\\', '/') + " failed=" + outcome.failed());
        for (Stage stage : outcome.stages()) {
            line.append(' ').append(stage.status());
            if (stage instanceof Stage.Answered answered) {
                line.append('=').append(answered.answer());
            } else if (stage instanceof Stage.Failed failed) {
                line.append('=').append(failed.fault());
            }
        }
        System.out.println(line + " expected " + outcome.expected().of(Part.ONE) + " " + outcome.expected().part2());
    }
}
