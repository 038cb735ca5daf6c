package org.rangedsl.flattening;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Binary;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Closure;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Expression.Yielding;
import org.rangedsl.ir.Names;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Node.Syntax;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.Evaluate;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.Member;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.typing.AccessRules;

/** Flattens the members of one file. Its collaborators call each other, as the nodes that they rewrite nest. */
public final class Flattener {

    final Lowering out;
    final Names names;
    final TwinRules twins;
    final FlatForms forms;
    final ValueSplitter splitter = new ValueSplitter(this);
    final ConstantArguments constants = new ConstantArguments(this);
    final ParamsStorage storage = new ParamsStorage(this);
    final ReturnedSpans results = new ReturnedSpans(this);
    /** The statements, functions and switch expressions around the node being rewritten, the innermost first. */
    final Deque<Node> around = new ArrayDeque<>();
    private final Map<String, CompilationUnitTree> called = new LinkedHashMap<>();

    /**
     * The predicate says whether a top-level class of another source is known to be flattened when it is translated.
     */
    public Flattener(Lowering out, Predicate<Element> isFlattened) {
        this.out = out;
        names = out.names();
        forms = new FlatForms(names, results::areHeld);
        Trees trees = java().trees();
        twins = new TwinRules(trees, out.semantics().types(), unit -> unit == java().unit() || unit.getTypeDecls()
                .stream().flatMap(type -> Stream.ofNullable(trees.getElement(new TreePath(new TreePath(unit), type))))
                .anyMatch(isFlattened));
    }

    /** A member that stands in no other. One with errors only gets the twin that other files count on. */
    public Node flatten(Node member, boolean hasErrors) {
        if (hasErrors) {
            return member.isOf(MethodDeclaration.class) ? new Functions(this).withForwarder((Syntax) member) : member;
        }
        FlatVariables.choose(member, this);
        return rewrite(member);
    }

    /** The body of a top-level class, with the constants that its members have asked for. */
    public Node finish(Syntax body) {
        return constants.addTo(body);
    }

    /** Adds, by their classes, the declarations with twins of the other sources whose twins the file calls. */
    public void addCalledDeclarations(Map<String, String> declarations) {
        called.forEach((name, unit) -> declarations.computeIfAbsent(name,
                key -> new TwinStubs(unit, java().trees(), twins, out.semantics().types()).write()));
    }

    AttributedText java() {
        return out.semantics().lastSketch().java();
    }

    void noteCall(ExecutableElement method) {
        twins.declarationOf(method).map(TreePath::getCompilationUnit).filter(unit -> unit != java().unit())
                .ifPresent(unit -> called.put(AccessRules.topLevel(method).toString(), unit));
    }

    /** A node, flattened. The value of an expression is still an object. */
    Node rewrite(Node node) {
        boolean encloses = node instanceof Statement || node instanceof Closure || node instanceof Yielding
                || node.isOf(SwitchBlock.class) || node.isOf(Member.class);
        if (!encloses) {
            return node instanceof Expression value ? expression(value) : node.map(this::rewrite);
        }
        around.push(node);
        Node result = node instanceof Statement statement
                ? results.withHolders(statement, storage.lendTo(statement, statement(statement)))
                : node instanceof Closure lambda ? new Functions(this).lambda(lambda)
                : node.isOf(MethodDeclaration.class) || node.isOf(ConstructorDeclaration.class)
                        ? new Functions(this).method((Syntax) node) : node.map(this::rewrite);
        around.pop();
        return result;
    }

    Expression value(Expression value) {
        return (Expression) rewrite(value);
    }

    private Statement statement(Statement statement) {
        Builder make = names.at(statement);
        if (statement instanceof Declare declaration && forms.isFlattened(declaration.local())) {
            return make.group(new PartAssignments(this).declare(declaration));
        } else if (statement instanceof Evaluate plain) {
            List<Statement> steps = effects(plain.value(), make);
            return steps.size() == 1 && steps.get(0) instanceof Evaluate only ? plain.map(any -> only.value())
                    : make.group(steps);
        } else if (statement instanceof Exit exit && exit.kind() == Exit.Kind.RETURN) {
            return results.rewrite(exit).orElseGet(() -> new CallRewriter(this).withRelease(statement));
        } else if (statement instanceof Declare) {
            return new CallRewriter(this).withRelease(statement);
        }
        return statement.map(this::rewrite);
    }

    /** The statements for an expression whose value is not used. */
    List<Statement> effects(Expression value, Builder make) {
        if (value instanceof Assign assignment && assignment.stored().filter(forms::isFlattened).isPresent()) {
            return new PartAssignments(this).assign(assignment.stored().get(), assignment.value(), make);
        } else if (value instanceof Call call) {
            return new StaticMemberCalls(this).rewrite(call, true).map(flat -> List.of(make.evaluate(flat)))
                    .orElseGet(() -> new CallRewriter(this).asStatements(call, make));
        }
        return Statement.withoutGroups(List.of(value instanceof Assign assignment && assignment.stored().isPresent()
                ? new CallRewriter(this).withRelease(make.evaluate(value)) : make.evaluate(value(value))));
    }

    private Expression expression(Expression value) {
        if (value instanceof Read || value instanceof Assign) {
            return forms.isFlat(value) ? splitter.wrap(value) : value.map(this::rewrite);
        } else if (value instanceof Call call) {
            boolean isViewOfParts = FlatForms.isView(call) && forms.isFlat(call) && forms.isFlat(call.receiver());
            return isViewOfParts || forms.isFlat(call) && ValueSplitter.viewsSubstring(call) ? splitter.wrap(call)
                    : constants.fieldFor(call).or(() -> new StaticMemberCalls(this).rewrite(call, false))
                            .orElseGet(() -> new CallRewriter(this).asValue(call));
        } else if (value instanceof Binary test && test.isBinary("!=") && forms.isFlat(test.left())
                && test.right().type().getKind() == TypeKind.NULL) {
            FlatShape shape = forms.shapeOfFlat(test.left());
            return splitter.helper(shape.isVariant() ? FlatShape.VARIANTS : FlatShape.WINDOWS, "exists", test.type(),
                    splitter.split(test.left(), shape), test);
        }
        return value.map(this::rewrite);
    }
}
