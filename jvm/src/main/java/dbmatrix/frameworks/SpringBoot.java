package dbmatrix.frameworks;

/** Spring Boot: each application context runs {@link SpringBootInitializer}, which sees its final configuration. */
final class SpringBoot {
    static final String DIRECTORY_PROPERTY = "db-matrix.directory";
    static final String R2DBC_CLASS = "io.r2dbc.spi.ConnectionFactory";

    private SpringBoot() {}

    static void configure(TestJvm jvm) {
        boolean hasJdbc = jvm.classpath.hasClass("org.springframework.jdbc.core.JdbcTemplate");
        boolean hasR2dbc = jvm.classpath.hasClass(R2DBC_CLASS);
        if (!jvm.classpath.hasClass("org.springframework.boot.SpringApplication") || !(hasJdbc || hasR2dbc)) {
            return;
        }
        jvm.hasManagedDataSource = true;
        if (jvm.buildOverrides("spring.datasource.url")) {
            return;
        }
        if (hasR2dbc) {
            addR2dbcDriver(jvm);
        }
        jvm.libraries.add(jvm.profile.jar());
        jvm.systemProperties.put(DIRECTORY_PROPERTY, jvm.profile.directory().toString());
        jvm.notes.add("Spring Boot gets the profile's database");
    }

    private static void addR2dbcDriver(TestJvm jvm) {
        String driver = jvm.profile.r2dbcDriver();
        if (driver.isEmpty()) {
            jvm.warnings.add("R2DBC keeps its own database, since db-matrix knows no driver for this one. Name one in the"
                    + " profile's dependencies, and set spring.r2dbc.url in its properties.");
        } else if (jvm.classpath.versionOf(driver.split(":")[1]) == null) {
            jvm.libraryCoordinates.add(driver);
        } else if (jvm.profile.takesAnyEmbeddedVersion()) {
            // An embedded engine's R2DBC driver calls the engine's inner classes, and so fits only the project's version.
            jvm.drivers.clear();
        }
    }
}
