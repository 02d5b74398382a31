package aoc.why;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Decides whether a finding may be shown without giving the real input's answer away. */
final class Spoilers {
    private static final int MOST_LINES = 60;
    private static final int MOST_BYTES = 2500;
    private static final Pattern VALUE = Pattern.compile("\\d+|[^\\d\\s,]+");

    private final String real;
    private final String secret;

    Spoilers(Candidate real, Verdict failure) {
        this.real = real.text();
        this.secret = expectedOf(failure);
    }

    boolean isSafe(Finding finding) {
        String text = finding.candidate().text();
        String answer = finding.verdict() instanceof Verdict.Wrong wrong ? wrong.answer() : "";
        return text.lines().count() <= MOST_LINES
                && text.length() <= MOST_BYTES
                && !text.strip().equals(real.strip())
                && (text.length() * 2 <= real.length() || !isNearCopy(text))
                && !tellsSecret(expectedOf(finding.verdict()))
                && !(secret.length() > 1 && answer.equals(secret));
    }

    /** One digit is the answer to so many inputs that it tells nothing. A large number within 0.1% tells enough. */
    private boolean tellsSecret(String answer) {
        if (secret.length() <= 1) {
            return false;
        }
        return answer.equals(secret)
                || Likeness.integer(answer)
                        .flatMap(shown -> Likeness.integer(secret).map(hidden -> isWithin(shown, hidden, 1000)))
                        .orElse(false);
    }

    private static String expectedOf(Verdict verdict) {
        if (verdict instanceof Verdict.Wrong wrong) {
            return wrong.expected();
        }
        return verdict instanceof Verdict.Crash crash ? crash.expected() : "";
    }

    /** Whether the text has most of the real input's numbers, or nearly; if that has none, most of its words. */
    private boolean isNearCopy(String text) {
        List<String> values = valuesOf(real);
        List<String> numbers = values.stream()
                .filter(value -> Likeness.integer(value).isPresent())
                .toList();
        List<String> own = new ArrayList<>(valuesOf(text));
        int kept = 0;
        for (String value : numbers.isEmpty() ? values : numbers) {
            Optional<String> match =
                    own.stream().filter(other -> isNear(other, value)).findFirst();
            match.ifPresent(own::remove);
            kept += match.isPresent() ? 1 : 0;
        }
        return kept * 2 > (numbers.isEmpty() ? values : numbers).size();
    }

    private static boolean isNear(String shown, String hidden) {
        return Likeness.integer(shown)
                .flatMap(a -> Likeness.integer(hidden).map(b -> isWithin(a, b, 20)))
                .orElseGet(() -> sharedEnds(shown, hidden) * 4 >= hidden.length() * 3);
    }

    private static int sharedEnds(String a, String b) {
        int most = Math.min(a.length(), b.length());
        int start = 0;
        while (start < most && a.charAt(start) == b.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < most && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
            end++;
        }
        return start + end;
    }

    private static boolean isWithin(BigInteger shown, BigInteger hidden, int oneIn) {
        return shown.subtract(hidden).abs().multiply(BigInteger.valueOf(oneIn)).compareTo(hidden.abs()) <= 0;
    }

    private static List<String> valuesOf(String text) {
        return VALUE.matcher(text).results().map(MatchResult::group).toList();
    }
}
