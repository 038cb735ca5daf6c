package shapes;

/** Java that uses a .rdsl class, which extends it. */
public abstract class Outline {
    public abstract int[] corners();

    public Polygon open() {
        return new Polygon(corners()).withoutLast();
    }
}
