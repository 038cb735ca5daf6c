package org.rangedsl.ide.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;

/** Shows types and declarations as RangeDSL writes them, not as the Java that they become. */
public final class SignatureText {
    private static final String RUNTIME = Pattern.quote(RuntimeTypes.PACKAGE + ".");
    private static final String PRIMITIVE = "(Boolean|Byte|Short|Char|Int|Long|Float|Double|Variant)";
    private static final Pattern SPAN = Pattern.compile(RUNTIME + "(ReadOnly|)" + PRIMITIVE + "Span\\b");
    private static final Pattern HOLDER = Pattern.compile(RUNTIME + "(?:\\w+\\.)*?(?:" + PRIMITIVE
            + "Out|Out<(.*)>|(\\w*Span)(<.*>)?\\.Out(<.*>)?)");
    private static final Pattern NOISE =
            Pattern.compile("capture#\\d+ of |@[\\w.]+(?:\\([^)]*\\))? ?|\\b(?:\\p{L}[\\w$]*\\.)+(?=[\\p{L}@])");

    private SignatureText() {
    }

    public static String of(TypeMirror type) {
        return type.getKind() == TypeKind.ERROR && !Character.isUpperCase(type.toString().charAt(0)) ? "?"
                : readable(type.toString());
    }

    private static String readable(String type) {
        Matcher holder = HOLDER.matcher(type);
        if (holder.matches()) {
            String span = RuntimeTypes.PACKAGE + "." + holder.group(3)
                    + (holder.group(5) == null ? "" : holder.group(5));
            return "out " + (holder.group(1) != null ? argument(holder.group(1))
                    : readable(holder.group(2) != null ? holder.group(2) : span));
        }
        String spans = SPAN.matcher(type).replaceAll(span -> span.group(1) + "Span<" + argument(span.group(2)) + ">");
        return NOISE.matcher(spans).replaceAll("").replace(",", ", ");
    }

    private static String argument(String prefix) {
        return prefix.equals("Variant") ? prefix : prefix.toLowerCase(Locale.ROOT);
    }

    /** The types of a method's parameters, from its declaration or from its signature as a member of some type. */
    public static List<String> parameterTypes(ExecutableElement method, ExecutableType signature) {
        List<String> types = new ArrayList<>();
        for (int i = 0; i < signature.getParameterTypes().size(); i++) {
            String type = of(signature.getParameterTypes().get(i));
            boolean isParams = method.getParameters().get(i).getAnnotationMirrors().stream()
                    .anyMatch(annotation -> JavaTypes.is(annotation.getAnnotationType(), RuntimeTypes.PARAMS));
            boolean isVariadic = method.isVarArgs() && i == signature.getParameterTypes().size() - 1;
            types.add(isParams ? "params " + type.replaceFirst("\\.\\.\\.$", "[]")
                    : isVariadic ? type.replaceFirst("\\[]$", "...") : type);
        }
        return types;
    }

    /** In parentheses, with names where the class file has any. */
    public static String parameters(ExecutableElement method, ExecutableType signature) {
        List<String> types = parameterTypes(method, signature);
        List<String> parameters = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            parameters.add(types.get(i) + parameterName(method, i).map(name -> " " + name).orElse(""));
        }
        return "(" + String.join(", ", parameters) + ")";
    }

    /** The parts of a list of parameters. A comma between type arguments separates none. */
    public static List<String> split(String parameters) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at <= parameters.length() && !parameters.isEmpty(); at++) {
            char next = at < parameters.length() ? parameters.charAt(at) : ',';
            depth += next == '<' ? 1 : next == '>' ? -1 : 0;
            if (next == ',' && depth == 0) {
                parts.add(parameters.substring(start, at).strip());
                start = at + 1;
            }
        }
        return parts;
    }

    /** Empty if the class file has none. The holder of {@code out int n} is called {@code nOut}. */
    public static Optional<String> parameterName(ExecutableElement method, int index) {
        Element parameter = method.getParameters().get(index);
        String name = parameter.getSimpleName().toString();
        return name.equals("arg" + index) ? Optional.empty()
                : Optional.of(of(parameter.asType()).startsWith("out ") ? name.replaceFirst("(?<=.)Out\\d*$", "")
                        : name);
    }

    static String of(Element element, Elements elements) {
        String owner = element.getEnclosingElement() instanceof TypeElement type && !type.getSimpleName().isEmpty()
                ? type.getSimpleName() + "." : "";
        if (element instanceof TypeElement type) {
            String kind = type.getKind() == ElementKind.ANNOTATION_TYPE ? "@interface"
                    : type.getKind().name().toLowerCase(Locale.ROOT);
            String components = type.getKind() != ElementKind.RECORD ? "" : type.getRecordComponents().stream()
                    .map(component -> of(component.asType()) + " " + component.getSimpleName())
                    .collect(Collectors.joining(", ", "(", ")"));
            return kind + " " + type.getQualifiedName() + typeParameters(type) + components;
        }
        if (element instanceof ExecutableElement method) {
            String head = method.getKind() == ElementKind.CONSTRUCTOR
                    ? method.getEnclosingElement().getSimpleName().toString()
                    : of(method.getReturnType()) + " " + owner + method.getSimpleName();
            String thrown = method.getThrownTypes().stream().map(SignatureText::of).collect(Collectors.joining(", "));
            return (typeParameters(method) + " " + head + parameters(method, (ExecutableType) method.asType())).strip()
                    + (thrown.isEmpty() ? "" : " throws " + thrown);
        }
        if (element.getKind() == ElementKind.TYPE_PARAMETER) {
            return "<" + element.getSimpleName() + ">";
        }
        Object constant = element instanceof VariableElement variable ? variable.getConstantValue() : null;
        return of(element.asType()) + " " + owner + element.getSimpleName()
                + (constant == null ? "" : " = " + elements.getConstantExpression(constant));
    }

    private static String typeParameters(Parameterizable element) {
        return element.getTypeParameters().isEmpty() ? "" : element.getTypeParameters().stream()
                .map(Element::getSimpleName).collect(Collectors.joining(", ", "<", ">"));
    }
}
