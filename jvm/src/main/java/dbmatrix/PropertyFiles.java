package dbmatrix;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/** Reads and writes {@code .properties} files as sorted maps. */
public final class PropertyFiles {
    private PropertyFiles() {}

    /** A file that does not exist is empty. */
    public static Map<String, String> read(Path file) throws IOException {
        return Files.isRegularFile(file) ? parse(Files.readAllBytes(file)) : new TreeMap<>();
    }

    public static Map<String, String> parse(byte[] content) throws IOException {
        Properties properties = new Properties();
        properties.load(new ByteArrayInputStream(content));
        return asText(properties);
    }

    /** Build tools allow values of any type, and null for an empty one. */
    public static Map<String, String> asText(Map<?, ?> properties) {
        Map<String, String> texts = new TreeMap<>();
        properties.forEach((key, value) -> texts.put(key.toString(), value == null ? "" : value.toString()));
        return texts;
    }

    /** The same map gives the same bytes, so that a test task that reads them can be up to date. */
    public static byte[] format(Map<String, String> values) throws IOException {
        Properties properties = new Properties();
        properties.putAll(values);
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        properties.store(stored, null);
        String text = new String(stored.toByteArray(), StandardCharsets.ISO_8859_1);
        String withoutDate = text.substring(text.indexOf('\n') + 1);
        return withoutDate.getBytes(StandardCharsets.ISO_8859_1);
    }
}
