/**
 * Draws pictures. A {@link aoc.show.PictureBounds} measures one; a {@link aoc.show.FrameCanvas} then has it drawn again and hands
 * chosen frames to a terminal or a file, so that only one frame is ever in memory. Internal.
 */
package aoc.show;
