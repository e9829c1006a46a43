package org.patchbench.workbench.manual;

import java.util.Comparator;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.patchbench.workbench.controls.Widgets;

/** The manual beside the workbench: its pages on the left, which a search narrows, and one of them on the right. */
public final class ManualWindow {
    private final ListView<Page> contents = Widgets.growing(new ListView<>());
    private final ScrollPane reader = Widgets.scrolling(new VBox());
    private final TextField search = new TextField();
    private List<Page> pages = List.of();
    private @Nullable Stage stage;

    /** Opens it in the theme of the workbench's scene, or brings it to the front. */
    public void show(Scene workbench) {
        if (stage == null) {
            stage = build(workbench);
            open("docs/workbench.md", "");
        }
        stage.show();
        stage.toFront();
    }

    private Stage build(Scene workbench) {
        // The manual proper comes before the methods, and the README before both.
        pages = Page.all().stream()
                .sorted(Comparator.comparingInt((Page page) -> page.path().split("/", -1).length)
                        .thenComparing(Page::title))
                .toList();
        Widgets.identify(contents, "manual-contents", "Pages");
        contents.getStyleClass().addAll("dense", "edge-to-edge");
        contents.getItems().setAll(pages);
        contents.getSelectionModel().selectedItemProperty().addListener((property, old, page) -> {
            if (page != null) {
                reader.setContent(new PageView(page, this::open));
                reader.setVvalue(0);
            }
        });
        search.setId("manual-search");
        search.setPromptText("Find pages that mention");
        search.textProperty()
                .addListener((property, old, words) -> contents.getItems()
                        .setAll(pages.stream()
                                .filter(page -> page.mentions(words))
                                .toList()));
        VBox side = Widgets.styled(new VBox(search, contents), "side", "manual-side");
        Scene scene = new Scene(
                Widgets.styled(new HBox(side, reader), "manual"),
                Math.min(1100, workbench.getWidth() - 80),
                workbench.getHeight() - 60);
        Bindings.bindContent(scene.getStylesheets(), workbench.getStylesheets());
        Stage window = new Stage();
        window.initOwner(workbench.getWindow());
        window.setTitle("Patchbench manual");
        window.setScene(scene);
        window.setX(workbench.getWindow().getX() + (workbench.getWidth() - scene.getWidth()) / 2);
        window.setY(workbench.getWindow().getY() + 30);
        reader.requestFocus();
        scene.addEventFilter(KeyEvent.KEY_PRESSED, Widgets.onEscape(window::hide));
        return window;
    }

    private void open(String path, String anchor) {
        search.clear();
        pages.stream().filter(page -> page.path().equals(path)).forEach(contents.getSelectionModel()::select);
        contents.scrollTo(contents.getSelectionModel().getSelectedIndex());
        reader.applyCss();
        reader.layout();
        Node heading = reader.getContent().lookup("#" + PageView.idOf(anchor));
        double hidden = reader.getContent().getLayoutBounds().getHeight()
                - reader.getViewportBounds().getHeight();
        reader.setVvalue(heading == null || hidden <= 0 ? 0 : Math.min(1, heading.getLayoutY() / hidden));
    }
}
