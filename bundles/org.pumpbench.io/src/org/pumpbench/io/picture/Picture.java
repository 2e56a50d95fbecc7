package org.pumpbench.io.picture;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;

/**
 * A page to take curves from.
 *
 * @param pixels rows of 0xRRGGBB, from the top
 * @param pages how many its file has
 * @param strokes the lines of a PDF
 */
public record Picture(int width, int height, int[] pixels, int pages, Strokes strokes) {
    private static final int POINTS_OF_A_CONTOUR = 40;
    private static final long MOST_PIXELS = 60_000_000;

    /** A page of a PDF is rendered so that its longer side has this many pixels. */
    private static final float PAGE_SIDE = 3000;

    /**
     * Reads a PNG, a JPEG, or a page of a PDF.
     *
     * @param page counted from 1
     */
    public static Picture read(Path file, int page) throws FileProblem {
        byte[] bytes = FileGuard.current().read(file);
        try {
            return new String(bytes, 0, Math.min(1024, bytes.length), StandardCharsets.ISO_8859_1).contains("%PDF-")
                    ? ofPdf(file, bytes, page)
                    : ofImage(file, bytes);
        } catch (IOException | IllegalArgumentException damaged) {
            throw new FileProblem(file.toString(), 0, "the file is damaged or protected: " + damaged.getMessage());
        }
    }

    /** What is transparent in an image becomes white. */
    public static Picture of(BufferedImage image, int pages) {
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        for (int at = 0; at < pixels.length; at++) {
            int alpha = pixels[at] >>> 24;
            int flat = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                flat |= ((pixels[at] >> shift & 0xFF) * alpha / 255 + 255 - alpha) << shift;
            }
            pixels[at] = flat;
        }
        return new Picture(image.getWidth(), image.getHeight(), pixels, pages, new Strokes(List.of()));
    }

    /**
     * The line at a click, as it was drawn or else as it is traced; none if there is no line.
     *
     * @param reach how far from the click it may be, in pixels
     * @param contour whether it may turn back, unlike a curve against flow
     */
    public List<Pixel> line(Axes axes, Pixel click, double reach, boolean contour) {
        List<Pixel> line = strokes.near(click, reach);
        if (line.isEmpty()) {
            Pixel near = Ink.nearest(this, click, reach);
            line = contour
                    ? Ink.near(this, near, axes)
                            .map(ink -> new LineFollower(ink, axes).from(near))
                            .orElse(List.of())
                    : Tracer.trace(this, axes, near);
        }
        List<Pixel> all = line;
        int count = Math.min(all.size(), contour ? POINTS_OF_A_CONTOUR : Tracer.POINTS);
        return count < 2
                ? List.of()
                : IntStream.range(0, count)
                        .mapToObj(index -> all.get(index * (all.size() - 1) / (count - 1)))
                        .toList();
    }

    /** The colour at a place; beyond the edge, that of the edge. */
    int at(int x, int y) {
        return pixels[Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))];
    }

    private static Picture ofPdf(Path file, byte[] bytes, int page) throws IOException, FileProblem {
        try (PDDocument document = Loader.loadPDF(bytes)) {
            if (page > document.getNumberOfPages()) {
                throw new FileProblem(file.toString(), 0, "it has only " + document.getNumberOfPages() + " pages");
            }
            PDRectangle box = document.getPage(page - 1).getCropBox();
            float scale = PAGE_SIDE / Math.max(1, Math.max(box.getWidth(), box.getHeight()));
            Picture drawn = of(new PDFRenderer(document).renderImage(page - 1, scale), document.getNumberOfPages());
            return new Picture(
                    drawn.width,
                    drawn.height,
                    drawn.pixels,
                    drawn.pages,
                    PdfPaths.of(document.getPage(page - 1), scale));
        }
    }

    private static Picture ofImage(Path file, byte[] bytes) throws IOException, FileProblem {
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext()) {
                throw new FileProblem(file.toString(), 0, "this is no PNG, JPEG or PDF");
            }
            ImageReader reader = readers.next();
            reader.setInput(stream);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                throw new FileProblem(file.toString(), 0, "the picture has more than the limit of 60 million pixels");
            }
            return of(reader.read(0), 1);
        }
    }
}
