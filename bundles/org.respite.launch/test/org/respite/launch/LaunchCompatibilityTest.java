package org.respite.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import javax.xml.parsers.DocumentBuilderFactory;

import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.respite.model.settings.Method;
import org.respite.model.settings.SolverConfiguration;
import org.respite.solver.Start;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The sample sets every attribute of release 1, and lies with the samples of the files that it names. */
@NonNullByDefault({})
class LaunchCompatibilityTest {

    private static final Path BUNDLES = Path.of(System.getProperty("respite.root", "../.."), "bundles");
    private static final Path SAMPLES = BUNDLES.resolve("org.respite.io/test/org/respite/io/samples");

    @Test
    void everyAttributeOfVersion1KeepsItsMeaning() throws Exception {
        Element file = DocumentBuilderFactory.newInstance().newDocumentBuilder()
                .parse(SAMPLES.resolve("1/full.launch").toFile()).getDocumentElement();
        assertTrue(Files.readString(BUNDLES.resolve("org.respite.launch/plugin.xml"))
                .contains("id=\"" + file.getAttribute("type") + "\""));

        RunInputs inputs = new RunInputs(Attribute.allIn(configuration(file)), SAMPLES::resolve);
        assertEquals(sample("full.problem"), inputs.problem());
        assertEquals(List.of(12, 4), List.of(inputs.importOptions().slots(), inputs.importOptions().slotsPerDay()));
        assertEquals(sample("full.timetable"), inputs.start().orElseThrow());
        assertEquals(Start.Mode.MINIMAL_CHANGE, inputs.startMode());
        SolverConfiguration settings = inputs.configuration();
        assertEquals(List.of(7.5, Method.TABU, 42L, 3), List.of(settings.getSeconds(), settings.getMethod(),
                settings.getSeed(), settings.getThreads()));
        assertEquals("Sample", inputs.ruleBase().orElseThrow().name());
        assertEquals(new RunInputs.Sweep(List.of(List.of(1.0, 0.2, 0.3, 0.4), List.of(0.5, 1.0, 1.0, 1.0)),
                List.of(4L, 5L)), inputs.sweep().orElseThrow());
        assertEquals(sample("Q & A.csv"), inputs.output());
        assertTrue(inputs.replacesOutput());
        assertFalse(inputs.opensResult());
    }

    private static Path sample(String name) {
        return SAMPLES.resolve("1").resolve(name).normalize();
    }

    /** The platform's own reader works only in a running workbench. */
    private static ILaunchConfiguration configuration(Element file) {
        Map<Object, Object> values = new HashMap<>();
        NodeList attributes = file.getElementsByTagName("stringAttribute");
        for (int index = 0; index < attributes.getLength(); index++) {
            Element attribute = (Element) attributes.item(index);
            values.put(attribute.getAttribute("key"), attribute.getAttribute("value"));
        }
        return (ILaunchConfiguration) Proxy.newProxyInstance(ILaunchConfiguration.class.getClassLoader(),
                new Class<?>[] {ILaunchConfiguration.class},
                (proxy, getAttribute, arguments) -> values.getOrDefault(arguments[0], arguments[1]));
    }
}
