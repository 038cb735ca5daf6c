package org.rangedsl.ide.refactoring;

import static org.rangedsl.code.Invariant.require;

import com.google.common.collect.Streams;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.calls.ConvertingCalls;
import org.rangedsl.ide.meaning.Callees;
import org.rangedsl.ide.refactoring.FreeNames.Name;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.SimpleName;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/** Writes parts of a method for the place of one call, so that their names keep their meaning. */
final class BodyText {
    private final InlinedBody body;
    private final MethodCall call;
    private final Semantics semantics;
    private final SourceTypes types;
    private final Splices splices;
    private final ExecutableType signature;
    private final Optional<DeclaredType> owner;
    private final Map<String, TypeMirror> typeArguments = new HashMap<>();
    private final Set<Name> written = new HashSet<>();

    BodyText(InlinedBody body, MethodCall call, Semantics semantics, SourceTypes types) {
        this.body = body;
        this.call = call;
        this.semantics = semantics;
        this.types = types;
        splices = new Splices(body.file());
        ExecutableElement method = require(Callees.of(call, semantics), "the method of an inlined call");
        ExecutableType declared = (ExecutableType) method.asType();
        signature = ConvertingCalls.resolve(call.getArguments(), semantics).map(resolved -> resolved.method().type())
                .filter(any -> method.getTypeParameters().isEmpty())
                .or(() -> Callees.instantiatedType(call, semantics)
                        .filter(type -> type.getParameterTypes().size() == method.getParameters().size()))
                .orElse(declared);
        owner = (PassedValues.hasReceiver(call, semantics) ? semantics.typeOf(call.getReceiver()).stream()
                : semantics.members().enclosingClasses(call).stream().map(TypeElement::asType))
                .flatMap(type -> semantics.types().supertypes(type).stream())
                .filter(type -> type.asElement().equals(method.getEnclosingElement())).findFirst();
        Streams.forEachPair(declared.getParameterTypes().stream(), signature.getParameterTypes().stream(), this::match);
        match(declared.getReturnType(), signature.getReturnType());
        owner.ifPresent(type -> match(method.getEnclosingElement().asType(), type));
    }

    /** That of the method, with the type arguments of the call. */
    ExecutableType signature() {
        return signature;
    }

    /** The method's class as a supertype of the receiver. */
    Optional<DeclaredType> owner() {
        return owner;
    }

    /** The changes to the body, to which the caller adds those of its parameters, variables and exits. */
    Splices splices() {
        return splices;
    }

    /** Learns what the type variables stand for from a type as it is declared and as it is at the call. */
    private void match(TypeMirror declared, TypeMirror actual) {
        if (declared.getKind() == TypeKind.TYPEVAR) {
            typeArguments.putIfAbsent(declared.toString(), actual);
        } else if (declared instanceof ArrayType array && actual instanceof ArrayType other) {
            match(array.getComponentType(), other.getComponentType());
        } else if (declared instanceof WildcardType wildcard && actual instanceof WildcardType other) {
            Streams.forEachPair(boundsOf(wildcard), boundsOf(other), this::match);
        } else if (declared instanceof DeclaredType type && actual instanceof DeclaredType other) {
            Streams.forEachPair(type.getTypeArguments().stream(), other.getTypeArguments().stream(), this::match);
        }
    }

    private static Stream<TypeMirror> boundsOf(WildcardType wildcard) {
        return Stream.of(wildcard.getExtendsBound(), wildcard.getSuperBound()).filter(Objects::nonNull);
    }

    /** Names are adapted only once they are written, since that may add an import. */
    NewText of(Region part) {
        adapt(part);
        return splices.copy(part);
    }

    NewText of(EObject node) {
        return of(Nodes.region(node));
    }

    private void adapt(Region part) {
        for (Name name : body.names().all()) {
            if (part.contains(name.region()) && written.add(name)) {
                adapt(name);
            }
        }
    }

    private void adapt(Name name) {
        String word = name.region().in(body.file().text());
        Optional<TypeElement> type = name.type().isEmpty() ? Optional.empty() : semantics.symbols().find(name.type());
        if (name.kind() == FreeNames.Kind.TYPE_VARIABLE && typeArguments.containsKey(word)) {
            splices.replace(name.region(), types.of(typeArguments.get(word), call));
        } else if (name.kind() == FreeNames.Kind.TYPE && type.isPresent()
                && !semantics.scope().resolve(word, call).or(() -> semantics.scope().implicit(word)).equals(type)) {
            splices.touch(name.region(), nameOf(type.get()));
        } else if (name.kind() == FreeNames.Kind.STATIC_MEMBER && type.isPresent()
                && (isHidden(name) || !seesStatics(type.get()))) {
            splices.touch(name.region(), nameOf(type.get()) + "." + word);
        }
    }

    private boolean seesStatics(TypeElement declaring) {
        List<TypeElement> around = semantics.members().enclosingClasses(call);
        return around.stream().anyMatch(type -> FreeNames.idOf(type).equals(body.names().owner())
                || semantics.types().isSubclass(type.asType(), declaring));
    }

    /** Whether a local at the call has the name of a field that the body uses. */
    boolean isHidden(Name name) {
        return name.node() instanceof SimpleName field
                && LocalScopes.of(semantics).resolve(field.getName(), Nodes.region(call).start()).isPresent();
    }

    String nameOf(TypeElement type) {
        return types.of(semantics.types().mirrors().erasure(type.asType()), call);
    }

    /** Gives the body the line ends of the call's file, and moves it to an indentation. A text block stays as it is. */
    void indent(String indentation) {
        if (body.statements().isEmpty()) {
            return;
        }
        String text = body.file().text();
        Region whole = Nodes.region(body.block());
        String from = body.file().lines().indentation(Nodes.region(body.statements().get(0)).start());
        Lexemes tokens = body.header().tree().lexemes();
        Pattern.compile("\\R(" + Pattern.quote(from) + "(?![\r\n]))?").matcher(text).region(whole.start(), whole.end())
                .results().filter(line -> tokens.get(tokens.indexAt(line.start()) - 1).end() <= line.start())
                .forEach(line -> splices.touch(new Region(line.start(), line.end()),
                        semantics.tree().file().lines().terminator() + (line.group(1) == null ? "" : indentation)));
    }
}
