package org.patchbench.measure.metric;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.patchbench.support.Job;

/** Parallel loops whose partial results come back in order, so that sums have the same bits on any thread count. */
final class Chunks {

    private Chunks() {}

    static <T> Collection<T> map(int count, int size, Job job, BiFunction<Integer, Integer, T> part) {
        List<T> parts = new ArrayList<>(Collections.nCopies((int) ((count + (long) size - 1) / size), null));
        job.forEachChunk(count, size, (from, to) -> parts.set(from / size, part.apply(from, to)));
        return parts;
    }
}
