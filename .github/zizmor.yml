rules:
  unpinned-uses:
    config:
      policies:
        # A workflow cannot hold the hash of its own commit, so it names our own actions by their release's tag.
        org/db-matrix/*: ref-pin
        "*": hash-pin
