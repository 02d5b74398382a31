package aoc.show;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/** At most 255 colours, which leaves a GIF one for "unchanged". If a picture has more, similar colours are merged. */
final class Palette {
    /** The index of the colour around the picture and between hexagons. */
    static final byte MARGIN = 0;

    static final int MOST = 255;

    private final Map<Integer, Integer> indexes = new LinkedHashMap<>();
    private final int[] colours = new int[MOST + 1];
    private int levels = 256;
    private int lastColour = -1;
    private byte lastIndex;

    Palette(int background, BitSet used) {
        while (!fits(background, used)) {
            levels = levels * 3 / 4;
        }
    }

    private boolean fits(int background, BitSet used) {
        indexes.clear();
        add(DrawingPass.NIGHT);
        add(background);
        for (int colour = used.nextSetBit(0); colour >= 0; colour = used.nextSetBit(colour + 1)) {
            if (!add(colour)) {
                return false;
            }
        }
        return true;
    }

    private boolean add(int colour) {
        if (indexes.putIfAbsent(rounded(colour), indexes.size()) == null) {
            colours[indexes.size() - 1] = colour;
        }
        return indexes.size() <= MOST;
    }

    private int rounded(int colour) {
        int key = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            key |= (colour >> shift & 0xFF) * levels / 256 << shift;
        }
        return key;
    }

    byte indexOf(int colour) {
        if (colour != lastColour) {
            lastColour = colour;
            lastIndex = indexes.getOrDefault(rounded(colour), 0).byteValue();
        }
        return lastIndex;
    }

    int colour(byte index) {
        return colours[index & 0xFF];
    }

    /** All 256 entries, of which those that are not in use are black. */
    int[] colours() {
        return colours.clone();
    }
}
