package dbmatrix.redirect;

import dbmatrix.EngineWatch;
import dbmatrix.Profile;
import dbmatrix.ProfileDatabase;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Hears of each embedded database that a test JVM opens. If the profile asks for it, its own takes that one's place. */
public final class Redirect {
    /** How the vendors' data sources tell their URL, or the part of it that follows the scheme. */
    private static final String[] URL_GETTERS = {"getUrl", "getURL", "getDatabaseName"};

    private static final Set<String> NOTED = new HashSet<>();
    /** The connections to each database that would exist now, had it not been replaced. */
    private static final Map<String, List<Connection>> LIVING = new HashMap<>();
    private static final Set<String> GOING_WHEN_CLOSED = new HashSet<>();
    /** Set while we open the profile's database, which may be on one of these drivers. */
    private static final ThreadLocal<Boolean> IS_OPENING = new ThreadLocal<>();
    private static Profile profile;

    private Redirect() {}

    /**
     * Called by the classes that {@link ClassFile} has changed.
     *
     * @param text the URL, or null if the driver is a data source
     * @return null for the driver to go on by itself
     */
    public static Connection open(Object driver, String text) throws SQLException {
        String scheme = DriverClasses.schemeOf(driver);
        EmbeddedUrl url = new EmbeddedUrl(text != null ? text : urlOf(driver, scheme));
        // DriverManager offers each URL to each driver.
        if (!url.isOf(scheme) || IS_OPENING.get() != null) {
            return null;
        }
        IS_OPENING.set(true);
        try {
            boolean isRedirected = isRedirected(url, scheme);
            note((isRedirected ? "redirected " : "opened ") + url.database());
            return isRedirected ? openInPlaceOf(url, driver.getClass().getClassLoader()) : null;
        } finally {
            IS_OPENING.remove();
        }
    }

    private static String urlOf(Object source, String scheme) {
        for (String getter : URL_GETTERS) {
            try {
                Object value = source.getClass().getMethod(getter).invoke(source);
                if (value instanceof String && !value.equals("")) {
                    return value.toString().startsWith("jdbc:") ? value.toString() : "jdbc:" + scheme + ":" + value;
                }
            } catch (ReflectiveOperationException notThisOne) {
                continue;
            }
        }
        return "jdbc:" + scheme + ":(a pool)";
    }

    private static synchronized boolean isRedirected(EmbeddedUrl url, String scheme) {
        try {
            if (profile == null) {
                profile = Profile.inTestJvm(DriverClasses.profileDirectory().getPath());
            }
        } catch (IOException tornDown) {
            return false;
        }
        return profile.redirects(scheme) && !url.database().equals(new EmbeddedUrl(profile.url()).database());
    }

    private static synchronized void note(String line) {
        if (NOTED.add(line)) {
            EngineWatch.note(line);
        }
    }

    private static synchronized Connection openInPlaceOf(EmbeddedUrl url, ClassLoader loader) throws SQLException {
        ProfileDatabase database = new ProfileDatabase(profile, loader);
        forgetThoseThatHaveGone();
        if (!LIVING.containsKey(url.database())) {
            if (url.hasMadeUpName()) {
                LIVING.keySet().removeIf(other -> new EmbeddedUrl(other).hasMadeUpName());
            }
            // Beside another that is still in use, it cannot be emptied: the two are one.
            if (LIVING.isEmpty() && url.beginsEmpty(profile) && profile.mayCreateSchema()) {
                database.empty();
            } else if (!LIVING.isEmpty()) {
                note("shared " + url.database());
            }
            database.runScripts(url.scripts());
            LIVING.put(url.database(), new ArrayList<>());
        }
        Connection connection = database.open();
        if (url.goesWhenClosed(profile)) {
            GOING_WHEN_CLOSED.add(url.database());
            LIVING.get(url.database()).add(connection);
        }
        return WithoutShutdown.of(connection, () -> forget(url));
    }

    private static synchronized void forget(EmbeddedUrl url) {
        LIVING.remove(url.database());
    }

    private static void forgetThoseThatHaveGone() throws SQLException {
        for (Iterator<String> names = GOING_WHEN_CLOSED.iterator(); names.hasNext(); ) {
            String name = names.next();
            List<Connection> open = new ArrayList<>();
            for (Connection connection : LIVING.getOrDefault(name, open)) {
                if (!connection.isClosed()) {
                    open.add(connection);
                }
            }
            if (open.isEmpty()) {
                LIVING.remove(name);
                names.remove();
            } else {
                LIVING.put(name, open);
            }
        }
    }
}
