package org.rangedsl.ide.refactoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.meaning.Declarations;
import org.rangedsl.ide.names.NameIndex;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/** Finds the same code elsewhere: the same tokens, whose names mean the same, and whose parts have the same types. */
record Repetitions(Selected selected) {
    /** A value and those like it within a node, in source order. One that stands for its effect is like no other. */
    List<XExpression> ofValue(XExpression value, EObject within) {
        Semantics semantics = selected.semantics();
        if (SideEffects.isResultUnused(value, semantics)) {
            return List.of(value);
        }
        List<String> wanted = wordsOf(List.of(value), false);
        return candidates(List.of(value), within).map(run -> run.get(0))
                .filter(other -> other == value || selected.isValue(other)
                        && !SideEffects.isResultUnused(other, semantics)
                        && wordsOf(List.of(other), false).equals(wanted))
                .toList();
    }

    /** The other places within a node that have some code, perhaps with other locals. None overlaps another. */
    List<List<XExpression>> ofCode(List<XExpression> code, EObject within) {
        List<String> wanted = wordsOf(code, true);
        List<List<XExpression>> found = new ArrayList<>(List.of(code));
        candidates(code, within).filter(run -> wordsOf(run, true).equals(wanted)).forEach(run -> {
            if (found.stream().allMatch(known -> Collections.disjoint(known, run))) {
                found.add(run);
            }
        });
        return found.subList(1, found.size());
    }

    private Stream<List<XExpression>> candidates(List<XExpression> code, EObject within) {
        int length = tokensOf(code).size();
        return Nodes.all(within, XExpression.class).stream()
                .filter(first -> first.eClass() == code.get(0).eClass()
                        && ControlFlow.isStatement(first) == ControlFlow.isStatement(code.get(0))
                        && !ControlFlow.isYieldingArm(first) && (code.size() == 1 || ControlFlow.isListed(first)))
                .map(first -> Nodes.children(first.eContainer()).stream().dropWhile(other -> other != first)
                        .limit(code.size()).map(XExpression.class::cast).toList())
                .filter(run -> tokensOf(run).size() == length);
    }

    private List<Lexeme> tokensOf(List<XExpression> code) {
        Lexemes tokens = selected.semantics().tree().lexemes();
        Region whole = Selected.regionOf(code);
        return IntStream.range(tokens.indexAt(whole.start()), tokens.indexAt(whole.end())).mapToObj(tokens::get)
                .toList();
    }

    /** The locals that the code declares, and perhaps all others too, are numbered as they come. */
    private List<String> wordsOf(List<XExpression> code, boolean numbersAllLocals) {
        Semantics semantics = selected.semantics();
        NameIndex names = Declarations.in(semantics).names();
        Map<String, Integer> numbers = new HashMap<>();
        List<String> words = new ArrayList<>();
        for (Lexeme token : tokensOf(code)) {
            Occurrence name = names.at(token.start()).filter(found -> found.region().equals(token.region()))
                    .orElse(null);
            if (name != null && (name.role() == Occurrence.Role.DECLARATION || numbersAllLocals && Declarations
                    .in(semantics).localOf(Nodes.at(semantics.tree().root(), token.start())).isPresent())) {
                numbers.putIfAbsent(name.entity().key(), numbers.size());
            }
            words.add(name == null ? token.text() : numbers.containsKey(name.entity().key())
                    ? "local " + numbers.get(name.entity().key()) : name.entity().key());
        }
        code.stream().flatMap(part -> Nodes.all(part, XExpression.class).stream())
                .filter(part -> !ControlFlow.isStatement(part))
                .forEach(part -> words.add(semantics.typeOf(part).map(semantics::describe).orElse("")
                        + semantics.constantOf(part)));
        return words;
    }
}
