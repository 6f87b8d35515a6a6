package org.epifold.figures.internal.formats;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.epifold.figures.internal.drawing.Picture;

/** A picture as PNG at 300 dots per inch, which the file records; a very large one gets fewer. */
public final class Png {
    private static final double PIXELS_PER_POINT = 300 / 72.0;
    private static final double MOST_PIXELS = 25e6;
    private static final double POINTS_PER_METRE = 72 / 0.0254;
    private static final String METADATA = "javax_imageio_png_1.0";

    private Png() {}

    public static byte[] write(Picture picture) throws IOException {
        double scale = Math.min(PIXELS_PER_POINT, Math.sqrt(MOST_PIXELS / (picture.width() * picture.height())));
        BufferedImage image = picture.image(scale);
        IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
        String perMetre = Long.toString(Math.round(scale * POINTS_PER_METRE));
        resolution.setAttribute("pixelsPerUnitXAxis", perMetre);
        resolution.setAttribute("pixelsPerUnitYAxis", perMetre);
        resolution.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        root.appendChild(resolution);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
            metadata.mergeTree(METADATA, root);
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
