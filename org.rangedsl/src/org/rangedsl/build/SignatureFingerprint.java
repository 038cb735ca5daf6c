package org.rangedsl.build;

import com.google.common.collect.Lists;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import java.util.List;
import java.util.stream.Stream;
import org.rangedsl.io.Fingerprint;
import org.rangedsl.javac.ParsedJava;

/** Fingerprints Java source without its method bodies and initialiser blocks, on which no other file can depend. */
final class SignatureFingerprint {

    private static final int TEXTS_AT_ONCE = 200;

    private SignatureFingerprint() {
    }

    /** A fingerprint for each text. A text that cannot be parsed counts in full. */
    static List<String> ofEach(List<String> texts) {
        return Lists.partition(texts, TEXTS_AT_ONCE).stream().flatMap(some -> ParsedJava.all(some).stream())
                .map(SignatureFingerprint::of).toList();
    }

    private static String of(ParsedJava parsed) {
        String java = parsed.places().text();
        if (parsed.hasErrors()) {
            return Fingerprint.of(java);
        }
        StringBuilder kept = new StringBuilder();
        int from = 0;
        for (Tree body : parsed.unit().getTypeDecls().stream().flatMap(SignatureFingerprint::bodies).toList()) {
            kept.append(java, from, parsed.places().of(body).start());
            from = parsed.places().of(body).end();
        }
        return Fingerprint.of(kept.append(java, from, java.length()).toString());
    }

    private static Stream<Tree> bodies(Tree member) {
        if (member instanceof ClassTree type) {
            return type.getMembers().stream().flatMap(SignatureFingerprint::bodies);
        }
        if (member instanceof MethodTree method) {
            return Stream.ofNullable(method.getBody());
        }
        return member instanceof BlockTree ? Stream.of(member) : Stream.empty();
    }
}
