package org.rangedsl.ide.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.Scanner;

/** Finds what documentation comments refer to, as in <code>{&#64;link Shape#area(int)}</code>. */
public final class DocLinks {
    private static final Pattern LINK = Pattern.compile("(?:\\{@link(?:plain)?|\\{@value|@see|@throws|@exception|\\[)"
            + "[\\s*]*+(?<type>[\\p{L}\\p{N}_$.]*)(?:#(?<member>[\\p{L}\\p{N}_$]+)(?:\\((?<types>[^)]*)\\))?)?");
    private static final Pattern NAME = Pattern.compile("(?<![\\p{L}\\p{N}_$.])[\\p{L}_$][\\p{L}\\p{N}_$.]*");

    private DocLinks() {
    }

    /**
     * One reference.
     *
     * @param owner the dotted name before the {@code #}, which may be empty
     * @param types the dotted names of types: the owner's, and those of the parameters
     */
    public record DocLink(SourceFile file, String owner, List<Region> types, Optional<Region> member,
            Optional<String> parameters) {
        public List<String> unqualifiedNames() {
            return types.stream().map(type -> type.in(file.text()).split("\\.", 2)[0]).toList();
        }
    }

    public static List<DocLink> in(SourceFile file) {
        String text = file.text();
        return Scanner.scan(text).all().stream().filter(token -> text.startsWith("/**", token.start())
                || text.startsWith("///", token.start())).flatMap(comment -> in(comment.region(), file)).toList();
    }

    /** Only Markdown has links in brackets. */
    private static Stream<DocLink> in(Region comment, SourceFile file) {
        List<DocLink> links = new ArrayList<>();
        Matcher link = LINK.matcher(file.text()).region(comment.start(), comment.end());
        while (link.find()) {
            if (!link.group().startsWith("[") || file.text().startsWith("///", comment.start())) {
                List<Region> types = Stream.of("type", "types").filter(part -> link.group(part) != null)
                        .flatMap(part -> NAME.matcher(file.text()).region(link.start(part), link.end(part)).results())
                        .map(name -> new Region(name.start(), name.end())).toList();
                links.add(new DocLink(file, link.group("type"), types, Optional.ofNullable(link.group("member"))
                        .map(name -> new Region(link.start("member"), link.end("member"))),
                        Optional.ofNullable(link.group("types"))));
            }
        }
        return links.stream();
    }
}
