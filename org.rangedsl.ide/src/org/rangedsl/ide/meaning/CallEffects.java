package org.rangedsl.ide.meaning;

import static org.rangedsl.code.Invariant.require;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ide.meaning.Effects.Failure;
import org.rangedsl.ide.meaning.Effects.Place;
import org.rangedsl.ide.meaning.Effects.Trait;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.model.ArrayCreation;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.Initializer;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.MethodReference;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TypeBody;
import org.rangedsl.syntax.Members;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/** What a call does, from its body if the file has that, or from what is known of the libraries. */
final class CallEffects {
    /** By convention these change nothing, unless the file shows otherwise. */
    private static final Set<String> OF_EVERY_OBJECT = Set.of("toString", "equals", "hashCode", "compareTo",
            "formatTo");

    private final Semantics semantics;
    private final EffectFinder finder;
    private final EvidentValues evident;
    private final Declarations declarations;
    private final Map<EObject, Effects> bodies = new HashMap<>();

    CallEffects(Semantics semantics, EffectFinder finder, EvidentValues evident) {
        this.semantics = semantics;
        this.finder = finder;
        this.evident = evident;
        declarations = Declarations.in(semantics);
    }

    /** Of a call or a creation, once its receiver and arguments have been evaluated. */
    Effects of(XExpression call) {
        ExecutableElement method = Callees.of(call, semantics).orElse(null);
        if (method == null) {
            return Effects.UNKNOWN;
        }
        Effects called = LibraryCall.isKnown(method) ? ofLibrary(method, call) : ofSource(method);
        return called.and(ofLoading(method, call))
                .and(Effects.of(Trait.CREATES).onlyIf(call instanceof ObjectCreation));
    }

    /** Of a method that is called with no code of the user's among its arguments. */
    Effects ofImplicit(ExecutableElement method) {
        return !LibraryCall.isKnown(method) ? ofSource(method) : hasSubclassHere(method) ? Effects.UNKNOWN
                : new LibraryCall(method).effects(false, semantics).orElse(Effects.UNKNOWN);
    }

    /** A pattern reads a library's element only where there is one. */
    Effects ofPart(Element member) {
        if (!(member instanceof ExecutableElement method)) {
            return Effects.reading(new Place(Place.Kind.FIELD, member.getSimpleName().toString()));
        }
        Effects called = ofImplicit(method);
        return LibraryCall.isKnown(method) && called.failures().equals(Set.of(Failure.BOUNDS))
                ? new Effects(called.reads(), called.writes(), Set.of(), called.traits()) : called;
    }

    /** Of turning a value into text, comparing it or copying its elements. */
    Effects ofLookingInto(TypeMirror type) {
        if (type.getKind().isPrimitive() || type.getKind() == TypeKind.NULL
                || LibraryCall.isValue(type) && !JavaTypes.nameOf(type).matches(".*(Optional|Variant)")) {
            return Effects.NONE;
        } else if (SpanClass.of(type).filter(span -> !span.isGeneric()).isPresent()
                || JavaTypes.is(type, "java.lang.StringBuilder")) {
            return Effects.reading(Place.CONTENTS);
        }
        return Effects.reading(Place.ANY).and(Effects.all(declarations.all()
                .filter(member -> OF_EVERY_OBJECT.contains(member.getSimpleName().toString()))
                .map(member -> ofBody(require(declarations.of(member), "a member's declaration")))
                .filter(Effects::changesState)));
    }

    /** Of the initialisers that the first use of a static member or a constructor runs. */
    Effects ofLoading(Element member, EObject at) {
        if (!(member.getEnclosingElement() instanceof TypeElement owner) || LibraryCall.isKnown(member)
                || !member.getModifiers().contains(Modifier.STATIC) && member.getKind() != ElementKind.CONSTRUCTOR
                || isLoadedAt(owner, at)) {
            return Effects.NONE;
        }
        return Effects.all(semantics.types().supertypes(owner.asType()).stream().map(DeclaredType::asElement)
                .filter(type -> !type.toString().startsWith("java.")).map(type -> declarations.of(type)
                        .map(body -> ofInitialisers((TypeBody) body, true))
                        .map(found -> found.onlyIf(found.writes().stream().anyMatch(place ->
                                place.kind() == Place.Kind.OUTPUT || place.kind() == Place.Kind.ANY
                                        || place.kind() == Place.Kind.FIELD)))
                        .orElse(Effects.of(Trait.LOADS_CLASS).onlyIf(type.getKind() != ElementKind.ENUM))));
    }

