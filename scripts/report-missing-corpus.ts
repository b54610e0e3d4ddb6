import { reportMissing } from "../test/support/corpus.ts";

reportMissing();
