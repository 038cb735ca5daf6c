package org.rangedsl.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.rangedsl.code.Code;
import org.rangedsl.code.Temporaries;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Binary;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Choice;
import org.rangedsl.ir.Expression.Constant;
import org.rangedsl.ir.Expression.Operation;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Expression.Sequence;
import org.rangedsl.ir.Expression.Unary;
import org.rangedsl.ir.Node.Arguments;
import org.rangedsl.ir.Statement.Block;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.Evaluate;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.ir.Statement.Group;
import org.rangedsl.ir.Statement.If;
import org.rangedsl.ir.Statement.Jump;
import org.rangedsl.ir.Statement.Labeled;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.RuntimeTypes;

/** Makes the nodes that the compiler writes for one place in the source. */
public record Builder(Names names, Origin origin) {

    private static final Set<String> ARITHMETIC = Set.of("+", "-", "&");
    private static final Map<String, String> OPPOSITES =
            Map.of("==", "!=", "!=", "==", "<", ">=", ">=", "<", ">", "<=", "<=", ">");

    public JavaTypes types() {
        return names.semantics().types();
    }

    public TypeMirror primitive(TypeKind kind) {
        return types().primitive(kind);
    }

    public TypeMirror noType(TypeKind kind) {
        return types().mirrors().getNoType(kind);
    }

    public Code typeName(TypeMirror type) {
        return names.type(type, origin.node());
    }

    public boolean canWrite(TypeMirror type) {
        return names.canWrite(type, origin.node());
    }

    public Constant constant(Object spelling, TypeMirror type) {
        return new Constant(Code.text(spelling.toString()), type, origin);
    }

    public Constant constant(int value) {
        return constant(value, primitive(TypeKind.INT));
    }

    public Constant constant(boolean value) {
        return constant(value, primitive(TypeKind.BOOLEAN));
    }

    public Constant nullValue() {
        return constant("null", types().mirrors().getNullType());
    }

    public Constant defaultValue(TypeMirror type) {
        return !type.getKind().isPrimitive() ? nullValue()
                : constant(Temporaries.defaultValue(type.getKind().name().toLowerCase(Locale.ROOT)), type);
    }

    /** A static final field of a top-level class of the JDK or the runtime. */
    public Constant staticField(String owner, String name, TypeMirror type) {
        return constant(names.qualifier(owner, origin.node()) + "." + name, type);
    }

    public Local temporary(String hint, TypeMirror type) {
        return Local.temporary(hint, type, origin.node());
    }

    public Read read(Local local) {
        return new Read(local, local.type(), origin);
    }

    /** With {@code var}, if no name says as much. */
    public Declare declare(Local local, Expression value) {
        boolean isNamed = value == Expression.NONE || names.isExact(local.type(), origin.node());
        return new Declare(local, isNamed ? typeName(local.type()) : Declare.VAR, value, origin);
    }

    /** The declaration of a variable that the Java compiler cannot see to be assigned on each path that reads it. */
    public Declare blank(Local local) {
        return declare(local, Expression.NONE).withValue(defaultValue(local.type()));
    }

    /** Evaluates a value, and leaves it in a new local for later code. */
    public Expression keep(Local local, Expression value) {
        return sequence(List.of(declare(local, value)), read(local));
    }

    public Assign assign(Expression target, String operator, Expression value) {
        return new Assign(target, operator, value, target.type(), origin);
    }

    public Statement store(Local local, Expression value) {
        return evaluate(assign(read(local), "=", value));
    }

    public Statement evaluate(Expression value) {
        return new Evaluate(value, origin);
    }

    public Statement exit(Exit.Kind kind, Expression value) {
        return new Exit(kind, value, origin);
    }

    public Statement jump(Label label) {
        return new Jump(label, origin);
    }

    public Statement labeled(Label label, List<Statement> statements) {
        return new Labeled(Optional.of(label), block(statements), origin);
    }

    public Block block(List<Statement> statements) {
        return new Block(statements, origin);
    }

    public Group group(List<Statement> statements) {
        return new Group(statements, origin);
    }

