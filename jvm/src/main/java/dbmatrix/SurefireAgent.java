package dbmatrix;

import dbmatrix.redirect.DriverClasses;
import java.io.File;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** The Java agent of the JVMs that Surefire forks. */
public final class SurefireAgent {
    /** All that it loads. They get a jar of their own. */
    public static final String CLASSES = "SurefireAgent EngineWatch Worker WorkerProperties Variables"
            + " Profile ProfileDatabase PropertyFiles OwnWork Script Tables"
            + " redirect/ClassFile redirect/DriverClasses redirect/EmbeddedUrl redirect/Redirect redirect/WithoutShutdown";

    private SurefireAgent() {}

    /** @param encodedDirectory the profile's directory, in Base64 */
    public static void premain(String encodedDirectory, Instrumentation instrumentation) throws IOException {
        start(new File(new String(Base64.getDecoder().decode(encodedDirectory), StandardCharsets.UTF_8)), instrumentation);
    }

    static void start(File profileDirectory, Instrumentation instrumentation) throws IOException {
        if (Worker.anyIn(profileDirectory)) {
            Worker.take(profileDirectory, instrumentation);
        }
        EngineWatch.watch(profileDirectory, instrumentation);
        DriverClasses.watch(profileDirectory, instrumentation);
    }
}
