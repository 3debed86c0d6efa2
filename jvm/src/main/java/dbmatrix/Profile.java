package dbmatrix;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A profile that has been set up, as a build sees it. {@code jvm-profile.ts} writes the directory that this reads. */
public final class Profile {
    private static final String GO_ON = "go-on";

    private final Path directory;
    private final Map<String, String> description;
    private final Map<String, String> properties;
    private final Map<String, String> variables;

    public Profile(String directory) throws IOException {
        this.directory = Paths.get(directory);
        this.description = PropertyFiles.read(this.directory.resolve("handoff.properties"));
        this.properties = PropertyFiles.read(Paths.get(describe("properties")));
        this.variables = PropertyFiles.read(this.directory.resolve("variables.properties"));
    }

    /** The profile as a test JVM has it: with its own worker's database, if there are workers. */
    public static Profile inTestJvm(String directory) throws IOException {
        Profile profile = new Profile(directory);
        Worker worker = Worker.ofThisJvm(new File(directory));
        if (worker != null) {
            profile.properties.replaceAll(worker::replace);
            profile.variables.replaceAll(worker::replace);
        }
        return profile;
    }

    public boolean hasFreshDatabases() {
        return !describe("freshUrl").isEmpty();
    }

    /** Takes a new copy of the database. From then on, this object's URL is the copy's. */
    public FreshDatabase moveToFreshDatabase() throws IOException {
        FreshDatabase copy = FreshDatabase.lease(describe("freshUrl"));
        String first = url();
        properties.replaceAll((key, value) -> withUrlReplaced(value, first, copy.jdbcUrl()));
        variables.replaceAll((key, value) -> withUrlReplaced(value, first, copy.jdbcUrl()));
        return copy;
    }

    /** The value may have more parameters than the URL. */
    public static String withUrlReplaced(String value, String url, String other) {
        boolean isThatUrl = value.startsWith(url) && value.substring(url.length()).matches("(?s)([?&;].*)?");
        return isThatUrl ? other + value.substring(url.length()) : value;
    }

    public boolean hasWorkers() {
        return Worker.anyIn(directory.toFile());
    }

    /** The profile that the environment names, or null if it names none or that one has been torn down. */
    public static Profile fromEnvironment() throws IOException {
        String directory = System.getenv("DB_MATRIX_HANDOFF");
        return directory != null && new File(directory).isDirectory() ? new Profile(directory) : null;
    }

    private String describe(String key) {
        return description.getOrDefault(key, "");
    }

    private List<File> files(String key) {
        return Stream.of(describe(key).split(File.pathSeparator))
                .filter(name -> !name.isEmpty())
                .map(File::new)
                .collect(Collectors.toList());
    }

    /** Only the user can read it, and it is removed at tear-down. */
    public Path directory() {
        return directory;
    }

    public String id() {
        return describe("id");
    }

    public String name() {
        return describe("profile");
    }

    /** The repository's root. */
    public Path root() {
        return Paths.get(describe("root"));
    }

    /** The jar that holds this class. */
    public File jar() {
        return new File(describe("jar"));
    }

    /** Where each change to a build's output is recorded, so that tear-down can undo it. */
    public Path overlayRecords() {
        return Paths.get(describe("overlays"));
    }

    public List<File> drivers() {
        return files("classpath");
    }

    /** Whether its database is in the tests' own memory, and the profile names no version or jar of the engine. */
    public boolean takesAnyEmbeddedVersion() {
        return Boolean.parseBoolean(describe("takesAnyEmbeddedVersion"));
    }

    /** What the drivers depend on. The project may have other versions of these, which must not be hidden. */
    public List<File> driverLibraries() {
        return files("libraries");
    }

    /** The profile's resources, without its {@code hibernate.properties}. */
    public Path resources() {
        return directory.resolve("resources");
    }

    /** The profile's properties, with the connection among them. */
    public Map<String, String> properties() {
        return properties;
    }

    /** A part of the connection, by Hibernate's name for it. Empty where the profile has none. */
    public String connection(String part) {
        return properties.getOrDefault("hibernate.connection." + part, "");
    }

    public String url() {
        return connection("url");
    }

    /** As group:artifact:version. Empty if none is known for this database. */
    public String r2dbcDriver() {
        return describe("r2dbcDriver");
    }

    /** R2DBC's drivers take none of the options after JDBC's "?", and have their own for TLS. Those after a ";" are passed on as one. */
    public String r2dbcUrl() {
        String rest = url().substring(Math.min(describe("jdbcStart").length(), url().length()));
        return describe("r2dbcStart") + rest.replaceFirst("\\?.*", "").replaceFirst(";", "?options=") + describe("r2dbcEnd");
    }

    /** One of the engine's {@code JvmFacts} in {@code engine.ts}, or null if it has none. */
    public String fact(String name) {
        return describe(name).isEmpty() ? null : describe(name);
    }

    public boolean hasRedirect() {
        return !describe("redirect").isEmpty();
    }

    /** Whether it takes the place of a database whose URL has this scheme, such as {@code h2}. */
    public boolean redirects(String scheme) {
        return Arrays.asList(describe("redirect").split(",")).contains(scheme);
    }

    /** Each of its rows is a statement that drops something other than a table. Empty if the engine has none. */
    public String dropsQuery() {
        return describe("dropsQuery");
    }

    public Map<String, String> buildProperties() throws IOException {
        return PropertyFiles.read(directory.resolve("build.properties"));
    }

    /** What the profile says for a key, as a property or as a variable such as SPRING_DATASOURCE_URL; or null. */
    public String ownValue(String key) {
        return Stream.concat(properties.entrySet().stream(), variables.entrySet().stream())
                .filter(entry -> lettersOf(entry.getKey()).equals(lettersOf(key)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    private static String lettersOf(String key) {
        return key.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    /** Whether a framework may drop and make tables: the database is for the tests alone, and starts empty. */
    public boolean mayCreateSchema() {
        return Boolean.parseBoolean(describe("mayCreateSchema"));
    }

    /** Whether a dialect, by its class or its short name, is known to be that of another engine. */
    public boolean isForeignDialect(String dialect) {
        if (dialect == null || describe("foreignDialects").isEmpty()) {
            return false;
        }
        String simpleName = dialect.substring(dialect.lastIndexOf('.') + 1).trim();
        return Pattern.compile(describe("foreignDialects"), Pattern.CASE_INSENSITIVE).matcher(simpleName).find();
    }

    /** Its last cell grows with the work of the connection that asks. Empty where the server's work is not counted. */
    public String ownWorkQuery() {
        return describe("ownWorkQuery");
    }

    /** Whether a failing test must not stop the build, since db-matrix is running it and will judge the reports. */
    public boolean goesOnAfterFailures() {
        return Files.exists(directory.resolve(GO_ON));
    }

    /** Tells db-matrix where the failures are reported that the build will pass over. */
    public void goOnWithReportsIn(File reports) throws IOException {
        Files.write(directory.resolve(GO_ON), Collections.singleton(reports.getAbsolutePath()), StandardOpenOption.APPEND);
    }

    /** Tells db-matrix that this build tool has loaded the integration. */
    public void writeReceipt(String tool) throws IOException {
        Files.write(directory.resolve(tool + ".receipt"), new byte[0]);
    }
}
