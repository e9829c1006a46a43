package org.patchbench.workbench.results;

import java.awt.geom.Point2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.patchbench.figure.chart.Chart;
import org.patchbench.figure.chart.ScreenChart;
import org.patchbench.view.Theme;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Latest;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.session.PreferenceStore;
import org.patchbench.workbench.session.Session;

/** A {@link Chart} on the screen, drawn by the code that exports it, with a clear button over each point. */
final class Plot extends Region {
    /** More points than this would be specks, and slow to lay out. */
    private static final int MAX_CLICKABLE = 2_000;

    private static final double BUTTON_SIZE = 11;

    /** What clicking a point does, and what its tooltip says. */
    interface Points {
        Action at(int series, int index);
    }

    private record Content(Chart chart, @Nullable Points points) {}

    private record Painted(Content content, Image image, double density, Map<Chart.Point, Point2D> places) {}

    private final ImageView picture = new ImageView();
    private final Map<Chart.Point, Button> buttons = new LinkedHashMap<>();
    private final PreferenceStore preferences;
    private final boolean joined;
    private final Latest<Painted> painter;
    private @Nullable Content wanted;
    private @Nullable Content shown;

    /** Lines join the points of each series if {@code joined}. */
    Plot(Session session, String id, boolean joined) {
        preferences = session.preferences;
        this.joined = joined;
        painter = session.tasks.latest(this::present);
        setId(id);
        setMinSize(0, 0);
        setPrefSize(200, 100);
        Widgets.growing(this);
        picture.setManaged(false);
        getChildren().add(picture);
        layoutBoundsProperty().addListener((bounds, before, now) -> repaint());
        session.changes.watch(() -> preferences.get().theme(), theme -> repaint());
    }

    void show(Chart chart, @Nullable Points points) {
        wanted = new Content(chart, points);
        repaint();
    }

    /** Draws the chart anew, in the present size and theme. */
    private void repaint() {
        Content content = wanted;
        double width = getWidth();
        double height = getHeight();
        if (content == null || width < 1 || height < 1) {
            return;
        }
        Theme theme = preferences.get().theme();
        double density = Widgets.pixelScale(this);
        painter.next(job -> {
            ScreenChart drawn = ScreenChart.of(content.chart, joined, theme, width, height, density);
            return new Painted(content, Widgets.image(drawn.image()), density, drawn.places());
        });
    }

    private void present(Painted painted) {
        picture.setImage(painted.image);
        picture.setFitWidth(painted.image.getWidth() / painted.density);
        picture.setFitHeight(painted.image.getHeight() / painted.density);
        if (!painted.content.equals(shown) || !painted.places.keySet().containsAll(buttons.keySet())) {
            shown = painted.content;
            setUserData(painted.content.chart);
            buttons.clear();
            getChildren().setAll(picture);
        }
        Points points = painted.content.points;
        if (points == null) {
            return;
        }
        painted.places.forEach((point, place) -> {
            boolean best = point.equals(painted.content.chart.best());
            if (best || painted.places.size() <= MAX_CLICKABLE) {
                Button button = buttons.computeIfAbsent(
                        point, any -> addButton(point, points.at(point.series(), point.index()), best));
                Widgets.centre(button, place.getX(), place.getY(), BUTTON_SIZE);
            }
        });
    }

    private Button addButton(Chart.Point point, Action action, boolean best) {
        Button button = new Button();
        String id = getId() + "-" + point.series() + "-" + point.index();
        Widgets.identify(button, id, action.title(), action.title() + "\n" + action.help());
        button.getStyleClass().setAll(best ? List.of("plot-point", "best-point") : List.of("plot-point"));
        button.setManaged(false);
        button.setOnAction(event -> action.run());
        getChildren().add(button);
        return button;
    }
}
