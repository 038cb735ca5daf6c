module app {
    requires static lombok;
    requires org.rangedsl.runtime;
    requires org.slf4j;
}
