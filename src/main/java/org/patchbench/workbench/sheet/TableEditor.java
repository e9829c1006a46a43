package org.patchbench.workbench.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.settings.Field;
import org.patchbench.settings.Json;
import org.patchbench.settings.RecordType;
import org.patchbench.settings.Settings;
import org.patchbench.settings.ValueType;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.TextTable;
import org.patchbench.workbench.controls.Widgets;

/** A table for a setting with rows: a list of points, of lists or of records, or values by name. */
final class TableEditor extends Editor<TextTable> {
    private static final int DIGITS = 3;
    private static final double NOISE = 1e-12;

    private final ValueType type;
    private final ValueType entry;
    private final SettingRow owner;
    private final VBox box;
    private List<List<String>> rows = List.of();

    TableEditor(Field field, SettingRow owner) {
        super(new TextTable());
        this.owner = owner;
        control.setOnEdit(this::set);
        type = field.type();
        entry = type instanceof ValueType.ListOf list ? list.entry() : ((ValueType.MapOf) type).entry();
        control.setPrefWidth(100);
        box = new VBox(
                control,
                new HBox(
                        Action.of("Add row", "Repeats the last row.", this::add).iconButton(Feather.PLUS),
                        Action.of("Remove row", "Removes the selected row, or else the last.", this::remove)
                                .iconButton(Feather.MINUS),
                        Action.of("Copy rows", "For a spreadsheet.", () -> Widgets.copy(TextTable.tabbed(rows)))
                                .iconButton(Feather.COPY),
                        Action.of("Paste rows", "Replaces all rows with those on the clipboard.", this::paste)
                                .iconButton(Feather.CLIPBOARD)));
    }

    static boolean suits(ValueType type) {
        return type instanceof ValueType.MapOf
                || (type instanceof ValueType.ListOf list
                        && (list.entry() instanceof ValueType.Vector
                                || list.entry() instanceof ValueType.ListOf
                                || list.entry() instanceof RecordType));
    }

    @Override
    Node node() {
        return box;
    }

    private List<String> titles() {
        if (type instanceof ValueType.MapOf) {
            return List.of("Name", "Value");
        }
        return entry instanceof RecordType record
                ? record.fields().stream().map(Field::label).toList()
                : entry instanceof ValueType.Vector ? List.of("x", "y", "z") : List.of("Values");
    }

    @Override
    void display(Settings.Entry setting) {
        JsonNode json = setting.value() == null ? Json.array() : type.write(setting.value());
        rows = type instanceof ValueType.MapOf
                ? json.propertyStream()
                        .map(named -> List.of(named.getKey(), text(named.getValue())))
                        .toList()
                : json.valueStream().map(this::cells).toList();
        double size = json.valueStream()
                .flatMap(JsonNode::valueStream)
                .mapToDouble(value -> Math.abs(value.asDouble()))
                .max()
                .orElse(0);
        control.display(
                titles(),
                entry instanceof ValueType.Vector
                        ? json.valueStream().map(point -> rounded(point, size)).toList()
                        : rows);
        control.setPrefHeight(28 + control.getFixedCellSize() * Math.max(1, Math.min(7, rows.size())));
        control.setMinHeight(control.getPrefHeight());
    }

    /** The columns are narrow, and 6.1e-17 cut short would read as 6.1. The rows keep all digits. */
    private static List<String> rounded(JsonNode point, double size) {
        return point.valueStream()
                .map(value -> !value.isNumber()
                        ? value.asText()
                        : Math.abs(value.asDouble()) < NOISE * size ? "0" : Words.rounded(value.asDouble(), DIGITS))
                .toList();
    }

    private List<String> cells(JsonNode row) {
        if (entry instanceof RecordType record) {
            return record.fields().stream()
                    .map(field -> text(row.path(field.key())))
                    .toList();
        }
        return entry instanceof ValueType.Vector
                ? row.valueStream().map(TableEditor::text).toList()
                : List.of(text(row));
    }

    private static String text(JsonNode value) {
        return value.isArray()
                ? value.valueStream().map(TableEditor::text).collect(Collectors.joining(", "))
                : value.isNumber() ? Words.exact(value.doubleValue()) : value.asText();
    }

    private void set(int row, int column, String text) {
        List<List<String>> changed = new ArrayList<>(rows);
        List<String> cells = new ArrayList<>(rows.get(row));
        cells.set(column, text);
        changed.set(row, cells);
        commit(changed);
    }

    private void add() {
        List<String> row =
                new ArrayList<>(rows.isEmpty() ? Collections.nCopies(titles().size(), "0") : rows.get(rows.size() - 1));
        if (type instanceof ValueType.MapOf) {
            row.set(0, "name" + (rows.size() + 1));
            row.set(1, rows.isEmpty() && entry instanceof ValueType.ListOf ? "0, 1" : row.get(1));
        }
        commit(Stream.concat(rows.stream(), Stream.of(row)).toList());
    }

    private void remove() {
        int selected = control.getSelectionModel().getSelectedIndex();
        int gone = selected < 0 ? rows.size() - 1 : selected;
        commit(IntStream.range(0, rows.size())
                .filter(row -> row != gone)
                .mapToObj(rows::get)
                .toList());
    }

    private void paste() {
        String text = Clipboard.getSystemClipboard().getString();
        if (text != null && !text.isBlank()) {
            commit(TextTable.parse(text));
        }
    }

    private void commit(List<List<String>> changed) {
        try {
            owner.commit("", Json.inline(json(changed)));
        } catch (InputException unreadable) {
            owner.refuse(unreadable);
        }
    }

    private JsonNode json(List<List<String>> lines) {
        ObjectNode named = Json.object();
        ArrayNode listed = Json.array();
        for (List<String> cells : lines) {
            if (titles().size() > 1 && cells.size() != titles().size()) {
                throw new InputException(
                        "each row needs " + titles().size() + " values: " + String.join(", ", titles()));
            }
            if (type instanceof ValueType.MapOf) {
                named.set(cells.get(0).strip(), entry.parse(cells.get(1)));
            } else if (entry instanceof RecordType record) {
                ObjectNode row = listed.addObject();
                for (int column = 0; column < cells.size(); column++) {
                    Field field = record.fields().get(column);
                    row.set(field.key(), field.parse(cells.get(column)));
                }
            } else {
                listed.add(entry.parse(String.join(";", cells)));
            }
        }
        return type instanceof ValueType.MapOf ? named : listed;
    }
}
