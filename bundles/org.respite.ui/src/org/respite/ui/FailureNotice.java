package org.respite.ui;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.respite.ui.Banner.Choice;
import org.respite.ui.Banner.Tone;

/** Says that the background work of a control has failed: in a banner where there is a place for one, else a dialog. */
public final class FailureNotice {

    private static final String PLACE = FailureNotice.class.getName();

    private final Control owner;
    private final String work;
    private Banner banner;
    private boolean told;

    FailureNotice(Control owner, String work) {
        this.owner = owner;
        this.work = work;
    }

    /** Has the failures of everything inside the root shown among these banners, which lie in a grid. */
    public static void place(Composite root, Composite banners) {
        root.setData(PLACE, banners);
    }

    void show(Throwable error, Runnable retry) {
        String cause = Errors.explain(error);
        Control host = owner;
        while (host != null && host.getData(PLACE) == null) {
            host = host.getParent();
        }
        if (host != null) {
            clear();
            banner = new Banner((Composite) host.getData(PLACE));
            banner.show(Tone.ERROR, work + " failed, so what you see may be out of date. " + cause,
                    new Choice("Try again", retry));
        } else if (!told) {
            // Work that fails at each key stroke gets one dialog.
            told = true;
            Errors.show(work + " failed", "What you see may be out of date. " + cause);
        }
    }

    void clear() {
        told = false;
        if (banner != null) {
            banner.hide();
            banner.dispose();
            banner = null;
        }
    }
}
