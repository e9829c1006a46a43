package org.patchbench.mesh.read;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.ByteArrayOutputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.patchbench.support.InputException;
import org.patchbench.support.Text;
import org.patchbench.support.Words;

/** The elements of an XML file, one after another. A document type is refused, so no entity or address is resolved. */
final class XmlSource {
    /** The parser holds a whole tag or comment at once. It hands text over in pieces. */
    private static final int LONGEST_TAG = 4 << 20;

    private static final int DEEPEST = 100;

    private final XMLStreamReader xml;
    private int charactersInTag;
    private int depth;

    XmlSource(InputStream bytes) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Exporters use prefixes that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Newer Javas have low limits of their own, which even count each &amp;. Ours are the same on every version.
        for (String limit : List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
            factory.setProperty("jdk.xml." + limit, 0);
        }
        try {
            xml = factory.createXMLStreamReader(decoded(bytes));
        } catch (XMLStreamException invalid) {
            throw malformed(invalid);
        }
    }

    /** Decodes here, since the parser would print its complaints about stray bytes to standard error. */
    private Reader decoded(InputStream bytes) throws IOException {
        return new FilterReader(new InputStreamReader(Text.asUtf8(bytes), StandardCharsets.UTF_8)) {
            @Override
            public int read(char[] target, int offset, int length) throws IOException {
                if (charactersInTag > LONGEST_TAG) {
                    throw new InputException("an XML tag or comment is longer than " + (LONGEST_TAG >> 20)
                            + " MB; export the file again");
                }
                int count = super.read(target, offset, length);
                charactersInTag += Math.max(0, count);
                return count;
            }
        };
    }

    private static InputException malformed(XMLStreamException invalid) {
        String cause = String.valueOf(invalid.getMessage()).replaceFirst("(?s).*?Message: ", "");
        int line = invalid.getLocation() == null ? 0 : invalid.getLocation().getLineNumber();
        return new InputException(
                        "the XML is damaged or truncated, so copy or export it again: "
                                + Words.printable(cause.substring(0, Math.min(cause.length(), 160))),
                        invalid)
                .in(line > 0 ? "line " + line : "");
    }

    private int advance() {
        charactersInTag = 0;
        int event;
        try {
            event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
        } catch (XMLStreamException invalid) {
            throw malformed(invalid);
        }
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (event == XMLStreamConstants.DTD) {
            throw error("the XML has a DOCTYPE, whose entities are never resolved; remove it");
        }
        if (depth > DEEPEST) {
            throw error("the XML is nested more than " + DEEPEST + " levels deep; export the file again");
        }
        return event;
    }

    /** The number of open elements, the present one included. */
    int depth() {
        return depth;
    }

    /** Moves to the start of the next element within the open one at that depth; false once that has ended. */
    boolean nextWithin(int outer) {
        int event;
        do {
            event = advance();
        } while (event != XMLStreamConstants.START_ELEMENT
                && event != XMLStreamConstants.END_DOCUMENT
                && depth >= outer);
        return event == XMLStreamConstants.START_ELEMENT;
    }

    /** Of the present element, without its prefix. */
    String name() {
        return withoutPrefix(xml.getLocalName());
    }

    private static String withoutPrefix(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    /** The attribute of that name, under any prefix; "" if there is none. */
    String attribute(String name) {
        return attribute(name, false);
    }

    /** The namespace that the present element declares for a prefix; "" if there is none. */
    String namespace(String prefix) {
        return attribute(prefix, true);
    }

    private String attribute(String name, boolean declaresNamespace) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (withoutPrefix(xml.getAttributeLocalName(i)).equals(name)
                    && Objects.equals(xml.getAttributePrefix(i), "xmlns") == declaresNamespace) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    double number(String name) {
        return numberIn(attribute(name), name);
    }

    /** The finite number that is the whole or a part of the named attribute. */
    double numberIn(String text, String name) {
        double value = parse(text.strip());
        if (!Double.isFinite(value)) {
            throw error("the " + name + " of <" + Words.printable(name()) + "> is " + Words.quoted(text)
                    + ", which is not a finite number; correct it or export the file again");
        }
        return value;
    }

    /** NaN for anything but a number. */
    static double parse(String word) {
        try {
            return word.isEmpty() || word.charAt(word.length() - 1) > '9'
                    ? Double.NaN
                    : NumberInput.parseDouble(word, true);
        } catch (NumberFormatException malformed) {
            return Double.NaN;
        }
    }

    /** A count or an index, which must be there. */
    long whole(String name) {
        double value = number(name);
        if (value < 0 || value > 1e15 || value != Math.rint(value)) {
            throw error("the " + name + " of <" + Words.printable(name()) + "> is " + Words.quoted(attribute(name))
                    + ", which is no count or index; correct it or export the file again");
        }
        return (long) value;
    }

    long whole(String name, long otherwise) {
        return attribute(name).isEmpty() ? otherwise : whole(name);
    }

    /** Consumes the present element, and returns the ASCII text that stands directly in it. */
    byte[] text() {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (int own = depth; depth >= own; ) {
            if (advance() == XMLStreamConstants.CHARACTERS && depth == own) {
                text.writeBytes(xml.getText().getBytes(StandardCharsets.US_ASCII));
            }
        }
        return text.toByteArray();
    }

    InputException error(String message) {
        return new InputException("line " + xml.getLocation().getLineNumber() + ": " + message);
    }
}
