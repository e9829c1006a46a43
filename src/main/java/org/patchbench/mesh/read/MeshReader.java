package org.patchbench.mesh.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Text;

/**
 * Reads OBJ, OFF, PLY, STL, VTK, glTF and 3MF, plain or gzipped, and tells them apart by their content. A file named
 * .csv, .tsv or .xyz holds scattered data.
 *
 * <p>Whatever the bytes, the result is a mesh or an {@link InputException}. Memory grows with what a file holds, never
 * with what its header claims. No other file is opened but the buffers that lie with a glTF file.
 */
public final class MeshReader {
    /** The endings by which mesh files are picked from a folder. Reading goes by a file's content. */
    public static final List<String> EXTENSIONS =
            List.of("obj", "off", "ply", "stl", "vtk", "vtp", "vtu", "gltf", "glb", "3mf", "csv", "tsv", "xyz", "gz");

    private static final int HEAD_BYTES = 1024;
    /** What shows a file to start with text of a format that we know. */
    private static final String TEXT_HEADER =
            "(?im)^\\W*(ply\\s*$|[stcn4]*off([ \\t]+binary)?\\s*(#|$)|v\\s+[-\\d.])|outer\\s+loop";

    private static final Pattern LEGACY_VTK = Pattern.compile("(?i)\\s*#\\h*vtk\\h+DataFile");
    private static final Pattern VTK_XML = Pattern.compile(ForeignFormats.XML + "VTKFile", Pattern.DOTALL);
    /** Its keys come in any order, and a project has none of them. */
    private static final Pattern GLTF = Pattern.compile(
            "\\s*\\{\\s*\"(accessors|animations|asset|buffers|bufferViews|cameras|extensions\\w*|extras|images|materials|meshes|nodes|samplers|scenes?|skins|textures)\"");

    private static final String GLB = "glTF";

    static final String ZIP = "PK\3\4";
    static final String FORMATS =
            "Patchbench reads OBJ, OFF, PLY and STL, VTK (.vtk, .vtp, .vtu), glTF, GLB and 3MF, and x, y, z in CSV or XYZ";

    private final Path file;
    private final boolean freeOff;
    private final SoupBuilder soup;
    /** Whether the file says that it is OFF, which earns it a second reading as a free sequence. */
    private boolean namedOff;

    private MeshReader(Path file, boolean freeOff, Job job) {
        this.file = file;
        this.freeOff = freeOff;
        soup = new SoupBuilder(job);
    }

    public static MeshFile read(Path file) {
        return read(file, Job.onThreads(1));
    }

    /** Reads the file, stopping when the job is cancelled. */
    public static MeshFile read(Path file, Job job) {
        MeshReader byLines = new MeshReader(file, false, job);
        try {
            return byLines.read();
        } catch (InputException failure) {
            if (!byLines.namedOff || !Files.isRegularFile(file)) {
                throw failure;
            }
            try {
                return new MeshReader(file, true, job).read();
            } catch (InputException asSequence) {
                throw failure;
            }
        }
    }

    /** Whether text that starts like this is a glTF file, and so no other kind of JSON. */
    public static boolean isGltf(String start) {
        return GLTF.matcher(start).lookingAt();
    }

