package org.rangedsl.cli;

import picocli.CommandLine.Command;

/** {@code rdsl workbench}, which the script of a checkout carries out before it gets here. */
@Command(name = "workbench", description = "Opens Eclipse with RangeDSL installed. In a checkout only.")
final class WorkbenchCommand implements Runnable {
    @Override
    public void run() {
        throw new CommandFailure("this archive does not hold Eclipse; run ./rdsl workbench in a checkout of RangeDSL,"
                + " or install the update site into your own Eclipse");
    }
}
