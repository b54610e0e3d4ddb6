import { randomUUID } from "node:crypto";
import pg from "pg";
import { onTestFinished } from "vitest";
import { postgres } from "./needs.ts";

export async function administer(sql: string, url = postgres.url) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/** An empty schema on the test server, and a URL whose connections use it and are named after it. */
export async function createSchema() {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await administer(`create schema ${name}`);
  const url = new URL(postgres.url);
  url.searchParams.set("options", `-c search_path=${name}`);
  url.searchParams.set("application_name", name);
  return {
    name,
    url: url.href,
    drop: async () => void (await administer(`drop schema if exists ${name}, ${name}_queue cascade`)),
  };
}

/** The URL of an empty PostgreSQL schema, dropped when the test ends. */
export async function scratchDatabase() {
  const { url, drop } = await createSchema();
  onTestFinished(drop);
  return url;
}
