package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;

/**
 * Measures the surface of a droplet made of unit cubes: all of it, and then only what steam can reach from outside.
 *
 * <p>The droplet is cut into columns along z. Air beyond a column's first or last cube is outside, so only the gaps
 * between its cubes are in doubt. Steam enters a gap that overlaps steam in one of the four columns beside it.
 *
 * <pre>
 *   ~ ~ # # # # # ~      # lava
 *   ~ # . . # ~ ~ #      ~ steam
 *   ~ ~ # # # # ~ ~      . trapped air         z runs to the right
 * </pre>
 *
 * <p>In a compact droplet a column is the bits of one {@code long}, so steam spreads and faces are counted 64 cubes
 * at a time. Any other droplet is a sorted list of cubes whose gaps are joined by union-find, in O(n log n) time and
 * O(n) memory however far apart they lie. The limits are 2 million cubes and coordinates of 18 digits. A cube that is
 * listed twice counts once.
 */
@Title("Boiling Boulders")
public final class Day18 implements Solution<Day18.Droplet> {
    private static final long FARTHEST = 999_999_999_999_999_999L;
    private static final int MOST_CUBES = 2_000_000;
    private static final int DENSE_COLUMNS_A_CUBE = 4;

    /** The scanned cubes. */
    public sealed interface Droplet {
        /** The number of faces that touch no other cube. */
        int surface();

        /** The number of faces that steam reaches. */
        int exteriorSurface();
    }

    @Override
    public Droplet parse(Input input) {
        // A line has six characters or more.
        long[] xyz = new long[Math.min(input.text().length() / 2 + 3, 3 * MOST_CUBES)];
        int length = 0;
        Cursor cursor = input.cursor();
        do {
            if (length == 3 * MOST_CUBES) {
                throw InputException.tooLarge("a droplet may have " + MOST_CUBES + " cubes");
            }
            xyz[length++] = cursor.nextLong(-FARTHEST, FARTHEST);
            xyz[length++] = cursor.expect(',').nextLong(-FARTHEST, FARTHEST);
            xyz[length++] = cursor.expect(',').nextLong(-FARTHEST, FARTHEST);
        } while (cursor.endLine().hasNext());

        Extent x = Extent.of(xyz, 0, length);
        Extent y = Extent.of(xyz, 1, length);
        Extent z = Extent.of(xyz, 2, length);
        boolean compact = z.size <= Long.SIZE && x.size <= (1024 + DENSE_COLUMNS_A_CUBE * (length / 3)) / y.size;
        return compact ? new BitColumns(xyz, length, x, y, z) : new SortedCubes(xyz, length);
    }

    @Override
    public Integer part1(Droplet droplet) {
        return droplet.surface();
    }

    @Override
    public Integer part2(Droplet droplet) {
        return droplet.exteriorSurface();
    }

    /** What the droplet spans along one axis, with a layer of air at each end. */
    private record Extent(long first, long size) {
        static Extent of(long[] xyz, int axis, int length) {
            long min = xyz[axis];
            long max = min;
            for (int i = axis; i < length; i += 3) {
                min = Math.min(min, xyz[i]);
                max = Math.max(max, xyz[i]);
            }
            return new Extent(min - 1, max - min + 3);
        }
    }

    private static final class BitColumns implements Droplet {
        private final long[] lava;
        private final int width;

        BitColumns(long[] xyz, int length, Extent x, Extent y, Extent z) {
            width = (int) x.size;
            lava = new long[width * (int) y.size];
            for (int i = 0; i < length; i += 3) {
                lava[(int) (xyz[i] - x.first) + width * (int) (xyz[i + 1] - y.first)] |= 1L << xyz[i + 2] - z.first;
            }
        }

        @Override
        public int surface() {
            return facesOf(lava);
        }

        /** The exterior is the whole surface of the droplet once its pockets are filled in. */
        @Override
        public int exteriorSurface() {
            long[] solid = new long[lava.length];
            int[] pending = new int[lava.length];
            boolean[] isPending = new boolean[lava.length];
            int count = 0;
            for (int column = 0; column < lava.length; column++) {
                if (lava[column] != 0) {
                    solid[column] = -Long.lowestOneBit(lava[column]) & -1L >>> Long.numberOfLeadingZeros(lava[column]);
                    isPending[column] = true;
                    pending[count++] = column;
                }
            }
            int[] sides = {-1, 1, -width, width};
            while (count > 0) {
                int column = pending[--count];
                isPending[column] = false;
                if (!letSteamIn(solid, column)) {
                    continue;
                }
                for (int side : sides) {
                    int beside = column + side;
                    if (!isPending[beside] && solid[beside] != lava[beside]) {
                        isPending[beside] = true;
                        pending[count++] = beside;
                    }
                }
            }
            return facesOf(solid);
        }

