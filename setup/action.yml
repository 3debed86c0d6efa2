# Generated from src/io/interface.ts by "npm run bundle".
name: db-matrix setup
description: Start a profile's database, fetch its JDBC drivers and hand the connection to the build.
author: The db-matrix contributors
branding:
  icon: database
  color: blue
inputs:
  profile:
    description: The profile. If empty, the build's `defaultProfile`; if there is none, nothing is done.
  env:
    description: "`KEY=value` lines, usually one secret. They are masked, and set for the rest of the job."
  project-dir:
    description: The project whose profiles are used. It also sees the profiles of its parent directories.
    default: .
  profiles-dir:
    description: More directories of profiles, or globs of them, from the repository root.
  properties:
    description: "`key=value` lines that override the profile's properties."
  containers:
    description: "`always` runs a container for an external profile too; `never` starts none."
    default: auto
  native:
    description: "Run PostgreSQL, MariaDB or MySQL with no container: `auto` where no container runtime can, `always` or `never`. A profile's own `native` wins."
    default: auto
  accept-license:
    description: The engines or profiles whose image licence you accept, or `all`.
  registry-mirror:
    description: A registry to pull Docker Hub's images from.
  timeout:
    description: "Seconds to wait for the database once it is started, or for the allocator. Default: the engine's own."
  workers:
    description: Make this many copies of the database, so that each test process has its own. A profile's own `workers` wins.
  wait:
    description: "`false` returns once the outputs are known. Set the same profile up again to wait for the database."
    default: "true"
  tune:
    description: Keep the server's data in memory, with durability off.
    default: "true"
  reuse-init:
    description: Keep the image's first-run initialisation as a local image, for a faster start on a machine that is used again.
    default: "false"
  modify-external:
    description: Let `init` and `reset` change an external database.
    default: "false"
  allocate:
    description: The profiles that get their database from the allocator, or `all`.
  allocator-url:
    description: The allocator's address.
  allocator-requestee:
    description: The name to give the allocator.
    default: hibernate
  allocator-url-postfix:
    description: "`name=postfix` lines: text to append to a profile's allocated URL."
  repositories:
    description: Maven repositories for the drivers and native servers. If given, only these and the profile's own are asked.
  cache:
    description: Keep the drivers and native servers in GitHub's cache.
    default: "true"
  augment:
    description: Properties files to write the profile into.
  filter-copy:
    description: "`from=to` lines: copy a file or tree, replacing `@key@` and `${key}`."
  resources-to:
    description: A directory to copy the profile's resources into.
  extend:
    description: A shell command to run with the resolved profile.
  integrate:
    description: Hand the profile to Gradle and Maven.
    default: "true"
  export-env:
    description: Set the `DB_` variables, `DATABASE_URL` and the profile's `env`.
    default: "true"
  proof:
    description: "`auto` is red if tests ran and left the database unused; `strict` unless it alone was seen in use; `off` never. A profile's own `proof` wins."
    default: auto
outputs:
  profile:
    description: The profile's name (`DB_PROFILE`).
  engine:
    description: Its engine (`DB_ENGINE`).
  jdbc-url:
    description: The JDBC URL (`DB_JDBC_URL`).
  url:
    description: The connection as `postgresql://user:password@host:port/db` (`DATABASE_URL`).
  engine-url:
    description: The same under the engine's own scheme, such as `mariadb://…`, or `file:…` for SQLite (`DB_ENGINE_URL`).
  go-dsn:
    description: The connection for Go's drivers (`DB_GO_DSN`).
  ado-net:
    description: The connection string for .NET's providers (`DB_ADO_NET`).
  host:
    description: The host (`DB_HOST`).
  port:
    description: The port (`DB_PORT`).
  database:
    description: The database (`DB_NAME`).
  username:
    description: The user (`DB_USERNAME`).
  password:
    description: The password (`DB_PASSWORD`).
  driver-class:
    description: The driver's class (`DB_DRIVER_CLASS`).
  classpath:
    description: The drivers' jars, as a classpath (`DB_CLASSPATH`).
  properties-file:
    description: The merged properties file (`DB_PROPERTIES_FILE`).
  resources-dir:
    description: A copy of the profile's resources, with the merged `hibernate.properties` (`DB_RESOURCES_DIR`).
  source:
    description: "Where the database came from: `container`, `native`, `embedded`, `external` or `allocated`."
  container-id:
    description: "The container's id, if one runs; its name under `wait: false`."
  cache-hit:
    description: "`true` if the drivers came whole from the cache or the local store."
  error:
    description: Why the set-up failed, if it did.
runs:
  using: node24
  main: ../dist/setup.js
  post: ../dist/post.js
