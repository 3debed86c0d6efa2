package dbmatrix;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Properties;

/** Lends a JDBC driver to db-matrix. A request and an answer are each one line of Base64 fields. */
public final class JdbcHelper {
    private static final int TIMEOUT_SECONDS = 10;
    private static final int MAX_CELLS = 100_000;

    private Connection connection;

    /** A fault that no retry can mend. */
    private static final class Fatal extends Exception {
        private static final long serialVersionUID = 1;

        Fatal(String message) {
            super(message);
        }
    }

    public static void main(String[] arguments) throws IOException {
        PrintStream answers = System.out;
        System.setOut(System.err);
        DriverManager.setLoginTimeout(TIMEOUT_SECONDS);
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
        JdbcHelper helper = new JdbcHelper();
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            List<String> request = new ArrayList<>();
            for (String field : line.split(" ", -1)) {
                request.add(new String(Base64.getDecoder().decode(field), StandardCharsets.UTF_8));
            }
            try {
                answer(answers, "ok", helper.serve(request));
            } catch (Fatal fault) {
                answer(answers, "fatal", Arrays.asList(fault.getMessage()));
            } catch (LinkageError fault) {
                answer(answers, "fatal", Arrays.asList("The driver cannot run: " + fault));
            } catch (SQLException fault) {
                answer(answers, "error", Arrays.asList(fault.getMessage(), fault.getSQLState()));
            } catch (RuntimeException fault) {
                answer(answers, "error", Arrays.asList(fault.toString()));
            }
        }
        System.exit(0);
    }

    private static void answer(PrintStream answers, String status, List<String> fields) {
        StringBuilder line = new StringBuilder("\n#db-matrix ").append(status);
        for (String field : fields) {
            byte[] bytes = String.valueOf(field).getBytes(StandardCharsets.UTF_8);
            line.append(' ').append(Base64.getEncoder().encodeToString(bytes));
        }
        answers.print(line.append('\n'));
        answers.flush();
    }

    private List<String> serve(List<String> request) throws SQLException, Fatal {
        switch (request.get(0)) {
            case "open":
                return open(request.get(1), request.get(2), request.get(3), request.get(4), request.get(5));
            case "query":
                return query(request.get(1));
            case "drop":
                Tables.dropAll(connection);
                return Collections.emptyList();
            default:
                close();
                return Collections.emptyList();
        }
    }

    private static Driver driverFor(String url, String className) throws Fatal {
        try {
            if (className.isEmpty()) {
                return DriverManager.getDriver(url);
            }
            return (Driver) Class.forName(className).getDeclaredConstructor().newInstance();
        } catch (SQLException fault) {
            throw new Fatal("No driver on the profile's classpath accepts its URL.");
        } catch (ReflectiveOperationException | ClassCastException fault) {
            throw new Fatal("The driver class " + className + " cannot be loaded from the profile's classpath: " + fault);
        }
    }

    private List<String> open(String url, String user, String password, String className, String probe)
            throws SQLException, Fatal {
        close();
        Properties account = new Properties();
        if (!user.isEmpty()) {
            account.setProperty("user", user);
        }
        if (!user.isEmpty() || !password.isEmpty()) {
            account.setProperty("password", password);
        }
        connection = driverFor(url, className).connect(url, account);
        if (connection == null) {
            throw new Fatal("The driver " + className + " does not accept the profile's URL.");
        }
        if (!probe.isEmpty()) {
            query(probe);
        } else if (!connection.isValid(TIMEOUT_SECONDS)) {
            throw new SQLException("The connection does not answer.");
        }
        DatabaseMetaData server = connection.getMetaData();
        String product = server.getDatabaseProductName();
        String version = server.getDatabaseProductVersion().split("\n")[0].trim();
        return Arrays.asList(version.startsWith(product) ? version : product + " " + version);
    }

    /** The number of columns, then the cells row by row. */
    private List<String> query(String sql) throws SQLException {
        List<String> cells = new ArrayList<>();
        try (Statement statement = connection.createStatement()) {
            if (statement.execute(sql)) {
                try (ResultSet rows = statement.getResultSet()) {
                    int columns = rows.getMetaData().getColumnCount();
                    cells.add(Integer.toString(columns));
                    while (cells.size() < MAX_CELLS && rows.next()) {
                        for (int column = 1; column <= columns; column++) {
                            cells.add(rows.getString(column));
                        }
                    }
                }
            }
            // A batch reports the error of a later statement only when that result is asked for.
            for (int results = 0; results < MAX_CELLS && hasMore(statement); results++) {
                continue;
            }
        }
        return cells;
    }

    private boolean hasMore(Statement statement) throws SQLException {
        return connection.getMetaData().supportsMultipleResultSets()
                && (statement.getMoreResults() || statement.getUpdateCount() != -1);
    }

    private void close() {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException alreadyBroken) {
            connection = null;
        }
    }
}
