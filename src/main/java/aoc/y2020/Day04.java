package aoc.y2020;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Counts the passports that have every required field, and then those whose values are also valid.
 *
 * <p>Each rule is a pattern that must match the whole value, so a passport id of ten digits fails. O(characters).
 *
 * <p>A field that is unknown, or twice in one passport, is refused.
 */
@Title("Passport Processing")
public final class Day04 implements Solution<List<Day04.Passport>> {
    /** A field, with the values that are valid in it. */
    public enum Field {
        BYR("19[2-9]\\d|200[0-2]"), // 1920 to 2002
        IYR("201\\d|2020"),
        EYR("202\\d|2030"),
        HGT("0*(1[5-8]\\d|19[0-3])cm|0*(59|6\\d|7[0-6])in"), // 150 to 193 cm, or 59 to 76 in
        HCL("#[0-9a-f]{6}"),
        ECL("amb|blu|brn|gry|grn|hzl|oth"),
        PID("\\d{9}"),
        CID(".*");

        private final Pattern valid;

        Field(String valid) {
            this.valid = Pattern.compile(valid);
        }

        boolean allows(String value) {
            return valid.matcher(value).matches();
        }
    }

    private static final Field[] FIELDS = Field.values();
    private static final Set<Field> REQUIRED = EnumSet.complementOf(EnumSet.of(Field.CID));

    /** The fields that are filled in. */
    public record Passport(Map<Field, String> values) {
        boolean isComplete() {
            return values.keySet().containsAll(REQUIRED);
        }

        boolean isValid() {
            return isComplete() && REQUIRED.stream().allMatch(field -> field.allows(values.get(field)));
        }
    }

    @Override
    public List<Passport> parse(Input input) {
        List<Passport> passports = new ArrayList<>();
        Cursor cursor = input.cursor();
        do {
            passports.add(passport(cursor));
        } while (cursor.skipWhitespace().hasNext());
        return passports;
    }

    private static Passport passport(Cursor cursor) {
        Map<Field, String> values = new EnumMap<>(Field.class);
        do {
            int start = cursor.position();
            Field field = cursor.nextEnum(FIELDS);
            String value = cursor.expect(':').skip('#') ? "#" + cursor.nextWord() : cursor.nextWord();
            if (values.put(field, value) != null) {
                throw cursor.moveTo(start).error("this passport already has this field");
            }
            if (cursor.skipSpaces().atLineEnd()) {
                cursor.endLine();
            }
        } while (!cursor.atLineEnd());
        return new Passport(values);
    }

    @Override
    public Long part1(List<Passport> passports) {
        return passports.stream().filter(Passport::isComplete).count();
    }

    @Override
    public Long part2(List<Passport> passports) {
        return passports.stream().filter(Passport::isValid).count();
    }
}
