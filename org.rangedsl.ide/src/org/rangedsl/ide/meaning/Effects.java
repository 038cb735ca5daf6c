package org.rangedsl.ide.meaning;

import com.google.common.collect.Sets;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What running some code may do, apart from giving a value. */
public record Effects(Set<Place> reads, Set<Place> writes, Set<Failure> failures, Set<Trait> traits) {
    public static final Effects NONE = new Effects(Set.of(), Set.of(), Set.of(), Set.of());
    /** Those of code that cannot be looked into. */
    static final Effects UNKNOWN = new Effects(Set.of(Place.ANY), Set.of(Place.ANY), Set.of(Failure.OTHER),
            Set.of(Trait.CREATES));

    /** State that can change. Variables go by their names, so two may be taken for one. */
    public record Place(Kind kind, String name) {
        /** The elements of all arrays, collections and builders. */
        static final Place CONTENTS = new Place(Kind.CONTENTS, "");
        static final Place OUTPUT = new Place(Kind.OUTPUT, "");
        /** All that is shared. */
        static final Place ANY = new Place(Kind.ANY, "");

        /** Where the state is kept. A final field changes once, in the code that initialises it. */
        public enum Kind { LOCAL, FIELD, FINAL_FIELD, CONTENTS, OUTPUT, ANY }

        /** Whether a method that is called can change it. */
        boolean isShared() {
            return kind != Kind.LOCAL && kind != Kind.FINAL_FIELD;
        }

        boolean overlaps(Place other) {
            return equals(other) || isShared() && other.isShared() && (kind == Kind.ANY || other.kind == Kind.ANY);
        }
    }

    /** Why code may throw. */
    public enum Failure { NULL, BOUNDS, ARITHMETIC, CAST, FORMAT, OTHER }

    /** What else can be noticed. */
    public enum Trait {
        /** It makes an object that can be told from an equal one. */
        CREATES,
        /** It may be the first use of a class, whose initialisers cannot be seen. */
        LOADS_CLASS,
        /** It may skip the code after it without throwing. */
        JUMPS
    }

    static Effects reading(Place place) {
        return new Effects(Set.of(place), Set.of(), Set.of(), Set.of());
    }

    static Effects writing(Place place) {
        return new Effects(Set.of(), Set.of(place), Set.of(), Set.of());
    }

    static Effects of(Failure failure) {
        return new Effects(Set.of(), Set.of(), Set.of(failure), Set.of());
    }

    static Effects of(Trait trait) {
        return new Effects(Set.of(), Set.of(), Set.of(), Set.of(trait));
    }

    static Effects all(Stream<Effects> parts) {
        return parts.reduce(NONE, Effects::and);
    }

    public Effects and(Effects other) {
        return other == NONE ? this : this == NONE ? other : new Effects(union(reads, other.reads),
                union(writes, other.writes), union(failures, other.failures), union(traits, other.traits));
    }

    Effects onlyIf(boolean condition) {
        return condition ? this : NONE;
    }

    Effects without(Trait trait) {
        return new Effects(reads, writes, failures, kept(traits, other -> other != trait));
    }

    /** What the caller sees of a body that has these effects. */
    Effects fromOutside() {
        return new Effects(kept(reads, place -> place.kind() != Place.Kind.LOCAL), kept(writes, Place::isShared),
                failures, traits).without(Trait.JUMPS);
    }

    public boolean isNone() {
        return !readsState() && !changesState() && !mayThrow() && traits.isEmpty();
    }

    /** Final fields do not count. */
    public boolean readsState() {
        return reads.stream().anyMatch(place -> place.kind() != Place.Kind.FINAL_FIELD);
    }

    public boolean changesState() {
        return !writes.isEmpty();
    }

    public boolean mayThrow() {
        return !failures.isEmpty();
    }

    public boolean creates() {
        return traits.contains(Trait.CREATES);
    }

    /** Whether nobody could notice if the code did not run, or ran where it does not now. */
    public boolean mayBeSkipped() {
        return !changesState() && !mayThrow() && !traits.contains(Trait.LOADS_CLASS);
    }

    /** Whether it could be noticed if this code and some other changed places. */
    public boolean mustStayBefore(Effects other) {
        return sharesStateWith(other) || failsApartFrom(other, false);
    }

    /** Whether one of the two writes what the other uses. */
    boolean sharesStateWith(Effects other) {
        return disturbs(other) || other.disturbs(this);
    }

    private boolean disturbs(Effects other) {
        return writes.stream().anyMatch(place -> other.writes.stream().anyMatch(place::overlaps)
                || !place.equals(Place.OUTPUT) && other.reads.stream().anyMatch(place::overlaps));
    }

    /**
     * Whether the order decides what has been done when one of the two throws, or which exception that is. A null
     * that nothing is ready to catch is a fault of the program, whichever of two faults comes first.
     *
     * @param isCaught whether the method goes on after an exception, and so still has its locals
     */
    boolean failsApartFrom(Effects other, boolean isCaught) {
        Predicate<Failure> counts = failure -> isCaught || failure != Failure.NULL;
        Set<Failure> own = kept(failures, counts);
        Set<Failure> theirs = kept(other.failures, counts);
        return mayThrow() && (isCaught ? other : other.fromOutside()).changesState()
                || other.mayThrow() && (isCaught ? this : fromOutside()).changesState()
                || !own.isEmpty() && !theirs.isEmpty()
                        && (union(own, theirs).size() > 1 || own.contains(Failure.OTHER));
    }

    private static <T> Set<T> union(Set<T> one, Set<T> other) {
        return Set.copyOf(Sets.union(one, other));
    }

    private static <T> Set<T> kept(Set<T> all, Predicate<T> test) {
        return all.stream().filter(test).collect(Collectors.toUnmodifiableSet());
    }
}
