package org.respite.mcdm;

import org.respite.mcdm.internal.McdmComponent;

/** The declarative service that ranks alternatives. It has no state. */
public interface McdmService {
    /** The implementation that the component provides, for code that runs outside OSGi. */
    static McdmService standard() {
        return new McdmComponent();
    }

    CompromiseRatio compromiseRatio(Preferences preferences);
}