    /** The class with {@code main} is loaded before the code of any class within it runs. */
    private boolean isLoadedAt(TypeElement type, EObject at) {
        List<TypeElement> around = semantics.members().enclosingClasses(at);
        return around.indexOf(type) == 0
                || around.contains(type) && !semantics.symbols().declared(type, "main").isEmpty();
    }

    /** Of the code that runs when a class is loaded, or when an object of it is made. */
    Effects ofInitialisers(TypeBody body, boolean isStatic) {
        Stream<EObject> members = body.getMembers().stream()
                .filter(member -> member instanceof FieldDeclaration || member instanceof Initializer)
                .filter(member -> Surroundings.isStatic(member) == isStatic).map(EObject.class::cast);
        Stream<EObject> constructors = body.getMembers().stream().filter(member -> isStatic
                && !body.getConstants().isEmpty() && member instanceof ConstructorDeclaration).map(EObject.class::cast);
        return Effects.all(Stream.of(members, constructors, body.getConstants().stream().filter(any -> isStatic))
                .flatMap(parts -> parts).map(this::ofBody));
    }

    private Effects ofLibrary(ExecutableElement method, XExpression call) {
        LibraryCall library = new LibraryCall(method);
        XExpression receiver = Nodes.receiverOf(call);
        List<XExpression> arguments = Callees.argumentsOf(call);
        Effects own = library.effects(isFresh(receiver), semantics).orElse(Effects.UNKNOWN);
        boolean isOfEveryObject = OF_EVERY_OBJECT.contains(method.getSimpleName().toString());
        if (library.isPrinting() && (receiver == null || !semantics.tree().text(receiver).matches("System\\.(out|err)"))
                || !isOfEveryObject && hasSubclassHere(method) || library.runsStream() && !isFresh(receiver)) {
            return Effects.UNKNOWN;
        } else if (method.getKind() == ElementKind.CONSTRUCTOR && arguments.stream().allMatch(evident::isNotNegative)) {
            own = new Effects(own.reads(), own.writes(), Set.of(), own.traits()).and(own.onlyIf(own.changesState()));
        }
        Effects onReceiver = !isOfEveryObject ? Effects.NONE : ofLookingInto(Optional.ofNullable(receiver)
                .flatMap(semantics::typeOf).orElse(method.getEnclosingElement().asType()));
        boolean mayGetNull = library.needsObjects() && !arguments.stream().allMatch(evident::isObject);
        boolean fillsArray = method.getSimpleName().contentEquals("toArray") && arguments.stream()
                .anyMatch(array -> !(array instanceof ArrayCreation || ConversionFinder.isFunction(array)));
        return own.and(onReceiver).and(ofFormatting()).and(Effects.writing(Place.CONTENTS).onlyIf(fillsArray))
                .and(Effects.all(arguments.stream().map(this::ofHanding)))
                .and(Effects.of(Failure.NULL).onlyIf(mayGetNull));
    }

    /** Text may depend on the default locale, which only counts as state in a file that sets it. */
    Effects ofFormatting() {
        return Effects.reading(Place.ANY).onlyIf(semantics.tree().file().text().contains("setDefault"));
    }

    /** What a library may do with an argument. */
    private Effects ofHanding(XExpression argument) {
        if (Nodes.withoutParentheses(argument) instanceof Lambda lambda) {
            return finder.inPlace(lambda.getBody()).fromOutside();
        } else if (Nodes.withoutParentheses(argument) instanceof MethodReference reference) {
            return Callees.of(reference, semantics).map(this::ofImplicit).orElse(Effects.UNKNOWN);
        }
        return semantics.typeOf(argument).map(type -> semantics.members().function(type).isPresent()
                ? Effects.UNKNOWN : ofLookingInto(type)).orElse(Effects.UNKNOWN);
    }

