package dbmatrix;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.instrument.Instrumentation;
import java.nio.charset.StandardCharsets;
import java.util.Properties;

/**
 * Writes a test JVM's receipt: its version, a line for each engine that it opens, and "end" when it exits. It
 * learns of an engine from the classes that are loaded, and of a URL from {@code Redirect}.
 *
 * <p>It is one class with no lambda, so that it adds little to the JVM's start.
 */
public final class EngineWatch implements Runnable {
    /** A framework may drop its class loader before the JVM exits, so a look at the end alone would miss engines. */
    private static final long INTERVAL_MILLIS = 1000;

    private static volatile EngineWatch ofThisJvm;

    private final Instrumentation instrumentation;
    /** The classes that have not been seen yet. */
    private final Properties enginesByClass = new Properties();
    private final File receipt;
    private final Thread atExit = new Thread(this, "db-matrix-receipt");

    private EngineWatch(Instrumentation instrumentation, File profileDirectory) throws IOException {
        this.instrumentation = instrumentation;
        try (InputStream engines = new FileInputStream(new File(profileDirectory, "engines.properties"))) {
            enginesByClass.load(engines);
        }
        File receipts = new File(profileDirectory, "test-jvms");
        receipts.mkdir();
        receipt = new File(receipts, System.currentTimeMillis() + "-" + System.nanoTime());
        write("start");
        write("version ".concat(System.getProperty("java.version")));
    }

    static void watch(File profileDirectory, Instrumentation instrumentation) {
        try {
            EngineWatch watch = new EngineWatch(instrumentation, profileDirectory);
            ofThisJvm = watch;
            Runtime.getRuntime().addShutdownHook(watch.atExit);
            Thread meanwhile = new Thread(watch, "db-matrix-watch");
            meanwhile.setDaemon(true);
            meanwhile.start();
        } catch (IOException unwritable) {
            // The tests go on, and with no receipt their use is unknown.
        }
    }

    /** Adds a line to the receipt, if there is one. */
    public static void note(String line) {
        try {
            if (ofThisJvm != null) {
                ofThisJvm.write(line);
            }
        } catch (IOException | SecurityException unwritable) {
            // The engine is still learnt of, or else the receipt has no end.
        }
    }

    @Override
    public void run() {
        try {
            while (Thread.currentThread() != atExit) {
                Thread.sleep(INTERVAL_MILLIS);
                look();
            }
            look();
            write("end");
        } catch (IOException | InterruptedException | SecurityException stopped) {
            // A receipt that has no "end" accuses nobody.
        }
    }

    private synchronized void look() throws IOException {
        for (Class<?> loaded : instrumentation.getAllLoadedClasses()) {
            Object engine = enginesByClass.remove(loaded.getName());
            if (engine != null) {
                write(engine.toString());
            }
        }
    }

    private void write(String line) throws IOException {
        try (OutputStream output = new FileOutputStream(receipt, true)) {
            output.write(line.concat("\n").getBytes(StandardCharsets.UTF_8));
        }
    }
}
