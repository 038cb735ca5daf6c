/** What every editor service starts from: a project, and what the compiler makes of one of its files. */
package org.rangedsl.ide.analysis;
