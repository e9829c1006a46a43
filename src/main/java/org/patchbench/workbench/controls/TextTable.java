package org.patchbench.workbench.controls;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;
import org.patchbench.settings.Settings;

/** A table of typed values under some titles, with its rows numbered from 0. Rows can be copied as a spreadsheet takes them. */
public final class TextTable extends TableView<Integer> {
    /** Hears what was typed into a cell. */
    public interface Edits {
        void set(int row, int column, String text);
    }

    private Edits edits = (row, column, text) -> {};
    private List<String> titles = List.of();
    private List<List<String>> rows = List.of();

    public TextTable() {
        getStyleClass().addAll("dense", "text-table");
        setEditable(true);
        setFixedCellSize(22);
        setPlaceholder(Widgets.label("none", "muted"));
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY);
    }

    public void setOnEdit(Edits handler) {
        edits = handler;
    }

    public void display(List<String> newTitles, List<List<String>> newRows) {
        rows = newRows;
        if (!newTitles.equals(titles)) {
            titles = newTitles;
            TableColumn<Integer, String> number = column("", String::valueOf);
            number.setEditable(false);
            number.setMinWidth(30);
            number.setMaxWidth(38);
            number.getStyleClass().add("row-number");
            getColumns().setAll(List.of(number));
            IntStream.range(0, titles.size()).forEach(this::addColumn);
        }
        if (getItems().size() != rows.size()) {
            getItems().setAll(IntStream.range(0, rows.size()).boxed().toList());
        }
        refresh();
    }

    private void addColumn(int index) {
        TableColumn<Integer, String> column = column(
                titles.get(index),
                row -> row < rows.size() && index < rows.get(row).size()
                        ? rows.get(row).get(index)
                        : "");
        column.setCellFactory(TextFieldTableCell.forTableColumn());
        // Later, since the edit may rebuild the table while it is still ending this one.
        column.setOnEditCommit(event -> {
            if (!event.getNewValue().equals(event.getOldValue())) {
                int row = event.getRowValue();
                Platform.runLater(() -> {
                    edits.set(row, index, event.getNewValue());
                    refresh();
                });
            }
        });
        getColumns().add(column);
    }

    /** A column that can be neither sorted nor moved. */
    public static <R, V> TableColumn<R, V> column(String title, Function<R, V> value) {
        TableColumn<R, V> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
        column.setSortable(false);
        column.setReorderable(false);
        return column;
    }

    /** Lines of cells between tabs. */
    public static String tabbed(List<List<String>> rows) {
        return rows.stream().map(row -> String.join("\t", row) + "\n").collect(Collectors.joining());
    }

    /** The rows of copied text, whose cells are parted by tabs, or else by commas, or else by spaces. */
    public static List<List<String>> parse(String text) {
        return text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.contains("\t")
                        ? List.of(line.split("\t", -1))
                        : Settings.splitList(line).size() > 1
                                ? Settings.splitList(line)
                                : List.of(line.strip().split("\\s+", -1)))
                .toList();
    }
}