        /** Opens the gaps of a column that touch steam, and tells whether there were any. */
        private boolean letSteamIn(long[] solid, int column) {
            long gaps = solid[column] & ~lava[column];
            long walled = solid[column - 1] & solid[column + 1] & solid[column - width] & solid[column + width];
            long steam = gaps & ~walled;
            for (long before = 0; steam != before; steam |= (steam << 1 | steam >>> 1) & gaps) {
                before = steam;
            }
            solid[column] &= ~steam;
            return steam != 0;
        }

        private int facesOf(long[] solid) {
            int faces = 0;
            for (int column = width; column < solid.length; column++) {
                long cubes = solid[column];
                faces += Long.bitCount(cubes ^ cubes << 1)
                        + Long.bitCount(cubes ^ solid[column - 1])
                        + Long.bitCount(cubes ^ solid[column - width]);
            }
            return faces;
        }
    }

    private record Cube(long x, long y, long z) implements Comparable<Cube> {
        Cube plus(Cube step) {
            return new Cube(x + step.x, y + step.y, z + step.z);
        }

        boolean sharesColumn(Cube other) {
            return x == other.x && y == other.y;
        }

        @Override
        public int compareTo(Cube other) {
            return Long.signum(x != other.x ? x - other.x : y != other.y ? y - other.y : z - other.z);
        }
    }

    /** A gap has the index of the cube that ends it. The first cube ends none, so 0 stands for the outside. */
    private static final class SortedCubes implements Droplet {
        private static final int OUTSIDE = 0;
        private static final Cube[] SIDES = {
            new Cube(-1, 0, 0), new Cube(1, 0, 0), new Cube(0, -1, 0), new Cube(0, 1, 0)
        };
        private static final Cube[] FACES = {
            SIDES[0], SIDES[1], SIDES[2], SIDES[3], new Cube(0, 0, -1), new Cube(0, 0, 1)
        };

        private final Cube[] cubes;

        SortedCubes(long[] xyz, int length) {
            Cube[] listed = new Cube[length / 3];
            for (int i = 0; i < length; i += 3) {
                listed[i / 3] = new Cube(xyz[i], xyz[i + 1], xyz[i + 2]);
            }
            Arrays.sort(listed);
            int distinct = 1;
            for (Cube cube : listed) {
                if (cube.compareTo(listed[distinct - 1]) != 0) {
                    listed[distinct++] = cube;
                }
            }
            cubes = Arrays.copyOf(listed, distinct);
        }

        @Override
        public int surface() {
            int[] allJoinedToTheOutside = new int[cubes.length];
            return facesOnTheOutside(allJoinedToTheOutside);
        }

        @Override
        public int exteriorSurface() {
            int[] joined = new int[cubes.length];
            for (int gap = 0; gap < joined.length; gap++) {
                joined[gap] = gap;
            }
            for (int gap = 1; gap < joined.length; gap++) {
                if (cubes[gap].sharesColumn(cubes[gap - 1])) {
                    for (Cube side : SIDES) {
                        joinToAirBeside(joined, gap, side);
                    }
                }
            }
            return facesOnTheOutside(joined);
        }

        private void joinToAirBeside(int[] joined, int gap, Cube side) {
            Cube floor = cubes[gap - 1].plus(side);
            int found = Arrays.binarySearch(cubes, floor);
            int next = found < 0 ? ~found : found + 1;
            for (long z = floor.z + 1; z < cubes[gap].z; next++) {
                long ceiling = next < cubes.length && cubes[next].sharesColumn(floor) ? cubes[next].z : cubes[gap].z;
                if (z < ceiling) {
                    int one = root(joined, gap);
                    int other = root(joined, gapBefore(next, floor));
                    joined[Math.max(one, other)] = Math.min(one, other);
                }
                z = ceiling + 1;
            }
        }

        private int facesOnTheOutside(int[] joined) {
            int faces = 0;
            for (Cube cube : cubes) {
                for (Cube face : FACES) {
                    Cube beside = cube.plus(face);
                    int found = Arrays.binarySearch(cubes, beside);
                    faces += found < 0 && root(joined, gapBefore(~found, beside)) == OUTSIDE ? 1 : 0;
                }
            }
            return faces;
        }

        /** The gap that holds the air of this column which sorts just before {@code cubes[next]}. */
        private int gapBefore(int next, Cube column) {
            boolean between = next > 0
                    && next < cubes.length
                    && cubes[next - 1].sharesColumn(column)
                    && cubes[next].sharesColumn(column);
            return between ? next : OUTSIDE;
        }

        private static int root(int[] joined, int gap) {
            int root = gap;
            while (joined[root] != root) {
                joined[root] = joined[joined[root]];
                root = joined[root];
            }
            return root;
        }
    }
}
