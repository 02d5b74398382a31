package aoc.why.shapes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the real input and the samples have in common. A day may rely on any of it, so on an input that breaks a habit
 * it may fail for a reason that is no mistake.
 */
public final class Habits {
    private static final int MOST_SECTIONS = 3;
    private static final int MOST_ANCHORS = 3;
    /** What fewer lines have in common may be chance. */
    private static final int ENOUGH_LINES = 6;

    private static final int LONGEST_HEADING = 30;
    /** A first line is a heading if none of so many after it is of its kind. */
    private static final int HEADING_DISTANCE = 50;

    /** Starts the traits that one input alone cannot vouch for, and that {@link Strictness#STRUCTURE} ignores. */
    private static final String EXACTLY = "exactly";

    /** The number of blocks if each has its own role, or 0 if they are a list. */
    private final int sections;

    private final Set<Integer> alphabet;
    private final List<Forms> forms = new ArrayList<>();
    private final List<Boolean> pictures = new ArrayList<>();
    private final Optional<Names> names;
    private final Optional<Nesting> nesting;
    private final Optional<Numbering> numbering;
    private final Set<String> anchors;
    private final Set<String> shared;
    private final boolean complete;

    /** The samples must be ones that the day gets right. */
    public Habits(String real, List<String> samples) {
        List<String> inputs = Stream.concat(Stream.of(real), samples.stream()).toList();
        int count = Text.blocks(real).size();
        sections = count <= MOST_SECTIONS
                        && inputs.stream().allMatch(input -> Text.blocks(input).size() == count)
                ? count
                : 0;
        alphabet = inputs.stream().flatMapToInt(String::chars).boxed().collect(Collectors.toSet());
        Set<String> vocabulary = vocabularyOf(real, samples);
        for (int section = 0; section < Math.max(1, sections); section++) {
            int index = section;
            List<List<String>> blocks = inputs.stream()
                    .map(Text::blocks)
                    .flatMap(all -> sections == 0 ? all.stream() : Stream.of(all.get(index)))
                    .toList();
            forms.add(new Forms(sections == 0 ? real : Text.join(blocks.get(0)), blocks, vocabulary));
            pictures.add(Board.isPicture(blocks.get(0))
                    && blocks.stream().allMatch(Board::isRectangle)
                    && blocks.stream().filter(Board::isPicture).count() >= Math.min(2, blocks.size()));
        }
        names = Names.of(real, samples);
        nesting = Nesting.of(real);
        numbering = Numbering.of(real);
        anchors = pictures.contains(true) || samples.isEmpty() ? Set.of() : anchorsOf(real, samples);
        complete = real.lines().count() >= ENOUGH_LINES
                && !Tables.traitsOf(Text.blocks(real)).isEmpty();
        shared = traits(real);
        if (real.lines().count() < ENOUGH_LINES) {
            shared.removeIf(trait -> trait.startsWith("odd lists") || trait.startsWith("even lists"));
        }
        samples.forEach(sample -> shared.retainAll(traits(sample)));
        if (samples.isEmpty()) {
            String first = real.lines().findFirst().orElse("");
            boolean heading = real.lines().count() > 20
                    && !pictures.get(0)
                    && first.length() <= LONGEST_HEADING
                    && first.chars().noneMatch(Character::isDigit)
                    && real.lines()
                                    .map(Habits::marksOf)
                                    .filter(marksOf(first)::equals)
                                    .count()
                            == 1;
            shared.removeIf(trait -> trait.startsWith(EXACTLY) || (!heading && trait.startsWith("first line")));
        }
    }

    /** The ways to cut this input, coarsest first. */
    public List<Shape> shapes() {
        List<Shape> shapes = new ArrayList<>(List.of(LineCuts::blocks, GridCuts::smaller));
        nesting.ifPresent(shapes::add);
        names.ifPresent(shapes::add);
        shapes.addAll(List.of(LineCuts::beginnings, LineCuts::lines, LineCuts::indented, ItemCuts::columns));
        if (pictures.contains(false)) {
            shapes.addAll(List.of(MentionCuts::values, MentionCuts::letters));
            shapes.add(ItemCuts.inEachLine(ItemCuts::brackets));
            shapes.add(ItemCuts.inEachLine(ItemCuts::entries));
            shapes.add(ItemCuts.inEachLine(ItemCuts::items));
            shapes.add(ItemCuts.inEachLine(ItemCuts::characters));
            shapes.add(NumberCuts::cuts);
        }
        shapes.addAll(List.of(GridCuts::blanked, LineCuts::pairs));
        return shapes;
    }

