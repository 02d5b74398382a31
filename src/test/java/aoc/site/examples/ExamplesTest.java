package aoc.site.examples;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.site.page.PuzzlePage;
import aoc.site.page.SharedPages;
import aoc.store.Part;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest {
    private static final String ASK = "<p><em>How many owls are there?</em></p>";
    private static final String SMALL = "1 2\n3 4\n";
    private static final String LARGE = "5 6\n7 8\n9 10\n";
    private static final String OPENING = shown("You note the nests (your puzzle input). For example:", SMALL);
    private static final String PART_ONE = OPENING + says("There are {10} owls.") + ASK;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{12}", "<em><code>12</code></em>", "<code>5 + 7 = <em>12</em></code>",
                        "<em><code>5 + 7 = 12</code></em>",
                "{3} and then {12}", "{12} (or {13} with you)", "{12} after <em>40</em> nights", "{12} of kind {barn}"
            })
    void theAnswerIsTheLastHighlightedResult(String result) {
        assertThat(find(OPENING + says("First {2}.") + says("There are " + result + ".") + ASK))
                .containsExactly(one(SMALL, "12"));
    }

    @Test
    void anAnswerMayBeAWordUnlessTheQuestionCounts() {
        assertThat(find(OPENING + says("They spell {HOOT}.") + "<p><em>What do they spell?</em></p>"))
                .containsExactly(one(SMALL, "HOOT"));
    }

    @Test
    void aStressedNumberServesWhereNoCodeIsHighlighted() {
        assertThat(find(OPENING + says("There are <em>12</em>.") + ASK)).containsExactly(one(SMALL, "12"));
    }

    @Test
    void itemsThatStartAlikeAreNotInputs() {
        assertThat(find(says("Some examples:") + "<ul><li><code>OWL</code> {1}<li><code>OWL</code> {2}</ul>" + ASK))
                .isEmpty();
    }

    @Test
    void settingsAreNotAnswers() {
        assertThat(find(OPENING
                        + says("There are {12} after {80} nights.")
                        + says("Wait <em>9</em> hours.")
                        + says("Start at {4}. <em>How many are there after 80 nights?</em>")))
                .containsExactly(one(SMALL, "12"));
    }

    @Test
    void aPartThatNeverTurnsToAnExampleHasNone() {
        assertThat(find(PART_ONE, says("Now there are {500} trees.") + ASK)).containsExactly(one(SMALL, "10"));
    }

    @Test
    void aFactorIsNotOfferedForAProduct() {
        String ask = "<p><em>What do you get if you multiply them?</em></p>";
        assertThat(find(OPENING + says("There are {3} owls and {4} bats.") + ask))
                .isEmpty();
        assertThat(find(OPENING + says("Multiplying gives {12}.") + ask)).containsExactly(one(SMALL, "12"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Here is a larger example:",
                "Consider these nests:",
                "Suppose you saw this:",
                "For example:",
                "Here's another example, with the same trees:",
                "Take a second example. It has three rows:",
                "An example with more rows:"
            })
    void aFurtherExampleTakesOver(String introduction) {
        assertThat(find(OPENING + shown(introduction, LARGE) + says("It has {45}.") + ASK))
                .containsExactly(one(LARGE, "45"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "For example, after one night:",
                "Consider the above example again:",
                "The owls move:",
                "Given these rules, {2} owls stay:"
            })
    void anIllustrationDoesNot(String introduction) {
        assertThat(find(OPENING + shown(introduction, LARGE) + says("It has {10}.") + ASK))
                .containsExactly(one(SMALL, "10"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#..#\n.##.\n#..#\n", "Step 1:\n1 2 3 4 5 6 7 8\nStep 2:\n2 3 4 5 6 7 8 9\n"})
    void norDoesAPictureOrATrace(String block) {
        assertThat(find(OPENING + shown("Consider this:", block) + says("It has {10}.") + ASK))
                .containsExactly(one(SMALL, "10"));
    }

    @Test
    void aBlockBeforeTheInputIsPassedOver() {
        assertThat(find(shown("Consider this sign:", "11 22 33 44 55 66\n") + PART_ONE))
                .containsExactly(one(SMALL, "10"));
    }

    @Test
    void theTextMayTurnBackToAnEarlierExample() {
        String both = OPENING + shown("Here is a larger example:", LARGE);
        assertThat(find(both + says("The first example has {10}.") + ASK)).containsExactly(one(SMALL, "10"));
        assertThat(find(both + says("The first example has {10} and the second example {45}.") + ASK))
                .containsExactly(one(LARGE, "45"));
        assertThat(find(both + shown("Consider:", "0 0\n") + says("The larger example has {45}.") + ASK))
                .containsExactly(one(LARGE, "45"));
        assertThat(find(both + shown("It goes:", "Start\n" + SMALL) + says("That is {10}.") + ASK))
                .containsExactly(one(SMALL, "10"));
    }

    @Test
    void anAnswerMayComeBeforeItsBlock() {
        assertThat(find(OPENING + shown("This larger example has {45}:", LARGE) + ASK))
                .containsExactly(one(LARGE, "45"));
        assertThat(find(says("Here are some examples:") + "<ul><li>" + shown("Just {10}:", SMALL) + "<li>"
                        + shown("All of {45}:", LARGE) + "</ul>" + ASK))
                .containsExactly(one(LARGE, "45"));
    }

    @Test
    void partTwoReusesTheInputUnlessItBringsItsOwn() {
        String own = shown("For example:", LARGE);
        assertThat(find(PART_ONE, says("The example now has {24}.") + ASK))
                .containsExactly(one(SMALL, "10"), two(SMALL, "24"));
        assertThat(find(PART_ONE, own + says("It has {24}.") + ASK))
                .containsExactly(one(SMALL, "10"), two(LARGE, "24"));
        assertThat(find(PART_ONE, own + says("The same nests as before have {24}.") + ASK))
                .containsExactly(one(SMALL, "10"), two(SMALL, "24"));
    }

    @Test
    void anInputMayBeInASentence() {
        assertThat(find(says("Suppose you hear <code>hoo-hoo</code>.") + says("That is {2}.") + ASK))
                .containsExactly(one("hoo-hoo\n", "2"));
    }

    @Test
    void aClosingListGivesAnExampleAnItem() {
        String list = says("Here are more examples:")
                + "<ul><li><code>3 4 5</code> has <code>12</code>.<li><code>6 7</code> has <code>13</code>.</ul>" + ASK;
        assertThat(find(list)).containsExactly(one("3 4 5\n", "12"), one("6 7\n", "13"));
        assertThat(find(shown("For example:", "1 2") + says("It has {3}.") + list))
                .containsExactly(one("1 2\n", "3"), one("3 4 5\n", "12"), one("6 7\n", "13"));
        assertThat(find(OPENING + says("It has {10}.") + list)).containsExactly(one(SMALL, "10"));
    }

    @Test
    void theRealInputRulesOutWhatIsUnlikeIt() {
        PuzzlePage page = SharedPages.of(
                shown("Consider:", SMALL) + shown("Consider:", "#....#\n.####.\n") + says("It has {10}.") + ASK);
        assertThat(Examples.find(page, Optional.of("31 41\n59 26\n"))).containsExactly(one(SMALL, "10"));
        assertThat(Examples.find(page, Optional.of("owl\n"))).isEmpty();
    }

    @Test
    void blocksKeepTheirCharacters() {
        PuzzlePage page = SharedPages.of(
                "<pre><code>  a <em>b</em></em> \n\n&lt;&amp;\t\u001b[2J\r\n\n</codE></pre>",
                "<pre><code><v>^<<v\n<!.<a></x <?</code></pre><pre></pre>");
        assertThat(Examples.blocks(page)).containsExactly("  a b \n\n<&\t[2J\n", "<v>^<<v\n<!.<a></x <?\n", "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<pre>1</pre>",
                "<p>The first example has <em>3</em>.</p><p>Why?</p>",
                "<li><br></li><p>\u2003</p>"
            })
    void aPageWithoutExamplesGivesNone(String html) {
        assertThat(find(html, html)).isEmpty();
    }

    private static List<Example> find(String... parts) {
        return Examples.find(SharedPages.of(parts), Optional.empty());
    }

    /** Braces stand for a highlighted value. */
    private static String says(String text) {
        return "<p>" + text.replace("{", "<code><em>").replace("}", "</em></code>") + "</p>";
    }

    private static String shown(String introduction, String block) {
        return says(introduction) + "<pre><code>" + block + "</code></pre>";
    }

    private static Example one(String input, String answer) {
        return new Example(Part.ONE, input, answer);
    }

    private static Example two(String input, String answer) {
        return new Example(Part.TWO, input, answer);
    }
}
