engine: postgresql
dependencies: [] # no Java, so no JDBC driver
init: [../../schema.sql]
