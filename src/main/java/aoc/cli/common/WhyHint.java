package aoc.cli.common;

import aoc.run.cases.VariantCase;
import aoc.store.Case;
import aoc.store.Part;
import aoc.store.Puzzle;
import java.util.List;
import java.util.Optional;

/** Suggests {@code aoc why} after a wrong answer, if the solution is the user's and something can judge it. */
public record WhyHint(Context context, CaseOptions options) {
    /** For an answer to the stored input. */
    public void suggest(Puzzle puzzle, Part part) {
        suggest(puzzle, part, options.variant == null ? VariantCase.PLAIN : options.variant, "");
    }

    /** For an answer to any case but standard input, which cannot be read again. */
    public void suggest(Case source, Part part) {
        if (!options.readsStandardInput()) {
            String input = options.usesStoredInput() ? "" : " --input " + quoted(source.name());
            suggest(source.puzzle(), part, VariantCase.variantOf(source), input);
        }
    }

    private void suggest(Puzzle puzzle, Part part, String variant, String input) {
        boolean plain = variant.equals(VariantCase.PLAIN);
        if (plain && !new Solutions(context, options.bundled, options.command).isOwn(puzzle)) {
            return;
        }
        StringBuilder call = new StringBuilder("aoc why " + context.argumentsFor(puzzle) + " --part " + part.number());
        call.append(input).append(plain ? "" : " --variant " + variant);
        call.append(plain && options.command != null ? " --command " + quoted(options.command) : "");
        options.params.forEach((name, value) -> call.append(" --param ").append(quoted(name + "=" + value)));
        judgeOption(puzzle, variant)
                .ifPresent(
                        judge -> context.note("`" + call + judge + "` looks for a small input that shows the mistake"));
    }

    private Optional<String> judgeOption(Puzzle puzzle, String variant) {
        if (Solutions.JAR.has(puzzle)) {
            return Optional.of("");
        }
        List<String> variants = VariantChoice.in(context).of(puzzle);
        return variants.stream()
                .filter(name -> !name.equalsIgnoreCase(variant))
                .findFirst()
                .map(name -> " --against " + name);
    }

    private static String quoted(String word) {
        return word.matches("[\\w./=,:-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