    public If ifThen(Expression condition, List<Statement> statements) {
        return new If(condition, block(statements), Statement.NONE, origin);
    }

    /** A body with statements before and after its own. */
    public Statement surround(List<Statement> before, Statement body, List<Statement> after) {
        if (before.isEmpty() && after.isEmpty()) {
            return body;
        }
        List<Statement> all = new ArrayList<>(before);
        all.addAll(body instanceof Block block ? block.parts() : List.of(body));
        all.addAll(after);
        return body instanceof Block block ? block.with(all) : block(all);
    }

    public Expression sequence(List<Statement> steps, Expression value) {
        return steps.isEmpty() ? value : new Sequence(steps, value, origin);
    }

    /** A comparison, a logical operator, or arithmetic on {@code int}s. */
    public Expression binary(Expression left, String operator, Expression right) {
        boolean isNumber = ARITHMETIC.contains(operator) && left.type().getKind() != TypeKind.BOOLEAN;
        return new Binary(left, operator, right, primitive(isNumber ? TypeKind.INT : TypeKind.BOOLEAN), origin);
    }

    /** The operands of {@code &&} or {@code ||}, of which there may be none. */
    public Expression join(String operator, List<Expression> operands) {
        return operands.stream().reduce((left, right) -> binary(left, operator, right))
                .orElseGet(() -> constant(operator.equals("&&")));
    }

    /** The opposite of a condition, with its comparisons turned round if all of them can be. */
    public Expression not(Expression condition) {
        return opposite(condition).orElseGet(() -> new Unary("!", condition, primitive(TypeKind.BOOLEAN), origin));
    }

    private Optional<Expression> opposite(Expression condition) {
        if (condition.isNegation()) {
            return Optional.of(((Unary) condition).operand()).filter(inner -> inner.type().getKind().isPrimitive());
        }
        if (!(condition instanceof Binary test)) {
            return Optional.empty();
        }
        if (test.isBinary("&&") && !test.origin().hasLayout()) {
            return opposite(test.left()).flatMap(left -> opposite(test.right())
                    .map(right -> binary(left, "||", right)));
        }
        // NaN is neither less nor greater.
        boolean isTotal = test.isBinary("==") || test.isBinary("!=") || isWhole(test.left()) && isWhole(test.right());
        return Optional.ofNullable(OPPOSITES.get(test.operator())).filter(any -> isTotal)
                .map(operator -> names.at(test).binary(test.left(), operator, test.right()));
    }

    private boolean isWhole(Expression number) {
        TypeKind kind = number.type().getKind();
        return kind.isPrimitive() && kind != TypeKind.FLOAT && kind != TypeKind.DOUBLE;
    }

    public Expression choice(Expression condition, Expression then, Expression otherwise, TypeMirror type) {
        return new Choice(condition, then, otherwise, type, origin);
    }

    public Expression cast(TypeMirror type, Expression value) {
        return operation(Operation.Kind.CAST, type, List.of(value), Code.format("(%s) ", typeName(type)), Code.EMPTY);
    }

    /** The variable may be {@link Expression#NONE}. */
    public Expression typeTest(Expression subject, Code type, Expression variable) {
        return operation(Operation.Kind.TYPE_TEST, primitive(TypeKind.BOOLEAN), List.of(subject, variable), Code.EMPTY,
                Code.concat(" instanceof ", type, variable == Expression.NONE ? "" : " "), Code.EMPTY);
    }

    public Expression field(Expression receiver, String name, TypeMirror type) {
        return operation(Operation.Kind.FIELD, type, List.of(receiver), Code.EMPTY, Code.text("." + name));
    }

    public Expression element(Expression array, Expression index, TypeMirror type) {
        return operation(Operation.Kind.ELEMENT, type, List.of(array, index), Code.EMPTY, Code.text("["),
                Code.text("]"));
    }

    private Expression operation(Operation.Kind kind, TypeMirror type, List<Expression> parts, Code... gaps) {
        return new Operation(kind, parts, type, origin.withLayout(List.of(gaps)));
    }

    public Arguments arguments(Expression... values) {
        return new Arguments(List.of(values), origin);
    }

