// The syntax of the Unified Expression Language. Rules carry the names of the
// productions in section 1.18 of the 2.1 specification. Syntax marked with a
// later edition is always parsed, and the visitor refuses it where it is too new.
//
// Label whatever the visitor reads: the parser keeps no lists of children.
parser grammar EL;

options { tokenVocab = ELLexer; }

// The start rule of a value expression. The visitor refuses a mix of ${} and #{}.
rValue : parts+=rValueComponent* EOF;

rValueComponent
    : open=(DOLLAR_START | HASH_START) body=expression RBRACE
    | words=literalExpression
    ;

// The start rule of a method expression.
methodExpression : (target=lValue | words=literalExpression)? EOF;

lValue : open=(DOLLAR_START | HASH_START) body=lValueInner RBRACE;

lValueInner : prefix=nonLiteralValuePrefix suffixes+=valueSuffix*;

literalExpression : TEXT;

// ";" is 3.0.
expression : first=assignment (separators+=SEMICOLON rest+=assignment)*;

// Lambdas and "=" are 3.0.
assignment
    : lambda=lambdaExpression
    | left=conditional (op=ASSIGN right=assignment)?
    ;

lambdaExpression
    : (params+=IDENTIFIER | LPAREN (params+=IDENTIFIER (COMMA params+=IDENTIFIER)*)? RPAREN)
      op=ARROW (lambda=lambdaExpression | body=conditional)
    ;

// These operators group to the right. The visitor does that, so that a long
// chain of alternatives is a loop here and does not count as nesting.
conditional : first=expression1 rest+=expressionRest*;

// "??" and "?:" are 6.1.
expressionRest
    : QUESTION (op=QUESTION | op=COLON | then=conditional COLON) next=expression1
    ;

// The binary operators, tightest first (section 1.13). "+=" is 3.0.
expression1
    : operand=unaryExpression
    | left=expression1 op=(TIMES | DIV | MOD) right=expression1
    | left=expression1 op=(PLUS | MINUS) right=expression1
    | left=expression1 op=CONCAT right=expression1
    | left=expression1 op=(LT | GT | LE | GE) right=expression1
    | left=expression1 op=(EQ | NE) right=expression1
    | left=expression1 op=AND right=expression1
    | left=expression1 op=OR right=expression1
    ;

unaryExpression
    : op=(MINUS | NOT | EMPTY) operand=unaryExpression
    | plain=value
    ;

value : prefix=valuePrefix suffixes+=valueSuffix*;

valuePrefix : constant=literal | other=nonLiteralValuePrefix;

// Calling a parenthesized lambda, and collections, are 3.0.
nonLiteralValuePrefix
    : LPAREN inner=expression RPAREN calls+=arguments*
    | function=functionInvocation
    | name=IDENTIFIER
    | list=listData
    | braces=mapData
    ;

// Arguments are 2.2.
valueSuffix : (DOT name=IDENTIFIER | LBRACK index=expression end=RBRACK) call=arguments?;

// A second list of arguments is 3.0.
functionInvocation : (prefix=PREFIX COLON)? name=IDENTIFIER calls+=arguments+;

arguments : LPAREN (items+=expression (COMMA items+=expression)*)? RPAREN;

listData : LBRACK (items+=expression (COMMA items+=expression)*)? RBRACK;

// A set or a map. The visitor refuses a mix of the two.
mapData : LBRACE (entries+=mapEntry (COMMA entries+=mapEntry)*)? RBRACE;

mapEntry : key=expression (COLON item=expression)?;

literal
    : BOOLEAN_LITERAL
    | INTEGER_LITERAL
    | FLOATING_POINT_LITERAL
    | STRING_LITERAL
    | NULL_LITERAL
    ;
