// Ends a staged service whose verifier was killed outright, and so could not end it.
const parent = process.ppid;
setInterval(() => process.ppid !== parent && process.exit(1), 500).unref();
