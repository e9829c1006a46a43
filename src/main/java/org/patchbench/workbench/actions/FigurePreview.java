package org.patchbench.workbench.actions;

import java.awt.image.BufferedImage;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Pipeline;
import org.patchbench.figure.Figure;
import org.patchbench.settings.Settings;
import org.patchbench.support.Job;
import org.patchbench.view.FigureSpec;
import org.patchbench.view.PageSize;
import org.patchbench.workbench.controls.Latest;
import org.patchbench.workbench.controls.Notices;
import org.patchbench.workbench.controls.Widgets;

/** A figure drawn small, by the code that exports it. */
final class FigurePreview extends StackPane {
    private static final int WIDTH = 620;
    private static final int HEIGHT = 470;
    private static final int LEAST_DPI = 10;

    private final Pipeline pipeline;
    private final ImageView picture = new ImageView();
    private final Label message = Widgets.paragraph("", "preview-message");
    private final Latest<Image> renderer;

    FigurePreview(Pipeline pipeline) {
        this.pipeline = pipeline;
        renderer = new Latest<>(image -> show(image, ""), failure -> show(null, Notices.explain(failure)));
        getStyleClass().add("preview");
        setPrefSize(WIDTH + 20, HEIGHT + 20);
        setMinSize(0, 0);
        picture.setId("preview");
        picture.setPreserveRatio(true);
        picture.fitWidthProperty().bind(widthProperty().subtract(20));
        picture.fitHeightProperty().bind(heightProperty().subtract(20));
        getChildren().addAll(picture, message);
    }

    void draw(Figure figure) {
        double sharpness = 2 * Math.min(1.5, Widgets.pixelScale(this));
        picture.setOpacity(0.6);
        say(picture.getImage() == null ? "Drawing…" : "");
        renderer.instead(job -> {
            BufferedImage image = drawn(figure, sharpness, job);
            // A page of automatic height may turn out tall, and ImageView drops pixels beyond a factor of two.
            double excess = image.getHeight() / (sharpness * HEIGHT);
            return Widgets.image(excess > 1.25 ? drawn(figure, sharpness / excess, job) : image);
        });
    }

    private BufferedImage drawn(Figure figure, double sharpness, Job job) {
        Figure small = new Figure(figure.experiment(), figure.name(), shrunk(figure.spec(), sharpness));
        return small.animation()
                .map(frames -> frames.still(0))
                .orElse(small)
                .draw(pipeline, job)
                .image();
    }

    void close() {
        renderer.cancel();
    }

    /** The same page with fewer pixels. */
    private static FigureSpec shrunk(FigureSpec spec, double sharpness) {
        PageSize page = spec.pageSize();
        double scale = Math.min(
                1, sharpness * Math.min((double) WIDTH / page.width(), (double) HEIGHT / Math.max(1, page.height())));
        int dpi = (int) Math.max(LEAST_DPI, Math.round(page.dpi() * scale));
        double exact = dpi / page.dpi();
        String size = Math.max(16, Math.round(page.width() * exact))
                + (page.height() == 0 ? "" : "x" + Math.max(16, Math.round(page.height() * exact)));
        return Settings.with(spec, Map.of("size", size, "dpi", String.valueOf(dpi)));
    }

    private void show(@Nullable Image image, String problem) {
        picture.setImage(image);
        picture.setOpacity(1);
        say(problem);
    }

    private void say(String text) {
        message.setText(text);
        message.setVisible(!text.isEmpty());
    }
}
