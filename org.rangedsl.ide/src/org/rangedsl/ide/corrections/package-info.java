/** What mends or tidies one file at the user's request: quick fixes, and organised imports. */
package org.rangedsl.ide.corrections;
