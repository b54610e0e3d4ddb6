/**
 * Model-labelled: a model wrote each memory, and a query that asks for it in other words, before any constant was
 * tuned. Every third pair is held out of tuning, and so is every third unrelated query.
 */
const PAIRS = `
Store money as whole cents, never as floating point numbers. | how should prices be represented to avoid rounding errors
We always want soft deletes: mark rows as archived and keep them. | what happens to a record when a user removes it
Timestamps are kept in UTC and converted only for display. | which time zone do we save dates in
Keywords must be case-insensitive, so SELECT and select are the same. | do upper and lower case matter for reserved words
Comments start with a hash sign and run to the end of the line. | what is the syntax for a remark in the source
Allow a trailing comma after the last item of a list. | may an array end with an extra separator
Use cursor pagination, because offsets skip rows when data changes. | how to page through long result sets
Primary keys are UUIDs, since sequential ids leak how many customers we have. | why not use auto-increment identifiers
Passwords are hashed with argon2 and never logged. | how do we protect login credentials
The team prefers PostgreSQL to MySQL for every new service. | which database should I pick
Error messages should name the line and column, and be written for beginners. | how friendly must syntax errors be, and do they give a position
Indentation is not significant; blocks are wrapped in curly braces. | does leading whitespace define nesting like in Python
Strings may span several lines when wrapped in triple quotes. | multi-line text literals
Exponentiation binds tighter than unary minus and associates to the right. | precedence of the power operator
An order cannot be cancelled once it has been shipped. | can a buyer call off a purchase after dispatch
Refunds over 500 euros need a manager's approval. | who signs off on large reimbursements
Email addresses are unique regardless of letter case. | can two accounts share a mail address with different capitals
Rate limit each API key to 100 requests a minute. | throttling of clients that call too often
Retry failed webhooks with exponential backoff for up to a day. | what if the callback to the customer's endpoint does not go through
Uploads larger than 10 MB are rejected with status 413. | maximum size of an attached file
Only the author or an admin may edit a post. | who has permission to change an article
Missing fields map to null rather than being left out of the output. | what does the transformation do when a source property is absent
Phone numbers are normalised to E.164 with the country prefix. | international format for telephone contacts
Never delete invoices: the law requires keeping them for ten years. | retention period for billing documents
Route names are plural nouns in kebab-case. | naming convention for URL paths
Stock is reserved at checkout and released after fifteen minutes without payment. | how long is inventory held for an unpaid basket
Two bookings for the same room must not overlap in time. | prevent double reservation of a meeting space
Sessions expire after thirty minutes of inactivity. | when is an idle user logged out
Every change to a patient's record is written to an audit trail. | track who modified medical data
Identifiers may contain any Unicode letter, as our users write in Greek. | are non-ASCII variable names permitted
A language for trading rules: buy or sell when a moving average crosses a threshold. | DSL for stock market strategies with indicators
A parser for cron schedules with ranges, steps and weekday names. | grammar for recurring job timing expressions
A notation for chess games with moves, captures, castling and annotations. | read PGN files of matches
A language for cooking recipes with ingredients, quantities and timed steps. | describe how to prepare a dish in a structured format
A query language for logs with filters, pipes and aggregation. | search syntax for server output, like Splunk
A state machine language with events, guards and transitions. | DSL to describe finite automata and workflows
A service for a lending library: members borrow books and pay fines when late. | backend tracking loans of novels and overdue fees
A helpdesk service where agents resolve tickets within an agreed response time. | customer support system with SLAs
A payroll service that computes salaries, tax deductions and payslips. | backend for paying employees their monthly wages
A fleet service that tracks vehicles, drivers and maintenance visits. | manage company trucks and their repairs
A mapping from Shopify orders to the warehouse's picking format. | convert web shop purchases for the fulfilment centre
A mapping that flattens nested addresses into CSV columns. | turn hierarchical location data into a spreadsheet
A test suite that signs in, creates a project and checks that another user gets 403. | API tests that strangers are forbidden from seeing my resources
A parser for chemical formulas with nested groups and charges. | read molecules such as Ca(OH)2
A language for dice rolls such as 3d6+2, with rerolls and keep-highest. | tabletop RPG random number notation
A parser for semantic version ranges with carets, tildes and hyphens. | npm-style dependency constraints
A service for a veterinary clinic with pets, owners and vaccinations. | backend for an animal doctor's practice
A language for home automation: when a sensor fires, switch lights or heating. | smart house rules triggered by motion detectors
A service for online auctions where the highest bid before the deadline wins. | eBay-like marketplace with competing offers
A notation for guitar chords and lyrics with transposition. | song sheets that can change key
grammar/undefined-rule: ws was used but never defined. Mended by adding a rule for spaces and tabs. | grammar/undefined-rule
antlr/left-recursion: expr and term call each other first. Mended by folding both into one rule. | two rules are mutually recursive on the left [antlr/left-recursion]
antlr/empty-token: the lexer rule TEXT could match nothing. Mended by changing * to +. | a token accepts the empty string
The identifier token came first and shadowed the keywords. Mended by moving it below them. | reserved words are being lexed as names
The start rule had no EOF, so input with trailing garbage was accepted. Mended by adding EOF. | parser stops early and ignores junk at the end
TS2304 in the generated visitor, because a rule was named constructor. Mended by renaming it. | build fails with TS2304
The dangling else was ambiguous. Mended by binding it to the nearest if. | nested conditionals can be parsed in two ways
Block comments swallowed the whole file. Mended with a non-greedy loop. | everything between the first /* and the last */ disappears
Negative numbers clashed with subtraction in 3-1. Mended by making minus an operator, not part of the literal. | the sign is glued to the digit so a difference does not parse
Files saved on Windows failed on the carriage return. Mended by accepting CRLF. | line endings from Notepad are rejected
The rule quoted_string did not allow an escaped quote. Mended by adding a backslash alternative. | quoted_string
The migration dropped a column when its type changed. Mended by altering it in place. | data was lost after a schema upgrade
Listing orders ran one query per row. Mended by joining the customers. | N+1 problem makes the endpoint slow
Two transfers deadlocked by locking accounts in opposite order. Mended by sorting the ids first. | concurrent transactions wait on each other forever
ECONNREFUSED in the acceptance run, as the server was not yet listening. Mended by polling its health route. | tests start before the app is up and get ECONNREFUSED
Entities that import each other crashed at start. Mended by wrapping them in Relation. | circular dependency between models on boot
mapping/unknown-function: toUpper does not exist. Mended by calling upper. | there is no function "lowerCase" [mapping/unknown-function]
A repeated payment request charged the card twice. Mended with an idempotency key. | customer billed double after a retry
Deleting a category left products pointing at nothing. Mended with a foreign key that restricts it. | orphaned rows after the parent is removed
The field createdAt was writable by clients. Mended by leaving it out of the input schema. | users can overwrite createdAt
Check: 29 February is rejected in years that are not leap years. | test for an invalid day at the end of the second month
Check: an empty file is accepted and gives an empty tree. | what about input with no content at all
Check: ten thousand nested parentheses do not overflow the stack. | very deep bracket nesting should not crash
Check: a quantity of zero or less is refused with 400. | negative amounts must fail validation
Check: a request without a token gets 401 and no data. | unauthenticated calls are denied
Check: a string that is never closed is reported at its opening quote. | unterminated text literal error location
Check: one tenant cannot read another tenant's rows by guessing an id. | isolation between organisations sharing the database
Check: a number with a leading zero, such as 007, is rejected. | integers padded with noughts at the front are invalid
Check: sorting is stable when two rows have the same name. | order of ties in a listing stays consistent
Check: a byte order mark at the start of the file is ignored. | input beginning with a UTF-8 BOM
Chose a tokenising lexer over character-level rules, because it parses ten times faster. | why not a scannerless grammar
Chose optimistic locking with a version column, as edits rarely collide. | handling two people saving the same record at once
Chose to send emails after the commit, so a rollback never notifies anyone. | when are notifications dispatched relative to the transaction
Chose an enum for order status instead of free text, so typos are impossible. | restrict the state of a purchase to fixed values
Chose semicolons as optional, with a newline ending a statement. | do commands need a terminator
Chose a join table for tags, since an article has many and a tag is shared. | many-to-many relation for labels on posts
Do not ask about deployment again: everything runs in Docker on our own servers. | where will this be hosted
Write the documentation in British English. | colour or color in the README
Keep the generated code free of third-party dependencies wherever possible. | may I add external libraries
Dates in input are day first, as in 31/12/2024. | is 03/04 the third of April or March the fourth
`;

