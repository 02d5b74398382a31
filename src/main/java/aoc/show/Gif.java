package aoc.show;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;

/** An animation that loops. Each frame holds only what changed, and goes to the file at once. */
final class Gif implements ImageFile {
    private static final int SIZE = 800;
    private static final int LONGEST_SIDE = 65_535;
    private static final int LAST_FRAME_MILLIS = 3000;

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream out;
    private byte[] shown;
    private IOException fault;

    Gif(Path file) throws IOException {
        out = new FileImageOutputStream(file.toFile());
        writer.setOutput(out);
        writer.prepareWriteSequence(null);
    }

    @Override
    public void add(FrameCanvas canvas) {
        try {
            if (fault == null) {
                write(canvas, canvas.frameMillis());
            }
        } catch (IOException e) {
            fault = e;
        }
    }

    @Override
    public void finish(FrameCanvas canvas) throws IOException {
        if (fault != null) {
            throw fault;
        }
        write(canvas, LAST_FRAME_MILLIS);
        writer.endWriteSequence();
    }

    private void write(FrameCanvas canvas, int millis) throws IOException {
        BufferedImage image = Pixels.of(canvas, canvas.view(), SIZE);
        if (Math.max(image.getWidth(), image.getHeight()) > LONGEST_SIDE) {
            throw new IOException("a GIF is at most " + LONGEST_SIDE + " pixels a side; a PNG has no such limit");
        }
        boolean first = shown == null;
        Rectangle changed = first ? image.getRaster().getBounds() : keepOnlyChanges(image);
        shown = first ? Pixels.bytesOf(image).clone() : shown;
        ImageWriteParam options = writer.getDefaultWriteParam();
        options.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        options.setSourceRegion(changed);
        writer.writeToSequence(new IIOImage(image, null, metadata(image, changed, millis, first)), options);
    }

    /** Makes the other pixels transparent, and gives the rectangle around those that changed. */
    private Rectangle keepOnlyChanges(BufferedImage image) {
        byte[] pixels = Pixels.bytesOf(image);
        Rectangle changed = new Rectangle(0, 0, -1, -1);
        for (int i = 0; i < pixels.length; i++) {
            if (pixels[i] == shown[i]) {
                pixels[i] = Pixels.UNCHANGED;
            } else {
                shown[i] = pixels[i];
                changed.add(i % image.getWidth(), i / image.getWidth());
            }
        }
        return new Rectangle(changed.x, changed.y, Math.max(0, changed.width) + 1, Math.max(0, changed.height) + 1);
    }

    private IIOMetadata metadata(BufferedImage image, Rectangle area, int millis, boolean first) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        child(
                root,
                "ImageDescriptor",
                "imageLeftPosition=" + area.x + " imageTopPosition=" + area.y + " imageWidth=" + area.width
                        + " imageHeight=" + area.height + " interlaceFlag=FALSE");
        child(
                root,
                "GraphicControlExtension",
                "disposalMethod=doNotDispose userInputFlag=FALSE delayTime=" + millis / 10 + " transparentColorFlag="
                        + (first ? "FALSE" : "TRUE") + " transparentColorIndex=" + Palette.MOST);
        if (first) {
            IIOMetadataNode extensions = new IIOMetadataNode("ApplicationExtensions");
            root.appendChild(extensions);
            byte[] loopForEver = {1, 0, 0};
            child(extensions, "ApplicationExtension", "applicationID=NETSCAPE authenticationCode=2.0")
                    .setUserObject(loopForEver);
        }
        metadata.mergeTree(root.getNodeName(), root);
        return metadata;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name, String attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        for (String attribute : attributes.split(" ")) {
            node.setAttribute(attribute.split("=")[0], attribute.split("=")[1]);
        }
        parent.appendChild(node);
        return node;
    }

    @Override
    public void close() throws IOException {
        writer.dispose();
        out.close();
    }
}
