package aoc.y2022;

import aoc.api.Cursor;
import java.util.Arrays;

/** Reads a well-formed packet straight from its text, so that its depth and its integers may be of any size. */
final class PacketReader {
    private final byte[] text;
    private int at;

    /** The lists that were opened round the next integer, though the text does not have them. */
    private int wraps;

    /** How many of the lists round the last integer are still to be closed. */
    private int endsDue;

    PacketReader(byte[] text, int start) {
        this.text = text;
        at = start;
    }

    /** Checks that a line is a packet and moves past it. Gives the place where it starts. */
    static int skipPacket(Cursor cursor) {
        int start = cursor.position();
        cursor.expect('[');
        boolean listIsEmpty = true;
        for (int depth = 1; depth > 0; ) {
            for (; cursor.skip('['); depth++) {
                listIsEmpty = true;
            }
            if (!listIsEmpty || cursor.peek() != ']') {
                skipInteger(cursor, listIsEmpty ? "a number, '[' or ']'" : "a number or '['");
            }
            while (depth > 0 && cursor.skip(']')) {
                depth--;
            }
            if (depth > 0 && !cursor.skip(',')) {
                throw cursor.expected("',' or ']'");
            }
            listIsEmpty = false;
        }
        cursor.endLine();
        return start;
    }

    private static void skipInteger(Cursor cursor, String expected) {
        boolean negative = cursor.skip('-');
        if (!cursor.atDigit()) {
            throw cursor.expected(negative ? "a digit" : expected);
        }
        while (cursor.atDigit()) {
            cursor.next();
        }
    }

    boolean hasNext() {
        return text[at] != '\n';
    }

    boolean atListEnd() {
        return endsDue > 0 || text[at] == ']';
    }

    boolean atInteger() {
        return !atListEnd() && text[at] != '[';
    }

    /** Passes the start or the end of a list. At an integer, it wraps that in a list and passes the start. */
    void passBracket() {
        if (endsDue > 0) {
            endsDue--;
        } else if (atInteger()) {
            wraps++;
        } else {
            moveTo(at + 1);
        }
    }

    /** Passes an integer in each packet. The result is negative if this one's is less, and 0 if they are equal. */
    int compareIntegers(PacketReader other) {
        int sign = sign();
        int otherSign = other.sign();
        int first = firstSignificantDigit();
        int otherFirst = other.firstSignificantDigit();
        int end = passInteger(first);
        int otherEnd = other.passInteger(otherFirst);
        int byLength = sign * (end - first) - otherSign * (otherEnd - otherFirst);
        return byLength != 0 ? byLength : sign * Arrays.compare(text, first, end, other.text, otherFirst, otherEnd);
    }

    private int sign() {
        return text[at] == '-' ? -1 : 1;
    }

    private int firstSignificantDigit() {
        int first = at;
        while (text[first] == '-' || text[first] == '0') {
            first++;
        }
        return first;
    }

    /** Gives the place where the integer's digits end. */
    private int passInteger(int firstDigit) {
        int end = firstDigit;
        while (text[end] != ',' && text[end] != ']') {
            end++;
        }
        moveTo(end);
        endsDue = wraps;
        wraps = 0;
        return end;
    }

    private void moveTo(int place) {
        at = text[place] == ',' ? place + 1 : place;
    }
}
