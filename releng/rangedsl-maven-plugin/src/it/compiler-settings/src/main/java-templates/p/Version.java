package p;

public class Version {
    public static final String NAME = "${project.artifactId}";
}
