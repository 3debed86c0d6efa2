engine: mariadb
properties:
  example.product: MariaDB
