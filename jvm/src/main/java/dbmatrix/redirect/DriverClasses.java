package dbmatrix.redirect;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.Properties;

/** Has the embedded engines' drivers and data sources ask {@link Redirect} first, as the test JVM loads them. */
public final class DriverClasses implements ClassFileTransformer {
    /** For each class, the start of its URLs after {@code jdbc:}. {@code jvm-profile.ts} writes them. */
    private static final Properties SCHEMES = new Properties();

    private static File profileDirectory;

    private DriverClasses() {}

    public static void watch(File directory, Instrumentation instrumentation) throws IOException {
        File file = new File(directory, "drivers.properties");
        if (!file.exists()) {
            return;
        }
        try (InputStream classes = new FileInputStream(file)) {
            SCHEMES.load(classes);
        }
        profileDirectory = directory;
        instrumentation.addTransformer(new DriverClasses());
    }

    static File profileDirectory() {
        return profileDirectory;
    }

    static String schemeOf(Object driver) {
        for (Class<?> type = driver.getClass(); type != null; type = type.getSuperclass()) {
            String scheme = SCHEMES.getProperty(type.getName().replace('.', '/'));
            if (scheme != null) {
                return scheme;
            }
        }
        return "";
    }

    @Override
    public byte[] transform(ClassLoader loader, String name, Class<?> redefined, ProtectionDomain domain, byte[] content) {
        if (name == null || !SCHEMES.containsKey(name)) {
            return null;
        }
        try {
            // A loader that cannot see us, or has a copy of its own, gets the class as it is.
            boolean seesUs = Class.forName(DriverClasses.class.getName(), false, loader) == DriverClasses.class;
            return seesUs ? ClassFile.withRedirect(content) : null;
        } catch (ClassNotFoundException | IOException | RuntimeException cannotBeChanged) {
            return null;
        }
    }
}