const UNRELATED = `
how do I get a red wine stain out of a carpet
best time to plant tomatoes
who won the football world cup in 1998
symptoms of vitamin D deficiency
the fall of the Roman empire
why is the sky blue
cheap flights to Lisbon in spring
how to teach a puppy to sit
what is the tallest mountain in Africa
a poem about autumn rain
photosynthesis in desert plants
tips for running a first marathon
zebra xylophone quantum marmalade
how long should I boil an egg
who painted the ceiling of the Sistine Chapel
my bicycle chain keeps slipping
distance from the earth to the moon
knitting a scarf for beginners
what do whales eat
history of jazz in New Orleans
how to fall asleep faster
asdf qwer zxcv
the plot of Hamlet
is it going to snow tomorrow
train a neural network to recognise faces
render shadows in a 3D game engine
configure the wifi driver on a laptop
centre a div with flexbox
compress a video without losing quality
overclock a graphics card safely
solder a resistor to a circuit board
animate a logo in After Effects
recover a deleted git branch
calibrate the nozzle of a 3D printer
set up a Minecraft server with mods
how does Bluetooth pairing work
`;

const linesOf = (text: string) => text.trim().split("\n");
const isHeldOut = (at: number) => at % 3 === 2;

export const questions = linesOf(PAIRS).map((line, at) => {
  const [memory = "", query = ""] = line.split(" | ");
  return { memory, query, heldOut: isHeldOut(at) };
});

/** No memory answers these. Two thirds are about everyday things, and the rest about other kinds of computing. */
export const unrelated = linesOf(UNRELATED).map((query, at) => ({ query, heldOut: isHeldOut(at) }));
