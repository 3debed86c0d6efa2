package dbmatrix;

import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Base64;

/** The Java agent of Gradle's test JVMs. It sets system properties, which Gradle would put on the command line. */
public final class TestAgent {
    private TestAgent() {}

    /**
     * A property that the build has set itself is kept.
     *
     * @param encodedFile {@code PROFILE-DIRECTORY/tests/TASK/system.properties}, in Base64
     */
    public static void premain(String encodedFile, Instrumentation instrumentation) throws IOException {
        Path file = Paths.get(new String(Base64.getDecoder().decode(encodedFile), StandardCharsets.UTF_8));
        PropertyFiles.read(file).forEach(System.getProperties()::putIfAbsent);
        SurefireAgent.start(file.getParent().getParent().getParent().toFile(), instrumentation);
    }
}