    /** Mends what any cut would break: ids count up again. */
    public String mend(String text) {
        return numbering.map(ids -> ids.renumber(text)).orElse(text);
    }

    /** Whether the text could be an input of the same puzzle, as far as the known ones tell. */
    public boolean allow(String text, Strictness strictness) {
        List<List<String>> blocks = Text.blocks(text);
        if (text.isBlank() || (sections > 0 && blocks.size() != sections)) {
            return false;
        }
        for (int b = 0; b < blocks.size(); b++) {
            List<String> block = blocks.get(b);
            boolean allowed = isPicture(b)
                    ? Board.isRectangle(block)
                            && Math.min(block.size(), block.get(0).length()) >= Board.LEAST_SIDE
                    : !block.isEmpty() && formsOf(b).allow(block, strictness);
            if (!allowed) {
                return false;
            }
        }
        Set<String> traits = traits(text);
        return text.chars()
                        .allMatch(c -> alphabet.contains(c)
                                || (strictness != Strictness.ALL && Character.isDigit(c) && !pictures.contains(true)))
                && shared.stream()
                        .allMatch(trait ->
                                traits.contains(trait) || (strictness != Strictness.ALL && trait.startsWith(EXACTLY)));
    }

    boolean isPicture(int block) {
        return pictures.get(sections == 0 ? 0 : block);
    }

    Forms formsOf(int block) {
        return forms.get(sections == 0 ? 0 : block);
    }

    /** Whether each block has a role of its own, or they are a list. */
    boolean hasSections() {
        return sections > 0;
    }

    private Set<String> traits(String text) {
        List<List<String>> blocks = Text.blocks(text);
        List<String> lines = Text.lines(text);
        Set<String> traits = new HashSet<>();
        if (sections > 0) {
            for (int b = 0; b < sections; b++) {
                String suffix = " in block " + b;
                traitsOf(blocks.get(b), b).forEach(trait -> traits.add(trait + suffix));
            }
        } else {
            traits.addAll(traitsOf(blocks.get(blocks.size() - 1), 0));
            blocks.forEach(block -> traits.retainAll(traitsOf(block, 0)));
            if (blocks.stream().skip(1).map(List::size).distinct().count() == 1) {
                traits.add("later blocks have " + blocks.get(1).size() + " lines");
            }
        }
        if (complete) {
            traits.addAll(Tables.traitsOf(blocks));
        }
        if (sections == 0 && blocks.get(0).size() == 1 && blocks.size() > 1) {
            traits.add("a line of its own comes first");
        }
        if (blocks.stream().noneMatch(block -> block.size() == 1 && block.get(0).endsWith(":"))) {
            traits.add(EXACTLY + " no heading stands alone");
        }
        if (lines.size() > 1 && !isPicture(0)) {
            if (lines.lastIndexOf(lines.get(0)) == 0) {
                traits.add("first line " + lines.get(0));
            }
            String kind = kindOfHeading(lines.get(0));
            if (lines.stream()
                            .skip(1)
                            .limit(HEADING_DISTANCE)
                            .map(this::kindOfHeading)
                            .noneMatch(kind::equals)
                    && sections == 0) {
                traits.add("headed by " + kind);
            }
            traits.add(EXACTLY + " last line " + lines.get(lines.size() - 1));
        }
        names.ifPresent(found -> traits.addAll(found.traits(text)));
        numbering.filter(ids -> !ids.refersToItself(text)).ifPresent(ids -> traits.add("no id is used under itself"));
        nesting.filter(found -> found.holdsIn(text)).ifPresent(found -> traits.add("well nested"));
        if (!anchors.isEmpty()) {
            wordsOf(text).stream().filter(anchors::contains).forEach(word -> traits.add("mentions " + word));
        }
        return traits;
    }

