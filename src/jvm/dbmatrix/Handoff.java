package dbmatrix;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A profile that has been set up, as a build sees it. */
public final class Handoff {
    private static final String PROPERTIES_FILE = "hibernate.properties";

    private final Path directory;
    private final Properties description;

    Handoff(String directory) throws IOException {
        this.directory = Paths.get(directory);
        this.description = load(this.directory.resolve("handoff.properties"));
    }

    /** As a Java agent: gives the test JVM each property that the build has not set itself. */
    public static void premain(String encodedDirectory) throws IOException {
        String directory = new String(Base64.getDecoder().decode(encodedDirectory), StandardCharsets.UTF_8);
        new Handoff(directory).systemProperties().forEach(System.getProperties()::putIfAbsent);
    }

    /** For Gradle's init script. */
    public static void layOverOutputs(String directory, List<File> outputs) throws IOException {
        new Handoff(directory).layProperties(outputs);
    }

    static Properties load(Path file) throws IOException {
        Properties properties = new Properties();
        try (InputStream bytes = Files.newInputStream(file)) {
            properties.load(bytes);
        }
        return properties;
    }

    String profile() {
        return description.getProperty("profile");
    }

    Properties systemProperties() throws IOException {
        Properties properties = load(Paths.get(description.getProperty("properties")));
        properties.setProperty("db-matrix.profile", profile());
        return properties;
    }

    /** Writes properties to a new file that is as private as the profile's, and goes with it. */
    File store(Properties properties) throws IOException {
        Path file = Files.createTempFile(directory, "system", ".properties");
        try (OutputStream bytes = Files.newOutputStream(file)) {
            properties.store(bytes, null);
        }
        return file.toFile();
    }

    List<File> drivers() {
        return Stream.of(description.getProperty("classpath").split(File.pathSeparator))
                .filter(name -> !name.isEmpty())
                .map(File::new)
                .collect(Collectors.toList());
    }

    /** Writes the first output's properties file: what the tests would have found, then the profile's keys. */
    Overlay layProperties(List<File> outputs) throws IOException {
        Overlay overlay = overlayOf(outputs.get(0).toPath().resolve(PROPERTIES_FILE));
        overlay.restore();
        ByteArrayOutputStream merged = new ByteArrayOutputStream();
        for (File output : outputs) {
            File own = new File(output, PROPERTIES_FILE);
            if (own.isFile()) {
                merged.write(Files.readAllBytes(own.toPath()));
                // Two line ends, in case the last line ends in a backslash.
                merged.write(new byte[] {'\n', '\n'});
                break;
            }
        }
        merged.write(Files.readAllBytes(Paths.get(description.getProperty("properties"))));
        return overlay.write(merged.toByteArray());
    }

    /** Copies the profile's other resources into an output directory. */
    List<Overlay> layResources(File output) throws IOException {
        Path resources = directory.resolve("resources");
        List<Overlay> overlays = new ArrayList<>();
        try (Stream<Path> files = Files.walk(resources)) {
            for (Path file : files.filter(Files::isRegularFile).collect(Collectors.toList())) {
                Overlay overlay = overlayOf(output.toPath().resolve(resources.relativize(file)));
                overlay.restore();
                overlays.add(overlay.write(Files.readAllBytes(file)));
            }
        }
        return overlays;
    }

    private Overlay overlayOf(Path target) {
        return new Overlay(Paths.get(description.getProperty("overlays")), description.getProperty("id"), target);
    }
}
