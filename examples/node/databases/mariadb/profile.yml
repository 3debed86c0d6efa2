engine: mariadb
dependencies: [] # no Java, so no JDBC driver
init: [../../schema.sql]
