/** The editor services over the Language Server Protocol. */
package org.rangedsl.ide.lsp;
