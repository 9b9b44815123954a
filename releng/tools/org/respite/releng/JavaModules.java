package org.respite.releng;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Finds the modules of Java that a product needs. jdeps would miss two kinds: a class that is loaded by its name, and a
 * package that a manifest imports and no class uses, without which the bundle does not resolve.
 */
final class JavaModules {
    /** Reached only as services: the code pages of users' files, the formats of their countries, and zip files. */
    private static final Set<String> PROVIDERS = Set.of("jdk.charsets", "jdk.localedata", "jdk.zipfs");
    private static final Pattern PACKAGE_OF_CLASS = Pattern
            .compile("((?:javax?|jdk|sun|com[./]sun|org[./](?:w3c|xml|ietf))(?:[./][a-z]\\w*+)*)[./][A-Z]");

    private JavaModules() {
    }

    static Set<String> neededBy(Product product, Path scratch) throws IOException {
        Set<String> packages = new TreeSet<>();
        List<Jar> jars = new ArrayList<>();
        for (Jar jar : Jar.in(product.plugins())) {
            jar.clauses("Import-Package").stream().filter(clause -> !clause.contains("optional")).map(Jar::subject)
                    .forEach(packages::add);
            jars.add(jar);
            jars.addAll(jar.embedded(scratch));
        }
        for (Jar jar : jars) {
            for (byte[] code : jar.read(name -> name.endsWith(".class")).values()) {
                PACKAGE_OF_CLASS.matcher(new String(code, StandardCharsets.ISO_8859_1)).results()
                        .forEach(name -> packages.add(name.group(1).replace('/', '.')));
            }
        }
        Map<String, String> moduleOfPackage = new HashMap<>();
        for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
            ModuleDescriptor descriptor = module.descriptor();
            descriptor.exports().stream().filter(export -> !export.isQualified())
                    .forEach(export -> moduleOfPackage.put(export.source(), descriptor.name()));
        }
        Set<String> modules = new TreeSet<>(PROVIDERS);
        packages.stream().filter(moduleOfPackage::containsKey).map(moduleOfPackage::get).forEach(modules::add);
        // The solver asks for this module by name, and does without it if it must.
        modules.add("jdk.incubator.vector");
        return modules;
    }
}
