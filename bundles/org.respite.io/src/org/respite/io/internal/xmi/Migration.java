package org.respite.io.internal.xmi;

import java.util.List;
import java.util.function.Consumer;

import org.w3c.dom.Element;

/**
 * Brings the XML of one version of a format to the next. The reader chains the steps and renames the namespace.
 *
 * @param change edits the root element in place
 */
record Migration(Format format, int fromVersion, Consumer<Element> change) {

    /**
     * Every step there is. A change to a model that older files do not fit raises the version in its namespace, adds
     * a step here, and adds a folder of samples beside the older ones in the tests.
     */
    static final List<Migration> ALL = List.of();
}
