package org.rangedsl.ide.checks;

import com.google.common.collect.Iterables;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XNullLiteral;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.ConstantPattern;
import org.rangedsl.model.DeconstructingLoop;
import org.rangedsl.model.DeconstructionTarget;
import org.rangedsl.model.ExpressionTarget;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.NotPattern;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.Pattern;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.PropertyName;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.syntax.JavaSyntax;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.TargetTypes;

/**
 * Shows a pattern as a row of indexes, one for each type, constant and property that it names. Java's own patterns
 * would be wider, and most linters cannot read those in a case.
 *
 * <pre>
 * case Circle(&gt; LIMIT) when isOpen -&gt;
 * case xxxx[Circle.x][LIMIT][isOpen] -&gt;
 * </pre>
 *
 * @param code writes the view of an expression or statement
 */
record PatternView(ViewText text, Consumer<EObject> code) {
    private static final String NAME = "x" + ViewText.GROWS;

    /** A test for a class alone becomes an {@code instanceof}, if its line has room for that. */
    void test(IsExpression test) {
        code.accept(test.getSubject());
        int word = text.after(test.getSubject());
        int last = text.after(test) - 1;
        Pattern positive = test.getPattern() instanceof NotPattern not ? not.getOperand() : test.getPattern();
        if (text.hasRoomAt(positive) && positive instanceof StructuralPattern typed && isClassAlone(typed)) {
            code.accept(typed.getType());
            text.put(word, "instanceof");
            if (positive != test.getPattern()) {
                text.hide(word + 1);
                text.prepend(text.first(test), "!(");
                text.append(last, ")");
                text.unwrap(test.eContainer());
            }
            return;
        }
        row(word, last + 1, List.of(test.getPattern()));
        text.makeIndexable(test.getSubject());
        text.append(last, namesIn(test.getPattern()).findAny().isPresent() ? ViewText.MAY_GO_ON : "[" + NAME + "]");
        text.unwrap(test.eContainer());
    }

    void choice(SwitchBlock choice) {
        List<XExpression> subjects = choice.getSubjects();
        subjects.forEach(code);
        if (subjects.size() > 1) {
            text.prepend(text.first(subjects.get(0)), "x(");
            text.append(text.after(Iterables.getLast(subjects)) - 1, ")");
        }
        for (SwitchCase arm : choice.getCases()) {
            if (arm.getLabels().stream().allMatch(this::isJavaConstant) && arm.getGuard() == null
                    && (arm.getLabels().isEmpty() || !arm.isDefault())) {
                arm.getLabels().forEach(label -> Nodes.children(label).forEach(code));
            } else {
                head(arm, choice);
            }
            arm.getStatements().forEach(code);
        }
    }

    /** Linters want a default where they see no patterns. So the last arm is one, and the subject gets its types. */
    private void head(SwitchCase arm, SwitchBlock choice) {
        List<EObject> parts = Stream.<EObject>concat(arm.getLabels().stream(), Stream.ofNullable(arm.getGuard()))
                .toList();
        int start = text.first(arm) + 1;
        int end = text.after(Iterables.getLast(parts)) + (arm.isDefault() && arm.getGuard() == null ? 2 : 0);
        boolean isLast = arm == Iterables.getLast(choice.getCases()) && arm.getGuard() == null
                && choice.getCases().stream().noneMatch(SwitchCase::isDefault);
        List<EObject> names = parts.stream().flatMap(this::namesIn).toList();
        boolean isDefault = arm.isDefault() || isLast && text.lineOf(start - 1) == text.lineOf(end - 1)
                && (names.isEmpty() || choice.isStatement() && names.stream().anyMatch(TypeRef.class::isInstance)
                        && names.stream().noneMatch(XExpression.class::isInstance));
        if (isDefault) {
            IntStream.range(start, end).forEach(text::hide);
            text.put(start - 1, "default");
            addTo(Iterables.getLast(choice.getSubjects()), names);
        } else {
            row(start, end, parts);
            text.append(start - 1, " " + NAME);
        }
    }

