package org.patchbench.workbench.manual;

import java.net.URL;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Widgets;

/** A page's text, tables and pictures as controls, so that they need no browser and follow the theme. */
final class PageView extends VBox {
    private static final double PADDING = 24;

    private final Page page;
    private final BiConsumer<String, String> open;

    /** @param open takes the path and the anchor of a link that was clicked */
    PageView(Page page, BiConsumer<String, String> open) {
        super(10);
        this.page = page;
        this.open = open;
        setId("manual-page");
        setPadding(new Insets(12, PADDING, PADDING, PADDING));
        Page.children(page.document()).forEach(child -> getChildren().add(block(child)));
    }

    /** The id of a heading, from its anchor as GitHub spells it. */
    static String idOf(String anchor) {
        return "section-"
                + anchor.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
    }

    private Region block(Node node) {
        if (node instanceof Heading heading) {
            Region title = Widgets.styled(flow(node), "level-" + Math.min(3, heading.getLevel()));
            title.setId(idOf(Page.plain(node)));
            return title;
        }
        if (node instanceof Paragraph) {
            return flow(node);
        }
        if (node instanceof FencedCodeBlock code) {
            return listing(code.getLiteral());
        }
        if (node instanceof IndentedCodeBlock code) {
            return listing(code.getLiteral());
        }
        if (node instanceof TableBlock) {
            return table(node);
        }
        VBox box = Widgets.styled(new VBox(4), node instanceof BlockQuote ? "quote" : "blocks");
        int number = 1;
        for (Node child : Page.children(node)) {
            Region content = block(child);
            box.getChildren()
                    .add(
                            node instanceof ListBlock
                                    ? new HBox(
                                            8,
                                            Widgets.fixedLabel(node instanceof OrderedList ? number++ + "." : "•"),
                                            Widgets.growing(content))
                                    : content);
        }
        return box;
    }

    private static Region listing(String code) {
        Label text = Widgets.growing(Widgets.paragraph(code.stripTrailing(), "listing"));
        ButtonBase copy = Action.of("Copy", () -> Widgets.copy(code)).iconButton(Feather.COPY);
        return Widgets.styled(new HBox(text, copy), "listing-box");
    }

    /** A column's share of the width grows with its longest cell, but more slowly, since long cells wrap. */
    private Region table(Node table) {
        List<List<Node>> rows = Page.children(table).stream()
                .flatMap(part -> Page.children(part).stream())
                .map(Page::children)
                .toList();
        GridPane grid = Widgets.styled(new GridPane(), "manual-table");
        double[] widths = new double[rows.get(0).size()];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < widths.length; column++) {
                Node cell = rows.get(row).get(column);
                grid.add(Widgets.styled(flow(cell), row == 0 ? "head-cell" : "body-cell"), column, row);
                widths[column] = Math.max(
                        widths[column], Math.pow(Math.min(120, Page.plain(cell).length()) + 3, 0.7));
            }
        }
        for (double width : widths) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * width / Arrays.stream(widths).sum());
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }

    private TextFlow flow(Node node) {
        TextFlow flow = new TextFlow();
        flow.setLineSpacing(2);
        flow.setMinWidth(0);
        flow.getChildren().setAll(spans(node));
        return flow;
    }

    private List<javafx.scene.Node> spans(Node node) {
        if (node instanceof org.commonmark.node.Text || node instanceof Code) {
            return List.of(Widgets.styled(new Text(Page.plain(node)), node instanceof Code ? "code" : "words"));
        }
        if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            return List.of(new Text(" "));
        }
        if (node instanceof Image image) {
            return page.picture(image.getDestination()).stream()
                    .map(this::picture)
                    .toList();
        }
        List<javafx.scene.Node> spans = Page.children(node).stream()
                .flatMap(child -> spans(child).stream())
                .collect(Collectors.toList());
        if (node instanceof StrongEmphasis || node instanceof Emphasis) {
            spans.forEach(span -> span.getStyleClass().add(node instanceof Emphasis ? "emphasis" : "subject"));
        }
        if (node instanceof Link link) {
            String destination = link.getDestination();
            page.linked(destination)
                    .ifPresentOrElse(
                            path -> spans.forEach(span -> Widgets.styled(span, "link")
                                    .setOnMouseClicked(
                                            event -> open.accept(path, destination.replaceFirst("[^#]*#?", "")))),
                            () -> {
                                String address = destination.replace("../", "");
                                if (!Page.plain(link).contains(address)) {
                                    spans.add(Widgets.styled(new Text(" (" + address + ")"), "address"));
                                }
                            });
        }
        return spans;
    }

    private javafx.scene.Node picture(URL file) {
        ImageView view = new ImageView(file.toExternalForm());
        view.setPreserveRatio(true);
        view.fitWidthProperty()
                .bind(Bindings.min(
                        widthProperty().subtract(2 * PADDING + 1),
                        view.getImage().getWidth()));
        return view;
    }
}
