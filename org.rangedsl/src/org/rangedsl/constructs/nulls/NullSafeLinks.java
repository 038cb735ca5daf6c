package org.rangedsl.constructs.nulls;

import java.util.Optional;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.SimpleRewrite;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/** Writes {@code ?.} and {@code ?[} without the question mark; {@link NullSafeChains} has made the test. */
public final class NullSafeLinks implements SimpleRewrite<XExpression> {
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
    public Optional<Code> lower(XExpression link, JavaWriter out) {
        if (!NameUses.isNullSafe(link)) {
            return Optional.empty();
        }
        Lexemes lexemes = out.semantics().tree().lexemes();
        Region whole = Nodes.region(link);
        Region operator = lexemes.get(lexemes.indexAt(Nodes.region(Nodes.receiverOf(link)).end())).region();
        return Optional.of(Code.of(out.copy(link, new Region(whole.start(), operator.start()), out::code),
                link instanceof IndexAccess ? Code.EMPTY
                        : new Code.Copy(new Region(operator.end() - 1, operator.end())),
                out.copy(link, new Region(operator.end(), whole.end()), out::code)).marked(link));
    }
}
