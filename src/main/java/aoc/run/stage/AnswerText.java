package aoc.run.stage;

import aoc.api.Input;
import aoc.store.io.Invisible;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** Turns what a part returned into an answer, and compares answers. */
public final class AnswerText {
    private AnswerText() {}

    /** @throws UnusableDayException if the value holds no answer */
    public static String of(Object value) {
        Object held = unwrapped(value);
        if (held == null) {
            throw new UnusableDayException("it returned " + value + ", not an answer");
        } else if (held instanceof char[] letters) {
            return new String(letters);
        } else if (held instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        } else if (held instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        } else if (held instanceof Float number && Float.isFinite(number)) {
            return of(new BigDecimal(number.toString()));
        } else if (held.getClass().isArray()) {
            String nested = Arrays.deepToString(new Object[] {held});
            return nested.substring(1, nested.length() - 1);
        }
        String text = held.toString();
        if (text.startsWith(held.getClass().getName().concat("@"))) {
            throw new UnusableDayException(
                    "it returned a " + held.getClass().getName() + ", which has no text to be an answer");
        }
        return text;
    }

    private static Object unwrapped(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.orElse(null);
        } else if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? optional.getAsInt() : null;
        } else if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? optional.getAsLong() : null;
        } else if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? optional.getAsDouble() : null;
        }
        return value;
    }

    /** Answers are compared without the white space and other characters that nobody can see. 6 is the expected 6.0. */
    public static boolean same(String answer, String expected) {
        if (answer.equals(expected)) {
            return true;
        }
        String given = visible(answer);
        String known = visible(expected);
        return given.equals(known) || given.equals(known.replaceFirst("^(-?\\d+)\\.0$", "$1"));
    }

    private static String visible(String answer) {
        String text = Input.of(Invisible.removed(answer)).text();
        return text.indexOf('\n') < 0 ? text.strip() : text;
    }
}
