package org.rangedsl.ide.corrections;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XAbstractWhileExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.rangedsl.code.Temporaries;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Action;
import org.rangedsl.ide.names.Addresses;
import org.rangedsl.ide.names.DeclarationFinder;
import org.rangedsl.ide.names.SignatureText;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.Imports;
import org.rangedsl.ide.writing.Layout;
import org.rangedsl.ide.writing.MethodStubs;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.ir.Names;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.Member;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.ParameterList;
import org.rangedsl.model.PostfixOperation;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.UnaryOperation;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;
import org.rangedsl.typing.TargetTypes;
import org.rangedsl.typing.WritableType;

/** Creates the method or variable that some code uses, and the methods that a class must implement. */
final class MissingMembers {
    static final String UNIMPLEMENTED = "does not override abstract method";

    private final Semantics semantics;
    private final Project project;

    MissingMembers(Semantics semantics, Project project) {
        this.semantics = semantics;
        this.project = project;
    }

    /** The class that is to get a member, and the words that the member starts with. */
    private record Home(SyntaxTree tree, TypeBody body, String modifiers) { }

    List<Action> implement(EObject node) {
        return Surroundings.outwards(node).flatMap(outer -> outer instanceof TypeBody ? Stream.of(outer)
                        : Nodes.children(outer).stream().filter(TypeBody.class::isInstance))
                .map(TypeBody.class::cast).limit(1).flatMap(body -> {
                    SourceTypes types = new SourceTypes(semantics);
                    MethodStubs stubs = new MethodStubs(semantics, body, types);
                    String code = stubs.missing().stream().map(stubs::of).collect(Collectors.joining("\n\n"));
                    return code.isEmpty() ? Stream.empty() : Stream.of(Action.fix("Add unimplemented methods",
                            types.withImports(List.of(new Layout(semantics.tree()).atEnd(body, code)))));
                }).toList();
    }

    List<Action> create(EObject node) {
        if (node instanceof MethodCall call && !ControlFlow.isConstructorCall(call)) {
            return homeOf(call).map(home -> method(call, home)).stream().toList();
        } else if (node instanceof FieldAccess access) {
            return homeOf(access).map(home -> field(access, access.getName(), home)).stream().toList();
        } else if (node instanceof SimpleName name && Nodes.receiverOf(name.eContainer()) != name) {
            return Stream.of(local(name), homeOf(name).map(home -> field(name, name.getName(), home)), parameter(name))
                    .flatMap(Optional::stream).toList();
        }
        return List.of();
    }

    private Optional<Home> homeOf(XExpression use) {
        XExpression receiver = Nodes.receiverOf(use);
        if (receiver == null || semantics.tree().text(receiver).equals("this")) {
            return Nodes.enclosing(use, TypeBody.class).map(body -> new Home(semantics.tree(), body,
                    Surroundings.isStatic(use) ? "private static " : "private "));
        }
        String kind = SideEffects.isQualifier(receiver, semantics) ? "static " : "";
        return semantics.typeOf(receiver).filter(type -> type.getKind() == TypeKind.DECLARED)
                .flatMap(type -> Addresses.of(((DeclaredType) type).asElement(), semantics.symbols()))
                .flatMap(address -> DeclarationFinder.fileOf(address, project.sources().stream())
                        .flatMap(file -> DeclarationFinder.find(address, file)))
                .flatMap(found -> {
                    boolean isHere = found.file().path().equals(semantics.tree().file().path());
                    SyntaxTree tree = isHere ? semantics.tree() : SourceParser.parse(found.file());
                    String access = tree.packageName().equals(semantics.tree().packageName()) ? "" : "public ";
                    return Nodes.at(tree.root(), found.name().start()) instanceof TypeDeclaration type
                            ? Optional.of(new Home(tree, type.getBody(), access + kind)) : Optional.empty();
                });
    }

    private Action method(MethodCall call, Home home) {
        TypeWriter types = new TypeWriter(home);
        Temporaries names = new Temporaries();
        String parameters = call.getArguments().getValues().stream().map(value -> {
            XExpression given = value instanceof OutArgument out && out.getTarget() != null ? out.getTarget() : value;
            Optional<TypeMirror> type = semantics.typeOf(
                    given instanceof OutArgument out && out.getType() != null ? out.getType() : given);
            String hint = given instanceof SimpleName name && SourceVersion.isName(name.getName()) ? name.getName()
                    : given instanceof OutArgument out && out.getVariable() != null ? out.getVariable().getName()
                    : type.map(Names::hint).orElse("value");
            return (value instanceof OutArgument ? "out " : "") + types.of(type, call) + " "
                    + names.fresh(hint, name -> false);
        }).collect(Collectors.joining(", "));
        String result = SideEffects.isResultUnused(call, semantics) ? "void" : types.of(expectedOf(call), call);
        boolean isAbstract = home.body().eContainer() instanceof TypeDeclaration type
                && type.getKind().getName().equals("INTERFACE") && !home.modifiers().matches(".*(static|private).*");
        String code = (isAbstract ? "" : home.modifiers()) + result + " " + call.getName() + "(" + parameters + ")"
                + (isAbstract ? ";" : " {\n\t" + MethodStubs.UNWRITTEN + "\n}");
        Layout layout = new Layout(home.tree());
        return types.action("Create method '" + call.getName() + "'", Surroundings.memberOf(call)
                .filter(member -> member.eContainer() == home.body() && member instanceof Member)
                .map(member -> layout.after(member, layout.at(member, code)))
                .orElseGet(() -> layout.atEnd(home.body(), code)));
    }

