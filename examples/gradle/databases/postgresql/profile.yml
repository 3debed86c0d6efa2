engine: postgresql
properties:
  example.product: PostgreSQL
