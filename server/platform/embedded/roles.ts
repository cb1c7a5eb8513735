import type pg from "pg";

/**
 * Gives the embedded database the roles of a hosted Supabase project, its dangerous default grants included,
 * so that whatever passes here is safe there. Runs as the superuser, after Auth has made its schema.
 */
export async function imitateHostedRoles(client: pg.Client, password: string): Promise<void> {
  const { rowCount } = await client.query("select from pg_roles where rolname = 'postgres'");
  if (rowCount) return;
  await client.query(`
    create role anon nologin noinherit;
    create role authenticated nologin noinherit;
    create role service_role nologin noinherit bypassrls;
    create role postgres login createdb createrole bypassrls password ${client.escapeLiteral(password)};
    grant anon, authenticated, service_role to postgres;
    alter database postgres owner to postgres;
    alter schema supabase_migrations owner to postgres;

    grant usage on schema public, auth to postgres, anon, authenticated, service_role;
    grant select, insert, update, delete, references on all tables in schema auth to postgres;
    alter default privileges for role postgres in schema public grant all on tables to anon, authenticated, service_role;
    alter default privileges for role postgres in schema public grant all on sequences to anon, authenticated, service_role;
    alter default privileges for role postgres in schema public grant all on functions to anon, authenticated, service_role;

    do $$ declare target regclass; begin
      for target in select oid from pg_class where relnamespace = 'auth'::regnamespace and relkind = 'r'
      loop execute format('alter table %s enable row level security', target); end loop;
      for target in select oid from pg_class where relnamespace = 'supabase_migrations'::regnamespace and relkind = 'r'
      loop execute format('alter table %s owner to postgres', target); end loop;
    end $$;
  `);
}
