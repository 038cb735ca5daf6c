package org.rangedsl.lowering;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TypeRules;

/** The constructs and conversions of the language. Where several constructs claim a node, the first is outermost. */
public final class LanguageRules implements TypeRules {
    /** The rules for a file that is plain Java. */
    public static final LanguageRules NONE = new LanguageRules(List.of(), new ConversionFinder(List.of()));

    private final List<Construct<?>> all;
    private final ConversionFinder conversions;
    private final Map<Class<?>, List<Construct<EObject>>> bySubject = new ConcurrentHashMap<>();

    public LanguageRules(List<Construct<?>> all, ConversionFinder conversions) {
        this.all = List.copyOf(all);
        this.conversions = conversions;
    }

    public ConversionFinder conversions() {
        return conversions;
    }

    /** Checks a file or a part of it, but for some parts of that. */
    public void check(EObject part, Semantics semantics, Set<EObject> skipped) {
        Deque<EObject> pending = new ArrayDeque<>(List.of(part));
        while (!pending.isEmpty()) {
            EObject node = pending.pop();
            if (skipped.contains(node)) {
                continue;
            }
            Lists.reverse(Nodes.children(node)).forEach(pending::push);
            of(node).forEach(construct -> construct.check(node, semantics));
            if (node instanceof XExpression value) {
                conversions.at(value, semantics)
                        .ifPresent(choice -> choice.conversion().check(value, choice.target(), semantics));
            }
        }
    }

    @Override
    public Optional<TypeMirror> type(EObject node, Semantics semantics) {
        return firstAnswer(node, construct -> construct.type(node, semantics));
    }

    @Override
    public Optional<TypeMirror> guess(EObject node, Semantics semantics) {
        return firstAnswer(node, construct -> construct.guess(node, semantics));
    }

    @Override
    public Optional<TypeMirror> expectedType(EObject node, XExpression operand, Semantics semantics) {
        return firstAnswer(node, construct -> construct.expectedType(node, operand, semantics));
    }

    private Optional<TypeMirror> firstAnswer(EObject node,
            Function<Construct<EObject>, Optional<TypeMirror>> question) {
        for (Construct<EObject> construct : of(node)) {
            Optional<TypeMirror> type = question.apply(construct);
            if (type.isPresent()) {
                return type;
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean isNewSyntax(EObject node, Semantics semantics) {
        return of(node).stream().anyMatch(construct -> construct.isNewSyntax(node, semantics.symbols().level()));
    }

    @Override
    public boolean isExhaustive(SwitchBlock node, Semantics semantics) {
        return of(node).stream().anyMatch(construct -> construct.isExhaustive(node, semantics));
    }

    @SuppressWarnings("unchecked") // Each construct is listed only for nodes of its subject.
    List<Construct<EObject>> of(EObject node) {
        return bySubject.computeIfAbsent(node.getClass(), type -> all.stream()
                .filter(construct -> construct.subject().isAssignableFrom(type))
                .map(construct -> (Construct<EObject>) construct).toList());
    }
}
