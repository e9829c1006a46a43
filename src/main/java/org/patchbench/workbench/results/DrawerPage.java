package org.patchbench.workbench.results;

import javafx.scene.control.Tab;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Signal;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.session.Session;

/** One tab of the drawer. */
abstract class DrawerPage extends Tab {
    final Session session;
    final Document document;

    /** Fires only while the page is in view. */
    final Signal updates = new Signal();

    DrawerPage(String title, Session session) {
        super(title);
        this.session = session;
        document = session.document;
        setId("tab-" + Action.idOf(title));
    }

    /** Hears of every change while the page is in view. A page out of view does no work. */
    void update() {
        updates.fire();
    }

    /** Hears that the page left the view. */
    void hide() {}

    /** Whether it has yet to start on what it should show. */
    boolean isWaiting() {
        return false;
    }
}