    private String kindOfHeading(String line) {
        return formsOf(0).kindOf(line) + (line.chars().anyMatch(Character::isDigit) ? " with numbers" : "");
    }

    private Set<String> traitsOf(List<String> block, int index) {
        if (isPicture(index) && Board.isRectangle(block)) {
            return new Board(block).traits();
        }
        List<List<Token>> numbers =
                block.stream().map(line -> Token.allIn(line, Token.Type.NUMBER)).toList();
        List<Long> firsts = numbers.stream()
                .filter(row -> !row.isEmpty())
                .map(row -> row.get(0).value())
                .toList();
        Map<String, Boolean> traits = new HashMap<>();
        traits.put("one line", block.size() == 1);
        traits.put("two lines", block.size() == 2);
        traits.put(EXACTLY + " " + block.size() + " lines", true);
        traits.put(EXACTLY + " lines in threes", block.size() % 3 == 0);
        traits.put("distinct lines", new HashSet<>(block).size() == block.size());
        traits.put("balanced brackets", block.stream().allMatch(ItemCuts::isBalanced));
        traits.put(
                "even words",
                block.size() > 0
                        && block.stream()
                                .allMatch(line ->
                                        line.length() % 2 == 0 && line.chars().allMatch(Character::isLetter)));
        traits.put(
                "equal words",
                Board.isRectangle(block)
                        && block.stream().allMatch(line -> line.chars().allMatch(Character::isLetterOrDigit)));
        traits.put(EXACTLY + " equal widths", Board.isRectangle(block));
        traits.put(
                "equal counts of numbers",
                numbers.stream().map(List::size).distinct().count() == 1);
        traits.put("sorted", firsts.equals(firsts.stream().sorted().toList()));
        traits.put("distinct first numbers", new HashSet<>(firsts).size() == firsts.size());
        traits.put(
                "distinct numbers in a line",
                numbers.stream()
                        .allMatch(
                                row -> row.stream().map(Token::text).distinct().count() == row.size()));
        traits.put(
                EXACTLY + " distinct numbers",
                numbers.stream().flatMap(List::stream).map(Token::text).allMatch(new HashSet<String>()::add));
        traits.put("odd lists", numbers.stream().allMatch(row -> row.size() % 2 == 1));
        traits.put("even lists", numbers.stream().allMatch(row -> row.size() % 2 == 0));
        traits.put(EXACTLY + " one zero", block.stream().filter("0"::equals).count() == 1);
        traits.values().removeIf(holds -> !holds);
        return new HashSet<>(traits.keySet());
    }

    /** The few rare names that every input has, such as that of a start. Most of two letters agree by chance. */
    private Set<String> anchorsOf(String real, List<String> samples) {
        Map<String, Long> counts =
                wordsOf(real).stream().collect(Collectors.groupingBy(word -> word, Collectors.counting()));
        long rare = Math.max(6, real.lines().count() / 50);
        counts.entrySet().removeIf(entry -> entry.getKey().length() < 2 || entry.getValue() > rare);
        samples.forEach(sample -> counts.keySet().retainAll(new HashSet<>(wordsOf(sample))));
        counts.keySet().removeIf(word -> word.length() == 2 && word.charAt(0) != word.charAt(1));
        if (real.contains(" ")) {
            counts.keySet()
                    .removeIf(word -> !word.chars().allMatch(Character::isUpperCase)
                            && names.filter(found -> found.known().contains(word))
                                    .isEmpty());
        }
        return counts.size() <= MOST_ANCHORS ? counts.keySet() : Set.of();
    }

    /** The words that the samples share with the real input, if they are too many to be names that agree by chance. */
    private static Set<String> vocabularyOf(String real, List<String> samples) {
        Set<String> words = new HashSet<>(wordsOf(real));
        Set<String> shared = samples.stream()
                .flatMap(sample -> wordsOf(sample).stream())
                .filter(word -> word.length() > 2 && words.contains(word))
                .collect(Collectors.toSet());
        return shared.size() * 3 >= words.size() ? shared : Set.of();
    }

    private static List<String> wordsOf(String text) {
        return Token.allIn(text, Token.Type.WORD).stream().map(Token::text).toList();
    }

    private static String marksOf(String line) {
        return line.replaceAll("[\\w ]", "");
    }
}
