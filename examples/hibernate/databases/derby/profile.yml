engine: derby
properties:
  hibernate.dialect: org.hibernate.community.dialect.DerbyDialect
  hibernate.session_factory.statement_inspector: example.DerbyLocks
  derby.stream.error.file: target/derby.log
  example.product: Apache Derby
