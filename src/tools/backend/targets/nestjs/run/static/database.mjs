// Prepares and removes the databases of a verification. It runs in the staged project, whose packages it uses.
const [task, name] = process.argv.slice(2);

if (task === "initialise") {
  const { PGlite } = await import("@electric-sql/pglite");
  await (await PGlite.create(name)).close();
} else {
  const { default: pg } = await import("pg");
  const client = new pg.Client({
    connectionString: process.env.DATABASE_URL,
    connectionTimeoutMillis: 10_000,
  });
  await client.connect();
  const database = client.escapeIdentifier(name);
  await client.query(
    task === "create" ? `CREATE DATABASE ${database}` : `DROP DATABASE IF EXISTS ${database} WITH (FORCE)`,
  );
  await client.end();
}
