package dbmatrix.frameworks;

import java.util.HashMap;
import java.util.Map;

/** Flyway knows most engines only through a module of its own version, which a project has for its own engine alone. */
public final class Flyway {
    private static final Map<String, String> MODULES = new HashMap<>();

    static {
        for (String engine : new String[] {"postgresql", "oracle", "db2", "derby", "hsqldb"}) {
            MODULES.put(engine, "flyway-database-" + engine);
        }
        MODULES.put("cockroachdb", "flyway-database-postgresql");
        MODULES.put("hana", "flyway-database-saphana");
        MODULES.put("sybase", "flyway-database-sybasease");
        MODULES.put("mysql", "flyway-mysql");
        MODULES.put("mariadb", "flyway-mysql");
        MODULES.put("sqlserver", "flyway-sqlserver");
        MODULES.put("firebird", "flyway-firebird");
    }

    private Flyway() {}

    static void configure(TestJvm jvm) {
        String module = moduleFor(jvm.profile.engine(), jvm.classpath.versionOf("flyway-core"));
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
    public static String moduleFor(String engine, String version) {
        String module = MODULES.get(engine);
        if (module == null || version == null || !version.matches("\\d+\\..*")) {
            return null;
        }
        int major = Integer.parseInt(version.substring(0, version.indexOf('.')));
        int firstMajorWithModule = module.startsWith("flyway-database-") ? 10 : 9;
        return major >= firstMajorWithModule ? "org.flywaydb:" + module + ":" + version + "@jar" : null;
    }
}
