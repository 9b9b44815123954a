package org.respite.publish.internal;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.zip.DeflaterOutputStream;

import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

import org.respite.io.InputException;

/** An institution's logo, made small enough to repeat in thousands of documents and encoded once for all of them. */
public final class Logo {

    /** About 300 dots to the inch at the size that is printed. */
    private static final int WIDEST = 600;
    private static final int TALLEST = 200;
    private static final long MOST_PIXELS = 40_000_000;
    private static final String FIX = "Give a PNG, JPEG or GIF of a few million pixels at most, or no logo.";

    private final BufferedImage image;
    private final byte[] png;
    private final byte[] colours;
    private final byte[] opacities;

    private Logo(BufferedImage image) throws IOException {
        this.image = image;
        ByteArrayOutputStream encoded = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(encoded)) {
            ImageIO.write(image, "png", out);
        }
        png = encoded.toByteArray();
        colours = deflated(16, 8, 0);
        opacities = deflated(24);
    }

    public static Logo read(Path file) throws InputException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file, 0, "The logo is not there.", FIX);
        }
        try (InputStream bytes = Files.newInputStream(file);
                ImageInputStream in = new MemoryCacheImageInputStream(bytes)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new InputException(file, 0, "The logo is not a kind of picture that Respite reads.", FIX);
            }
            ImageReader reader = readers.next();
            reader.setInput(in);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                throw new InputException(file, 0, "The logo is too large.", FIX);
            }
            return new Logo(reduced(inColour(reader.read(0))));
        } catch (IOException | RuntimeException damaged) {
            throw new InputException(file, 0, "The logo cannot be read.", FIX);
        }
    }

    /** Java takes the greys of a file for linear light, and would lighten them. */
    private static BufferedImage inColour(BufferedImage image) {
        ColorModel model = image.getColorModel();
        if (model.getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
            return image;
        }
        int most = (1 << model.getComponentSize(0)) - 1;
        BufferedImage coloured = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                int grey = image.getRaster().getSample(x, y, 0) * 0xFF / most;
                coloured.setRGB(x, y, image.getRGB(x, y) & 0xFF000000 | grey * 0x010101);
            }
        }
        return coloured;
    }

    /** Averages squares of pixels. Java's own scaling would start its window system, which SWT cannot share. */
    private static BufferedImage reduced(BufferedImage full) {
        int step = Math.max((full.getWidth() - 1) / WIDEST, (full.getHeight() - 1) / TALLEST) + 1;
        BufferedImage small = new BufferedImage((full.getWidth() - 1) / step + 1, (full.getHeight() - 1) / step + 1,
                BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < full.getHeight(); y += step) {
            for (int x = 0; x < full.getWidth(); x += step) {
                int across = Math.min(step, full.getWidth() - x);
                small.setRGB(x / step, y / step,
                        mean(full.getRGB(x, y, across, Math.min(step, full.getHeight() - y), null, 0, across)));
            }
        }
        return small;
    }

    /** Colours are weighted by opacity, so that what is transparent does not darken an edge. */
    private static int mean(int[] pixels) {
        long opacity = 0;
        long[] sums = new long[3];
        for (int pixel : pixels) {
            opacity += pixel >>> 24;
            for (int channel = 0; channel < sums.length; channel++) {
                sums[channel] += (pixel >>> 24) * (pixel >> 8 * channel & 0xFF);
            }
        }
        return opacity == 0 ? 0xFFFFFF : (int) (opacity / pixels.length << 24 | sums[2] / opacity << 16
                | sums[1] / opacity << 8 | sums[0] / opacity);
    }

    private byte[] deflated(int... shifts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new BufferedOutputStream(new DeflaterOutputStream(bytes))) {
            for (int pixel : image.getRGB(0, 0, width(), height(), null, 0, width())) {
                for (int shift : shifts) {
                    out.write(pixel >> shift);
                }
            }
        }
        return bytes.toByteArray();
    }

    public int width() {
        return image.getWidth();
    }

    public int height() {
        return image.getHeight();
    }

    byte[] png() {
        return png;
    }

    /** Red, green and blue, row by row, as a PDF holds them. */
    public byte[] deflatedColours() {
        return colours;
    }

    public byte[] deflatedOpacities() {
        return opacities;
    }
}
