package org.patchbench.mesh.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.patchbench.support.Warning;

/** Gathers the repairs: one warning for each kind, with its count or its faces. */
final class RepairLog {
    private final Map<Fix, BitSet> faces = new EnumMap<>(Fix.class);
    private final Map<Fix, Integer> counts = new EnumMap<>(Fix.class);

    /** Notes a repair at a face of the input. */
    void add(Fix fix, int sourceFace) {
        faces.computeIfAbsent(fix, key -> new BitSet()).set(sourceFace);
    }

    /** The same at some faces under repair, each of which has its source in the input. */
    void add(Fix fix, BitSet repaired, int[] sources) {
        for (int face = repaired.nextSetBit(0); face >= 0; face = repaired.nextSetBit(face + 1)) {
            add(fix, sources[face]);
        }
    }

    /** Notes repairs that have no face. */
    void count(Fix fix, int count) {
        counts.put(fix, counts.getOrDefault(fix, 0) + count);
    }

    boolean has(Fix fix) {
        return faces.containsKey(fix);
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        for (Fix fix : Fix.values()) {
            BitSet concerned = faces.get(fix);
            int count = counts.getOrDefault(fix, 0);
            if (concerned != null) {
                warnings.addAll(Warning.onFaces(fix.kind(), fix.message, concerned.stream()));
            } else if (count > 0) {
                warnings.add(new Warning(fix.kind(), fix.message, count, List.of()));
            }
        }
        return List.copyOf(warnings);
    }
}
