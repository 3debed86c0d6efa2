# Generated from src/io/interface.ts by "npm run bundle".
name: db-matrix setup
description: Start a profile's database, fetch its JDBC drivers and hand the connection to the build.
author: The db-matrix contributors
branding:
  icon: database
  color: blue
inputs:
  profile:
    description: The profile to set up. If empty, the `defaultProfile` in `build.gradle`; if there is none, nothing is done.
  env:
    description: Secret variables, as `KEY=value` lines. They are masked, and set for the rest of the job.
  project-dir:
    description: The project's directory, if it is not the repository's root. The profiles of its parent directories are used too.
    default: .
  profiles-dir:
    description: Where else to look for profiles, besides `databases/`. Directories or globs, from the repository's root.
  properties:
    description: Properties that override the profile's own, as `key=value` lines.
  containers:
    description: "When to start a server. `auto`: if the profile has no URL, or one on localhost. `always`: also in place of a server on another host. `never`: connect to one that is already running."
    default: auto
  native:
    description: "When to run PostgreSQL, MariaDB or MySQL without a container. `auto`: where Docker and Podman cannot run it. Or `always`, or `never`. A profile's own `native` wins."
    default: auto
  accept-license:
    description: Some images, such as SQL Server's, start only if you accept their licence. Name those engines or profiles here, or `all`.
  registry-mirror:
    description: A registry to pull images from in place of Docker Hub.
  timeout:
    description: How many seconds to wait for the database to be ready, or for the allocator to answer. Each engine has its own default.
  migrate:
    description: A shell command that makes the schema, once, after `init` and the build. Each copy of the database has what it leaves. A profile's own `migrate` wins.
  workers:
    description: Make this many copies of the database, so that each test process has its own. A profile's own `workers` wins.
  wait:
    description: Whether to wait until the database is ready. With `false` you can build meanwhile; then set the same profile up again, to wait for it.
    default: "true"
  tune:
    description: Make the server faster by keeping its data in memory and not syncing to disk.
    default: "true"
  reuse-init:
    description: Make later starts on this machine faster, by saving the freshly initialised server as a local image.
    default: "false"
  modify-external:
    description: Allow `init`, `migrate`, `reset`, `workers` and `fresh` to change a database that db-matrix did not start.
    default: "false"
  allocate:
    description: The profiles that lease their database from an allocator (a service with a pool of databases), or `all`.
  allocator-url:
    description: The allocator's address.
  allocator-requestee:
    description: The name under which the database is leased.
    default: hibernate
  allocator-url-postfix:
    description: Text to append to a leased database's URL, as `profile=text` lines.
  repositories:
    description: The Maven repositories to download drivers and native servers from, in place of those that your build uses. A profile's own are still asked first.
  cache:
    description: "Keep downloads in GitHub's cache: drivers, native servers and, in the workflow, your project's dependencies."
    default: "true"
  augment:
    description: Properties files to write the profile's properties into. They are restored afterwards.
  filter-copy:
    description: Files or directories to copy, as `from=to` lines. In the copies, `@key@` and `${key}` become the profile's properties.
  resources-to:
    description: A directory to copy the profile's resources into.
  extend:
    description: A shell command to run during set-up, with the connection in its variables.
  integrate:
    description: Make the tests of Maven and Gradle use the profile's database, with no change to the build.
    default: "true"
  export-env:
    description: Set `DATABASE_URL`, the `DB_` variables and the profile's `env` for the commands that follow.
    default: "true"
  proof:
    description: "How strictly to check that the tests used the database. `auto`: fail if they clearly did not. `strict`: fail unless they clearly used it, and no other. `off`: no check. A profile's own `proof` wins."
    default: auto
  min-tests:
    description: Fail if the reports of a database show fewer tests than this, skipped ones aside. A profile's own `min-tests` wins.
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
  ca-file:
    description: "With `tls` in the profile: the CA of the server's certificate, as PEM (`DB_CA_FILE`)."
  source:
    description: "Where the database came from: `container`, `compose`, `native`, `embedded`, `external` or `allocated`."
  container-id:
    description: "The container's id, if one runs; its name under `wait: false`."
  cache-hit:
    description: "`true` if no driver had to be downloaded."
  error:
    description: Why the set-up failed, if it did.
runs:
  using: node24
  main: ../dist/setup.js
  post: ../dist/post.js
