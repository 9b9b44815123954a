package org.respite.boot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Whole folders at once. Links are never followed. */
final class Trees {
    private Trees() {
    }

    /** Everything in the tree, each folder before its contents. */
    static List<Path> walk(Path tree) throws IOException {
        if (!Files.exists(tree, LinkOption.NOFOLLOW_LINKS)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(tree)) {
            return paths.sorted().toList();
        }
    }

    /** What is directly in the folder, but for hidden files. */
    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !file.getFileName().toString().startsWith(".")).sorted().toList();
        }
    }

    static void delete(Path tree) throws IOException {
        List<Path> paths = walk(tree);
        for (int index = paths.size() - 1; index >= 0; index--) {
            Files.delete(paths.get(index));
        }
    }

    static void copy(Path tree, Path to) throws IOException {
        for (Path path : walk(tree)) {
            Path copy = to.resolve(tree.relativize(path));
            if (Files.isDirectory(path)) {
                Files.createDirectories(copy);
            } else {
                Files.write(copy, Files.readAllBytes(path));
            }
        }
    }
}
