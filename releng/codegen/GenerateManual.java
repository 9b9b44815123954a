import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * Turns docs/ into the manual that the workbench shows: one file that holds every page as XHTML, and the pictures. The
 * README's table of the pages is the front page, and gives their order. Arguments: the checkout, and a folder to fill.
 */
public final class GenerateManual {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Pattern PAGE_TABLE = Pattern.compile("(?m)^## Documentation\\s+((?:\\|.*\\R)+)");
    private static final Pattern PAGE_LINK = Pattern.compile("]\\(([\\w-]+\\.md)");

    private GenerateManual() {
    }

    public static void main(String[] arguments) throws IOException {
        Path docs = Path.of(arguments[0], "docs");
        Path out = Files.createDirectories(Path.of(arguments[1]));
        String table = PAGE_TABLE.matcher(Files.readString(Path.of(arguments[0], "README.md"))).results().findFirst()
                .orElseThrow(() -> new IOException("README.md needs a table of the pages under \"## Documentation\""))
                .group(1).replace("](docs/", "](");
        Set<String> names = new LinkedHashSet<>(PAGE_LINK.matcher(table).results().map(link -> link.group(1)).toList());
        names.addAll(namesIn(docs).stream().filter(name -> name.endsWith(".md")).toList());

        StringBuilder manual = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<manual>\n");
        manual.append(page("index.md", "# Respite manual\n\nF1 opens the page about whatever is in view.\n\n" + table));
        for (String name : names) {
            manual.append(page(name, Files.readString(docs.resolve(name))));
        }
        Files.writeString(out.resolve("manual.xml"), manual.append("</manual>\n"));

        Path pictures = Files.createDirectories(out.resolve("images"));
        for (String name : namesIn(docs.resolve("images"))) {
            Files.copy(docs.resolve("images").resolve(name), pictures.resolve(name),
                    StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private static String page(String name, String markdown) {
        Map<String, Integer> seen = new HashMap<>();
        HtmlRenderer renderer = HtmlRenderer.builder().extensions(EXTENSIONS).escapeHtml(true).softbreak(" ")
                .attributeProviderFactory(context -> (node, tag, attributes) -> {
                    if (node instanceof Heading) {
                        String anchor = anchor(node);
                        int repeats = seen.merge(anchor, 1, Integer::sum) - 1;
                        attributes.put("id", repeats == 0 ? anchor : anchor + "-" + repeats);
                    }
                }).build();
        return "<page name=\"" + name + "\">\n"
                + renderer.render(Parser.builder().extensions(EXTENSIONS).build().parse(markdown)) + "</page>\n";
    }

    /** As GitHub names a heading, so that one link serves both there and in the workbench. */
    private static String anchor(Node heading) {
        StringBuilder words = new StringBuilder();
        heading.accept(new AbstractVisitor() {
            @Override
            public void visit(Text text) {
                words.append(text.getLiteral());
            }

            @Override
            public void visit(Code code) {
                words.append(code.getLiteral());
            }
        });
        return words.toString().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
    }
}
