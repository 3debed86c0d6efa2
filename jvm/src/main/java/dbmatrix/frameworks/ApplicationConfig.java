package dbmatrix.frameworks;

import dbmatrix.PropertyFiles;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The project's {@code application.properties} and {@code application.yml}, as they hold for its tests. */
final class ApplicationConfig {
    private static final String YAML_CLASS = "org.yaml.snakeyaml.Yaml";
    private static final Pattern FOR_PROFILES = Pattern.compile("%([^.]+)\\.(.*)");

    private final Map<String, String> values = new LinkedHashMap<>();

    ApplicationConfig(TestJvm jvm) throws IOException {
        for (String base : new String[] {"application-test", "application"}) {
            for (String ending : new String[] {".properties", ".yml", ".yaml"}) {
                for (File entry : jvm.classpath.ownEntriesWith(base + ending)) {
                    byte[] content = jvm.classpath.read(entry, base + ending);
                    add(ending.equals(".properties") ? PropertyFiles.parse(content) : readYaml(content, jvm));
                }
            }
        }
    }

    /** A key that is known already keeps its value. In Quarkus, "%test.key" wins over "key". */
    private void add(Map<String, String> file) {
        file.forEach((key, value) -> {
            Matcher scoped = FOR_PROFILES.matcher(key);
            if (scoped.matches() && Arrays.asList(scoped.group(1).split(",")).contains("test")) {
                values.putIfAbsent(scoped.group(2), value);
            }
        });
        file.forEach(values::putIfAbsent);
    }

    String get(String key) {
        return values.get(key);
    }

    /** The first group of each key that matches, in order. */
    Set<String> namesIn(String keyPattern) {
        Set<String> names = new LinkedHashSet<>();
        Pattern pattern = Pattern.compile(keyPattern);
        for (String key : values.keySet()) {
            Matcher matcher = pattern.matcher(key);
            if (matcher.matches()) {
                names.add(matcher.group(1));
            }
        }
        return names;
    }

    /** Read with the project's own SnakeYAML, without which its framework would not read the file either. */
    private static Map<String, String> readYaml(byte[] content, TestJvm jvm) throws IOException {
        Map<String, String> flat = new LinkedHashMap<>();
        File library = jvm.classpath.firstWith(YAML_CLASS.replace('.', '/') + ".class");
        if (library == null) {
            return flat;
        }
        ClassLoader jdk = ClassLoader.getSystemClassLoader().getParent();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {library.toURI().toURL()}, jdk)) {
            Class<?> yaml = loader.loadClass(YAML_CLASS);
            Object documents = yaml.getMethod("loadAll", InputStream.class)
                    .invoke(yaml.getConstructor().newInstance(), new ByteArrayInputStream(content));
            for (Object document : (Iterable<?>) documents) {
                flatten("", document, flat);
            }
        } catch (ReflectiveOperationException | RuntimeException fault) {
            // The parser's message quotes the file, which may hold a password.
            jvm.warnings.add("the application's YAML could not be read, so its data sources are not known");
        }
        return flat;
    }

    private static void flatten(String key, Object value, Map<String, String> flat) {
        if (value instanceof Map) {
            ((Map<?, ?>) value).forEach((name, inner) -> {
                // Quarkus writes "~" for the value of a key that also has keys below it.
                String innerKey = name == null ? key : key.isEmpty() ? name.toString() : key + "." + name;
                flatten(innerKey, inner, flat);
            });
        } else {
            flat.put(key, value == null ? "" : value.toString());
        }
    }
}
