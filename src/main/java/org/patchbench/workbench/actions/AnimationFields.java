package org.patchbench.workbench.actions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Variant;
import org.patchbench.figure.Animation;
import org.patchbench.math.Interval;
import org.patchbench.math.Real;
import org.patchbench.support.Words;
import org.patchbench.workbench.controls.Chooser;
import org.patchbench.workbench.controls.Widgets;

/** Chooses what a figure animates: nothing, a turn, or one of its variants' numbers with the values that it takes. */
final class AnimationFields extends HBox {
    private static final String STILL = "";

    private record Choice(String title, String values) {}

    private final Map<String, Choice> choices = new LinkedHashMap<>();
    private final Chooser<String> what;
    private final TextField values = new TextField();
    private final Consumer<@Nullable String> onChange;

    AnimationFields(Consumer<@Nullable String> onChange) {
        this.onChange = onChange;
        what = new Chooser<>(path -> choice(path).title, path -> {
            values.setText(choice(path).values);
            commit();
        });
        Widgets.identify(what, "animate", "Animate");
        what.setMinWidth(0);
        what.setPrefWidth(100);
        Widgets.identify(
                values,
                "animate-values",
                "Frames of the animation",
                "For a turn the number of frames, and for a setting FROM..TO:FRAMES or a list.");
        values.setPrefWidth(110);
        Widgets.onCommit(values, this::commit);
        Widgets.show(values, false);
        setSpacing(6);
        getChildren().addAll(Widgets.growing(what), values);
    }

    private Choice choice(String path) {
        return choices.getOrDefault(path, new Choice(path, ""));
    }

    /** Shows a figure's {@code animate}, and offers the settings of its variants that have a slider. */
    void display(@Nullable String animate, List<Variant> variants) {
        choices.clear();
        choices.put(STILL, new Choice("No", ""));
        choices.put(Animation.TURN, new Choice("Turn", String.valueOf(Animation.TURN_FRAMES)));
        variants.stream().flatMap(variant -> variant.entries().stream()).forEach(entry -> {
            Interval ends = entry.field().slider();
            if (ends != null && (entry.value() instanceof Real || entry.value() instanceof Integer)) {
                String range = Words.rounded(ends.min(), 4) + ".." + Words.rounded(ends.max(), 4);
                String frames = entry.value() instanceof Real ? range + ":30" : range;
                choices.putIfAbsent(entry.path(), new Choice(entry.field().label(), frames));
            }
        });
        String[] parts = Objects.requireNonNullElse(animate, STILL).split("[=:]", 2);
        choices.putIfAbsent(parts[0], choice(parts[0]));
        what.display(List.copyOf(choices.keySet()), parts[0]);
        values.setText(parts.length > 1 ? parts[1] : choice(parts[0]).values);
        Widgets.show(values, animate != null);
    }

    boolean isAnimated() {
        return values.isVisible();
    }

    private void commit() {
        String path = what.getValue();
        Widgets.show(values, !path.equals(STILL));
        onChange.accept(
                path.equals(STILL) ? null : path + (path.equals(Animation.TURN) ? ":" : "=") + values.getText());
    }
}
