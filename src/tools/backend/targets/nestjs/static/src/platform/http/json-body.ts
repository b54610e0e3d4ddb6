import express, { type NextFunction, type Request, type Response } from "express";
import { Problem } from "../logic/problem.js";

const LARGEST_BODY = "1mb";
const DEEPEST_NESTING = 64;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|[[\]{}]/g;

/** For each parsed body, the same value with its numbers as the text that they were written in. */
export const asWritten = new WeakMap<object, Record<string, unknown>>();

/** Parses a JSON body. `JSON.parse` alone would round a long decimal before any schema saw it. */
export const jsonBody = [
  express.text({ type: ["application/json", "application/*+json"], limit: LARGEST_BODY }),
  (request: Request, _response: Response, next: NextFunction): void => {
    const text: unknown = request.body;
    request.body = typeof text === "string" && text !== "" ? parse(text) : undefined;
    next();
  },
];

function parse(text: string): unknown {
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch {
    throw new Problem(400, "The body is not valid JSON.");
  }
  let depth = 0;
  const quoted = text.replace(TOKEN, (token) => {
    if (token === "[" || token === "{") depth++;
    else if (token === "]" || token === "}") depth--;
    else if (!token.startsWith('"')) return `"${token}"`;
    if (depth > DEEPEST_NESTING)
      throw new Problem(400, `The body is nested more than ${DEEPEST_NESTING} deep.`);
    return token;
  });
  if (typeof body === "object" && body !== null) asWritten.set(body, JSON.parse(quoted));
  return body;
}
