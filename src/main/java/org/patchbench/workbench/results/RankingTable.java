package org.patchbench.workbench.results;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.study.RankingResult;
import org.patchbench.experiment.study.RankingTables;
import org.patchbench.measure.table.Table;
import org.patchbench.workbench.controls.TextTable;
import org.patchbench.workbench.controls.Widgets;

/** A ranking's verdict over its table of meshes by variants. */
final class RankingTable extends VBox {
    private final Label verdict = Widgets.paragraph("");
    private final TableView<List<Table.Cell>> table = new TableView<>();
    private final BiConsumer<String, Integer> open;
    private List<String> header = List.of();

    /** Takes what a click on a mesh's value of a variant does. */
    RankingTable(BiConsumer<String, Integer> open) {
        this.open = open;
        setId("ranking");
        verdict.setId("verdict");
        verdict.setPadding(new Insets(6, 10, 6, 10));
        table.getStyleClass().addAll("dense", "text-table");
        table.setFixedCellSize(22);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY);
        table.setPrefHeight(100);
        ScrollPane sentences = Widgets.scrolling(verdict);
        sentences.maxHeightProperty().bind(heightProperty().multiply(0.45));
        sentences
                .minHeightProperty()
                .bind(Bindings.min(verdict.heightProperty().add(2), sentences.maxHeightProperty()));
        setVgrow(sentences, Priority.NEVER);
        getChildren().addAll(sentences, Widgets.growing(table));
    }

    /** Until the ranking is complete there is no verdict. */
    void show(RankingResult result) {
        RankingTables tables = new RankingTables(result, RankingTables.USUAL_DIGITS);
        Table cells = tables.byMesh();
        verdict.setText(
                result.isComplete()
                        ? String.join("\n", result.sentences())
                        : result.meshes().size() + " of "
                                + result.contest().meshes().size() + " meshes so far…");
        if (!cells.header().equals(header)) {
            header = cells.header();
            table.getColumns()
                    .setAll(IntStream.range(0, header.size())
                            .mapToObj(this::column)
                            .toList());
        }
        table.getItems().setAll(cells.rows());
    }

    private TableColumn<List<Table.Cell>, List<Table.Cell>> column(int index) {
        TableColumn<List<Table.Cell>, List<Table.Cell>> column = TextTable.column(header.get(index), row -> row);
        column.setCellFactory(any -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable List<Table.Cell> row, boolean empty) {
                super.updateItem(row, empty);
                if (row == null) {
                    setGraphic(null);
                    return;
                }
                Table.Cell cell = row.get(index);
                Hyperlink link = new Hyperlink(cell.text() + cell.mark().sign().strip());
                link.setId("rank-" + getIndex() + "-" + index);
                link.setMnemonicParsing(false);
                link.setOnAction(event -> open.accept(row.get(0).text(), Math.max(0, index - 1)));
                setGraphic(cell.mark() == Table.Mark.BEST ? Widgets.styled(link, "best") : link);
            }
        });
        return column;
    }
}
