package aoc.y2022;

import aoc.api.Canvas;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Picture;

/** The board, with the last facing on each tile walked, coloured by how far along the path it was. */
public final class Day22Picture implements Picture {
    private static final String ARROWS = ">v<^";
    private static final Gradient PATH = new Gradient(96, 0x3A86FF, 0x3DDC97, 0xF5E663, 0xFF7B54);
    private static final long MOST_STEPS = 20_000_000;

    @Override
    public void draw(Input input, int part, Canvas canvas) {
        Day22.Notes notes = new Day22().parse(input);
        Day22.Board board = notes.board();
        Day22.Edges edges = part == 1 ? new Day22.Flat(board) : new Day22.Cube(board);
        canvas.background(' ');
        canvas.colour('.', 0x23263F);
        canvas.colour('#', 0x767D9C);
        canvas.set(input.blocks().get(0).lines());
        int pose = 4 * board.start();
        long steps = 0;
        for (int move = 0; move < notes.turns().length; move++) {
            int colour = PATH.at(move, notes.turns().length - 1);
            int next = (pose & ~3) | (pose + notes.turns()[move] & 3);
            long left = notes.distances()[move];
            do {
                pose = next;
                mark(canvas, board, pose, colour);
                next = Day22.move(board, edges, pose, 1);
                if (++steps > MOST_STEPS) {
                    throw InputException.tooLarge("the picture follows at most " + MOST_STEPS + " steps");
                }
            } while (left-- > 0 && next != pose);
            canvas.caption("row " + pose / 4 / board.width() + ", column " + pose / 4 % board.width() + ", facing "
                    + pose % 4);
            canvas.frame();
        }
        mark(canvas, board, pose, 0xFFFFFF);
    }

    private static void mark(Canvas canvas, Day22.Board board, int pose, int colour) {
        canvas.set(pose / 4 % board.width() - 1, pose / 4 / board.width() - 1, ARROWS.charAt(pose % 4), colour);
    }
}