    /** Whether a receiver is a builder, a collection or a stream that its own chain of calls has made. */
    private boolean isFresh(XExpression receiver) {
        if (!(receiver instanceof MethodCall call)) {
            return receiver instanceof ObjectCreation;
        }
        String type = semantics.typeOf(call).map(JavaTypes::nameOf).orElse("");
        return Callees.of(call, semantics).filter(LibraryCall::isKnown).isPresent()
                && (type.endsWith("Stream") && call.getName().matches("stream|chars|lines|of|range\\w*")
                        || type.matches(".*(Stream|StringBuilder)") && !call.getName().startsWith("get")
                                && isFresh(call.getReceiver()));
    }

    private boolean hasSubclassHere(ExecutableElement method) {
        Element owner = method.getEnclosingElement();
        return isOverridable(method) && declarations.all().anyMatch(type -> type instanceof TypeElement
                && semantics.types().isSubclass(type.asType(), owner));
    }

    private static boolean isOverridable(ExecutableElement method) {
        return method.getKind() == ElementKind.METHOD
                && Collections.disjoint(method.getModifiers(),
                        Set.of(Modifier.STATIC, Modifier.PRIVATE, Modifier.FINAL))
                && !method.getEnclosingElement().getModifiers().contains(Modifier.FINAL);
    }

    private Effects ofSource(ExecutableElement method) {
        TypeElement owner = (TypeElement) method.getEnclosingElement();
        Optional<EObject> declaration = declarations.of(method);
        if (method.getKind() == ElementKind.CONSTRUCTOR) {
            return ofConstructor(owner, declaration);
        } else if (declaration.isEmpty()) {
            boolean isAccessor = owner.getRecordComponents().stream()
                    .anyMatch(part -> method.equals(part.getAccessor()));
            return isAccessor ? Effects.NONE : OF_EVERY_OBJECT.contains(method.getSimpleName().toString())
                    ? ofLookingInto(owner.asType()) : Effects.UNKNOWN;
        }
        // A method that is abstract, protected or void is there for subclasses to do something in.
        boolean isHook = isOverridable(method) && (method.getModifiers().contains(Modifier.PROTECTED)
                || method.getReturnType().getKind() == TypeKind.VOID);
        if (isHook || ((MethodDeclaration) declaration.get()).getBody() == null
                || method.getModifiers().contains(Modifier.SYNCHRONIZED)) {
            return Effects.UNKNOWN;
        }
        return Effects.all(declarations.all().filter(other -> other == method || isOverridable(method)
                        && other instanceof ExecutableElement && other.getSimpleName().equals(method.getSimpleName()))
                .map(other -> ofBody(require(declarations.of(other), "a method's declaration"))));
    }

    private Effects ofConstructor(TypeElement owner, Optional<EObject> declaration) {
        Optional<EObject> body = declarations.of(owner);
        if (body.isEmpty() || !JavaTypes.nameOf(owner.getSuperclass())
                .matches("java\\.lang\\.(Object|Record|Enum|\\w*Exception)")) {
            return Effects.UNKNOWN;
        }
        return ofInitialisers((TypeBody) body.get(), false).and(declaration.map(this::ofBody).orElse(Effects.NONE));
    }

    /** While a body is being looked into, a call of it is recursion, which may do anything. */
    private Effects ofBody(EObject member) {
        if (!bodies.containsKey(member)) {
            bodies.put(member, Effects.UNKNOWN);
            Stream<EObject> code = member instanceof ConstructorDeclaration constructor
                    ? Nodes.children(constructor.getBody()).stream().map(CallEffects::withoutOwnField)
                    : Members.codeOf(member).stream();
            bodies.put(member, Effects.all(code.map(finder::inPlace)).fromOutside());
        }
        return bodies.get(member);
    }

    /** No other code sees a constructor set a field of the new object. */
    private static EObject withoutOwnField(EObject statement) {
        return statement instanceof ExpressionStatement simple && simple.getExpression() instanceof Assignment store
                && store.getTarget() instanceof FieldAccess field && field.getReceiver() instanceof SimpleName receiver
                && "this".equals(receiver.getName()) ? store.getValue() : statement;
    }
}
