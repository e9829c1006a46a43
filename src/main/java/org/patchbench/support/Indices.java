package org.patchbench.support;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Lists of indices. Streams would give the same, but take longer to compile than a short command runs. */
public final class Indices {
    private Indices() {}

    public static int[] range(int from, int to) {
        int[] indices = new int[to - from];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = from + i;
        }
        return indices;
    }

    /** Those below {@code count} that pass the test, ascending. */
    public static int[] where(int count, IntPredicate test) {
        int[] indices = new int[count];
        int found = 0;
        for (int index = 0; index < count; index++) {
            if (test.test(index)) {
                indices[found++] = index;
            }
        }
        return Arrays.copyOf(indices, found);
    }

    /** The indices of the flags that are set, ascending. */
    public static IntStream flagged(boolean[] flags) {
        return Arrays.stream(where(flags.length, index -> flags[index]));
    }

    public static List<Integer> boxed(int[] indices) {
        return Arrays.stream(indices).boxed().toList();
    }

    public static int[] unboxed(List<Integer> indices) {
        return indices.stream().mapToInt(Integer::intValue).toArray();
    }

    public static BitSet asSet(IntStream indices) {
        BitSet set = new BitSet();
        indices.forEach(set::set);
        return set;
    }

    /** Each of the numbers once, ascending. It reorders the array. */
    public static int[] distinct(int[] numbers) {
        Arrays.sort(numbers);
        int count = 0;
        for (int number : numbers) {
            if (count == 0 || numbers[count - 1] != number) {
                numbers[count++] = number;
            }
        }
        return Arrays.copyOf(numbers, count);
    }
}
