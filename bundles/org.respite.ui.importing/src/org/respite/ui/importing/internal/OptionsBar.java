package org.respite.ui.importing.internal;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.respite.io.DateOrder;
import org.respite.io.SourcePreview;
import org.respite.ui.Toolkit;

/** The sheet, header row, encoding and date order of a source. */
final class OptionsBar {

    private record Encoding(String label, String name) {
    }

    private static final String AUTOMATIC = "Automatic";
    private static final int HEADER_ROWS_OFFERED = 30;
    private static final List<Encoding> ENCODINGS = Stream.of(new Encoding(AUTOMATIC, ""),
            new Encoding("UTF-8", "UTF-8"), new Encoding("Western", "windows-1252"),
            new Encoding("Western (Mac)", "x-MacRoman"), new Encoding("Central European", "windows-1250"),
            new Encoding("Baltic", "windows-1257"), new Encoding("Cyrillic", "windows-1251"),
            new Encoding("Greek", "windows-1253"), new Encoding("Turkish", "windows-1254"),
            new Encoding("Hebrew", "windows-1255"), new Encoding("Arabic", "windows-1256"),
            new Encoding("Chinese (GB)", "GB18030"), new Encoding("Chinese (Big5)", "Big5"),
            new Encoding("Japanese", "windows-31j"), new Encoding("Korean", "EUC-KR"))
            .filter(encoding -> encoding.name().isEmpty() || Charset.isSupported(encoding.name())).toList();

    private final Composite bar;
    private final Toolkit toolkit;
    private final Consumer<Consumer<Choices>> change;
    private final Combo sheet;
    private final Combo headerRow;
    private final Combo encoding;
    private final Combo dateOrder;

    OptionsBar(Composite parent, Toolkit toolkit, Consumer<Consumer<Choices>> change) {
        this.toolkit = toolkit;
        this.change = change;
        bar = toolkit.grid(parent, 8);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        sheet = combo("Sheet:", List.of(), (choices, combo) -> {
            choices.sheets = List.of(combo.getText());
            choices.headerRow = Choices.AUTOMATIC;
            choices.forgetColumns();
        });
        List<String> rows = new ArrayList<>(List.of(AUTOMATIC, "None"));
        IntStream.rangeClosed(1, HEADER_ROWS_OFFERED).forEach(row -> rows.add("Row " + row));
        headerRow = combo("Header:", rows, (choices, combo) -> {
            choices.headerRow = combo.getSelectionIndex() - 1;
            choices.forgetColumns();
        });
        encoding = combo("Encoding:", ENCODINGS.stream().map(Encoding::label).toList(),
                (choices, combo) -> choices.encoding = ENCODINGS.get(combo.getSelectionIndex()).name());
        dateOrder = combo("Date order:", List.of(AUTOMATIC, "Day first", "Month first"),
                (choices, combo) -> choices.dateOrder = DateOrder.values()[combo.getSelectionIndex()]);
        Toolkit.show(bar, false);
    }

    /** @param preview null when the source could not be read, which another encoding may mend */
    void show(boolean visible, SourcePreview preview, Choices choices) {
        Toolkit.show(bar, visible);
        if (preview != null) {
            List<String> names = preview.sheets().size() > 1 ? preview.sheets() : List.of();
            if (!List.of(sheet.getItems()).equals(names)) {
                sheet.setItems(names.toArray(String[]::new));
            }
            sheet.select(names.indexOf(preview.enrolmentSheets().get(0)));
        } else if (choices.sheets.isEmpty()) {
            sheet.removeAll();
        }
        sheet.setEnabled(sheet.getItemCount() > 1);
        headerRow.select(choices.headerRow + 1);
        encoding.select(ENCODINGS.stream().map(Encoding::name).toList().indexOf(choices.encoding));
        dateOrder.select(choices.dateOrder.ordinal());
        dateOrder.setEnabled(preview != null && preview.hasCalendar());
    }

    private Combo combo(String label, List<String> items, BiConsumer<Choices, Combo> apply) {
        toolkit.createLabel(bar, label);
        Combo combo = new Combo(bar, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(110, SWT.DEFAULT)
                .applyTo(combo);
        combo.addListener(SWT.Selection, event -> change.accept(choices -> apply.accept(choices, combo)));
        return combo;
    }
}
