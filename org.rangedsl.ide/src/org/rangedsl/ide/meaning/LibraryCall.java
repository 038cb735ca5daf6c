package org.rangedsl.ide.meaning;

import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ide.meaning.Effects.Failure;
import org.rangedsl.ide.meaning.Effects.Place;
import org.rangedsl.ide.meaning.Effects.Trait;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/** What the common methods of the JDK and of the runtime do by themselves, without the code that they are handed. */
record LibraryCall(ExecutableElement method) {
    private static final String RUNTIME = Pattern.quote(RuntimeTypes.PACKAGE + ".");
    private static final Pattern VALUES = Pattern.compile("java\\.lang\\.(String|Boolean|Byte|Short|Character|Integer"
            + "|Long|Float|Double|Number|Class)|java\\.math\\.Big\\w+|java\\.util\\.(Optional\\w*|Locale)"
            + "|java\\.time\\.(Local\\w+|Duration|Instant|Period|Year\\w*|Month|DayOfWeek)|"
            + RUNTIME + "(Index|Range|Variant)");
    private static final Pattern FUNCTIONS = Pattern.compile("java\\.lang\\.(Math|StrictMath|Enum|Record|Object"
            + "|Comparable|\\w*(Exception|Error)|Throwable)|java\\.util\\.(Objects|Comparator|regex\\.Pattern"
            + "|stream\\.Collectors)|" + RUNTIME + "Strings");
    private static final Pattern CONTAINERS = Pattern.compile("java\\.lang\\.(\\w*StringBu\\w+|CharSequence|Iterable)"
            + "|java\\.util\\.(\\w*(Collections?|List|Set|Map|Deque|Queue)|Map\\.Entry|Arrays|StringJoiner|Stack|Vector"
            + "|stream\\.\\w*Stream)|" + RUNTIME + "\\w*Span");
    /** Those of values and functions that have an effect after all, or give another result each time. */
    private static final Pattern IMPURE = Pattern.compile("random|now|getChars|toChars|wait|notify\\w*|clone|finalize"
            + "|forName|newInstance|[sg]etDefault|get(Integer|Long|Boolean)|printStackTrace|initCause|addSuppressed"
            + "|\\w+InStackTrace|set[A-Z]\\w*|try[A-Z]\\w*");
    /** The methods of containers that leave them as they are. */
    private static final Pattern READERS = Pattern.compile("<init>|size|length|isEmpty|get(|OrDefault|First|Last|Key"
            + "|Value)|contains\\w*|(lastI|i)ndexOf|peek\\w*|charAt|sub(string|Sequence|List)|slice|toString|equals"
            + "|hashCode|deep\\w+|keySet|values|entrySet|stream|iterator|toArray|of\\w*|copyOf\\w*|asList|entry"
            + "|empty\\w*|singleton\\w*|unmodifiable\\w+|nCopies|min|max|(starts|ends)With|trim(|Start|End)|capacity"
            + "|first\\w*|last\\w*|range\\w*|compareTo|binarySearch|sequenceEqual");
    /** These cannot fail, unless they are given null. */
    private static final Pattern TOTAL = Pattern.compile("size|length|is[A-Z]\\w*|equals\\w*|hash\\w*|toString|valueOf"
            + "|compare\\w*|contains\\w*|(lastI|i)ndexOf|(starts|ends)With|trim\\w*|strip(|Leading|Trailing)"
            + "|to(Upper|Lower)Case|to(CharArray|Array|List|\\w+String)|concat|replace|join|chars|lines|\\w+Value"
            + "|abs|min|max|sum|signum|round|name|ordinal|get(Class|\\w*Name|Message|Cause|Key|OrDefault)|nonNull"
            + "|requireNonNull\\w*|orElse|of(|Nullable)|empty\\w*|asList|singleton\\w*|entry|keySet|values|entrySet"
            + "|stream|iterator|peek\\w*|append|reverse|add|put|clear|map\\w*|filter|count|boxed|\\w+Match"
            + "|comparing\\w*|(natural|reverse)Order|reversed|capacity|split|matches|replace(All|First)|subtract"
            + "|multiply|negate");
    /** What they give was there before. */
    private static final Pattern ACCESSORS =
            Pattern.compile("get\\w*|peek\\w*|orElse\\w*|requireNonNull\\w*|empty\\w*");

    static boolean isKnown(Element member) {
        String owner = ownerOf(member);
        return owner.startsWith("java.") || owner.startsWith(RuntimeTypes.PACKAGE + ".");
    }

