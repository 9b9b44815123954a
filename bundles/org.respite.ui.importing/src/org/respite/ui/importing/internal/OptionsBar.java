package org.respite.ui.importing.internal;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.respite.io.DateOrder;
import org.respite.io.ImportOptions;
import org.respite.io.Layout;
import org.respite.io.SheetChoice;
import org.respite.io.SheetReading;
import org.respite.io.TableKind;
import org.respite.ui.Toolkit;

/** What a sheet holds and where its header is, and the encoding and date order of all the sources. */
final class OptionsBar {

    /** Takes the user's changes. */
    interface Listener {
        /** Says what each of the selected sheets is to be. */
        void chooseForSheets(Function<SheetReading, SheetChoice> choice);

        void change(UnaryOperator<ImportOptions> edit);
    }

    /** @param kind null for a sheet that is not read */
    private record Holding(TableKind kind, Layout layout) {
        String label() {
            return kind == null ? NOT_READ : kind.label()
                    + (layout == Layout.COLUMNS ? "" : ": " + layout.label().toLowerCase(Locale.ROOT));
        }

        SheetChoice choice() {
            return kind == null ? SheetChoice.ignore()
                    : kind == TableKind.ENROLMENTS ? SheetChoice.of(kind).withLayout(layout) : SheetChoice.of(kind);
        }
    }

    private record Encoding(String label, String name) {
    }

    static final String NOT_READ = "Not read";

    private static final String AUTOMATIC = "Automatic";
    private static final int HEADER_ROWS_OFFERED = 40;
    private static final List<Encoding> ENCODINGS = Stream.of(new Encoding(AUTOMATIC, ""),
            new Encoding("UTF-8", "UTF-8"), new Encoding("Western", "windows-1252"),
            new Encoding("Western (Mac)", "x-MacRoman"), new Encoding("Central European", "windows-1250"),
            new Encoding("Baltic", "windows-1257"), new Encoding("Cyrillic", "windows-1251"),
            new Encoding("Greek", "windows-1253"), new Encoding("Turkish", "windows-1254"),
            new Encoding("Hebrew", "windows-1255"), new Encoding("Arabic", "windows-1256"),
            new Encoding("Chinese (GB)", "GB18030"), new Encoding("Chinese (Big5)", "Big5"),
            new Encoding("Japanese", "windows-31j"), new Encoding("Korean", "EUC-KR"),
            new Encoding("Thai", "x-windows-874"), new Encoding("Vietnamese", "windows-1258"))
            .filter(encoding -> encoding.name().isEmpty() || Charset.isSupported(encoding.name())).toList();

    private final Composite bar;
    private final Toolkit toolkit;
    private final List<Holding> holdings = new ArrayList<>();
    private final Combo holds;
    private final Combo headerRow;
    private final Combo encoding;
    private final Combo dateOrder;

    OptionsBar(Composite parent, Toolkit toolkit, List<TableKind> kinds, Listener listener) {
        this.toolkit = toolkit;
        bar = toolkit.grid(parent, 8);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        for (TableKind kind : kinds) {
            Stream.of(Layout.values()).filter(layout -> layout == Layout.COLUMNS || kind == TableKind.ENROLMENTS)
                    .forEach(layout -> holdings.add(new Holding(kind, layout)));
        }
        holdings.add(new Holding(null, Layout.COLUMNS));
        holds = combo("Read as:", 230, holdings.stream().map(Holding::label).toList(),
                at -> listener.chooseForSheets(sheet -> holdings.get(at).choice()));
        List<String> rows = new ArrayList<>(List.of(AUTOMATIC, "None"));
        IntStream.rangeClosed(1, HEADER_ROWS_OFFERED).forEach(row -> rows.add("Row " + row));
        headerRow = combo("Header:", 110, rows, at -> listener.chooseForSheets(
                sheet -> at == 0 ? Choices.kindOf(sheet) : Choices.kindOf(sheet).withHeaderRow(at - 1)));
        encoding = combo("Encoding:", 110, ENCODINGS.stream().map(Encoding::label).toList(), at -> listener.change(
                options -> options.withEncoding(at == 0 ? null : Charset.forName(ENCODINGS.get(at).name()))));
        dateOrder = combo("Date order:", 110, List.of(AUTOMATIC, "Day first", "Month first"),
                at -> listener.change(options -> options.withDateOrder(DateOrder.values()[at])));
        hide();
    }

    void hide() {
        Toolkit.show(bar, false);
    }

    /** @param sheet null when the sources could not be opened, which another encoding may mend */
    void show(SheetReading sheet, Inspection inspection, ImportOptions options) {
        Toolkit.show(bar, true);
        holds.setEnabled(sheet != null);
        headerRow.setEnabled(sheet != null && sheet.kind().isPresent());
        holds.deselectAll();
        if (sheet != null) {
            int at = sheet.kind().map(kind -> holdings.indexOf(new Holding(kind, sheet.layout()))).orElse(-1);
            holds.select(at < 0 ? holdings.size() - 1 : at);
        }
        headerRow.select(sheet == null ? 0
                : options.choices().getOrDefault(sheet.id(), SheetChoice.automatic()).headerRow().orElse(-1) + 1);
        encoding.select(ENCODINGS.stream().map(Encoding::name).toList()
                .indexOf(options.encoding().map(Charset::name).orElse("")));
        encoding.setEnabled(sheet == null || inspection.sheets().stream().anyMatch(any -> any.id().tab().isEmpty()));
        dateOrder.select(options.dateOrder().ordinal());
        dateOrder.setEnabled(inspection.sheets().stream().flatMap(any -> any.kind().stream())
                .anyMatch(kind -> kind.compareTo(TableKind.ENROLMENTS) > 0));
    }

    private Combo combo(String label, int width, List<String> items, IntConsumer chosen) {
        toolkit.createLabel(bar, label);
        Combo combo = new Combo(bar, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(width, SWT.DEFAULT)
                .applyTo(combo);
        combo.addListener(SWT.Selection, event -> chosen.accept(combo.getSelectionIndex()));
        return combo;
    }
}
