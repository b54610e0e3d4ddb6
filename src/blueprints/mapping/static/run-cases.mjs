import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

// Run in a staged project: maps each input in the file that is named, and writes what happened in their place.
const file = process.argv[1];
const { map } = await import(pathToFileURL("test/subject.mjs").href);
const outcomes = JSON.parse(readFileSync(file, "utf8")).map((input) => {
  try {
    return { output: map(input) };
  } catch (error) {
    return { error: String(error) };
  }
});
writeFileSync(file, JSON.stringify(outcomes));
