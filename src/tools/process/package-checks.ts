export const COMPILES = { name: "the package compiles", program: "The compiler" };
export const TESTS_PASS = { name: "the package's tests pass", program: "The test run" };
