package org.rangedsl.ir.print;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.ir.Comments;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Binary;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Choice;
import org.rangedsl.ir.Expression.Closure;
import org.rangedsl.ir.Expression.Constant;
import org.rangedsl.ir.Expression.Operation;
import org.rangedsl.ir.Expression.Parentheses;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Expression.Unary;
import org.rangedsl.ir.Expression.Yielding;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Names;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Node.Arguments;
import org.rangedsl.ir.Node.Members;
import org.rangedsl.ir.Node.Suppressed;
import org.rangedsl.ir.Origin;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Block;
import org.rangedsl.ir.Statement.Comment;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.Member;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.syntax.Nodes;

/** Prints a tree that has been spilled. The user's text keeps its layout, and the rest is laid out here. */
public final class Printer {

    private final Names names;
    private final StatementPrinter statements;

    public Printer(Names names) {
        this.names = names;
        statements = new StatementPrinter(this, names);
    }

    public Code print(Node node) {
        if (node == Expression.NONE || node == Statement.NONE) {
            return Code.EMPTY;
        }
        Code code = node instanceof Statement statement ? statements.print(statement)
                : node instanceof Parentheses group && isRedundant(group) ? print(group.inner())
                : node.origin().hasLayout() ? laidOut(node, parts(node)) : written(node);
        // The lines within these are indented from the line on which they start.
        boolean isIndented = node instanceof Statement && !(node instanceof Block) || node instanceof Closure
                || node instanceof Yielding || node instanceof Members || node.isOf(SwitchCase.class)
                || node.isOf(Member.class) || node instanceof Call call && call.body() != Expression.NONE;
        return (isIndented ? code.indentedAs(node.origin().region().start()) : code).tracedTo(node.origin().region());
    }

    /** The code for a node's parts, in parentheses where they need them. */
    List<Code> parts(Node owner) {
        List<Code> codes = new ArrayList<>();
        for (Node part : owner.parts()) {
            Code code = owner instanceof Operation test && test.kind() == Operation.Kind.TYPE_TEST && !codes.isEmpty()
                    && part instanceof Read variable ? declaredName(variable.local(), variable.origin()) : print(part);
            boolean isLoose = part instanceof Expression value && !standsAsWritten(value, owner)
                    && Level.of(value).compareTo(Level.needed(owner, codes.size(), value)) < 0;
            codes.add(isLoose ? code.parenthesized() : code);
        }
        return codes;
    }

    /** Puts code into the gaps of a node's text. */
    static Code laidOut(Node node, List<Code> parts) {
        List<Code> gaps = node.origin().gaps();
        if (gaps.size() != parts.size() + 1) {
            throw new IllegalStateException("the text of " + node.origin().node().eClass().getName() + " has "
                    + gaps.size() + " gaps for " + parts.size() + " parts");
        }
        List<Code> pieces = new ArrayList<>(2 * gaps.size());
        for (int at = 0; at < parts.size(); at++) {
            pieces.add(gaps.get(at));
            pieces.add(parts.get(at));
        }
        pieces.add(gaps.get(parts.size()));
        return new Code.Sequence(pieces);
    }

    /** A name of the source is copied only near its place, since a copied word decides the number of its line. */
    Code declaredName(Local local, Origin declaration) {
        if (local.isTemporary()) {
            return Code.text(names.of(local));
        }
        Region variable = Nodes.region(local.site());
        Lexemes lexemes = names.semantics().tree().lexemes();
        return declaration.region().contains(variable) && !(local.site() instanceof Parameter)
                ? new Code.Copy(lexemes.get(lexemes.indexAt(variable.start())).region())
                : Code.text(local.hint()).tracedTo(variable);
    }

    private static boolean standsAsWritten(Expression part, Node owner) {
        return part.origin().isCopied() && owner.origin().isCopied()
                && part.origin().node().eContainer() == owner.origin().node();
    }

    /** Whether a construct needed the parentheses, and the Java that it has become does not. */
    private boolean isRedundant(Parentheses group) {
        Expression inner = group.inner();
        return Level.of(inner) == Level.PRIMARY && !(inner instanceof Constant) && !standsAsWritten(inner, group)
                && !new Comments(names.semantics().tree()).areAround(group);
    }

    private Code written(Node node) {
        if (node instanceof Read read) {
            return Code.text(names.of(read.local()));
        } else if (node instanceof Constant constant) {
            return constant.spelling();
        }
        List<Code> parts = parts(node);
        if (node instanceof Call call) {
            return Code.of(parts.get(0), call.head(), parts.get(1));
        } else if (node instanceof Arguments) {
            return Code.join(", ", parts).parenthesized();
        } else if (node instanceof Assign assignment) {
            return assignment.value() == Expression.NONE ? Code.concat(parts.get(0), assignment.operator())
                    : Code.format("%s %s %s", parts.get(0), assignment.operator(), parts.get(1));
        } else if (node instanceof Binary binary) {
            return Code.format("%s %s %s", parts.get(0), binary.operator(), parts.get(1));
        } else if (node instanceof Unary unary) {
            return Code.concat(unary.operator(), parts.get(0));
        } else if (node instanceof Choice) {
            return Code.format("%s ? %s : %s", parts.toArray());
        } else if (node instanceof Yielding) {
            return Code.format("switch (0) %s",
                    Code.block(List.of(Code.format("default -> %s", parts.get(0)).indentedAs(Code.Indented.NOWHERE))));
        } else if (node instanceof Members) {
            return Code.lines(Streams.zip(node.parts().stream(), parts.stream(),
                    (member, code) -> member instanceof Comment ? Code.BLANK_LINE : code).toList());
        } else if (node instanceof Suppressed) {
            return Code.EMPTY;
        }
        throw new IllegalStateException(node.getClass().getSimpleName() + " cannot be printed before it is spilled");
    }
}
