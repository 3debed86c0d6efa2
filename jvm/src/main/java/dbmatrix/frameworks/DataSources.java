package dbmatrix.frameworks;

import dbmatrix.Profile;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Finds out where a data source of the project's leads. */
final class DataSources {
    /** How pools and the vendors' own classes tell their URL. */
    private static final String[] URL_GETTERS = {"getJdbcUrl", "getUrl", "getURL"};

    private DataSources() {}

    /** Whether it is on the profile's engine. It is opened only if it does not tell, since that may seal its settings. */
    static boolean leadsTo(Profile profile, DataSource source) {
        String url = statedUrl(source);
        if (url != null) {
            return !ConnectionPart.isOtherEngine(url, profile);
        }
        try (Connection connection = source.getConnection()) {
            return !ConnectionPart.isOtherEngine(connection.getMetaData().getURL(), profile);
        } catch (SQLException | RuntimeException notReadyOrAMock) {
            return false;
        }
    }

    private static String statedUrl(DataSource source) {
        for (String getter : URL_GETTERS) {
            try {
                Object url = source.getClass().getMethod(getter).invoke(source);
                if (url instanceof String) {
                    return (String) url;
                }
            } catch (ReflectiveOperationException notThisOne) {
                continue;
            }
        }
        return null;
    }
}
