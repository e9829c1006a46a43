package org.patchbench.mesh.read;

import java.nio.file.Path;
import java.util.List;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.support.Warning;

/**
 * What a mesh file holds, before any repair.
 *
 * @param polygons at least one face, each of three or more corners that name vertices with finite coordinates
 * @param warnings what was skipped or had to be interpreted
 * @param parts the other files that were read for it: the buffers of a glTF file, in the order of their first use
 */
public record MeshFile(PolygonSoup polygons, List<Warning> warnings, List<Path> parts) {}