    private Action field(XExpression use, String name, Home home) {
        TypeWriter types = new TypeWriter(home);
        String code = home.modifiers() + types.of(expectedOf(use), use) + " " + name + ";";
        return types.action("Create field '" + name + "'", new Layout(home.tree()).field(home.body(),
                home.tree() == semantics.tree() ? Nodes.region(use).start() : Integer.MAX_VALUE, code));
    }

    private Optional<Action> local(SimpleName name) {
        SourceTypes types = new SourceTypes(semantics);
        TypeMirror type = expectedOf(name).orElseGet(this::object);
        String declared = types.of(type, name);
        return Surroundings.statementOf(name).map(statement -> {
            boolean isAssigned = name.eContainer() instanceof Assignment plain && plain.getTarget() == name
                    && plain.getOperator().equals("=") && plain.eContainer() == statement
                    && ControlFlow.isListed(statement);
            return Action.fix("Create local variable '" + name.getName() + "'", types.withImports(isAssigned
                    ? List.of(new Edit(Region.at(Nodes.region(name).start()), declared + " "))
                    : new Layout(semantics.tree()).before(statement, declared + " " + name.getName() + " = "
                            + Temporaries.defaultValue(declared) + ";")));
        });
    }

    private Optional<Action> parameter(SimpleName name) {
        SourceTypes types = new SourceTypes(semantics);
        return Surroundings.memberOf(name).stream().flatMap(member -> Nodes.children(member).stream())
                .filter(ParameterList.class::isInstance).map(ParameterList.class::cast).findFirst().map(list -> {
                    String code = types.of(expectedOf(name).orElseGet(this::object), name) + " " + name.getName();
                    Optional<Parameter> rest = list.getParameters().stream()
                            .filter(each -> each.isVarArgs() || each.isParams()).findFirst();
                    Edit edit = rest.map(last -> new Edit(Region.at(Nodes.region(last).start()), code + ", "))
                            .orElse(new Edit(Region.at(Nodes.region(list).end() - 1),
                                    list.getParameters().isEmpty() ? code : ", " + code));
                    return Action.fix("Create parameter '" + name.getName() + "'", types.withImports(List.of(edit)));
                });
    }

    /** The type that a missing value is to have, as far as its place says. */
    private Optional<TypeMirror> expectedOf(XExpression value) {
        EObject user = Nodes.withParentheses(value).eContainer();
        if (user instanceof Assignment change && change.getTarget() == value) {
            return semantics.typeOf(change.getValue());
        }
        String operator = user instanceof BinaryOperation binary ? binary.getOperator()
                : user instanceof UnaryOperation unary ? unary.getOperator() : "";
        if (user instanceof XIfExpression || user instanceof XAbstractWhileExpression
                || user instanceof Conditional choice && choice.getCondition() == value
                || List.of("&&", "||", "!").contains(operator)) {
            return Optional.of(semantics.types().primitive(TypeKind.BOOLEAN));
        } else if (user instanceof BinaryOperation binary) {
            return semantics.typeOf(binary.getLeft() == value ? binary.getRight() : binary.getLeft());
        } else if (user instanceof IndexAccess || user instanceof FromEndIndex || user instanceof RangeExpression
                || user instanceof PostfixOperation || user instanceof UnaryOperation) {
            return Optional.of(semantics.types().primitive(TypeKind.INT));
        }
        return TargetTypes.orParameter(value, semantics);
    }

    private TypeMirror object() {
        return semantics.types().named("java.lang.Object");
    }

    /** Writes types for this file or for another, of which only the syntax is at hand. */
    private final class TypeWriter {
        private final Home home;
        private final SourceTypes own = new SourceTypes(semantics);
        private final Set<String> foreign = new TreeSet<>();

        TypeWriter(Home home) {
            this.home = home;
        }

        String of(Optional<TypeMirror> wanted, EObject at) {
            TypeMirror type = new WritableType(wanted.orElse(object()), at, semantics).type();
            if (home.tree() == semantics.tree()) {
                return own.of(type, home.body());
            }
            JavaTypes.anyPart(type, part -> {
                if (part.getKind() == TypeKind.DECLARED
                        && needsImport((TypeElement) ((DeclaredType) part).asElement())) {
                    foreign.add(JavaTypes.nameOf(part));
                }
                return false;
            });
            return SignatureText.of(type);
        }

        private boolean needsImport(TypeElement type) {
            String name = type.getQualifiedName().toString();
            String owner = name.substring(0, Math.max(0, name.lastIndexOf('.')));
            return !List.of("java.lang", home.tree().packageName(), RuntimeTypes.PACKAGE).contains(owner)
                    && home.tree().root().getImports().stream()
                            .noneMatch(line -> line.getName().equals(line.isOnDemand() ? owner : name));
        }

        Action action(String title, Edit edit) {
            SourceFile file = home.tree().file();
            return home.tree() == semantics.tree() ? Action.fix(title, own.withImports(List.of(edit)))
                    : new Action(title + " in " + file.path().getFileName(), Action.Kind.FIX,
                            Imports.add(foreign, file, List.of(edit)), Optional.of(file));
        }
    }
}
