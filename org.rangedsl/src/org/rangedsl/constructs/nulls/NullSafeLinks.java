package org.rangedsl.constructs.nulls;

import java.util.Optional;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.ir.Node;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/** Writes {@code ?.} and {@code ?[} without the question mark; {@link NullSafeChains} has made the test. */
public final class NullSafeLinks implements Construct<XExpression> {
    @Override
    public Class<XExpression> subject() {
        return XExpression.class;
    }

    @Override
    public boolean isNewSyntax(XExpression link) {
        return NameUses.isNullSafe(link);
    }

    @Override
    public void check(XExpression link, Semantics semantics) {
        if (NameUses.isNullSafe(link) && SideEffects.isQualifier(Nodes.receiverOf(link), semantics)) {
            semantics.error(Nodes.receiverOf(link), DiagnosticCode.JAVA,
                    (link instanceof IndexAccess ? "'?['" : "'?.'") + " needs a value, but this is a type");
        }
    }

    @Override
    public Optional<Code> sketch(XExpression link, JavaWriter out) {
        return Optional.of(link).filter(NameUses::isNullSafe).map(any -> {
            out.edit(questionMark(link, out.semantics()), "");
            return out.copy(link);
        });
    }

    @Override
    public Optional<Node> lower(XExpression link, Lowering out) {
        return Optional.of(link).filter(NameUses::isNullSafe).map(any -> {
            out.text().edit(questionMark(link, out.semantics()), "");
            return out.copy(link);
        });
    }

    private static Region questionMark(XExpression link, Semantics semantics) {
        Lexemes lexemes = semantics.tree().lexemes();
        Region operator = lexemes.get(lexemes.indexAt(Nodes.region(Nodes.receiverOf(link)).end())).region();
        return link instanceof IndexAccess ? operator : new Region(operator.start(), operator.end() - 1);
    }
}
