package org.patchbench.figure.file;

import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;

/** A GIF that loops, with the experiment gzipped in an application extension. */
public final class GifFile {
    private static final String BLOCKS = "javax_imageio_gif_image_1.0";
    private static final String APPLICATION = "PATCHBENCH1";
    private static final byte[] LOOP_FOR_EVER = {1, 0, 0};
    private static final int EXTENSION = 0x21;
    private static final int IMAGE = 0x2c;
    private static final int TRAILER = 0x3b;

    private GifFile() {}

    /** Asks for each frame once, and holds no more than four. */
    public static void write(
            int count,
            IntFunction<BufferedImage> frames,
            int fps,
            @Nullable String experiment,
            OutputStream out,
            Job job)
            throws IOException {
        Map<Integer, BufferedImage> samples = new TreeMap<>();
        IntStream.rangeClosed(0, 3).forEach(third -> samples.computeIfAbsent(third * (count - 1) / 3, frames::apply));
        GifPalette palette = new GifPalette(samples.values());
        List<Integer> size = sizeOf(samples.values().iterator().next());
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            for (int frame = 0; frame < count; frame++) {
                job.report((double) frame / count);
                BufferedImage image =
                        palette.indexed(samples.containsKey(frame) ? samples.remove(frame) : frames.apply(frame));
                if (!sizeOf(image).equals(size)) {
                    throw new InputException(
                            "the frames differ in their height; give the size a height, as in 960x540");
                }
                // A delay is in whole hundredths of a second, so the rounding is spread over the frames.
                int delay = 100 * (frame + 1) / fps - 100 * frame / fps;
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
                metadata.mergeTree(BLOCKS, blocks(palette, delay, frame == 0, frame == count - 1 ? experiment : null));
                ImageWriteParam plain = writer.getDefaultWriteParam();
                plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
                writer.writeToSequence(new IIOImage(image, null, metadata), plain);
                stream.flush();
            }
            writer.endWriteSequence();
        }
    }

    private static List<Integer> sizeOf(BufferedImage image) {
        return List.of(image.getWidth(), image.getHeight());
    }

    private static IIOMetadataNode blocks(GifPalette palette, int delay, boolean first, @Nullable String experiment)
            throws IOException {
        IIOMetadataNode blocks = new IIOMetadataNode(BLOCKS);
        PngFile.add(
                blocks,
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        palette.isClear() ? "restoreToBackgroundColor" : "doNotDispose",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        palette.isClear() ? "TRUE" : "FALSE",
                        "transparentColorIndex",
                        "0",
                        "delayTime",
                        String.valueOf(delay)));
        IIOMetadataNode table =
                PngFile.add(blocks, "LocalColorTable", Map.of("sizeOfLocalColorTable", "256", "sortFlag", "FALSE"));
        for (int index = 0; index < GifPalette.SIZE; index++) {
            PngFile.add(
                    table,
                    "ColorTableEntry",
                    Map.of(
                            "index", String.valueOf(index),
                            "red", String.valueOf(palette.model().getRed(index)),
                            "green", String.valueOf(palette.model().getGreen(index)),
                            "blue", String.valueOf(palette.model().getBlue(index))));
        }
        // ImageIO keeps only one application extension for each frame, so the experiment goes with the last.
        if (experiment != null) {
            addExtension(blocks, APPLICATION, PackedText.gzip(experiment));
        } else if (first) {
            addExtension(blocks, "NETSCAPE2.0", LOOP_FOR_EVER);
        }
        return blocks;
    }

    private static void addExtension(IIOMetadataNode blocks, String name, byte[] data) {
        PngFile.add(
                        PngFile.add(blocks, "ApplicationExtensions", Map.of()),
                        "ApplicationExtension",
                        Map.of("applicationID", name.substring(0, 8), "authenticationCode", name.substring(8)))
                .setUserObject(data);
    }

    /** Reads to the trailer, so that a file that is cut short is told from one without an experiment. */
    public static Optional<String> experimentIn(Path file) throws IOException {
        Optional<String> experiment = Optional.empty();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            in.skipNBytes(10);
            in.skipNBytes(tableBytes(in.readUnsignedByte()) + 2L);
            for (int kind = in.readUnsignedByte(); kind != TRAILER; kind = in.readUnsignedByte()) {
                if (kind != IMAGE && kind != EXTENSION) {
                    throw new IOException("a block is of no kind that GIF has");
                }
                in.skipNBytes(kind == IMAGE ? 8 : 1);
                in.skipNBytes(kind == IMAGE ? tableBytes(in.readUnsignedByte()) + 1L : 0);
                ByteArrayOutputStream data = new ByteArrayOutputStream();
                for (int length = in.readUnsignedByte(); length > 0; length = in.readUnsignedByte()) {
                    data.write(in.readNBytes(length));
                }
                if (kind == EXTENSION
                        && experiment.isEmpty()
                        && data.toString(StandardCharsets.ISO_8859_1).startsWith(APPLICATION)) {
                    byte[] bytes = data.toByteArray();
                    experiment = Optional.of(PackedText.read(
                            () -> new GZIPInputStream(
                                    new ByteArrayInputStream(bytes, APPLICATION.length(), bytes.length)),
                            bytes.length));
                }
            }
        }
        return experiment;
    }

    /** The length of the colour table that a descriptor's flags announce. */
    private static int tableBytes(int flags) {
        return flags < 0x80 ? 0 : 6 << (flags & 7);
    }
}