    /** The SHA-256 of a file's bytes, followed by those of its buffers if it is a readable glTF file. */
    public static String sha256(Path file) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        try {
            DigestUtils.updateDigest(digest, file);
            for (Path part : partsOf(file)) {
                DigestUtils.updateDigest(digest, part);
            }
        } catch (IOException failure) {
            throw InputException.ofFile("read", file, failure);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** The first text of a file, unpacked. */
    static String startOf(Path file) throws IOException {
        try (InputStream plain = Files.newInputStream(file)) {
            ByteSource stored = new ByteSource(plain, -1, Job.onThreads(1));
            try (InputStream in = Gunzip.marks(stored.peek(3)) ? new Gunzip(stored) : stored) {
                return Text.lenient(in.readNBytes(HEAD_BYTES));
            }
        }
    }

    private static List<Path> partsOf(Path file) {
        try {
            String start = startOf(file);
            return isGltf(start) || start.startsWith(GLB) ? read(file).parts() : List.of();
        } catch (IOException | InputException unreadable) {
            return List.of();
        }
    }

    private MeshFile read() {
        try (InputStream raw = Files.newInputStream(file)) {
            ByteSource stored = new ByteSource(raw, Files.isRegularFile(file) ? Files.size(file) : -1, soup.job);
            if (Gunzip.marks(stored.peek(3))) {
                try (InputStream inflated = new Gunzip(stored)) {
                    ByteSource bytes = new ByteSource(inflated, -1, soup.job);
                    parse(bytes);
                    // Only at its end does gzip compare the checksum.
                    IOUtils.consume(bytes);
                }
            } else {
                parse(stored);
            }
            return soup.build();
        } catch (IOException failure) {
            throw InputException.ofFile("read", file, failure);
        } catch (InputException failure) {
            throw failure.in(file);
        }
    }

    private void parse(ByteSource bytes) throws IOException {
        byte[] head = bytes.peek(HEAD_BYTES);
        String start = Text.lenient(head);
        soup.attributes.conventions = HeaderMark.in(start);
        if (StlReader.hasBinaryLength(head, bytes.size)) {
            StlReader.readBinary(bytes, soup);
            return;
        }
        ForeignFormats.refuse(start);
        boolean legacyVtk = LEGACY_VTK.matcher(start).lookingAt();
        if (start.startsWith(GLB) || isGltf(start)) {
            GltfReader.read(new GltfFile(bytes.readAll(soup), file, soup), soup);
        } else if (start.startsWith(ZIP)) {
            if (bytes.size < 0) {
                throw new InputException("a ZIP or 3MF archive is read from a file, and not gzipped or through a pipe");
            }
            ThreeMfReader.read(file, soup);
        } else if (VTK_XML.matcher(start).lookingAt()) {
            VtkXmlReader.read(bytes, soup);
        } else if (!legacyVtk && isBinaryThroughout(start)) {
            if (!StlReader.isLikelyBinary(head, bytes.size)
                    && !file.toString().toLowerCase(Locale.ROOT).contains(".stl")) {
                throw new InputException(
                        "this is no mesh file of a known format, or a truncated binary STL, or UTF-16 text without a byte-order mark; "
                                + FORMATS);
            }
            StlReader.readBinary(bytes, soup);
        } else if (start.startsWith("version https://git-lfs")) {
            throw new InputException("this is a Git LFS pointer in place of the mesh; fetch it with \"git lfs pull\"");
        } else if (SiteReader.reads(file)) {
            SiteReader.read(bytes, soup);
        } else {
            parseText(new TextSource(new ByteSource(Text.asUtf8(bytes), bytes.size, soup.job)), legacyVtk);
        }
    }

    private void parseText(TextSource text, boolean legacyVtk) throws IOException {
        if (legacyVtk) {
            LegacyVtkReader.read(text, soup);
        } else if (!text.nextLine()) {
            throw new InputException("the file is empty, or holds only comments");
        } else if (text.peekWord().equals("ply")) {
            PlyReader.read(text, soup);
        } else if (text.peekWord().startsWith("solid") || text.peekWord().equals("facet")) {
            StlReader.readText(text, soup);
        } else if (OffReader.canStartWith(text.peekWord())) {
            namedOff = !text.peekWord().matches("\\d+");
            OffReader.read(text, freeOff, soup);
        } else {
            ObjReader.read(text, soup);
        }
        text.commas.settle(soup);
    }

    /** Whether there are control bytes that no text header accounts for. Binary STL may well start with "solid". */
    private static boolean isBinaryThroughout(String start) {
        int end = start.length();
        // Padding, or the end-of-file mark of DOS.
        while (end > 0 && start.charAt(end - 1) <= ' ') {
            end--;
        }
        boolean controls = end == 0 && start.indexOf(0) >= 0;
        for (int i = 0; i < end; i++) {
            controls |= start.charAt(i) < '\t' || (start.charAt(i) > '\r' && start.charAt(i) < 0x1A);
        }
        return controls && !Pattern.compile(TEXT_HEADER).matcher(start).find();
    }
}
