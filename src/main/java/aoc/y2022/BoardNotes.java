package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.kit.geometry.Grid;

/**
 * The board and the path of day 22.
 *
 * @param board the tiles in a frame of spaces, so that rows and columns count from 1
 * @param turns the quarter turns clockwise before each move: 1 or -1, and 0 before the first
 * @param distances the length of each move; 0 where the path begins or ends with a turn
 */
record BoardNotes(Grid board, byte[] turns, long[] distances) {
    static final char OFF = ' ';
    static final char OPEN = '.';
    static final char WALL = '#';

    private static final int MAX_CELLS = 1 << 26;

    static BoardNotes parse(Input input) {
        Cursor cursor = input.cursor();
        Grid board = readBoard(input.text(), cursor);
        if (!cursor.atDigit() && cursor.peek() != 'L' && cursor.peek() != 'R') {
            throw cursor.expected("a path such as 10R5");
        }
        int moves = 1;
        for (int i = cursor.position(); i < input.text().length(); i++) {
            moves += input.text().charAt(i) > '9' ? 1 : 0;
        }
        byte[] turns = new byte[moves];
        long[] distances = new long[moves];
        distances[0] = cursor.atDigit() ? cursor.nextLong() : 0;
        for (int move = 1; !cursor.atLineEnd(); move++) {
            if (cursor.peek() != 'L' && cursor.peek() != 'R') {
                throw cursor.expected("'L' or 'R'");
            }
            turns[move] = (byte) (cursor.next() == 'R' ? 1 : -1);
            if (!cursor.atDigit() && !cursor.atLineEnd()) {
                throw cursor.expected("a number of tiles");
            }
            distances[move] = cursor.atDigit() ? cursor.nextLong() : 0;
        }
        if (cursor.endLine().hasNext()) {
            throw cursor.skipWhitespace().expected("nothing after the path");
        }
        return new BoardNotes(board, turns, distances);
    }

    /** Leaves the cursor at the path. */
    private static Grid readBoard(String text, Cursor cursor) {
        int rows = 0;
        int columns = 0;
        int end = 0;
        for (int lineEnd; (lineEnd = text.indexOf('\n', end)) > end; end = lineEnd + 1) {
            rows++;
            columns = Math.max(columns, lineEnd - end);
        }
        if ((rows + 2L) * (columns + 2) > MAX_CELLS) {
            throw InputException.tooLarge("the board's rectangle may hold " + MAX_CELLS + " cells");
        }
        Grid board = new Grid(columns + 2, rows + 2, OFF);
        for (int y = 1, at = 0; y <= rows; y++, at++) {
            for (int cell = board.index(1, y), lineEnd = text.indexOf('\n', at); at < lineEnd; cell++, at++) {
                char tile = text.charAt(at);
                if (tile != OPEN && tile != WALL && tile != OFF) {
                    throw cursor.moveTo(at).expected("'.', '#' or a space");
                }
                board.set(cell, tile);
            }
        }
        if (!text.startsWith("\n", end)) {
            throw cursor.moveTo(end).error("expected a board, an empty line and a path");
        }
        if (board.row(1).indexOf(OPEN) < 0) {
            throw cursor.moveTo(0).error("the top row needs an open tile to start on");
        }
        cursor.moveTo(end).skipWhitespace();
        return board;
    }
}
