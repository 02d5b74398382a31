package aoc.y2021;

import aoc.api.*;
import java.util.List;

/** Has no part 2, and gets the page's example wrong. */
public final class Day02 implements Solution<List<String>> {
    public List<String> parse(Input input) { return input.lines(); }

    public String part1(List<String> lines) { return "lines" + lines.size(); }
}
