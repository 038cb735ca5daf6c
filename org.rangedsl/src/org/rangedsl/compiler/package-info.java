/**
 * The API for tools that embed the compiler: sources, diagnostics and results. Its names are stable across releases.
 */
package org.rangedsl.compiler;
