/** The one library that programs written in RangeDSL need. */
module org.rangedsl.runtime {
    exports org.rangedsl.runtime;
    exports org.rangedsl.runtime.flat;
}
