import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.zip.*;

/** Unshade FROM TO: moves the libraries in Gradle's API jar back to their own packages, without the test frameworks. */
public class Unshade {
    private static final String LEFT_OUT =
            "|(org/(junit|hamcrest|testng|opentest4j)|junit)/.*|META-INF/services/org.junit.*|[^/]+-classpath.properties";
    private static final int UTF8 = 1;

    public static void main(String[] args) throws IOException {
        try (var from = new ZipFile(args[0]);
                var to = new ZipOutputStream(new BufferedOutputStream(new FileOutputStream(args[1])))) {
            to.setLevel(0);
            var written = new HashSet<String>();
            for (var entry : Collections.list(from.entries())) {
                String name = unshaded(entry.getName());
                if (!name.matches(LEFT_OUT) && written.add(name)) {
                    to.putNextEntry(new ZipEntry(name));
                    to.write(unshaded(name, from.getInputStream(entry).readAllBytes()));
                }
            }
        }
    }

    private static String unshaded(String text) {
        return text.replace("org/gradle/internal/impldep/", "").replace("org.gradle.internal.impldep.", "");
    }

    private static byte[] unshaded(String name, byte[] content) throws IOException {
        if (name.startsWith("META-INF/services/")) {
            return unshaded(new String(content, StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8);
        }
        return name.endsWith(".class") ? withUnshadedConstants(content) : content;
    }

    private static byte[] withUnshadedConstants(byte[] classFile) throws IOException {
        var input = new DataInputStream(new ByteArrayInputStream(classFile));
        var changed = new ByteArrayOutputStream(classFile.length);
        var output = new DataOutputStream(changed);
        output.writeLong(input.readLong());
        int constants = input.readUnsignedShort();
        output.writeShort(constants);
        for (int index = 1; index < constants; index++) {
            int tag = input.readByte();
            output.write(tag);
            if (tag == UTF8) {
                output.writeUTF(unshaded(input.readUTF()));
                continue;
            }
            int size = switch (tag) {
                case 5, 6 -> 8;
                case 7, 8, 16, 19, 20 -> 2;
                case 15 -> 3;
                default -> 4;
            };
            output.write(input.readNBytes(size));
            // A long or a double takes two places.
            index += size == 8 ? 1 : 0;
        }
        input.transferTo(output);
        return changed.toByteArray();
    }
}
