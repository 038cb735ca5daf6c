package org.rangedsl.tests;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBasicForLoopExpression;
import org.eclipse.xtext.xbase.XBooleanLiteral;
import org.eclipse.xtext.xbase.XDoWhileExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.eclipse.xtext.xbase.XNumberLiteral;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.eclipse.xtext.xbase.XStringLiteral;
import org.eclipse.xtext.xbase.XSynchronizedExpression;
import org.eclipse.xtext.xbase.XThrowExpression;
import org.eclipse.xtext.xbase.XWhileExpression;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.rangedsl.backend.Compilation;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.model.AssertStatement;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.DeconstructingLoop;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.YieldStatement;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.Nodes;

/** Finds the statements at which a breakpoint would never hit. */
final class LineTables {
    private LineTables() {
    }

    /** The number and text of each line that starts a statement with code, and that no line table has. */
    static List<String> missedStatements(SourceFile source, Compilation compilation) {
        Set<Integer> known = linesIn(compilation);
        return Nodes.all(LargeStack.call(() -> SourceParser.parse(source)).root(), XExpression.class).stream()
                .filter(node -> !isInDeadLoop(node)).flatMap(node -> firstCode(node).stream())
                .filter(code -> linesOf(code, source).noneMatch(known::contains))
                .map(code -> source.lines().line(code.start())).distinct().sorted()
                .map(line -> line + ": " + source.lines().text(line).strip()).toList();
    }

    private static IntStream linesOf(Region region, SourceFile source) {
        return IntStream.rangeClosed(source.lines().line(region.start()), source.lines().line(region.end()));
    }

    /** Where Java would put the first line of a statement: at its start, or anywhere in its header. */
    private static Optional<Region> firstCode(XExpression node) {
        if (isSimpleStatement(node)) {
            return Optional.of(Region.at(Nodes.region(node).start()));
        }
        if (node instanceof XDoWhileExpression loop) {
            return Optional.of(loop.getPredicate()).filter(LineTables::isEvaluated).map(Nodes::region);
        }
        return Optional.ofNullable(headerOf(node)).filter(LineTables::isEvaluated)
                .map(header -> new Region(Nodes.region(node).start(), Nodes.region(header).end()));
    }

    /** Without {@code break} and {@code continue}, which javac often merges with the jump before them. */
    private static boolean isSimpleStatement(XExpression node) {
        if (node instanceof LocalVariables locals) {
            XExpression value = locals.getVariables().get(0).getValue();
            boolean isConstant = (value instanceof XNumberLiteral || value instanceof XStringLiteral)
                    && locals.getModifiers().stream().anyMatch(modifier -> "final".equals(modifier.getKeyword()));
            return value != null && !isConstant;
        }
        return node instanceof ExpressionStatement || node instanceof XReturnExpression
                || node instanceof XThrowExpression || node instanceof YieldStatement
                || node instanceof AssertStatement;
    }

    private static boolean isInDeadLoop(EObject node) {
        if (node instanceof XWhileExpression loop && loop.getPredicate() instanceof BinaryOperation condition
                && condition.getOperator().equals("&&") && condition.getLeft() instanceof XBooleanLiteral first
                && !first.isIsTrue()) {
            return true;
        }
        return node.eContainer() != null && isInDeadLoop(node.eContainer());
    }

    private static boolean isEvaluated(EObject header) {
        return !(header instanceof XBooleanLiteral);
    }

    private static XExpression headerOf(XExpression node) {
        if (node instanceof XIfExpression branch) {
            return branch.getIf();
        } else if (node instanceof XWhileExpression loop) {
            return loop.getPredicate();
        } else if (node instanceof XBasicForLoopExpression loop) {
            return loop.getExpression();
        } else if (node instanceof ForEachLoop loop) {
            return loop.getIterable();
        } else if (node instanceof DeconstructingLoop loop) {
            return loop.getIterable();
        } else if (node instanceof XSynchronizedExpression lock) {
            return lock.getParam();
        }
        return node instanceof SwitchBlock choice && choice.isStatement() ? choice.getSubjects().get(0) : null;
    }

    private static Set<Integer> linesIn(Compilation compilation) {
        Set<Integer> lines = new HashSet<>();
        MethodVisitor collector = new MethodVisitor(Opcodes.ASM9) {
            @Override
            public void visitLineNumber(int line, Label start) {
                lines.add(line);
            }
        };
        ClassVisitor methods = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String descriptor, String signature,
                    String[] exceptions) {
                return collector;
            }
        };
        compilation.classes().values().forEach(bytes -> new ClassReader(bytes).accept(methods, 0));
        return lines;
    }
}
