package org.rangedsl.ir.print;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Label;
import org.rangedsl.ir.Names;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Block;
import org.rangedsl.ir.Statement.Comment;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.Evaluate;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.ir.Statement.Group;
import org.rangedsl.ir.Statement.If;
import org.rangedsl.ir.Statement.Jump;
import org.rangedsl.ir.Statement.Labeled;
import org.rangedsl.ir.Statement.Loop;
import org.rangedsl.ir.Statement.Switch;
import org.rangedsl.ir.Statement.TryRelease;
import org.rangedsl.syntax.Nodes;

/** The part of the printer that lays out statements. */
record StatementPrinter(Printer printer, Names names) {

    Code print(Statement statement) {
        if (statement instanceof Block block) {
            return block(block);
        } else if (statement instanceof Loop loop) {
            return loop(loop);
        } else if (statement instanceof Group group) {
            return Code.lines(lines(group.parts()));
        } else if (statement.origin().hasLayout()) {
            return Printer.laidOut(statement, printer.parts(statement));
        } else if (statement instanceof If branch) {
            return branch(branch);
        } else if (statement instanceof Exit exit) {
            return Code.concat(exit.kind().name().toLowerCase(Locale.ROOT), exit.value() == Expression.NONE ? "" : " ",
                    printer.print(exit.value()), ";");
        } else if (statement instanceof Jump jump) {
            return Code.text(jump.label() == Label.LOOP ? "break;" : "break " + nameOf(jump.label(), jump) + ";");
        } else if (statement instanceof Labeled labeled) {
            return Code.format("%s: %s", nameOf(require(labeled.label(), "a label that is written"), labeled),
                    printer.print(labeled.body()));
        } else if (statement instanceof Switch choice) {
            List<Code> parts = printer.parts(choice);
            return Code.format("switch (%s) %s", parts.get(0), Code.block(IntStream.range(0, choice.arms().size())
                    .mapToObj(arm -> Code.format("%s -> %s", choice.labels().get(arm), parts.get(arm + 1))
                            .indentedAs(Code.Indented.NOWHERE)).toList()));
        } else if (statement instanceof TryRelease attempt) {
            return Code.format("try (%s) %s", Code.join("; ", attempt.resources().parts().stream().map(this::clause)
                    .toList()), body(attempt.body(), attempt));
        }
        return statement instanceof Comment ? new Code.Copy(statement.origin().region())
                : Code.concat(clause(statement), ";");
    }

    private String nameOf(Label label, Statement user) {
        return names.of(label, label.hint(), user.origin().node());
    }

    /** A declaration or an expression, without the semicolon. */
    private Code clause(Statement statement) {
        if (statement.origin().hasLayout()) {
            return printer.print(statement);
        }
        if (!(statement instanceof Declare declaration)) {
            return printer.print(((Evaluate) statement).value());
        }
        boolean isMoved = !declaration.origin().region().contains(Nodes.region(declaration.local().site()));
        return Code.format("%s %s", isMoved ? new Code.Quoted(declaration.type()) : declaration.type(),
                declarator(declaration));
    }

    private Code declarator(Declare declaration) {
        Code name = printer.declaredName(declaration.local(), declaration.origin());
        return declaration.value() == Expression.NONE ? name
                : Code.format("%s = %s", name, printer.print(declaration.value()));
    }

    private Code branch(If branch) {
        // Without braces, an 'if' within the first branch could take the 'else'.
        boolean hasElse = branch.otherwise() != Statement.NONE;
        Code head = Code.format("if (%s) %s", printer.print(branch.condition()),
                hasElse ? braced(branch.then()) : body(branch.then(), branch));
        return !hasElse ? head : Code.format("%s else %s", head,
                branch.otherwise() instanceof If ? printer.print(branch.otherwise()) : braced(branch.otherwise()));
    }

    /** A body stays without braces only if it has stood on its owner's line, which is then its line in a debugger. */
    private Code body(Statement body, Statement owner) {
        LineMap lines = names.semantics().tree().mended().lines();
        return body.origin().hasLayout() && !(owner instanceof TryRelease)
                && lines.line(body.origin().region().start()) == lines.line(owner.origin().region().start())
                ? printer.print(body) : braced(body);
    }

    private Code braced(Statement body) {
        return printer.print(body instanceof Block ? body : names.at(body).block(List.of(body)));
    }

    private Code loop(Loop loop) {
        if (loop.kind() == Loop.Kind.DO) {
            return Printer.laidOut(loop, printer.parts(loop));
        }
        List<Code> header = List.of(header(loop.start()), printer.print(loop.condition()), header(loop.updates()));
        if (loop.origin().hasLayout()) {
            return Printer.laidOut(loop,
                    Stream.concat(header.stream(), Stream.of(printer.print(loop.body()))).toList());
        }
        return Code.concat(loop.kind() == Loop.Kind.WHILE ? Code.format("while (%s) ", header.get(1))
                : Code.format("for (%s; %s; %s) ", header.toArray()), body(loop.body(), loop));
    }

    /** The declarations in a header share the type of the first. */
    private Code header(Group clauses) {
        List<Code> codes = new ArrayList<>();
        for (Statement clause : clauses.parts()) {
            codes.add(!codes.isEmpty() && clause instanceof Declare next ? declarator(next) : clause(clause));
        }
        return clauses.origin().hasLayout() ? Printer.laidOut(clauses, codes) : Code.join(", ", codes);
    }

    private Code block(Block block) {
        return keepsLayout(block) ? Printer.laidOut(block, lines(Statement.withoutComments(block.parts())))
                : Code.block(lines(block.parts()));
    }

    /** Whether a block of the user's still has one statement for each of its own. */
    private static boolean keepsLayout(Block block) {
        if (!block.origin().hasLayout()) {
            return false;
        }
        Iterator<EObject> own = Nodes.children(block.origin().node()).iterator();
        for (Statement statement : block.parts()) {
            boolean isInPlace = statement instanceof Comment ? statement.origin().node() == block.origin().node()
                    : own.hasNext() && Nodes.region(own.next()).contains(statement.origin().region());
            if (!isInPlace) {
                return false;
            }
        }
        return !own.hasNext();
    }

    private List<Code> lines(List<Statement> statements) {
        List<Code> lines = new ArrayList<>();
        Statement previous = null;
        for (Statement statement : statements) {
            Region origin = statement.origin().region();
            if (statement instanceof Comment && origin.length() == 0) {
                lines.add(Code.BLANK_LINE);
            } else if (statement instanceof Comment comment && comment.isTrailing() && previous != null
                    && !(previous instanceof Comment)) {
                lines.add(Code.concat(lines.remove(lines.size() - 1), spaceBefore(origin), printer.print(comment)));
            } else {
                lines.add(statement instanceof Block ? printer.print(statement).indentedAs(origin.start())
                        : printer.print(statement));
            }
            previous = statement;
        }
        return lines;
    }

    /** Comments that their author has aligned stay so in ejected Java. */
    private String spaceBefore(Region comment) {
        LineMap lines = names.semantics().tree().mended().lines();
        String code = lines.text(lines.line(comment.start()))
                .substring(0, comment.start() - lines.start(lines.line(comment.start())));
        return names.isEjecting() && code.endsWith(" ") ? code.substring(code.stripTrailing().length()) : " ";
    }
}
