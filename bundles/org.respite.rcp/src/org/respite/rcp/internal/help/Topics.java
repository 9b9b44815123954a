package org.respite.rcp.internal.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jface.dialogs.IPageChangeProvider;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.PageBookView;

/** Which part of the manual is about an editor, view or dialog. None of them need know of the manual. */
final class Topics {
    static final Map<String, Address> ALL = read();
    static final String PLATFORM = "platform";

    private static final Pattern AREA = Pattern.compile("org\\.respite\\.(?:ui\\.)?(\\w+).*");

    private Topics() {
    }

    /**
     * The topic of the page in front, or else of what holds it.
     *
     * @param standalone whether the platform's own views and dialogs count as ours, which in Eclipse they do not
     */
    static Optional<Address> of(Object holder, boolean standalone) {
        Object page = holder instanceof IPageChangeProvider pages ? pages.getSelectedPage()
                : holder instanceof PageBookView book ? book.getCurrentPage() : null;
        return Stream.of(page, holder).filter(Objects::nonNull).flatMap(shown -> keys(shown.getClass()))
                .filter(key -> standalone || !key.startsWith(PLATFORM)).filter(ALL::containsKey).map(ALL::get)
                .findFirst();
    }

    /** The topic of the innermost panel around the focus that has one of its own. */
    static Optional<Address> around(Control focus) {
        return Stream.iterate(focus, Objects::nonNull, Control::getParent)
                .flatMap(control -> keys(control.getClass()).limit(1)).filter(ALL::containsKey).map(ALL::get)
                .findFirst();
    }

    /** The more particular first. */
    private static Stream<String> keys(Class<?> type) {
        Matcher ours = AREA.matcher(type.getPackageName());
        String area = ours.matches() ? ours.group(1) : PLATFORM;
        return Stream.of(area + "/" + type.getSimpleName(), area);
    }

    private static Map<String, Address> read() {
        Properties topics = new Properties();
        try (InputStream file = Topics.class.getResourceAsStream("topics.properties")) {
            topics.load(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return topics.stringPropertyNames().stream().collect(
                Collectors.toUnmodifiableMap(key -> key, key -> Address.FRONT.resolve(topics.getProperty(key))));
    }
}
