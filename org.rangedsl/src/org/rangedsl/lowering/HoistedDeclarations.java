package org.rangedsl.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.rangedsl.code.Code;
import org.rangedsl.code.Temporaries;
import org.rangedsl.compiler.Region;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.scoping.JavaVariableScopes;
import org.rangedsl.scoping.PatternVariableScopes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SourceSite;
import org.rangedsl.typing.TargetTypes;
import org.rangedsl.typing.WritableType;

/**
 * Collects the declarations that an expression needs, and puts them in front of its anchor: the statement around it,
 * or else a block made for the purpose. A variable so declared has the scope that the language gives it.
 */
public final class HoistedDeclarations {
    private final JavaWriter out;
    private final Deque<Scope> open = new ArrayDeque<>();
    private final Map<PatternVariable, Code> types = new HashMap<>();

    /** Code, and the statements that must come before it. */
    public record Isolated(List<Code> declarations, Code code) {
    }

    private static final class Scope {
        private final EObject anchor;
        private final List<Code> statements = new ArrayList<>();
        private final List<String> variables = new ArrayList<>();
        private final List<String> unassigned = new ArrayList<>();
        private boolean anchorReplaced;

        Scope(EObject anchor) {
            this.anchor = anchor;
        }
    }

    HoistedDeclarations(JavaWriter out) {
        this.out = out;
    }

    /** The declaration of a variable that the Java compiler cannot see to be assigned on each path that reads it. */
    public static Code blank(Code type, Code name, TypeMirror mirror) {
        return Code.format("%s %s = %s;", type, name,
                Temporaries.defaultValue(mirror.getKind().name().toLowerCase(Locale.ROOT)));
    }

    /** Declares a variable of the source without a value. */
    public void variable(PatternVariable variable, Code type) {
        variable(variable, type, Code.format("%s %s;", type, variable.getName()));
    }

    /** The type that a variable has been declared with, if the code so far has declared it. */
    public Optional<Code> typeOf(PatternVariable variable) {
        return Optional.ofNullable(types.get(variable));
    }

    /** Adds the whole declaration of a variable of the source. */
    public void variable(PatternVariable variable, Code type, Code declaration) {
        types.put(variable, type);
        open.element().variables.add(variable.getName());
        open.element().unassigned.add(variable.getName());
        add(declaration.tracedTo(Nodes.region(variable)));
    }

    /** Declares a variable for written code, without a value, and gives its name. */
    public Code temporary(Code type, String hint, EObject at) {
        Code name = Code.text(out.fresh(hint, at));
        temporary(type, name, at);
        return name;
    }

    /** As the other, for a name that is in use already. */
    public void temporary(Code type, Code name, EObject at) {
        open.element().unassigned.add(((Code.Text) name).text());
        add(Code.format("%s %s;", type, name).tracedTo(Nodes.region(at)));
    }

    /**
     * Adds a statement. One that has an effect belongs in {@link ExpressionSteps}, which knows when it may run early.
     */
    public void add(Code statement) {
        open.element().statements.add(statement);
    }

    /**
     * Declares a variable in front of the outermost loop around the code, within its method or lambda, and within the
     * scope of its type.
     *
     * @param declaration writes the statement for the node that it is to stand before
     * @return false, having done nothing, if there is no such loop
     */
    public boolean addOutsideLoops(TypeMirror type, EObject at, Function<EObject, Code> declaration) {
        EObject callable = ControlFlow.callableOf(at).orElse(null);
        TypeMirror written = new WritableType(type, at, out.semantics()).type();
        Scope chosen = null;
        for (Scope scope : open) {
            if (scope.anchor == null) {
                continue;
            }
            if (ControlFlow.callableOf(scope.anchor).orElse(null) != callable
                    || !WritableType.canWrite(written, new SourceSite(scope.anchor, out.semantics()))) {
                break;
            }
            chosen = ControlFlow.bodyOf(ControlFlow.withoutLabels(scope.anchor)) != null ? scope : chosen;
        }
        if (chosen != null) {
            chosen.statements.add(declaration.apply(chosen.anchor).tracedTo(Nodes.region(at)));
        }
        return chosen != null;
    }

