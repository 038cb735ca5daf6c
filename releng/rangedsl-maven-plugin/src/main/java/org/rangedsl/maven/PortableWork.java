package org.rangedsl.maven;

import java.io.IOException;
import java.io.Serializable;

/** Work that holds nothing of Maven's, so that the JVM of a toolchain can take it. */
interface PortableWork<R extends Serializable> extends Serializable {

    R run() throws IOException;
}
