package aoc.y2022;

import aoc.api.Canvas;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Picture;
import aoc.kit.geometry.Grid;
import aoc.y2022.Day22.Pose;

/** The board, with the last facing on each tile walked, coloured by how far along the path it was. */
public final class Day22Picture implements Picture {
    private static final Gradient PATH = new Gradient(96, 0x3A86FF, 0x3DDC97, 0xF5E663, 0xFF7B54);
    private static final long MOST_STEPS = 20_000_000;

    @Override
    public void draw(Input input, int part, Canvas canvas) {
        BoardNotes notes = new Day22().parse(input);
        Grid board = notes.board();
        Day22.Edges edges = part == 1 ? new Day22.Flat(board) : new FoldedCube(board);
        canvas.background(' ');
        canvas.colour('.', 0x23263F);
        canvas.colour('#', 0x767D9C);
        canvas.set(input.blocks().get(0).lines());
        Pose pose = Day22.start(board);
        long steps = 0;
        for (int move = 0; move < notes.turns().length; move++) {
            int colour = PATH.at(move, notes.turns().length - 1);
            Pose next = pose.turn(notes.turns()[move]);
            long left = notes.distances()[move];
            do {
                pose = next;
                mark(canvas, pose, colour);
                next = Day22.move(board, edges, pose, 1);
                if (++steps > MOST_STEPS) {
                    throw InputException.tooLarge("the picture follows at most " + MOST_STEPS + " steps");
                }
            } while (left-- > 0 && !next.equals(pose));
            canvas.caption("row " + pose.y() + ", column " + pose.x() + ", facing " + pose.facingNumber());
            canvas.frame();
        }
        mark(canvas, pose, 0xFFFFFF);
    }

    private static void mark(Canvas canvas, Pose pose, int colour) {
        canvas.set(pose.x() - 1, pose.y() - 1, pose.facing().arrow(), colour);
    }
}
