package shop;

/** Has nothing to gain. */
class Plain extends Names {
}
