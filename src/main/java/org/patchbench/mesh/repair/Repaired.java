package org.patchbench.mesh.repair;

import java.util.List;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Warning;

/**
 * A mesh and what was done to get it.
 *
 * @param repairs empty for a clean mesh; their face numbers are those of the input
 * @param components the number of connected pieces
 */
public record Repaired(Mesh mesh, List<Warning> repairs, int components) {}
