package dbmatrix.frameworks;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The classpath that the build has made for its tests. It is read, and no class is loaded from it. */
public final class TestClasspath implements Closeable {
    private final List<File> entries;
    private final Predicate<File> isOwnJar;
    private final Map<File, ZipFile> jars = new HashMap<>();

    /** @param isOwnJar whether a jar is one of the project's own modules, and not a library */
    public TestClasspath(List<File> entries, Predicate<File> isOwnJar) throws IOException {
        this.entries = entries;
        this.isOwnJar = isOwnJar;
        for (File entry : entries) {
            try {
                if (entry.isFile() && !jars.containsKey(entry)) {
                    jars.put(entry, new ZipFile(entry));
                }
            } catch (ZipException notAnArchive) {
                // A POM or a native library may be on a classpath, and the JVM ignores it too.
            }
        }
    }

    public boolean hasClass(String name) {
        return firstWith(name.replace('.', '/') + ".class") != null;
    }

    /** The entry from which the tests would load a resource, or null. */
    File firstWith(String resource) {
        return entries.stream().filter(entry -> holds(entry, resource)).findFirst().orElse(null);
    }

    /** The project's own directories and jars, in order. */
    List<File> ownEntries() {
        return entries.stream().filter(entry -> entry.isDirectory() || isOwnJar.test(entry)).collect(Collectors.toList());
    }

    List<File> ownEntriesWith(String resource) {
        List<File> found = new ArrayList<>(ownEntries());
        found.removeIf(entry -> !holds(entry, resource));
        return found;
    }

    /** The version in the name of an artifact's jar, or null if the artifact is not here. */
    String versionOf(String artifact) {
        Pattern name = Pattern.compile(Pattern.quote(artifact) + "-(\\d.*)\\.jar");
        for (File entry : entries) {
            Matcher matcher = name.matcher(entry.getName());
            if (matcher.matches()) {
                return matcher.group(1);
            }
        }
        return null;
    }

    private boolean holds(File entry, String resource) {
        ZipFile jar = jars.get(entry);
        return jar == null ? new File(entry, resource).isFile() : jar.getEntry(resource) != null;
    }

    byte[] read(File entry, String resource) throws IOException {
        ZipFile jar = jars.get(entry);
        if (jar == null) {
            return Files.readAllBytes(new File(entry, resource).toPath());
        }
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (InputStream input = jar.getInputStream(jar.getEntry(resource))) {
            byte[] buffer = new byte[8192];
            for (int count = input.read(buffer); count >= 0; count = input.read(buffer)) {
                content.write(buffer, 0, count);
            }
        }
        return content.toByteArray();
    }

    @Override
    public void close() throws IOException {
        for (ZipFile jar : jars.values()) {
            jar.close();
        }
    }
}
