package dbmatrix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;

/** Counts what we do on a connection of ours in a test JVM, so that it is not taken for the tests' work. */
public final class OwnWork {
    private final Connection connection;
    private final Profile profile;
    private final long atStart;

    public OwnWork(Connection connection, Profile profile) {
        this.connection = connection;
        this.profile = profile;
        this.atStart = ask();
    }

    /** 0 where the server does not tell. */
    private long ask() {
        if (profile.ownWorkQuery().isEmpty()) {
            return 0;
        }
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(profile.ownWorkQuery())) {
            return row.next() ? row.getLong(row.getMetaData().getColumnCount()) : 0;
        } catch (SQLException onlySpeaksTheProtocol) {
            return 0;
        }
    }

    /** Adds the work so far to the file that {@code test-jvms.ts} reads. */
    public void report() throws IOException {
        long atEnd = ask();
        if (atEnd > atStart) {
            // The first question is work too.
            Files.write(
                    profile.directory().resolve("own-work"),
                    Collections.singleton(Long.toString(atEnd - atStart + 1)),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        }
    }
}
