package org.respite.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;

import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An artifact in the local Maven repository. */
record Library(Path repository, String group, String artifact, String version) {
    /** All that the target definitions in the folder name. */
    static List<Library> ofTargets(Path folder, Path repository) throws IOException {
        List<Library> libraries = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path target : files.filter(file -> file.toString().endsWith(".target")).sorted().toList()) {
                elements(parse(target).getElementsByTagName("dependency"))
                        .forEach(dependency -> libraries.add(of(dependency, repository)));
            }
        }
        return libraries;
    }

    Jar jar() {
        return new Jar(file("jar"));
    }

    /** The licences that its POM declares or inherits, a line each. */
    String declaredLicences() throws IOException {
        if (!Files.exists(file("pom"))) {
            return "";
        }
        Element pom = parse(file("pom"));
        String own = children(pom, "licenses").flatMap(list -> children(list, "license"))
                .map(licence -> text(licence, "name") + " " + text(licence, "url")).collect(Collectors.joining("\n"));
        Element parent = children(pom, "parent").findFirst().orElse(null);
        return !own.isEmpty() || parent == null ? own : of(parent, repository).declaredLicences();
    }

    @Override
    public String toString() {
        return group + ":" + artifact + ":" + version;
    }

    private Path file(String extension) {
        return repository.resolve(group.replace('.', '/')).resolve(artifact).resolve(version)
                .resolve(artifact + "-" + version + "." + extension);
    }

    private static Library of(Element element, Path repository) {
        return new Library(repository, text(element, "groupId"), text(element, "artifactId"), text(element, "version"));
    }

    private static Element parse(Path file) throws IOException {
        try {
            return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile()).getDocumentElement();
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(file + " cannot be read", e);
        }
    }

    private static String text(Element parent, String name) {
        return children(parent, name).map(child -> child.getTextContent().strip().replaceAll("\\s+", " ")).findFirst()
                .orElse("");
    }

    private static Stream<Element> children(Element parent, String name) {
        return elements(parent.getChildNodes()).filter(child -> child.getTagName().equals(name));
    }

    private static Stream<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength()).mapToObj(nodes::item).filter(Element.class::isInstance)
                .map(Element.class::cast);
    }
}
