import type { EmptyRequest } from '../engine.ts';

/** Each object that is in a schema in its own right, with its owner. PostgreSQL lists none for its first superuser. */
const OBJECTS = `
  SELECT d.classid, d.objid, d.refobjid AS space,
    coalesce((SELECT o.refobjid FROM pg_shdepend o JOIN pg_database b ON b.oid = o.dbid AND b.datname = current_database()
      WHERE (o.classid, o.objid, o.deptype) = (d.classid, d.objid, 'o')), 10) AS owner
  FROM pg_depend d
  WHERE d.refclassid = 'pg_namespace'::regclass AND d.deptype = 'n' AND d.classid <> 'pg_extension'::regclass
    AND NOT EXISTS (SELECT FROM pg_depend p WHERE (p.classid, p.objid) = (d.classid, d.objid) AND p.objsubid = 0
      AND (p.deptype IN ('e', 'i') OR (p.deptype = 'a' AND d.classid = 'pg_constraint'::regclass)))`;

/** How much is left of the objects that must stay, and of their columns, defaults, constraints and triggers. */
const COUNT_KEPT = `
  SELECT (SELECT count(*) FROM (${OBJECTS}) o WHERE o.objid = ANY (kept))
    + (SELECT count(*) FROM pg_attribute WHERE attrelid = ANY (kept) AND NOT attisdropped)
    + (SELECT count(*) FROM pg_attrdef WHERE adrelid = ANY (kept))
    + (SELECT count(*) FROM pg_constraint WHERE conrelid = ANY (kept))
    + (SELECT count(*) FROM pg_trigger WHERE tgrelid = ANY (kept) AND NOT tgisinternal)`;

/** One transaction, which is rolled back if CASCADE has reached anything that must stay. */
function emptyStatement(namesSchemas: boolean): string {
  return `DO $$
DECLARE
  me oid := (SELECT oid FROM pg_roles WHERE rolname = current_user);
  in_path oid[] := ARRAY(SELECT oid FROM pg_namespace WHERE nspname = ANY (current_schemas(false)) AND nspname !~ '^pg_');
  own_schemas oid[] := ARRAY(SELECT oid FROM pg_namespace WHERE NOT ${namesSchemas} AND nspowner = me
    AND oid <> ALL (in_path) AND nspname !~ '^(pg_|information_schema$|public$)');
  doomed oid[] := ARRAY(SELECT objid FROM (${OBJECTS}) o
    WHERE space = ANY (in_path || own_schemas) AND (${namesSchemas} OR owner = me));
  kept oid[] := ARRAY(SELECT objid FROM (${OBJECTS}) o
    WHERE objid <> ALL (doomed) AND space NOT IN (SELECT oid FROM pg_namespace WHERE nspname ~ '^pg_'));
  kept_before bigint := (${COUNT_KEPT});
  statement text;
BEGIN
  FOREACH statement IN ARRAY ARRAY(
    SELECT format('DROP %s IF EXISTS %s CASCADE', replace(i.type, ' object', ''), i.identity)
    FROM (${OBJECTS}) o, pg_identify_object(o.classid, o.objid, 0) i WHERE o.objid = ANY (doomed) ORDER BY o.objid DESC
  ) LOOP
    EXECUTE statement;
  END LOOP;
  IF (${COUNT_KEPT}) <> kept_before THEN
    RAISE 'an object of another user or schema depends on one of the profile''s, so nothing was dropped';
  END IF;
  FOREACH statement IN ARRAY ARRAY(SELECT format('DROP SCHEMA %I', nspname) FROM pg_namespace WHERE oid = ANY (own_schemas)) LOOP
    BEGIN
      EXECUTE statement;
    EXCEPTION WHEN dependent_objects_still_exist THEN NULL;
    END;
  END LOOP;
END $$`;
}

/**
 * Where the URL names schemas, drops all that is in them. Otherwise drops what the user owns in its search path and in
 * its own schemas, and those schemas once they are empty. The path's schemas, their grants and extensions stay.
 */
export async function emptyPostgres({ connection, url, seconds }: EmptyRequest): Promise<void> {
  const { parameters } = url;
  const namesSchemas = !!parameters?.has('currentschema') || /search_path/.test(parameters?.get('options') ?? '');
  await connection.query(`SET lock_timeout = '${Math.ceil(seconds)}s'`);
  await connection.query(emptyStatement(namesSchemas));
  await connection.query('RESET lock_timeout');
}

/** The types, routines and materialised views of the current schema, an extension's aside. */
export const POSTGRES_DROPS = `SELECT format('DROP %s IF EXISTS %s CASCADE', i.type, i.identity)
  FROM (${OBJECTS}) o, pg_identify_object(o.classid, o.objid, 0) i
  WHERE o.space = (SELECT oid FROM pg_namespace WHERE nspname = current_schema()) AND i.type IN ('type', 'function', 'procedure', 'materialized view')`;
