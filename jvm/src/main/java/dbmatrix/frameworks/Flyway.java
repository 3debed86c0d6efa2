package dbmatrix.frameworks;

import dbmatrix.Profile;

/** Flyway knows most engines only through a module of its own version, which a project has for its own engine alone. */
public final class Flyway {
    private Flyway() {}

    static void configure(TestJvm jvm) {
        String module = moduleFor(jvm.profile, jvm.classpath.versionOf("flyway-core"));
        if (module == null) {
            return;
        }
        String artifact = module.split(":")[1];
        boolean inProfile = jvm.profile.drivers().stream().anyMatch(jar -> jar.getName().startsWith(artifact));
        if (!inProfile && jvm.classpath.versionOf(artifact) == null) {
            jvm.libraryCoordinates.add(module);
        }
    }

    /** The coordinates of the module that this version of Flyway needs for the engine, or null. */
    public static String moduleFor(Profile profile, String version) {
        String module = profile.fact("flywayModule");
        if (module == null || version == null || !version.matches("\\d+\\..*")) {
            return null;
        }
        int major = Integer.parseInt(version.substring(0, version.indexOf('.')));
        int firstMajorWithModule = module.startsWith("flyway-database-") ? 10 : 9;
        return major >= firstMajorWithModule ? "org.flywaydb:" + module + ":" + version + "@jar" : null;
    }
}
