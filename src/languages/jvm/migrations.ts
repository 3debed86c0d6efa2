import type { ProjectFiles } from '../../scaffold/files.ts';
import type { MigrationTool } from '../../scaffold/migrations.ts';

/** Flyway prefers these to the build's own settings. */
const FLYWAY_VARIABLES = 'FLYWAY_URL="$DB_JDBC_URL" FLYWAY_USER="$DB_USERNAME" FLYWAY_PASSWORD="$DB_PASSWORD"';
/** With one of these, the application or the build migrates by itself. */
const MIGRATES_ANYWAY = /flyway-core|starter-flyway|quarkus-flyway|micronaut-flyway|<goal>migrate</;

export function migrationTool(files: ProjectFiles): MigrationTool | undefined {
  const isMaven = files.has('pom.xml');
  const build = isMaven ? files.read('pom.xml') : files.read('build.gradle', 'build.gradle.kts');
  const commandFor = (goal: string, task: string) => {
    if (isMaven) return `${files.has('mvnw') ? './mvnw' : 'mvn'} -B process-resources ${goal}`;
    return `${files.has('gradlew') ? './gradlew' : 'gradle'} ${task}`;
  };
  if (/flyway-maven-plugin|org\.flywaydb\.flyway/.test(build)) {
    return {
      name: 'Flyway',
      command: `${FLYWAY_VARIABLES} ${commandFor('flyway:migrate', 'flywayMigrate')}`,
      needs: MIGRATES_ANYWAY.test(build) ? "check that its plugin finds the application's migrations" : undefined,
    };
  }
  if (!/liquibase-maven-plugin|org\.liquibase\.gradle/.test(build)) return undefined;
  const needs = 'give its plugin the connection in "build-properties"';
  return { name: 'Liquibase', command: commandFor('liquibase:update', 'update'), needs };
}
