package org.respite.ui.exporting.internal;

import java.time.ZoneId;
import java.util.Optional;
import java.util.TreeSet;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Asks where the session's times are local times. */
final class ZoneField {

    static final String MISSING = "Choose the time zone in which the exams are held.";

    private final ZoneId own;
    private final Label label;
    private final Combo combo;

    ZoneField(Composite parent, ZoneId own, Runnable changed) {
        this.own = own;
        label = new Label(parent, SWT.NONE);
        label.setText("Time &zone:");
        combo = new Combo(parent, SWT.DROP_DOWN);
        TreeSet<String> zones = new TreeSet<>(ZoneId.getAvailableZoneIds());
        zones.removeIf(id -> !id.contains("/") || id.startsWith("Etc/") || id.startsWith("SystemV/"));
        combo.setItems(zones.toArray(String[]::new));
        combo.setText(own.getId());
        combo.addListener(SWT.Modify, event -> changed.run());
    }

    void setEnabled(boolean enabled) {
        label.setEnabled(enabled);
        combo.setEnabled(enabled);
    }

    Optional<ZoneId> chosen() {
        String id = combo.getText().strip();
        return ZoneId.getAvailableZoneIds().contains(id) ? Optional.of(ZoneId.of(id))
                : Optional.of(own).filter(zone -> zone.getId().equals(id));
    }
}
