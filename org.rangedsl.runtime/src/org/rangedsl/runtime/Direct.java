package org.rangedsl.runtime;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Promises that no proxy, mock or aspect intercepts a method, or any method that a class declares. RangeDSL then calls
 * it as it calls a static method: with spans as their parts, and with reused storage for {@code params} and
 * {@code out}. The method or its class must be final.
 *
 * <p>A method that is written in Java must not keep a span that it is given.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Direct {
}
