package org.rangedsl.ide.completion;

import java.util.stream.Stream;
import org.rangedsl.ide.completion.Proposal.Kind;

/** Proposes the keywords and the pieces of code that suit each kind of place. */
record TemplateProposals(ProposalCollector out) {

    void forMember() {
        keywords("abstract boolean byte char class double enum extends final float implements import int interface long"
                + " out package params permits private protected public record sealed short static throws void");
        template("main", "method", "public static void main(String[] args) {\n\t$0\n}");
    }

    void forStatement() {
        keywords("assert boolean break byte case catch char continue default do double else final finally float for if"
                + " int long return short throw try var while yield");
        template("for", "over a range", "for (int ${1:i} : ${2:0}..${3:count}) {\n\t$0\n}");
        template("for", "over elements", "for (var ${1:element} : ${2:elements}) {\n\t$0\n}");
        template("for", "over a map's entries", "for (var (${1:key}, ${2:value}) : ${3:map}.entrySet()) {\n\t$0\n}");
        template("if", "a pattern matches", "if (${1:value} is ${2:Type} ${3:name}) {\n\t$0\n}");
        template("var", "deconstruction", "var (${1:first}, ${2:second}) = $0;");
        template("println", "an interpolated string", "System.out.println(\\$\"$0\");");
    }

    void forExpression() {
        keywords("false new null out super this true");
        template("switch", "on patterns", "switch (${1:value}) {\n\tcase ${2:pattern} -> $0;\n}");
    }

    void forPattern() {
        keywords("boolean byte char double false float int long not null short true var");
    }

    void afterPattern() {
        keywords("and or when");
    }

    void afterExpression() {
        keywords("instanceof is");
    }

    private void keywords(String words) {
        Stream.of(words.split(" ")).forEach(word -> out.add(word, "", Kind.KEYWORD, word));
    }

    private void template(String word, String purpose, String code) {
        out.add(word + " - " + purpose, "", Kind.TEMPLATE, code);
    }
}