    /** Writes code and keeps its declarations apart, for a construct that has a scope of its own to put them in. */
    public Isolated isolated(Supplier<Code> writing) {
        Scope scope = new Scope(null);
        return new Isolated(scope.statements, within(scope, writing));
    }

    /** The statements that evaluate an expression for its effect, with its declarations. */
    public List<Code> statements(Supplier<Code> expression) {
        Scope scope = new Scope(null);
        return followedBy(scope, Code.format("%s;", within(scope, expression)));
    }

    /** Says that the added statements are all that the anchor, an expression statement or lambda body, is to do. */
    void replaceAnchor() {
        open.element().anchorReplaced = true;
    }

    Code around(EObject node, Supplier<Code> writing) {
        if (!HoistingPoints.isAnchor(node)) {
            return writing.get();
        }
        Scope scope = new Scope(node);
        Code code = within(scope, writing);
        if (scope.statements.isEmpty()) {
            return InitializerCaptures.protect(node, code, out);
        }
        Code placed = ControlFlow.isStatement(node) ? beforeStatement(node, scope, code)
                : node.eContainer() instanceof Lambda lambda ? inLambda(lambda, scope, code)
                : Code.expressionBlock(followedBy(scope, Code.format("yield %s;", code)));
        return InitializerCaptures.protect(node, placed, out).tracedTo(Nodes.region(node));
    }

    private Code within(Scope scope, Supplier<Code> writing) {
        open.push(scope);
        try {
            return writing.get();
        } finally {
            open.pop();
        }
    }

    private Code beforeStatement(EObject statement, Scope scope, Code code) {
        EObject parent = statement.eContainer();
        if (HoistingPoints.isElseIf(statement) && mayWiden(scope, parent)) {
            open.element().statements.addAll(scope.statements);
            open.element().variables.addAll(scope.variables);
            return code;
        }
        if (!JavaVariableScopes.usedAfter(ControlFlow.withoutLabels(statement), out.semantics().tree()).isEmpty()) {
            // javac 17 loses the variable of `while (!(x instanceof T t))` if the loop is the first to assign another.
            scope.unassigned.forEach(name -> scope.statements.add(Code.format("if (false) %s = %s;", name, name)));
        }
        List<Code> lines = followedBy(scope, ControlFlow.isYieldingArm(statement) ? Code.format("yield %s", code)
                : code);
        return PatternVariableScopes.outlive(statement) || ControlFlow.isListed(statement) && mayWiden(scope, statement)
                ? Code.lines(lines) : Code.block(lines);
    }

    /** Whether nothing from a statement to the end of its block would notice variables that are declared before it. */
    private boolean mayWiden(Scope scope, EObject from) {
        EObject block = from.eContainer();
        while (!(block instanceof XBlockExpression || block instanceof SwitchBlock)) {
            block = block.eContainer();
        }
        Region reach = new Region(Nodes.region(from).start(), Nodes.region(block).end());
        return scope.variables.stream().allMatch(name -> out.semantics().tree().mentions(name, reach).size()
                == out.semantics().tree().mentions(name, Nodes.region(scope.anchor)).size());
    }

    /** Until javac has chosen the lambda's type, its body must stay fit for both a value and {@code void}. */
    private Code inLambda(Lambda lambda, Scope scope, Code body) {
        Semantics semantics = out.semantics();
        TypeMirror result = TargetTypes.resultType(lambda, semantics).orElse(null);
        boolean voidBody = semantics.typeOf(lambda.getBody()).filter(type -> type.getKind() == TypeKind.VOID)
                .isPresent();
        if (result == null ? voidBody : result.getKind() == TypeKind.VOID) {
            return Code.block(followedBy(scope, Code.format("%s;", body)));
        }
        if (result != null || !HoistingPoints.mayBeStatement(lambda.getBody()) || !out.isSketch()) {
            return Code.block(followedBy(scope, Code.format("return %s;", body)));
        }
        return StandIns.any(StandIns.standalone(Code.expressionBlock(
                followedBy(scope, Code.format("yield %s;", body)))));
    }

    private static List<Code> followedBy(Scope scope, Code last) {
        List<Code> lines = new ArrayList<>(scope.statements);
        if (!scope.anchorReplaced) {
            lines.add(last);
        }
        return lines;
    }
}