    /** Whether a type's objects never change, and are meant to be compared by {@code equals}. */
    static boolean isValue(TypeMirror type) {
        return VALUES.matcher(JavaTypes.nameOf(type)).matches();
    }

    private static String ownerOf(Element member) {
        return member.getEnclosingElement() instanceof TypeElement type ? type.getQualifiedName().toString() : "";
    }

    /** As in {@code List.of}. */
    private String shortName() {
        return method.getEnclosingElement().getSimpleName() + "." + method.getSimpleName();
    }

    private boolean isNamed(Pattern names) {
        return names.matcher(method.getSimpleName()).matches();
    }

    private boolean isOf(Pattern classes) {
        return classes.matcher(ownerOf(method)).matches();
    }

    boolean isPrinting() {
        return ownerOf(method).equals("java.io.PrintStream") && isNamed(Pattern.compile("print(ln|f)?"));
    }

    /** Whether it uses a stream up, and may run the functions that the stream was given earlier. */
    boolean runsStream() {
        return ownerOf(method).startsWith("java.util.stream.") && ownerOf(method).endsWith("Stream")
                && !method.getModifiers().contains(Modifier.STATIC);
    }

    /** Whether it never gives null. */
    boolean givesObject() {
        return (isOf(VALUES) || isOf(CONTAINERS)) && !isNamed(ACCESSORS) && !isNamed(IMPURE)
                && method.getReturnType().getKind() != TypeKind.TYPEVAR;
    }

    /** Whether an argument that is null makes it throw. */
    boolean needsObjects() {
        return !isPrinting() && !isNamed(Pattern.compile("equals\\w*|hash\\w*|toString|valueOf|isNull|nonNull|orElse"
                + "|ofNullable|asList|append|format\\w*")) && !(method.getKind() == ElementKind.CONSTRUCTOR
                && isOf(FUNCTIONS));
    }

    /**
     * Empty if nothing is known about the method.
     *
     * @param isOnFreshObject whether no other code has the receiver
     */
    Optional<Effects> effects(boolean isOnFreshObject, Semantics semantics) {
        Effects state;
        if (isPrinting()) {
            return Optional.of(Effects.writing(Place.OUTPUT));
        } else if (isOf(VALUES) || isOf(FUNCTIONS)) {
            if (isNamed(IMPURE) || shortName().equals("Comparator.compare")) {
                return Optional.empty();
            }
            state = Effects.NONE;
        } else if (isOf(CONTAINERS)) {
            boolean hasReceiver = method.getKind() == ElementKind.METHOD
                    && !method.getModifiers().contains(Modifier.STATIC);
            boolean onlyReads = isNamed(READERS) && !runsStream();
            state = Effects.reading(Place.CONTENTS).onlyIf(hasReceiver)
                    .and(Effects.writing(Place.CONTENTS).onlyIf(!onlyReads && !isOnFreshObject));
        } else {
            return Optional.empty();
        }
        boolean creates = !isNamed(ACCESSORS) && Identities.matter(method.getReturnType(), semantics)
                && !shortName().matches("(List|Set|Map)\\.of") && !SpanClass.isConfined(method.getReturnType());
        return Optional.of(state.and(failure().map(Effects::of).orElse(Effects.NONE))
                .and(Effects.of(Trait.CREATES).onlyIf(creates)));
    }

    private Optional<Failure> failure() {
        String call = shortName();
        if (call.matches("\\w+\\.parse\\w*|(?!String)\\w+\\.valueOf") && !method.getParameters().isEmpty()
                && !method.getParameters().get(0).asType().getKind().isPrimitive()) {
            return Optional.of(Failure.FORMAT);
        } else if (method.getKind() == ElementKind.CONSTRUCTOR) {
            return Optional.of(Failure.OTHER).filter(any -> !isOf(FUNCTIONS) && method.getParameters().stream()
                    .anyMatch(parameter -> isOf(VALUES) || parameter.asType().getKind().isPrimitive()));
        } else if (call.matches("\\w*Map\\.get|Math\\.\\w+(?<!Exact|Div|Mod|clamp)")) {
            return Optional.empty();
        } else if (call.matches("(?!Optional)\\w+\\.(get|set|charAt|sub(string|Sequence|List)|slice)")) {
            return Optional.of(Failure.BOUNDS);
        }
        boolean isTotal = isNamed(TOTAL) && !call.matches("Collections\\.m..|(Set|Map|Index|Local\\w+)\\.of"
                + "|\\w*(List|Set|Map|Collection|Deque|Queue)\\.(add|put|clear|replace\\w*)");
        return Optional.of(Failure.OTHER).filter(any -> !isTotal);
    }
}
