package org.patchbench.workbench.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Interval;
import org.patchbench.math.Real;
import org.patchbench.settings.ValueType;
import org.patchbench.support.Words;

/** A slider that gives short, round numbers and keeps off the open ends of a range. One drag is one edit. */
final class NumberSlider extends Slider {
    private static final int STEPS = 200;
    private static final int KEY_STEPS = 50;

    private final int decimals;
    private boolean updating;
    private boolean held;

    NumberSlider(ValueType type, Interval span, String part, SettingRow owner) {
        boolean whole = type instanceof ValueType.Whole;
        double width = span.max() - span.min();
        decimals = whole ? 0 : (int) Math.ceil(-Math.log10(width / STEPS));
        double step = Math.pow(10, -decimals);
        setMax(rounded(span.max() - (span.includesMax() ? 0 : step / 2), RoundingMode.FLOOR));
        setMin(rounded(span.min() + (span.includesMin() ? 0 : step / 2), RoundingMode.CEILING));
        setBlockIncrement(Math.max(step, width / KEY_STEPS));
        setMinWidth(40);
        setPrefWidth(60);
        getStyleClass().add("small");
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            requestFocus();
            held = true;
            owner.setDragging(true);
        });
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> release(owner));
        sceneProperty().addListener((property, old, scene) -> release(owner));
        valueProperty().addListener((property, old, value) -> {
            if (!updating) {
                owner.commit(part, Words.exact(rounded(value.doubleValue(), RoundingMode.HALF_EVEN)));
            }
        });
    }

    static boolean suits(ValueType type) {
        return type instanceof ValueType.Whole || type instanceof ValueType.Decimal;
    }

    private void release(SettingRow owner) {
        if (held) {
            held = false;
            owner.setDragging(false);
        }
    }

    private double rounded(double value, RoundingMode mode) {
        return BigDecimal.valueOf(value).setScale(decimals, mode).doubleValue();
    }

    /** Moves the thumb to a setting's value; faded, to the start, if that is left on auto. */
    void display(@Nullable Object value) {
        updating = true;
        setOpacity(value == null ? 0.45 : 1);
        setValue(
                value instanceof Real real
                        ? real.value()
                        : value instanceof Number number ? number.doubleValue() : getMin());
        updating = false;
    }
}
