package aoc.y2016;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts the addresses that have an xyyx outside their brackets only, and those with an xyx outside and its yxy inside.
 *
 * <p>An address is cut into the sections outside and inside its brackets, and a window slides over each. Windows that
 * match are rare, so each xyx is simply looked up in the inner sections. O(letters) for such addresses.
 */
@Title("Internet Protocol Version 7")
public final class Day07 implements Solution<List<Day07.Address>> {
    /** The sections outside the brackets, and those inside. */
    public record Address(List<String> supernets, List<String> hypernets) {
        boolean supportsTls() {
            return hasAbba(supernets) && !hasAbba(hypernets);
        }

        boolean supportsSsl() {
            for (String section : supernets) {
                for (int i = 0; i + 2 < section.length(); i++) {
                    char a = section.charAt(i);
                    char b = section.charAt(i + 1);
                    if (a == section.charAt(i + 2) && a != b && hasInside("" + b + a + b)) {
                        return true;
                    }
                }
            }
            return false;
        }

        private boolean hasInside(String pattern) {
            return hypernets.stream().anyMatch(section -> section.contains(pattern));
        }
    }

    @Override
    public List<Address> parse(Input input) {
        String text = input.text();
        return input.parseLines(line -> {
            Address address = new Address(new ArrayList<>(), new ArrayList<>());
            address.supernets.add(section(line, text));
            do {
                address.hypernets.add(section(line.expect('['), text));
                address.supernets.add(section(line.expect(']'), text));
            } while (!line.atLineEnd());
            return address;
        });
    }

    private static String section(Cursor line, String text) {
        int start = line.position();
        while (line.peek() >= 'a' && line.peek() <= 'z') {
            line.next();
        }
        return text.substring(start, line.position());
    }

    @Override
    public Long part1(List<Address> addresses) {
        return addresses.stream().filter(Address::supportsTls).count();
    }

    @Override
    public Long part2(List<Address> addresses) {
        return addresses.stream().filter(Address::supportsSsl).count();
    }

    private static boolean hasAbba(List<String> sections) {
        for (String section : sections) {
            for (int i = 0; i + 3 < section.length(); i++) {
                char a = section.charAt(i);
                char b = section.charAt(i + 1);
                if (a == section.charAt(i + 3) && b == section.charAt(i + 2) && a != b) {
                    return true;
                }
            }
        }
        return false;
    }
}
