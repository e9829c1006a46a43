package org.patchbench.figure.file;

import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.patchbench.figure.page.Drawing;
import org.patchbench.figure.page.Lettering;
import org.patchbench.support.Resources;
import org.patchbench.support.Text;
import org.patchbench.support.Words;
import org.patchbench.view.PageSize;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** SVG with {@link SvgText}, lines as paths and the shaded surfaces as PNG images. The experiment is in its metadata. */
public final class SvgFile {
    /** libxml2 refuses a run of text of more than 10 MB, so comments break up a longer one. */
    private static final int LONGEST_TEXT = 4_000_000;

    private static final String SVG = "http://www.w3.org/2000/svg";
    private static final String OURS = "urn:patchbench";
    private static final String EXPERIMENT = "experiment";

    /** Verdana, where DejaVu Sans is not installed, has nearly the same widths. */
    private static final String FONTS = "'" + Lettering.FAMILY + "', Verdana, sans-serif";

    private SvgFile() {}

    public static void write(Drawing drawing, @Nullable String experiment, OutputStream out) throws IOException {
        Document document = emptyDocument();
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment("Made by Patchbench " + Resources.version());
        context.setImageHandler(new InlineImages(drawing.size().dpi()));
        context.setPrecision(3);
        SVGGraphics2D graphics = new SVGGraphics2D(context, false);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        drawing.paint(graphics);
        Element root = graphics.getRoot();
        PageSize size = drawing.size();
        root.setAttribute("width", length(size.width(), size));
        root.setAttribute("height", length(size.height(), size));
        root.setAttribute("viewBox", "0 0 " + size.width() + " " + size.height());
        root.setAttribute("font-family", FONTS);
        NodeList elements = root.getElementsByTagName("*");
        for (int index = 0, count = elements.getLength(); index < count; index++) {
            ((Element) elements.item(index)).removeAttribute("font-family");
        }
        SvgText.outline(root, context);
        if (experiment != null) {
            Element carried = document.createElementNS(OURS, EXPERIMENT);
            carried.setAttribute("xmlns", OURS);
            carried.setAttribute("encoding", "gzip+base64");
            String text = Base64.getEncoder().encodeToString(PackedText.gzip(experiment));
            for (int from = 0; from < text.length(); from += LONGEST_TEXT) {
                if (from > 0) {
                    carried.appendChild(document.createComment(" "));
                }
                carried.appendChild(
                        document.createTextNode(text.substring(from, Math.min(text.length(), from + LONGEST_TEXT))));
            }
            root.insertBefore(document.createElementNS(SVG, "metadata"), root.getFirstChild())
                    .appendChild(carried);
        }
        try (Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
            graphics.stream(root, writer, false, false);
        }
    }

    private static Document emptyDocument() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument(SVG, "svg", null);
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static String length(int pixels, PageSize size) {
        return size.physical() ? Words.rounded(25.4 * pixels / size.dpi(), 6) + "mm" : Integer.toString(pixels);
    }

    public static Optional<String> experimentIn(Path file) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        // A figure may come from anyone: nothing that it names is fetched or expanded.
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Decoded here, since the parser reports bad bytes on standard error by itself.
        try (Reader in = new InputStreamReader(Text.asUtf8(Files.newInputStream(file)), StandardCharsets.UTF_8)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            Optional<String> experiment = Optional.empty();
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && experiment.isEmpty()
                        && OURS.equals(xml.getNamespaceURI())
                        && xml.getLocalName().equals(EXPERIMENT)) {
                    byte[] packed = Base64.getMimeDecoder().decode(xml.getElementText());
                    experiment = Optional.of(PackedText.read(
                            () -> new GZIPInputStream(new ByteArrayInputStream(packed)), packed.length));
                }
            }
            return experiment;
        } catch (XMLStreamException | IllegalArgumentException damaged) {
            throw new IOException(damaged);
        }
    }

    /** Puts images into the file as they are. Batik's own encoder redraws them, and needs its codec module. */
    private static final class InlineImages extends DefaultImageHandler {
        private final double dpi;

        InlineImages(double dpi) {
            this.dpi = dpi;
        }

        @Override
        protected void handleHREF(java.awt.Image image, Element element, SVGGeneratorContext context) {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            Uncheck.run(() -> PngFile.write((BufferedImage) image, dpi, null, png));
            element.setAttributeNS(
                    XLINK_NAMESPACE_URI,
                    "xlink:href",
                    "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()));
        }
    }
}
