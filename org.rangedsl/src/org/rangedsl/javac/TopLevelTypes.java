package org.rangedsl.javac;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rangedsl.code.Blanking;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.lexer.TypeSkipper;

/** What a file declares, read from its tokens alone. */
public record TopLevelTypes(String packageName, List<String> typeNames) {
    public static TopLevelTypes of(Lexemes lexemes) {
        StringBuilder packageName = new StringBuilder();
        List<String> typeNames = new ArrayList<>();
        boolean inHeader = false;
        boolean isCompact = false;
        for (int at = 0; at < lexemes.size(); at = lexemes.after(at)) {
            at = TypeSkipper.afterAnnotations(lexemes, at);
            inHeader = declaresType(lexemes, at) || inHeader && !lexemes.is(at, "{");
            isCompact |= !inHeader && lexemes.is(at, "(") && lexemes.is(at - 1, "main");
            if (lexemes.is(at, "package")) {
                for (int part = at + 1; lexemes.isName(part) || lexemes.is(part, "."); part++) {
                    packageName.append(lexemes.symbol(part));
                }
            } else if (declaresType(lexemes, at)) {
                typeNames.add(lexemes.symbol(at + 1));
            }
        }
        // The types of a compact source file are members of a class that no other file can name.
        return new TopLevelTypes(packageName.toString(), isCompact && packageName.isEmpty() ? List.of() : typeNames);
    }

    public List<String> qualifiedNames() {
        return typeNames.stream().map(name -> packageName.isEmpty() ? name : packageName + "." + name).toList();
    }

    /** A file with every body emptied but those of its types, so that javac has little to check. */
    public static String skeleton(String text) {
        return without(bodiesIn(text), text);
    }

    /** The {@link #skeleton} without Javadoc, which is most of what is left. */
    static String bareSkeleton(String text) {
        Lexemes lexemes = Scanner.scan(text);
        List<Region> dropped = new ArrayList<>(bodiesIn(lexemes));
        Javadoc.needlessIn(lexemes).forEach(place -> dropped.add(new Region(place.start() + 2, place.end() - 2)));
        dropped.sort(Comparator.comparingInt(Region::start));
        return without(dropped, text);
    }

    private static String without(List<Region> dropped, String text) {
        StringBuilder skeleton = new StringBuilder();
        int copied = 0;
        for (Region part : dropped) {
            skeleton.append(text, copied, Math.max(copied, part.start()));
            copied = Math.max(copied, part.end());
        }
        return skeleton.append(text, copied, text.length()).toString();
    }

    /** The {@link #skeleton} with blanks in the bodies, so that nothing moves. */
    public static String skeletonInPlace(String text) {
        StringBuilder skeleton = new StringBuilder(text);
        bodiesIn(text).forEach(body -> Blanking.blank(skeleton, body));
        return skeleton.toString();
    }

    /** What lies between the outermost braces of code. An annotation's values do not count: processors read them. */
    public static List<Region> bodiesIn(String text) {
        return bodiesIn(Scanner.scan(text));
    }

    public static List<Region> bodiesIn(Lexemes lexemes) {
        List<Region> bodies = new ArrayList<>();
        boolean inTypeHeader = false;
        int at = 0;
        while (at < lexemes.size()) {
            at = TypeSkipper.afterAnnotations(lexemes, at);
            inTypeHeader |= declaresType(lexemes, at);
            if (lexemes.is(at, "{") && !inTypeHeader && lexemes.partner(at) > at) {
                if (!lexemes.is(at - 1, "default")) {
                    bodies.add(new Region(lexemes.get(at).end(), lexemes.get(lexemes.partner(at)).start()));
                }
                at = lexemes.partner(at);
            }
            inTypeHeader &= !lexemes.is(at, "{");
            at = inTypeHeader ? lexemes.after(at) : at + 1;
        }
        return bodies;
    }

    private static boolean declaresType(Lexemes lexemes, int at) {
        return !lexemes.isName(at) && lexemes.isName(at + 1) && switch (lexemes.symbol(at)) {
            case "class" -> !lexemes.is(at - 1, ".");
            case "interface", "@interface", "enum", "record" -> true;
            default -> false;
        };
    }
}
