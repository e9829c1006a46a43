package org.patchbench.workbench.sheet;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.patchbench.settings.Settings;

/** A sheet for a settings record that belongs to no experiment, as in a dialog. */
public final class ValueSheet<T> extends SettingsSheet {
    private final Predicate<String> shown;
    private final Consumer<T> onChange;
    private T value;

    /** @param shown the paths that get a row, from the first {@link #display} on */
    public ValueSheet(String id, T initial, Predicate<String> shown, Consumer<T> onChange) {
        super(id);
        this.shown = shown;
        this.onChange = onChange;
        value = initial;
    }

    @Override
    List<Settings.Entry> entries() {
        return Settings.entries(value).stream()
                .filter(entry -> shown.test(entry.path()))
                .toList();
    }

    @Override
    void set(String path, String text, String label) {
        value = Settings.with(value, path, text);
        onChange.accept(value);
    }

    public T value() {
        return value;
    }

    /** Shows another value, without counting as a change. */
    public void display(T other) {
        value = other;
        reset();
    }
}
