engine: h2
properties:
  example.product: H2
