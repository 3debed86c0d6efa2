package dbmatrix;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Paths;
import java.util.Base64;

/** A Java agent that sets system properties from a file, because Gradle would put them on the command line. */
public final class TestAgent {
    private TestAgent() {}

    /** A property that the build has set itself is kept. */
    public static void premain(String encodedFile) throws IOException {
        String file = new String(Base64.getDecoder().decode(encodedFile), StandardCharsets.UTF_8);
        PropertyFiles.read(Paths.get(file)).forEach(System.getProperties()::putIfAbsent);
    }
}
