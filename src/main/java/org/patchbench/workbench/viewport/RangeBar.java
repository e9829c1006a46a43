package org.patchbench.workbench.viewport;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Polygon;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Real;
import org.patchbench.measure.NumberStyle;
import org.patchbench.support.Words;
import org.patchbench.view.Rgb;
import org.patchbench.view.paint.ColourScale;
import org.patchbench.view.paint.Histogram;
import org.patchbench.view.paint.RoundNumbers;
import org.patchbench.workbench.controls.Widgets;

/** A colour bar under the histogram of its quantity, with a grip at each end of its range. */
final class RangeBar extends Pane {
    private static final int WIDTH = 320;
    private static final int HISTOGRAM = 20;
    private static final int BAR = 8;
    private static final int TICKS = 6;

    /** A grip moves in about this many steps across the bar. */
    private static final int STEPS = 100;

    private final Consumer<List<Real>> onRange;
    private final Group art = new Group();
    private final List<Region> grips = List.of(grip(0), grip(1));
    private @Nullable ColourScale scale;

    RangeBar(Consumer<List<Real>> onRange) {
        this.onRange = onRange;
        setMinSize(WIDTH, HISTOGRAM + BAR + 17);
        setMaxSize(WIDTH, HISTOGRAM + BAR + 17);
        setPrefSize(WIDTH, HISTOGRAM + BAR + 17);
        HBox.setMargin(this, new Insets(0, 16, 0, 20));
        getChildren().add(art);
        getChildren().addAll(grips);
    }

    private Region grip(int end) {
        Region grip = Widgets.styled(new Region(), "range-grip");
        grip.setId(end == 0 ? "range-low" : "range-high");
        grip.setPrefSize(11, HISTOGRAM + BAR);
        grip.setFocusTraversable(true);
        Tooltip.install(grip, Widgets.tooltip("Drag, or use the arrow keys, to move this end of the colours."));
        // Colouring a surface takes too long to follow the pointer, so the bar alone does.
        grip.setOnMouseDragged(
                event -> move(end, sceneToLocal(event.getSceneX(), 0).getX()));
        grip.setOnMouseReleased(event -> {
            if (!event.isStillSincePress()) {
                commit();
            }
        });
        grip.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
                move(end, grip.getLayoutX() + 5.5 + (event.getCode() == KeyCode.LEFT ? -4.0 : 4.0) * WIDTH / STEPS);
                commit();
                event.consume();
            }
        });
        return grip;
    }

    private void move(int end, double x) {
        ColourScale old = Objects.requireNonNull(scale);
        double span = old.histogram().to() - old.histogram().from();
        double least = 2 * span / STEPS;
        double wanted = old.histogram().from() + span * x / WIDTH;
        double value = RoundNumbers.rounded(
                end == 0 ? Math.min(wanted, old.max() - least) : Math.max(wanted, old.min() + least),
                span / STEPS / 2,
                RoundingMode.HALF_EVEN);
        show(end == 0 ? old.between(value, old.max()) : old.between(old.min(), value));
    }

    private void commit() {
        ColourScale wanted = Objects.requireNonNull(scale);
        onRange.accept(Real.listOf(wanted.min(), wanted.max()));
    }

    void show(ColourScale next) {
        if (next.equals(scale)) {
            return;
        }
        scale = next;
        Histogram histogram = next.histogram();
        double span = histogram.to() - histogram.from();
        DoubleUnaryOperator x = value -> WIDTH * (value - histogram.from()) / span;
        int[] pixels = new int[WIDTH * BAR];
        Arrays.setAll(pixels, index -> {
            double value = histogram.from() + span * (index % WIDTH + 0.5) / WIDTH;
            return 0xff000000 | next.colourAt(next.place(value)).packed();
        });
        ImageView colours = new ImageView(Widgets.image(pixels, WIDTH));
        colours.setY(HISTOGRAM);
        art.getChildren().setAll(outline(histogram.shares()), colours);
        List<Double> ticks = RoundNumbers.between(histogram.from(), histogram.to(), TICKS);
        List<String> texts = NumberStyle.ofTicks(ticks);
        for (int index = 0; index < ticks.size(); index++) {
            double at = x.applyAsDouble(ticks.get(index));
            Label label = Widgets.label(texts.get(index).replace('-', '−'), "small");
            label.setAlignment(Pos.CENTER);
            label.setPrefWidth(80);
            label.relocate(at - 40, HISTOGRAM + BAR + 3);
            Region mark = Widgets.styled(new Region(), "tick");
            mark.setPrefSize(1, 3);
            mark.relocate(Math.min(WIDTH - 1, Math.floor(at)), HISTOGRAM + BAR);
            art.getChildren().addAll(mark, label);
        }
        // As in figures, a point at an end says that some of the surface lies beyond the range.
        if (next.clippedBelow()) {
            art.getChildren().add(point(0, -6, next.colourAt(0)));
        }
        if (next.clippedAbove()) {
            art.getChildren().add(point(WIDTH, 6, next.colourAt(1)));
        }
        for (int end = 0; end < 2; end++) {
            double value = end == 0 ? next.min() : next.max();
            grips.get(end).setLayoutX(Math.max(-12, Math.min(WIDTH + 12, x.applyAsDouble(value))) - 5.5);
            grips.get(end)
                    .setAccessibleText((end == 0 ? "Low" : "High") + " end of the colours, " + Words.exact(value));
        }
    }

    /** Heights are square roots, or one tall bin, as flat faces give, would flatten all others. */
    private static Node outline(List<Double> shares) {
        double most = Math.max(Double.MIN_NORMAL, Collections.max(shares));
        Polygon steps = Widgets.styled(new Polygon(WIDTH, HISTOGRAM, 0, HISTOGRAM), "histogram");
        for (int bin = 0; bin < shares.size(); bin++) {
            double top = HISTOGRAM * (1 - Math.sqrt(shares.get(bin) / most));
            steps.getPoints()
                    .addAll((double) WIDTH * bin / shares.size(), top, WIDTH * (bin + 1.0) / shares.size(), top);
        }
        return steps;
    }

    private static Node point(double x, double length, Rgb colour) {
        Polygon point = new Polygon(x, HISTOGRAM, x + length, HISTOGRAM + BAR / 2.0, x, HISTOGRAM + BAR);
        point.setFill(Widgets.colour(colour, 1));
        return point;
    }
}