    /** Without a receiver, the method is called by its simple name. */
    public Call call(Expression receiver, MemberMethod method, Arguments arguments) {
        boolean isInferred = JavaTypes.mentions(method.result(), method.inferred());
        return new Call(receiver, Code.text((receiver == Expression.NONE ? "" : ".") + method.name()), arguments,
                Expression.NONE, Optional.of(method.element()), isInferred ? noType(TypeKind.NONE) : method.result(),
                origin);
    }

    /** A call of an instance method of the JDK or the runtime. */
    public Call call(Expression receiver, String name, Expression... values) {
        List<MemberMethod> candidates = names.semantics().members().methods(receiver.type(), name, origin.node());
        return choose(candidates.stream().map(MemberMethod::element), List.of(values))
                .flatMap(chosen -> candidates.stream().filter(method -> method.element() == chosen).findFirst())
                .map(method -> call(receiver, method, arguments(values)))
                .orElseGet(() -> helper(receiver, "." + name, List.of(values), noType(TypeKind.NONE)));
    }

    /** A call of a static method of a top-level class of the JDK or the runtime, which infers any type arguments. */
    public Call callStatic(String owner, String name, TypeMirror type, Expression... values) {
        return callStatic(owner, "", name, type, arguments(values));
    }

    public Call callStatic(String owner, String typeArguments, String name, TypeMirror type, Arguments arguments) {
        List<Element> candidates = types().symbols().declared(types().named(owner).asElement(), name);
        return new Call(Expression.NONE, Code.text(names.qualifier(owner, origin.node()) + "." + typeArguments + name),
                arguments, Expression.NONE, choose(ElementFilter.methodsIn(candidates).stream(), arguments.parts()),
                type, origin);
    }

    /** A call that no pass has to know. */
    public Call helper(Expression receiver, String head, List<Expression> values, TypeMirror type) {
        return new Call(receiver, Code.text(head), new Arguments(values, origin), Expression.NONE, Optional.empty(),
                type, origin);
    }

    /** An object of a class of the JDK or the runtime. */
    public Call create(TypeMirror type, Expression... values) {
        TypeMirror raw = types().mirrors().erasure(type);
        String diamond = types().mirrors().isSameType(raw, type) ? "" : "<>";
        return new Call(Expression.NONE, Code.concat("new ", typeName(raw), diamond), arguments(values),
                Expression.NONE, Optional.empty(), type, origin);
    }

    /** Gives a value a reference type as its target and as its own type, where a cast would stop inference. */
    public Call targeted(TypeMirror type, Expression value) {
        return !names.isEjecting() ? withTypeArgument(RuntimeTypes.TYPED, "as", type, value)
                : helper(callStatic("java.util.function.Function", "<" + ((Code.Text) typeName(type)).text() + ">",
                        "identity", noType(TypeKind.NONE), arguments()), ".apply", List.of(value), type);
    }

    /** A call of {@code <T> T name(value)}. */
    public Call withTypeArgument(String owner, String name, TypeMirror type, Expression value) {
        return callStatic(owner, "<" + ((Code.Text) typeName(type)).text() + ">", name, type, arguments(value));
    }

    /** The most specific of some overloads that takes the values without boxing, or else the only one. */
    private Optional<ExecutableElement> choose(Stream<ExecutableElement> overloads, List<Expression> values) {
        List<ExecutableElement> fitting = overloads.filter(method -> method.isVarArgs()
                || method.getParameters().size() == values.size()).toList();
        if (fitting.size() == 1) {
            return Optional.of(fitting.get(0));
        }
        List<TypeMirror> given = values.stream().map(Expression::type).toList();
        return fitting.stream().filter(method -> takes(method, given)).reduce((best, other) ->
                takes(best, other.getParameters().stream().map(Element::asType).toList()) ? other : best);
    }

    private boolean takes(ExecutableElement method, List<TypeMirror> values) {
        return method.getParameters().size() == values.size() && IntStream.range(0, values.size()).allMatch(at ->
                values.get(at).getKind() != TypeKind.NONE && types().convertsStrictly(values.get(at),
                        types().mirrors().erasure(method.getParameters().get(at).asType())));
    }
}
