package aoc.y2018;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs mine carts along their tracks, to find the first crash and the last cart left.
 *
 * <p>A cell's index in the grid is its reading order, so sorting by it gives the order of a tick. Each cell knows its
 * cart, which makes a crash one look-up. O(ticks x carts). Carts that are still running after five million moves are
 * refused, as is a cart that leaves the track.
 */
@Title("Mine Cart Madness")
public final class Day13 implements Solution<Day13.Mine> {
    private static final String CARTS = "^>v<";
    private static final int MAX_MOVES = 5_000_000;

    /** A corner starts line 1, but the first track that goes up from line 2 is farther right. */
    private static final Pattern CORNER_ASTRAY = Pattern.compile("/.*\\n(?<indent>[ /][^|+^v\\n]*)[|+^v]");

    private static final class Cart {
        int cell;
        Direction facing;
        int crossings;
        boolean crashed;

        Cart(int cell, Direction facing) {
            this.cell = cell;
            this.facing = facing;
        }
    }

    /** The tracks, in a frame of spaces, and the carts on them. */
    public static final class Mine {
        private final Grid tracks;
        private final List<Cart> carts = new ArrayList<>();
        private final Cart[] cartAt;
        private final IntList crashes = new IntList();
        private int moves;

        private Mine(Grid map) {
            tracks = map.framed(' ');
            cartAt = new Cart[tracks.size()];
            for (char arrow : CARTS.toCharArray()) {
                for (Point place : tracks.findAll(arrow)) {
                    Cart cart = new Cart(tracks.index(place), Direction.of(arrow));
                    carts.add(cart);
                    cartAt[cart.cell] = cart;
                    tracks.set(place, cart.facing.isHorizontal() ? '-' : '|');
                }
            }
        }

        private void tick() {
            moves += carts.size();
            if (moves > MAX_MOVES) {
                throw InputException.tooLarge("the carts have not crashed after " + MAX_MOVES + " moves");
            }
            int earlierCrashes = crashes.size();
            carts.sort(Comparator.comparingInt(cart -> cart.cell));
            for (Cart cart : carts) {
                if (!cart.crashed) {
                    move(cart);
                }
            }
            if (crashes.size() > earlierCrashes) {
                carts.removeIf(cart -> cart.crashed);
            }
        }

        private void move(Cart cart) {
            cartAt[cart.cell] = null;
            cart.cell += tracks.offset(cart.facing);
            Cart other = cartAt[cart.cell];
            if (other != null) {
                cart.crashed = true;
                other.crashed = true;
                cartAt[cart.cell] = null;
                crashes.add(cart.cell);
                return;
            }
            cartAt[cart.cell] = cart;
            char track = tracks.get(cart.cell);
            boolean horizontal = cart.facing.isHorizontal();
            if (track != (horizontal ? '-' : '|')) {
                int rightTurns = switch (track) {
                    case '/' -> horizontal ? -1 : 1;
                    case '\\' -> horizontal ? 1 : -1;
                    case '+' -> cart.crossings++ % 3 - 1;
                    default -> throw InputException.noAnswer("a cart leaves the track at " + place(cart.cell));
                };
                cart.facing = cart.facing.turn(rightTurns);
            }
        }

        private String place(int cell) {
            return tracks.point(cell).plus(-1, -1).toString();
        }
    }

    @Override
    public Mine parse(Input input) {
        input.forEachLine(line -> line.nextRun(" |-/\\+" + CARTS));
        return new Mine(Grid.parse(withIndent(input)));
    }

    /** A file that was saved trimmed has lost its first line's indent. The track under the first corner shows it. */
    private static Input withIndent(Input input) {
        Matcher top = CORNER_ASTRAY.matcher(input.text());
        return top.lookingAt() ? Input.of(" ".repeat(top.group("indent").length()) + input.text()) : input;
    }

    @Override
    public String part1(Mine mine) {
        if (mine.carts.size() < 2) {
            throw InputException.noAnswer("a crash takes two carts");
        }
        while (mine.crashes.isEmpty()) {
            mine.tick();
        }
        return mine.place(mine.crashes.get(0));
    }

    @Override
    public String part2(Mine mine) {
        if (mine.carts.size() % 2 == 0) {
            throw InputException.noAnswer("an even number of carts leaves no last one");
        }
        while (mine.carts.size() > 1) {
            mine.tick();
        }
        return mine.place(mine.carts.get(0).cell);
    }
}
