package dbmatrix;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.Instrumentation;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;

/** One of the databases of {@code workers}. A test JVM takes one that is free, and keeps it until it exits. */
public final class Worker {
    /** Holds the URL in a file that all test JVMs share. Hibernate and EclipseLink fill it in from the system property. */
    public static final String URL_PROPERTY = "db-matrix.jdbc-url";

    private static final String NUMBER_PROPERTY = "db-matrix.worker";
    private static final String TEXT = "text.";

    /** The system frees the lock when the JVM ends, however it does. */
    private static FileChannel locked;

    private final Properties replacements = new Properties();

    private Worker(File profileDirectory, int number) throws IOException {
        try (InputStream file = new FileInputStream(fileOf(profileDirectory, number + ".properties"))) {
            replacements.load(file);
        }
    }

    private static File fileOf(File profileDirectory, String name) {
        return new File(new File(profileDirectory, "workers"), name);
    }

    public static boolean anyIn(File profileDirectory) {
        return fileOf(profileDirectory, "1.properties").exists();
    }

    /** The one that this JVM has taken, or null. */
    static Worker ofThisJvm(File profileDirectory) throws IOException {
        Integer number = Integer.getInteger(NUMBER_PROPERTY);
        return number == null ? null : new Worker(profileDirectory, number);
    }

    /** Makes this JVM's system properties and variables name a database of its own. With none free, the JVM ends. */
    static void take(File profileDirectory, Instrumentation instrumentation) throws IOException {
        int number = lockFreeOne(profileDirectory);
        Worker worker = new Worker(profileDirectory, number);
        System.setProperties(new WorkerProperties(worker, System.getProperties()));
        System.setProperty(NUMBER_PROPERTY, Integer.toString(number));

        Map<String, String> changed = new HashMap<>();
        for (Map.Entry<String, String> variable : System.getenv().entrySet()) {
            String value = worker.replace(variable.getKey(), variable.getValue());
            if (!value.equals(variable.getValue())) {
                changed.put(variable.getKey(), value);
            }
        }
        try {
            Variables.set(changed, instrumentation);
        } catch (ReflectiveOperationException | RuntimeException unknownJava) {
            System.err.println("db-matrix: DB_JDBC_URL still names the first database; read DB_JDBC_URL_" + number);
        }
    }

    private static int lockFreeOne(File profileDirectory) throws IOException {
        int number = 1;
        for (; fileOf(profileDirectory, number + ".properties").exists(); number++) {
            File lock = fileOf(profileDirectory, number + ".lock");
            locked = FileChannel.open(lock.toPath(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (locked.tryLock() != null) {
                return number;
            }
            locked.close();
        }
        String complaint = "more test JVMs run at once than there are workers (" + (number - 1) + "). Raise workers, or"
                + " lower Surefire's forkCount or Gradle's maxParallelForks";
        Files.write(fileOf(profileDirectory, "complaint").toPath(), complaint.getBytes(StandardCharsets.UTF_8));
        System.err.println("db-matrix: " + complaint);
        System.exit(1);
        throw new IllegalStateException(complaint);
    }

    /** The value as it is for this worker. A URL may have more parameters than the profile's. */
    String replace(String key, String value) {
        if (value.equals(replacements.getProperty("database"))) {
            return replacements.getProperty("key." + key, value);
        }
        for (String name : replacements.stringPropertyNames()) {
            String first = name.startsWith(TEXT) ? name.substring(TEXT.length()) : null;
            if (first != null && value.startsWith(first) && value.substring(first.length()).matches("(?s)([?&;].*)?")) {
                return replacements.getProperty(name) + value.substring(first.length());
            }
        }
        return value;
    }
}
