package dbmatrix;

import java.io.IOException;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** The profile's database, as our own code in a test JVM reaches it. */
public final class ProfileDatabase {
    private final Profile profile;
    private final ClassLoader loader;

    /** @param loader one that has the tests' class path */
    public ProfileDatabase(Profile profile, ClassLoader loader) {
        this.profile = profile;
        this.loader = loader;
    }

    public Connection open() throws SQLException {
        Properties account = new Properties();
        account.setProperty("user", profile.connection("username"));
        account.setProperty("password", profile.connection("password"));
        try {
            Class<?> type = Class.forName(profile.connection("driver_class"), true, loader);
            return ((Driver) type.getDeclaredConstructor().newInstance()).connect(profile.url(), account);
        } catch (ReflectiveOperationException fault) {
            throw new SQLException("db-matrix could not load the profile's driver.", fault);
        }
    }

    /** Leaves it as a new database in memory is. */
    public void empty() throws SQLException {
        try (Connection connection = open()) {
            OwnWork work = new OwnWork(connection, profile);
            // Where a script's tables depend on each other in ways that JDBC does not tell, these come first.
            run(connection, engineDrops(connection));
            Tables.dropAll(connection);
            work.report();
        } catch (IOException fault) {
            throw new SQLException("db-matrix could not note its own work.", fault);
        }
    }

    private List<String> engineDrops(Connection connection) throws SQLException {
        List<String> drops = new ArrayList<>();
        if (profile.dropsQuery().isEmpty()) {
            return drops;
        }
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(profile.dropsQuery())) {
            while (rows.next()) {
                drops.add(rows.getString(1));
            }
        }
        return drops;
    }

    /** @param names each {@code classpath:NAME}, or a file's path */
    public void runScripts(List<String> names) throws SQLException {
        for (String name : names) {
            try (Connection connection = open()) {
                run(connection, Script.statementsOf(name, loader, profile));
            } catch (IOException fault) {
                throw new SQLException("The script " + name + " of the tests' own URL cannot be read.", fault);
            }
        }
    }

    private static void run(Connection connection, List<String> statements) throws SQLException {
        for (String sql : statements) {
            try (Statement statement = connection.createStatement()) {
                statement.execute(sql);
            }
        }
    }
}
