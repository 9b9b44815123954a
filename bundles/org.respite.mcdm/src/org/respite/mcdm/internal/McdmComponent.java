package org.respite.mcdm.internal;

import org.osgi.service.component.annotations.Component;
import org.respite.mcdm.CompromiseRatio;
import org.respite.mcdm.McdmService;
import org.respite.mcdm.Preferences;

// Ranked below the default, so that any other provider replaces it.
@Component(property = "service.ranking:Integer=-1")
public final class McdmComponent implements McdmService {
    @Override
    public CompromiseRatio compromiseRatio(Preferences preferences) {
        return new ModifiedCompromiseRatio(preferences);
    }
}
