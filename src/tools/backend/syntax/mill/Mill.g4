// The text form of a backend spec. After a change, run `npm run generate`.
grammar Mill;

file : gap? (declaration (gap declaration)* gap?)? EOF;
formula : NEWLINE* expression NEWLINE* EOF;

declaration : service | roleList | signUp | moduleList | importFile | boundedContext | group | pure | entity;
service : 'service' value;
roleList : 'roles' names;
signUp : 'sign' 'up' 'as' name;
moduleList : 'use' names;
importFile : 'import' STRING;
boundedContext : 'context' name open (entity (gap entity)* gap?)? '}';
group : 'fields' name open (field (gap field)* gap?)? '}';
pure : 'function' name '(' (parameter (',' parameter)*)? ')' ':' name '=' NEWLINE* expression (gap example)*;
parameter : name ':' name;
example : 'example' '(' (literal (',' literal)*)? ')' '=' literal;

entity : name ('was' name)? open (member (gap member)* gap?)? '}';
member : field | spread | setting | key | invariant | overlap | allow | event;
spread : '...' name;
setting : ('table' | 'route') STRING;
key : ('primary' | 'unique' | 'index') '(' names ')' unless?;
invariant : 'rule' STRING ':' NEWLINE* expression;
overlap : 'no' 'overlap' '(' name ',' name ')' ('per' names)? unless?;
unless : 'unless' expression;
allow : 'allow' names ':' grantee (',' grantee)*;
grantee : name 'own'?;
event : 'event' name 'on' value;

field : name ':' fieldType ('[' ']')? '?'? modifier* ('computed' NEWLINE* expression)?;
fieldType : workflow | sequence | choice | name ('(' NUMBER (',' NUMBER)? ')')?;
workflow : 'workflow' open (transition (gap transition)* gap?)? '}';
transition : value (',' value)* '->' value ('by' names)? ('when' expression)?;
sequence : 'sequence' STRING;
choice : value (bar value)+ | '(' value (bar value)* ')' | STRING;
bar : NEWLINE* '|' NEWLINE*;
modifier
  : ('min' | 'max' | 'example') literal
  | ('pattern' | 'column') STRING
  | ('was' | 'via' | 'references') name
  | 'on' 'delete' name
  | 'many' 'to' 'many'
  | 'move' value '->' value
  | '=' (literal | '[' (literal (',' literal)*)? ']' | '{' '}')
  | flag
  ;
// Any word, so that the reader can say which was meant.
flag : NAME | 'primary' | 'unique' | 'index' | 'min' | 'max' | 'pattern';

expression : 'if' expression NEWLINE* 'then' expression NEWLINE* 'else' expression | disjunction;
disjunction : conjunction (NEWLINE* ('or' | '||') NEWLINE* conjunction)*;
conjunction : negation (NEWLINE* ('and' | '&&') NEWLINE* negation)*;
negation : ('not' | '!') negation | comparison;
comparison : sum (('==' | '!=' | '<' | '<=' | '>' | '>=') sum | 'not'? 'in' '[' items? ']')?;
sum : product (('+' | '-') NEWLINE* product)*;
product : unary (('*' | '/' | '%') NEWLINE* unary)*;
unary : '-' unary | atom;
atom : NUMBER | STRING | name '(' items? ')' | name ('.' name)* | '(' NEWLINE* expression NEWLINE* ')';
items : NEWLINE* expression (',' NEWLINE* expression)* NEWLINE*;

open : NEWLINE* '{' gap?;
gap : (NEWLINE | ';' | ',')+;
names : name (',' name)*;
value : name | STRING;
literal : '-'? NUMBER | value;

// No word is reserved.
name
  : NAME | 'service' | 'roles' | 'sign' | 'up' | 'as' | 'use' | 'import' | 'context' | 'fields' | 'function'
  | 'example' | 'was' | 'table' | 'route' | 'primary' | 'unique' | 'index' | 'rule' | 'no' | 'overlap' | 'per'
  | 'unless' | 'allow' | 'own' | 'event' | 'on' | 'computed' | 'workflow' | 'by' | 'when' | 'sequence' | 'min'
  | 'max' | 'pattern' | 'column' | 'via' | 'references' | 'delete' | 'many' | 'to' | 'if' | 'then' | 'else'
  | 'or' | 'and' | 'not' | 'in' | 'move'
  ;

NAME : [\p{L}_] [\p{L}\p{M}\p{Nd}_]*;
NUMBER : [0-9]+ ('.' [0-9]+)?;
STRING : '"' (~["\\\n] | '\\' ~[\n])* '"' | '\'' (~['\\\n] | '\\' ~[\n])* '\'';
COMMENT : ('//' ~[\n]* | '/*' .*? '*/') -> channel(HIDDEN);
NEWLINE : '\n';
SPACE : [ \t\r\u00A0\uFEFF]+ -> skip;
