// The tokens of the Unified Expression Language: literal text in the default
// mode, and everything between "${" or "#{" and its "}" in mode EXPRESSION.
lexer grammar ELLexer;

// An IDENTIFIER that begins "name : name (". Section 1.13 always reads that as
// a qualified function, even inside a conditional. Package visitor marks it
// before parsing, which keeps the lookahead of every parser decision short.
tokens { PREFIX }

DOLLAR_START : '${' -> pushMode(EXPRESSION);
HASH_START   : '#{' -> pushMode(EXPRESSION);

// One piece of literal text. Package visitor joins neighbouring pieces.
TEXT : ~[$#\\]+ | '\\' [$#] '{' | [$#\\];

mode EXPRESSION;

LBRACE : '{' -> pushMode(EXPRESSION);
RBRACE : '}' -> popMode;
LPAREN : '(';
RPAREN : ')';
LBRACK : '[';
RBRACK : ']';

DOT       : '.';
COMMA     : ',';
COLON     : ':';
SEMICOLON : ';';
QUESTION  : '?';
ASSIGN    : '=';
ARROW     : '->';
CONCAT    : '+=';
PLUS      : '+';
MINUS     : '-';
TIMES     : '*';
DIV       : '/' | 'div';
MOD       : '%' | 'mod';
LT        : '<' | 'lt';
GT        : '>' | 'gt';
LE        : '<=' | 'le';
GE        : '>=' | 'ge';
EQ        : '==' | 'eq';
NE        : '!=' | 'ne';
AND       : '&&' | 'and';
OR        : '||' | 'or';
NOT       : '!' | 'not';
EMPTY     : 'empty';

// Reserved by section 1.14, and used by no rule.
INSTANCEOF : 'instanceof';

BOOLEAN_LITERAL : 'true' | 'false';
NULL_LITERAL    : 'null';
INTEGER_LITERAL : DIGIT+;

FLOATING_POINT_LITERAL
    : DIGIT+ '.' DIGIT* EXPONENT?
    | '.' DIGIT+ EXPONENT?
    | DIGIT+ EXPONENT
    ;

// Any escape makes a token, so that the visitor can point at a wrong one.
STRING_LITERAL
    : '\'' (~['\\] | '\\' .)* '\''
    | '"' (~["\\] | '\\' .)* '"'
    ;

// A Java identifier. ANTLR caches its decisions for ASCII only, so package
// visitor shows the lexer a stand-in for every other character: 'z' for one
// that can start an identifier, U+0001 for one that can only continue it,
// and '~' for the rest.
IDENTIFIER : LETTER (LETTER | DIGIT | IGNORABLE)*;

WHITESPACE : [ \t\r\n]+ -> skip;

// With this the lexer never fails: the parser reports the character.
ILLEGAL : .;

fragment DIGIT     : [0-9];
fragment EXPONENT  : [eE] [+-]? DIGIT+;
fragment LETTER    : [a-zA-Z_$];
fragment IGNORABLE : [\u0000-\u0008\u000E-\u001B\u007F];
