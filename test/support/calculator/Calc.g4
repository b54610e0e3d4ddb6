grammar Calc;

program : NEWLINE* (statements+=statement (NEWLINE+ statements+=statement)*)? NEWLINE* EOF ;
block : '{' NEWLINE* (statements+=statement (NEWLINE+ statements+=statement)*)? NEWLINE* '}' ;

statement
    : 'let' id=name '=' value=expr                                                  # Let
    | id=name '=' value=expr                                                        # Assign
    | 'print' values+=expr (',' values+=expr)*                                      # Print
    | 'while' test=expr body=block                                                  # While
    | 'if' test=expr body=block ('else' other=block)?                               # If
    | 'def' id=name '(' (parameters+=name (',' parameters+=name)*)? ')' body=block  # Define
    | 'return' value=expr                                                           # Return
    | 'break'                                                                       # Break
    | value=expr                                                                    # Evaluate
    ;

expr
    : '(' inner=expr ')'                                # Group
    | id=name '(' (args+=expr (',' args+=expr)*)? ')'   # Call
    | record=expr '.' id=name                           # Member
    | <assoc=right> left=expr op='^' right=expr         # Binary
    | '-' operand=expr                                  # Negate
    | left=expr op=('*' | '/') right=expr               # Binary
    | left=expr op=('+' | '-') right=expr               # Binary
    | left=expr op=('<' | '==') right=expr              # Binary
    | digits=NUMBER percent='%'?                        # Number
    | STRING                                            # Text
    | id=name                                           # Variable
    ;

name : NAME | 'on' ;

NAME : [a-zA-Z_] [a-zA-Z0-9_]* ;
NUMBER : [0-9]+ ('.' [0-9]+)? ;
STRING : '"' ~["\r\n]* '"' ;
NEWLINE : '\r'? '\n' ;
COMMENT : '#' ~[\r\n]* -> skip ;
SPACE : [ \t]+ -> skip ;
