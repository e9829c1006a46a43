package org.patchbench.mesh.write;

import java.nio.file.Path;
import java.util.Locale;
import org.patchbench.support.InputException;

/** The formats in which meshes are written. */
public enum MeshFormat {
    OBJ,
    PLY,
    OFF,
    STL,
    GLB,
    VTP;

    /** The format that a file's extension asks for, in any letter case. */
    public static MeshFormat ofOutput(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        for (MeshFormat format : values()) {
            if (name.endsWith("." + format.name().toLowerCase(Locale.ROOT))) {
                return format;
            }
        }
        throw new InputException(
                file + ": the extension names no mesh format; end the name in .vtp, .obj, .ply, .off, .stl or .glb");
    }
}