    void loop(DeconstructingLoop loop) {
        code.accept(loop.getIterable());
        code.accept(loop.getBody());
        DeconstructionTarget target = loop.getTarget();
        IntStream.range(text.first(target), text.after(target)).forEach(text::hide);
        text.put(text.first(target), "var " + Nodes.all(target, PatternVariable.class).stream()
                .map(PatternVariable::getName).findFirst().orElse("ignored"));
        addTo(loop.getIterable(), namesIn(target).toList());
    }

    private void addTo(XExpression value, List<EObject> names) {
        if (!indexesFor(names).isEmpty()) {
            text.makeIndexable(value);
            text.append(text.after(value) - 1, indexesFor(names));
        }
    }

    /** What a value is taken apart into, or an {@code out} argument that declares a variable. */
    void operand(EObject node) {
        int first = text.first(node);
        row(first + 1, text.after(node), List.of(node));
        text.put(first, NAME);
    }

    /** Leaves only the names of some parts among some tokens, each on its line. */
    private void row(int start, int end, List<? extends EObject> parts) {
        List<EObject> names = parts.stream().flatMap(this::namesIn).toList();
        BitSet kept = new BitSet();
        for (EObject name : names) {
            int first = text.first(name);
            if (name instanceof XExpression value) {
                code.accept(value);
                text.unwrap(value);
                kept.set(first, text.after(value));
                text.join(first);
                if (value.eContainer() instanceof ExpressionTarget) {
                    text.markAssigned(value);
                }
                text.prepend(first, "[");
                text.append(text.after(value) - 1, "]");
            } else {
                text.prepend(first, indexesFor(List.of(name)));
            }
        }
        for (int at = start; at < end; at++) {
            if (!kept.get(at)) {
                text.hide(at);
            }
            int token = at;
            if (text.startsLine(at) && (!kept.get(at) || names.stream().anyMatch(name -> text.first(name) == token))) {
                text.prepend(at, "." + NAME);
            }
        }
    }

    /** The types, properties and expressions in a pattern. */
    private Stream<EObject> namesIn(EObject part) {
        if (part instanceof XExpression && !(part instanceof OutArgument) || part instanceof PropertyName) {
            return Stream.of(part);
        }
        Stream<EObject> inner = Nodes.children(part).stream().flatMap(this::namesIn);
        return part instanceof TypeRef type && type.getPrimitive() == null && !TargetTypes.isVar(type)
                ? Stream.concat(Stream.of(type), inner) : inner;
    }

    /** Only before a dot does a linter take a name for that of a type. */
    private String indexesFor(List<EObject> names) {
        return names.stream().map(name -> name instanceof PropertyName property ? "[" + property.getName() + "]"
                : name instanceof TypeRef type ? "[" + type.getSegments().stream().map(TypeSegment::getName)
                        .collect(Collectors.joining(".")) + (isConstant(type) ? "" : "." + NAME) + "]" : "")
                .collect(Collectors.joining());
    }

    private boolean isClassAlone(StructuralPattern typed) {
        return typed.getType() != null && !JavaSyntax.isPrimitive(typed.getType()) && !isConstant(typed.getType())
                && !typed.isDiscarded() && Nodes.children(typed).stream()
                        .allMatch(part -> part instanceof TypeRef || part instanceof PatternVariable);
    }

    private boolean isJavaConstant(Pattern label) {
        return label instanceof ConstantPattern constant ? !(constant.getValue() instanceof XNullLiteral)
                : label instanceof StructuralPattern bare && bare.getType() != null && isConstant(bare.getType());
    }

    /** A name alone is taken for a constant, unless the file declares or imports a type of that name. */
    private boolean isConstant(TypeRef type) {
        if (!(type.eContainer() instanceof StructuralPattern bare) || bare.isDiscarded()
                || Nodes.children(bare).size() > 1 || !text.tree().text(type).matches("[\\p{javaJavaIdentifierPart}.]+")
                || type.getPrimitive() != null) {
            return false;
        }
        String name = Iterables.getLast(type.getSegments()).getName();
        CompilationUnit root = text.tree().root();
        return root.getImports().stream().noneMatch(line -> !line.isStatic() && line.getName().endsWith("." + name))
                && Nodes.all(root, TypeDeclaration.class).stream().noneMatch(own -> name.equals(own.getName()));
    }
}
