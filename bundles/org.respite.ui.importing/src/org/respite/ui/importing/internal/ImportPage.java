package org.respite.ui.importing.internal;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.respite.io.InputException;
import org.respite.ui.Banner;
import org.respite.ui.Toolkit;

/** A page with a banner, since the title area would cut short a message that names a cause and a fix. */
abstract class ImportPage extends WizardPage {

    Toolkit toolkit;
    Banner banner;

    ImportPage(String title, String description) {
        super(title, title, null);
        setDescription(description);
    }

    /** Fills a grid of one column, and puts {@link #banner} somewhere in it. */
    abstract void fill(Composite body);

    @Override
    public final void createControl(Composite parent) {
        toolkit = new Toolkit(parent.getDisplay());
        Composite body = toolkit.createComposite(parent);
        body.addDisposeListener(event -> toolkit.dispose());
        GridLayoutFactory.fillDefaults().margins(14, 12).spacing(0, 8).applyTo(body);
        fill(body);
        setControl(body);
    }

    final void showError(String message) {
        banner.show(Banner.Tone.ERROR, InputException.withoutOptions(message));
    }
}
