package org.rangedsl.runtime;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets RangeDSL callers pass any number of elements for the last parameter of a method or constructor. It is what the
 * modifier {@code params} compiles to, and Java authors may write it too.
 *
 * <p>The parameter is a span, an array, a {@code List}, a {@code Collection} or an {@code Iterable}. The storage of a
 * span is reused once the call has ended, so the method must not keep the span.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Params {
}
