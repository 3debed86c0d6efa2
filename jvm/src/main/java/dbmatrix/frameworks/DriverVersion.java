package dbmatrix.frameworks;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;

/** DriverManager skips a driver that is too new for the JVM, and then says only "No suitable driver". */
final class DriverVersion {
    /** The class files of Java N have the version N + 44. */
    private static final int CLASS_VERSION_OFFSET = 44;
    private static final int POSITION_OF_VERSION = 6;

    private DriverVersion() {}

    /** Only a warning, since a toolchain may run the tests on a newer Java than the build's. */
    static void check(TestJvm jvm) throws IOException {
        String resource = ConnectionPart.DRIVER.of(jvm.profile).replace('.', '/') + ".class";
        try (TestClasspath drivers = new TestClasspath(jvm.profile.drivers(), jar -> false)) {
            File jar = drivers.firstWith(resource);
            if (jar == null) {
                return;
            }
            int needed = ByteBuffer.wrap(drivers.read(jar, resource)).getShort(POSITION_OF_VERSION) - CLASS_VERSION_OFFSET;
            int running = (int) Double.parseDouble(System.getProperty("java.class.version")) - CLASS_VERSION_OFFSET;
            if (needed > running) {
                jvm.warnings.add(jar.getName() + " needs Java " + needed + ", and this build runs on Java " + running
                        + ". Name an older driver in the profile, or use a newer Java.");
            }
        }
    }
}
