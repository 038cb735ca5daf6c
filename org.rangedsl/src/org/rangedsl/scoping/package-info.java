/**
 * The one place that knows which variables and pattern properties a name can mean. The compiler, the editors and
 * Xtext's scope provider all ask here.
 */
package org.rangedsl.scoping;
