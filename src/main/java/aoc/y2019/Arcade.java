package aoc.y2019;

import aoc.api.InputException;
import aoc.kit.geometry.Grid;
import java.util.function.LongConsumer;

/** The cabinet of day 13. Its game draws with triples of x, y and a tile; at x = -1 the third number is the score. */
final class Arcade {
    static final char EMPTY = ' ';
    static final char WALL = '#';
    static final char BLOCK = '=';
    static final char PADDLE = '_';
    static final char BALL = 'o';

    private static final char[] TILES = {EMPTY, WALL, BLOCK, PADDLE, BALL};
    private static final int SCREEN_SIZE = 128;
    private static final int SCORE_X = -1;
    private static final int QUARTERS_ADDRESS = 0;
    private static final int FREE_PLAY = 2;

    /** Is told of each tile as it is drawn. */
    interface Viewer {
        void see(int x, int y, char tile);
    }

    private final Intcode game;
    private final Viewer viewer;
    private final Grid screen = new Grid(SCREEN_SIZE, SCREEN_SIZE, EMPTY);
    private int ballX;
    private int paddleX;
    private long score;

    Arcade(Intcode game, Viewer viewer) {
        this.game = game;
        this.viewer = viewer;
    }

    /** Runs the game without quarters, so that it only draws its screen. */
    int countBlocks() {
        draw();
        game.finish();
        return screen.count(BLOCK);
    }

    /** Plays to the end and gives the final score. The score so far is reported before each move. */
    long play(LongConsumer beforeMove) {
        game.set(QUARTERS_ADDRESS, FREE_PLAY);
        draw();
        if (screen.find(PADDLE).isEmpty()) {
            throw InputException.noAnswer("the game has no paddle");
        }
        while (!game.isHalted()) {
            beforeMove.accept(score);
            if (game.send(Integer.signum(ballX - paddleX)).hasOutput()) {
                draw();
            }
        }
        if (screen.count(BLOCK) > 0) {
            throw InputException.noAnswer("the game ends with blocks left, though the paddle follows the ball");
        }
        return score;
    }

    /** Takes one triple or more, until the game halts or wants the joystick. */
    private void draw() {
        do {
            int x = game.receive("a column", SCORE_X, SCREEN_SIZE - 1);
            int y = game.receive("a row", 0, x == SCORE_X ? 0 : SCREEN_SIZE - 1);
            if (x == SCORE_X) {
                score = game.receive();
            } else {
                char tile = TILES[game.receive("a tile", 0, TILES.length - 1)];
                ballX = tile == BALL ? x : ballX;
                paddleX = tile == PADDLE ? x : paddleX;
                screen.set(x, y, tile);
                viewer.see(x, y, tile);
            }
        } while (game.hasOutput());
    }
}
