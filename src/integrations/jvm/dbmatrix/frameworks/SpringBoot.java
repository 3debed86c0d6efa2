package dbmatrix.frameworks;

/** Spring Boot: each application context runs {@link SpringBootInitializer}, which sees its final configuration. */
final class SpringBoot {
    static final String DIRECTORY_PROPERTY = "db-matrix.directory";

    private SpringBoot() {}

    static void configure(TestJvm jvm) {
        if (!jvm.classpath.hasClass("org.springframework.boot.SpringApplication")
                || !jvm.classpath.hasClass("org.springframework.jdbc.core.JdbcTemplate")) {
            return;
        }
        jvm.hasManagedDataSource = true;
        if (jvm.buildOverrides("spring.datasource.url")) {
            return;
        }
        jvm.libraries.add(jvm.profile.jar());
        jvm.systemProperties.put(DIRECTORY_PROPERTY, jvm.profile.directory().toString());
        jvm.notes.add("Spring Boot gets the profile's database");
    }
}
