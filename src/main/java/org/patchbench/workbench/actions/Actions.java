package org.patchbench.workbench.actions;

import org.patchbench.workbench.results.Drawer;
import org.patchbench.workbench.session.Session;
import org.patchbench.workbench.viewport.ViewportGrid;

/** All that a user can ask of one window, by topic. */
public record Actions(
        Opening opening,
        FileActions files,
        VariantActions variants,
        ViewActions views,
        InspectActions inspection,
        SourceActions sources) {
    /** With {@code close} the window closes, once its work is saved or given up. */
    public static Actions of(Session session, ViewportGrid grid, Drawer drawer, Runnable close) {
        Saving saving = new Saving(session);
        Opening opening = new Opening(session, saving, drawer);
        return new Actions(
                opening,
                new FileActions(session, grid, opening, saving, close),
                new VariantActions(session, drawer),
                new ViewActions(session),
                new InspectActions(session),
                new SourceActions(session));
    }
}
