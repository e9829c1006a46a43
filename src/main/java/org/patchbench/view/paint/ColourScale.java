package org.patchbench.view.paint;

import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.patchbench.math.Real;
import org.patchbench.view.ColourMap;
import org.patchbench.view.Colouring;
import org.patchbench.view.Palette;
import org.patchbench.view.Rgb;

/**
 * The colours of a quantity between two values, and all that a legend needs.
 *
 * @param clippedBelow whether some of the surface lies below {@code min}, and so has the colour of that end
 * @param histogram reaches a little beyond the ends where the values do, and over the automatic range if that is wider
 * @param key for outcomes in place of numbers: the name and the colour of each of the values 0, 1, 2 and so on
 */
public record ColourScale(
        String title,
        ColourMap map,
        double min,
        double max,
        boolean clippedBelow,
        boolean clippedAbove,
        Histogram histogram,
        List<ColourScale.Swatch> key) {
    private static final double CURVATURE_TAIL = 0.05;
    private static final double DISTANCE_TAIL = 0.005;
    private static final double NOISE = 1e-9;
    private static final double NARROWEST = 1e-3;

    /** One outcome. */
    public record Swatch(String name, Rgb colour) {}

    /** A scale of outcomes. The last two are no variant's, and so are grey. */
    static ColourScale ofOutcomes(String title, List<String> names, Palette palette) {
        List<Swatch> key = IntStream.range(0, names.size())
                .mapToObj(index -> new Swatch(
                        names.get(index),
                        index < names.size() - 2
                                ? palette.series(index)
                                : Rgb.parse(index == names.size() - 2 ? "#e6e6e6" : "#737373")))
                .toList();
        double end = names.size() - 0.5;
        return new ColourScale(
                title, ColourMap.VIRIDIS, -0.5, end, false, false, Histogram.of(List.of(), -0.5, end), key);
    }

    /** A value, and the area that it stands for. */
    record Sample(double value, double area) {}

    /**
     * The scale that a colouring asks for, with what it leaves open chosen from the samples.
     *
     * @param unit a typical size of the quantity, against which rounding noise is told from signal
     */
    static ColourScale of(Colouring colouring, String title, List<Sample> samples, double unit) {
        List<Sample> sorted = samples.stream()
                .sorted(Comparator.comparingDouble(Sample::value))
                .toList();
        Colouring.Type type = colouring.type();
        boolean isDistance = type == Colouring.Type.ERROR || type == Colouring.Type.DISTANCE;
        double tail = type == Colouring.Type.HEIGHT || type == Colouring.Type.MESH_DISTANCE
                ? 0
                : isDistance ? DISTANCE_TAIL : CURVATURE_TAIL;
        List<Real> manual = colouring.range();
        double low = manual != null ? manual.get(0).value() : quantile(sorted, tail);
        double high = manual != null ? manual.get(1).value() : quantile(sorted, 1 - tail);
        double magnitude = Math.max(Math.abs(low), Math.abs(high));
        boolean vanishes = manual == null && magnitude < NOISE * unit;

        boolean signed = type != Colouring.Type.HEIGHT && ((low < 0 && high > 0) || isDistance || vanishes);
        ColourMap map = Objects.requireNonNullElse(colouring.map(), signed ? ColourMap.BLUE_RED : ColourMap.VIRIDIS);
        if (manual == null) {
            if (vanishes || (map.isDiverging() && type != Colouring.Type.HEIGHT)) {
                high = vanishes ? NOISE * unit : magnitude;
                low = -high;
            } else if (high - low < NARROWEST * magnitude && type != Colouring.Type.HEIGHT) {
                // A constant, as on a sphere: do not stretch its rounding errors over the whole map.
                double middle = (low + high) / 2;
                low = middle - NARROWEST * magnitude;
                high = middle + NARROWEST * magnitude;
            } else if (high - low < NOISE * unit) {
                low -= unit;
                high += unit;
            }
            double step = (high - low) / 40;
            low = RoundNumbers.rounded(low, step, RoundingMode.FLOOR);
            high = RoundNumbers.rounded(high, step, RoundingMode.CEILING);
        }
        boolean below = !sorted.isEmpty() && sorted.get(0).value() < low;
        boolean above = !sorted.isEmpty() && sorted.get(sorted.size() - 1).value() > high;
        double from = Math.min(low, quantile(sorted, tail));
        double to = Math.max(high, quantile(sorted, 1 - tail));
        double margin = to / 5 - from / 5;
        Histogram histogram = Histogram.of(sorted, below ? from - margin : from, above ? to + margin : to);
        return new ColourScale(title, map, low, high, below, above, histogram, List.of());
    }

    private static double quantile(List<Sample> sorted, double share) {
        double wanted = share * sorted.stream().mapToDouble(Sample::area).sum();
        double value = 0;
        for (Sample sample : sorted) {
            value = Double.isFinite(sample.value()) ? sample.value() : value;
            wanted -= sample.area();
            if (wanted < 0) {
                break;
            }
        }
        return value;
    }

    /** The same colours between other ends. */
    public ColourScale between(double low, double high) {
        return new ColourScale(title, map, low, high, clippedBelow, clippedAbove, histogram, key);
    }

    /** Where a value lies between the ends: 0 at {@code min} and 1 at {@code max}. */
    public double place(double value) {
        return (value - min) / (max - min);
    }

    /** The colour at a {@link #place}. A diverging map is neutral at zero, and equally steep on both sides of it. */
    public Rgb colourAt(double place) {
        double within = Math.max(0, Math.min(1, place));
        if (!key.isEmpty()) {
            return key.get(Math.min(key.size() - 1, (int) (within * key.size()))).colour;
        }
        boolean aboutZero = map.isDiverging() && min <= 0 && max >= 0;
        return map.at(aboutZero ? 0.5 + 0.5 * (min + within * (max - min)) / Math.max(-min, max) : within);
    }

    /** Round values between the ends, evenly spaced in at most {@code intervals} steps. */
    public List<Double> ticks(int intervals) {
        return RoundNumbers.between(min, max, intervals);
    }
}
