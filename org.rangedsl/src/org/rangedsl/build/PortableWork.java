package org.rangedsl.build;

import java.io.IOException;
import java.io.Serializable;

/** Work that holds nothing of a build tool's, so that the JVM of a toolchain can take it. */
public interface PortableWork<R extends Serializable> extends Serializable {

    R run() throws IOException;
}
