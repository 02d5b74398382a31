package aoc.site.page;

import aoc.store.workspace.Guess;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** What the site said to an answer. */
public sealed interface Verdict {
    /** What this tells of the answer. */
    default Guess.Result result() {
        return Guess.Result.NOT_JUDGED;
    }

    /** How long the site takes no other answer. */
    default Duration lockout() {
        return Duration.ZERO;
    }

    /** A star is won. {@code text} may tell of a rank. */
    record Right(String text) implements Verdict {
        @Override
        public Guess.Result result() {
            return Guess.Result.RIGHT;
        }
    }

    /** The event's last star is won. */
    record Finished() implements Verdict {
        @Override
        public Guess.Result result() {
            return Guess.Result.RIGHT;
        }
    }

    /** Wrong; {@code someoneElses} if it is right for another account's input. */
    record Wrong(Guess.Result result, boolean someoneElses, Duration lockout) implements Verdict {}

    /** An earlier lockout has not ended. */
    record TooSoon(Duration lockout) implements Verdict {}

    /** The part is either won already or not open. */
    record WrongLevel() implements Verdict {}

    /** The request was turned away before the answer was looked at. */
    record Refused(String why) implements Verdict {}

    /** A reply that is none of the above. */
    record Unknown(String text) implements Verdict {
        @Override
        public Guess.Result result() {
            return Guess.Result.UNKNOWN;
        }
    }

    /** Reads a page that came with status 200. */
    static Verdict read(byte[] html, String cookieSource) {
        Document page = Html.parse(html);
        if (Html.isLoggedOut(page)) {
            return new Refused(cookieSource + " has expired or is wrong; run `aoc login`");
        }
        // A puzzle's own text may say anything, so it is never searched for a verdict.
        page.select("article.day-desc, span.share, code").forEach(Element::remove);
        Element main = page.selectFirst("main");
        String text = SiteText.line((main == null ? page : main).text()).replace('\u2019', '\'');
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.contains("that's not the right answer")) {
            Guess.Result high = lower.contains("answer is too high") ? Guess.Result.TOO_HIGH : Guess.Result.WRONG;
            return new Wrong(
                    lower.contains("answer is too low") ? Guess.Result.TOO_LOW : high,
                    lower.contains("right answer for someone else"),
                    duration(lower, "please wait (.{1,40}?) before"));
        } else if (lower.contains("that's the right answer")) {
            return new Right(text.replaceAll(" \\[[^\\]]*\\]| You can *(\\[|this victory).*", ""));
        } else if (lower.contains("you gave an answer too recently")) {
            return new TooSoon(duration(lower, "you have (\\d.{0,40}?) left to wait"));
        } else if (lower.contains("you don't seem to be solving the right level")) {
            return new WrongLevel();
        } else if (lower.contains("you've finished every puzzle in advent of code")) {
            return new Finished();
        }
        return new Unknown(text);
    }

    /** Reads {@code one minute} or {@code 4m 38s}. Where none is stated it is the site's shortest, a minute. */
    private static Duration duration(String text, String phrase) {
        List<String> words = List.of("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");
        Matcher stated = Pattern.compile(phrase).matcher(text);
        Matcher amounts = Pattern.compile("\\b(\\d{1,6}|" + String.join("|", words) + ") ?([hms])")
                .matcher(stated.find() ? stated.group(1) : "");
        return amounts.results()
                .map(amount -> {
                    int word = words.indexOf(amount.group(1));
                    return Duration.parse("PT" + (word < 0 ? amount.group(1) : word + 1) + amount.group(2));
                })
                .reduce(Duration::plus)
                .orElse(Duration.ofMinutes(1));
    }
}
