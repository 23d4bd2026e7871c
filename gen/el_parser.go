// Code generated from grammar/EL.g4 by ANTLR 4.13.1. DO NOT EDIT.

package gen // EL
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type EL struct {
	*antlr.BaseParser
}

var ELParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func elParserInit() {
	staticData := &ELParserStaticData
	staticData.LiteralNames = []string{
		"", "", "'${'", "'#{'", "", "'{'", "'}'", "'('", "')'", "'['", "']'",
		"'.'", "','", "':'", "';'", "'?'", "'='", "'->'", "'+='", "'+'", "'-'",
		"'*'", "", "", "", "", "", "", "", "", "", "", "", "'empty'", "'instanceof'",
		"", "'null'",
	}
	staticData.SymbolicNames = []string{
		"", "PREFIX", "DOLLAR_START", "HASH_START", "TEXT", "LBRACE", "RBRACE",
		"LPAREN", "RPAREN", "LBRACK", "RBRACK", "DOT", "COMMA", "COLON", "SEMICOLON",
		"QUESTION", "ASSIGN", "ARROW", "CONCAT", "PLUS", "MINUS", "TIMES", "DIV",
		"MOD", "LT", "GT", "LE", "GE", "EQ", "NE", "AND", "OR", "NOT", "EMPTY",
		"INSTANCEOF", "BOOLEAN_LITERAL", "NULL_LITERAL", "INTEGER_LITERAL",
		"FLOATING_POINT_LITERAL", "STRING_LITERAL", "IDENTIFIER", "WHITESPACE",
		"ILLEGAL",
	}
	staticData.RuleNames = []string{
		"rValue", "rValueComponent", "methodExpression", "lValue", "lValueInner",
		"literalExpression", "expression", "assignment", "lambdaExpression",
		"conditional", "expressionRest", "expression1", "unaryExpression", "value",
		"valuePrefix", "nonLiteralValuePrefix", "valueSuffix", "functionInvocation",
		"arguments", "listData", "mapData", "mapEntry", "literal",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 42, 261, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 1, 0, 5, 0, 48, 8, 0, 10, 0, 12, 0, 51, 9, 0,
		1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 3, 1, 60, 8, 1, 1, 2, 1, 2, 3,
		2, 64, 8, 2, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 4, 1, 4, 5, 4, 74,
		8, 4, 10, 4, 12, 4, 77, 9, 4, 1, 5, 1, 5, 1, 6, 1, 6, 1, 6, 5, 6, 84, 8,
		6, 10, 6, 12, 6, 87, 9, 6, 1, 7, 1, 7, 1, 7, 1, 7, 3, 7, 93, 8, 7, 3, 7,
		95, 8, 7, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 5, 8, 102, 8, 8, 10, 8, 12, 8,
		105, 9, 8, 3, 8, 107, 8, 8, 1, 8, 3, 8, 110, 8, 8, 1, 8, 1, 8, 1, 8, 3,
		8, 115, 8, 8, 1, 9, 1, 9, 5, 9, 119, 8, 9, 10, 9, 12, 9, 122, 9, 9, 1,
		10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 3, 10, 130, 8, 10, 1, 10, 1, 10,
		1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1,
		11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11,
		1, 11, 1, 11, 1, 11, 5, 11, 158, 8, 11, 10, 11, 12, 11, 161, 9, 11, 1,
		12, 1, 12, 1, 12, 3, 12, 166, 8, 12, 1, 13, 1, 13, 5, 13, 170, 8, 13, 10,
		13, 12, 13, 173, 9, 13, 1, 14, 1, 14, 3, 14, 177, 8, 14, 1, 15, 1, 15,
		1, 15, 1, 15, 5, 15, 183, 8, 15, 10, 15, 12, 15, 186, 9, 15, 1, 15, 1,
		15, 1, 15, 1, 15, 3, 15, 192, 8, 15, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16,
		1, 16, 3, 16, 200, 8, 16, 1, 16, 3, 16, 203, 8, 16, 1, 17, 1, 17, 3, 17,
		207, 8, 17, 1, 17, 1, 17, 4, 17, 211, 8, 17, 11, 17, 12, 17, 212, 1, 18,
		1, 18, 1, 18, 1, 18, 5, 18, 219, 8, 18, 10, 18, 12, 18, 222, 9, 18, 3,
		18, 224, 8, 18, 1, 18, 1, 18, 1, 19, 1, 19, 1, 19, 1, 19, 5, 19, 232, 8,
		19, 10, 19, 12, 19, 235, 9, 19, 3, 19, 237, 8, 19, 1, 19, 1, 19, 1, 20,
		1, 20, 1, 20, 1, 20, 5, 20, 245, 8, 20, 10, 20, 12, 20, 248, 9, 20, 3,
		20, 250, 8, 20, 1, 20, 1, 20, 1, 21, 1, 21, 1, 21, 3, 21, 257, 8, 21, 1,
		22, 1, 22, 1, 22, 0, 1, 22, 23, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20,
		22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 0, 7, 1, 0, 2, 3, 1, 0,
		21, 23, 1, 0, 19, 20, 1, 0, 24, 27, 1, 0, 28, 29, 2, 0, 20, 20, 32, 33,
		1, 0, 35, 39, 278, 0, 49, 1, 0, 0, 0, 2, 59, 1, 0, 0, 0, 4, 63, 1, 0, 0,
		0, 6, 67, 1, 0, 0, 0, 8, 71, 1, 0, 0, 0, 10, 78, 1, 0, 0, 0, 12, 80, 1,
		0, 0, 0, 14, 94, 1, 0, 0, 0, 16, 109, 1, 0, 0, 0, 18, 116, 1, 0, 0, 0,
		20, 123, 1, 0, 0, 0, 22, 133, 1, 0, 0, 0, 24, 165, 1, 0, 0, 0, 26, 167,
		1, 0, 0, 0, 28, 176, 1, 0, 0, 0, 30, 191, 1, 0, 0, 0, 32, 199, 1, 0, 0,
		0, 34, 206, 1, 0, 0, 0, 36, 214, 1, 0, 0, 0, 38, 227, 1, 0, 0, 0, 40, 240,
		1, 0, 0, 0, 42, 253, 1, 0, 0, 0, 44, 258, 1, 0, 0, 0, 46, 48, 3, 2, 1,
		0, 47, 46, 1, 0, 0, 0, 48, 51, 1, 0, 0, 0, 49, 47, 1, 0, 0, 0, 49, 50,
		1, 0, 0, 0, 50, 52, 1, 0, 0, 0, 51, 49, 1, 0, 0, 0, 52, 53, 5, 0, 0, 1,
		53, 1, 1, 0, 0, 0, 54, 55, 7, 0, 0, 0, 55, 56, 3, 12, 6, 0, 56, 57, 5,
		6, 0, 0, 57, 60, 1, 0, 0, 0, 58, 60, 3, 10, 5, 0, 59, 54, 1, 0, 0, 0, 59,
		58, 1, 0, 0, 0, 60, 3, 1, 0, 0, 0, 61, 64, 3, 6, 3, 0, 62, 64, 3, 10, 5,
		0, 63, 61, 1, 0, 0, 0, 63, 62, 1, 0, 0, 0, 63, 64, 1, 0, 0, 0, 64, 65,
		1, 0, 0, 0, 65, 66, 5, 0, 0, 1, 66, 5, 1, 0, 0, 0, 67, 68, 7, 0, 0, 0,
		68, 69, 3, 8, 4, 0, 69, 70, 5, 6, 0, 0, 70, 7, 1, 0, 0, 0, 71, 75, 3, 30,
		15, 0, 72, 74, 3, 32, 16, 0, 73, 72, 1, 0, 0, 0, 74, 77, 1, 0, 0, 0, 75,
		73, 1, 0, 0, 0, 75, 76, 1, 0, 0, 0, 76, 9, 1, 0, 0, 0, 77, 75, 1, 0, 0,
		0, 78, 79, 5, 4, 0, 0, 79, 11, 1, 0, 0, 0, 80, 85, 3, 14, 7, 0, 81, 82,
		5, 14, 0, 0, 82, 84, 3, 14, 7, 0, 83, 81, 1, 0, 0, 0, 84, 87, 1, 0, 0,
		0, 85, 83, 1, 0, 0, 0, 85, 86, 1, 0, 0, 0, 86, 13, 1, 0, 0, 0, 87, 85,
		1, 0, 0, 0, 88, 95, 3, 16, 8, 0, 89, 92, 3, 18, 9, 0, 90, 91, 5, 16, 0,
		0, 91, 93, 3, 14, 7, 0, 92, 90, 1, 0, 0, 0, 92, 93, 1, 0, 0, 0, 93, 95,
		1, 0, 0, 0, 94, 88, 1, 0, 0, 0, 94, 89, 1, 0, 0, 0, 95, 15, 1, 0, 0, 0,
		96, 110, 5, 40, 0, 0, 97, 106, 5, 7, 0, 0, 98, 103, 5, 40, 0, 0, 99, 100,
		5, 12, 0, 0, 100, 102, 5, 40, 0, 0, 101, 99, 1, 0, 0, 0, 102, 105, 1, 0,
		0, 0, 103, 101, 1, 0, 0, 0, 103, 104, 1, 0, 0, 0, 104, 107, 1, 0, 0, 0,
		105, 103, 1, 0, 0, 0, 106, 98, 1, 0, 0, 0, 106, 107, 1, 0, 0, 0, 107, 108,
		1, 0, 0, 0, 108, 110, 5, 8, 0, 0, 109, 96, 1, 0, 0, 0, 109, 97, 1, 0, 0,
		0, 110, 111, 1, 0, 0, 0, 111, 114, 5, 17, 0, 0, 112, 115, 3, 16, 8, 0,
		113, 115, 3, 18, 9, 0, 114, 112, 1, 0, 0, 0, 114, 113, 1, 0, 0, 0, 115,
		17, 1, 0, 0, 0, 116, 120, 3, 22, 11, 0, 117, 119, 3, 20, 10, 0, 118, 117,
		1, 0, 0, 0, 119, 122, 1, 0, 0, 0, 120, 118, 1, 0, 0, 0, 120, 121, 1, 0,
		0, 0, 121, 19, 1, 0, 0, 0, 122, 120, 1, 0, 0, 0, 123, 129, 5, 15, 0, 0,
		124, 130, 5, 15, 0, 0, 125, 130, 5, 13, 0, 0, 126, 127, 3, 18, 9, 0, 127,
		128, 5, 13, 0, 0, 128, 130, 1, 0, 0, 0, 129, 124, 1, 0, 0, 0, 129, 125,
		1, 0, 0, 0, 129, 126, 1, 0, 0, 0, 130, 131, 1, 0, 0, 0, 131, 132, 3, 22,
		11, 0, 132, 21, 1, 0, 0, 0, 133, 134, 6, 11, -1, 0, 134, 135, 3, 24, 12,
		0, 135, 159, 1, 0, 0, 0, 136, 137, 10, 7, 0, 0, 137, 138, 7, 1, 0, 0, 138,
		158, 3, 22, 11, 8, 139, 140, 10, 6, 0, 0, 140, 141, 7, 2, 0, 0, 141, 158,
		3, 22, 11, 7, 142, 143, 10, 5, 0, 0, 143, 144, 5, 18, 0, 0, 144, 158, 3,
		22, 11, 6, 145, 146, 10, 4, 0, 0, 146, 147, 7, 3, 0, 0, 147, 158, 3, 22,
		11, 5, 148, 149, 10, 3, 0, 0, 149, 150, 7, 4, 0, 0, 150, 158, 3, 22, 11,
		4, 151, 152, 10, 2, 0, 0, 152, 153, 5, 30, 0, 0, 153, 158, 3, 22, 11, 3,
		154, 155, 10, 1, 0, 0, 155, 156, 5, 31, 0, 0, 156, 158, 3, 22, 11, 2, 157,
		136, 1, 0, 0, 0, 157, 139, 1, 0, 0, 0, 157, 142, 1, 0, 0, 0, 157, 145,
		1, 0, 0, 0, 157, 148, 1, 0, 0, 0, 157, 151, 1, 0, 0, 0, 157, 154, 1, 0,
		0, 0, 158, 161, 1, 0, 0, 0, 159, 157, 1, 0, 0, 0, 159, 160, 1, 0, 0, 0,
		160, 23, 1, 0, 0, 0, 161, 159, 1, 0, 0, 0, 162, 163, 7, 5, 0, 0, 163, 166,
		3, 24, 12, 0, 164, 166, 3, 26, 13, 0, 165, 162, 1, 0, 0, 0, 165, 164, 1,
		0, 0, 0, 166, 25, 1, 0, 0, 0, 167, 171, 3, 28, 14, 0, 168, 170, 3, 32,
		16, 0, 169, 168, 1, 0, 0, 0, 170, 173, 1, 0, 0, 0, 171, 169, 1, 0, 0, 0,
		171, 172, 1, 0, 0, 0, 172, 27, 1, 0, 0, 0, 173, 171, 1, 0, 0, 0, 174, 177,
		3, 44, 22, 0, 175, 177, 3, 30, 15, 0, 176, 174, 1, 0, 0, 0, 176, 175, 1,
		0, 0, 0, 177, 29, 1, 0, 0, 0, 178, 179, 5, 7, 0, 0, 179, 180, 3, 12, 6,
		0, 180, 184, 5, 8, 0, 0, 181, 183, 3, 36, 18, 0, 182, 181, 1, 0, 0, 0,
		183, 186, 1, 0, 0, 0, 184, 182, 1, 0, 0, 0, 184, 185, 1, 0, 0, 0, 185,
		192, 1, 0, 0, 0, 186, 184, 1, 0, 0, 0, 187, 192, 3, 34, 17, 0, 188, 192,
		5, 40, 0, 0, 189, 192, 3, 38, 19, 0, 190, 192, 3, 40, 20, 0, 191, 178,
		1, 0, 0, 0, 191, 187, 1, 0, 0, 0, 191, 188, 1, 0, 0, 0, 191, 189, 1, 0,
		0, 0, 191, 190, 1, 0, 0, 0, 192, 31, 1, 0, 0, 0, 193, 194, 5, 11, 0, 0,
		194, 200, 5, 40, 0, 0, 195, 196, 5, 9, 0, 0, 196, 197, 3, 12, 6, 0, 197,
		198, 5, 10, 0, 0, 198, 200, 1, 0, 0, 0, 199, 193, 1, 0, 0, 0, 199, 195,
		1, 0, 0, 0, 200, 202, 1, 0, 0, 0, 201, 203, 3, 36, 18, 0, 202, 201, 1,
		0, 0, 0, 202, 203, 1, 0, 0, 0, 203, 33, 1, 0, 0, 0, 204, 205, 5, 1, 0,
		0, 205, 207, 5, 13, 0, 0, 206, 204, 1, 0, 0, 0, 206, 207, 1, 0, 0, 0, 207,
		208, 1, 0, 0, 0, 208, 210, 5, 40, 0, 0, 209, 211, 3, 36, 18, 0, 210, 209,
		1, 0, 0, 0, 211, 212, 1, 0, 0, 0, 212, 210, 1, 0, 0, 0, 212, 213, 1, 0,
		0, 0, 213, 35, 1, 0, 0, 0, 214, 223, 5, 7, 0, 0, 215, 220, 3, 12, 6, 0,
		216, 217, 5, 12, 0, 0, 217, 219, 3, 12, 6, 0, 218, 216, 1, 0, 0, 0, 219,
		222, 1, 0, 0, 0, 220, 218, 1, 0, 0, 0, 220, 221, 1, 0, 0, 0, 221, 224,
		1, 0, 0, 0, 222, 220, 1, 0, 0, 0, 223, 215, 1, 0, 0, 0, 223, 224, 1, 0,
		0, 0, 224, 225, 1, 0, 0, 0, 225, 226, 5, 8, 0, 0, 226, 37, 1, 0, 0, 0,
		227, 236, 5, 9, 0, 0, 228, 233, 3, 12, 6, 0, 229, 230, 5, 12, 0, 0, 230,
		232, 3, 12, 6, 0, 231, 229, 1, 0, 0, 0, 232, 235, 1, 0, 0, 0, 233, 231,
		1, 0, 0, 0, 233, 234, 1, 0, 0, 0, 234, 237, 1, 0, 0, 0, 235, 233, 1, 0,
		0, 0, 236, 228, 1, 0, 0, 0, 236, 237, 1, 0, 0, 0, 237, 238, 1, 0, 0, 0,
		238, 239, 5, 10, 0, 0, 239, 39, 1, 0, 0, 0, 240, 249, 5, 5, 0, 0, 241,
		246, 3, 42, 21, 0, 242, 243, 5, 12, 0, 0, 243, 245, 3, 42, 21, 0, 244,
		242, 1, 0, 0, 0, 245, 248, 1, 0, 0, 0, 246, 244, 1, 0, 0, 0, 246, 247,
		1, 0, 0, 0, 247, 250, 1, 0, 0, 0, 248, 246, 1, 0, 0, 0, 249, 241, 1, 0,
		0, 0, 249, 250, 1, 0, 0, 0, 250, 251, 1, 0, 0, 0, 251, 252, 5, 6, 0, 0,
		252, 41, 1, 0, 0, 0, 253, 256, 3, 12, 6, 0, 254, 255, 5, 13, 0, 0, 255,
		257, 3, 12, 6, 0, 256, 254, 1, 0, 0, 0, 256, 257, 1, 0, 0, 0, 257, 43,
		1, 0, 0, 0, 258, 259, 7, 6, 0, 0, 259, 45, 1, 0, 0, 0, 31, 49, 59, 63,
		75, 85, 92, 94, 103, 106, 109, 114, 120, 129, 157, 159, 165, 171, 176,
		184, 191, 199, 202, 206, 212, 220, 223, 233, 236, 246, 249, 256,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// ELInit initializes any static state used to implement EL. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewEL(). You can call this function if you wish to initialize the static state ahead
// of time.
func ELInit() {
	staticData := &ELParserStaticData
	staticData.once.Do(elParserInit)
}

// NewEL produces a new parser instance for the optional input antlr.TokenStream.
func NewEL(input antlr.TokenStream) *EL {
	ELInit()
	this := new(EL)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &ELParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "EL.g4"

	return this
}

// EL tokens.
const (
	ELEOF                    = antlr.TokenEOF
	ELPREFIX                 = 1
	ELDOLLAR_START           = 2
	ELHASH_START             = 3
	ELTEXT                   = 4
	ELLBRACE                 = 5
	ELRBRACE                 = 6
	ELLPAREN                 = 7
	ELRPAREN                 = 8
	ELLBRACK                 = 9
	ELRBRACK                 = 10
	ELDOT                    = 11
	ELCOMMA                  = 12
	ELCOLON                  = 13
	ELSEMICOLON              = 14
	ELQUESTION               = 15
	ELASSIGN                 = 16
	ELARROW                  = 17
	ELCONCAT                 = 18
	ELPLUS                   = 19
	ELMINUS                  = 20
	ELTIMES                  = 21
	ELDIV                    = 22
	ELMOD                    = 23
	ELLT                     = 24
	ELGT                     = 25
	ELLE                     = 26
	ELGE                     = 27
	ELEQ                     = 28
	ELNE                     = 29
	ELAND                    = 30
	ELOR                     = 31
	ELNOT                    = 32
	ELEMPTY                  = 33
	ELINSTANCEOF             = 34
	ELBOOLEAN_LITERAL        = 35
	ELNULL_LITERAL           = 36
	ELINTEGER_LITERAL        = 37
	ELFLOATING_POINT_LITERAL = 38
	ELSTRING_LITERAL         = 39
	ELIDENTIFIER             = 40
	ELWHITESPACE             = 41
	ELILLEGAL                = 42
)

// EL rules.
const (
	ELRULE_rValue                = 0
	ELRULE_rValueComponent       = 1
	ELRULE_methodExpression      = 2
	ELRULE_lValue                = 3
	ELRULE_lValueInner           = 4
	ELRULE_literalExpression     = 5
	ELRULE_expression            = 6
	ELRULE_assignment            = 7
	ELRULE_lambdaExpression      = 8
	ELRULE_conditional           = 9
	ELRULE_expressionRest        = 10
	ELRULE_expression1           = 11
	ELRULE_unaryExpression       = 12
	ELRULE_value                 = 13
	ELRULE_valuePrefix           = 14
	ELRULE_nonLiteralValuePrefix = 15
	ELRULE_valueSuffix           = 16
	ELRULE_functionInvocation    = 17
	ELRULE_arguments             = 18
	ELRULE_listData              = 19
	ELRULE_mapData               = 20
	ELRULE_mapEntry              = 21
	ELRULE_literal               = 22
)

// IRValueContext is an interface to support dynamic dispatch.
type IRValueContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_rValueComponent returns the _rValueComponent rule contexts.
	Get_rValueComponent() IRValueComponentContext

	// Set_rValueComponent sets the _rValueComponent rule contexts.
	Set_rValueComponent(IRValueComponentContext)

	// GetParts returns the parts rule context list.
	GetParts() []IRValueComponentContext

	// SetParts sets the parts rule context list.
	SetParts([]IRValueComponentContext)

	// Getter signatures
	EOF() antlr.TerminalNode
	AllRValueComponent() []IRValueComponentContext
	RValueComponent(i int) IRValueComponentContext

	// IsRValueContext differentiates from other interfaces.
	IsRValueContext()
}

type RValueContext struct {
	antlr.BaseParserRuleContext
	parser           antlr.Parser
	_rValueComponent IRValueComponentContext
	parts            []IRValueComponentContext
}

func NewEmptyRValueContext() *RValueContext {
	var p = new(RValueContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_rValue
	return p
}

func InitEmptyRValueContext(p *RValueContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_rValue
}

func (*RValueContext) IsRValueContext() {}

func NewRValueContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RValueContext {
	var p = new(RValueContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_rValue

	return p
}

func (s *RValueContext) GetParser() antlr.Parser { return s.parser }

func (s *RValueContext) Get_rValueComponent() IRValueComponentContext { return s._rValueComponent }

func (s *RValueContext) Set_rValueComponent(v IRValueComponentContext) { s._rValueComponent = v }

func (s *RValueContext) GetParts() []IRValueComponentContext { return s.parts }

func (s *RValueContext) SetParts(v []IRValueComponentContext) { s.parts = v }

func (s *RValueContext) EOF() antlr.TerminalNode {
	return s.GetToken(ELEOF, 0)
}

func (s *RValueContext) AllRValueComponent() []IRValueComponentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRValueComponentContext); ok {
			len++
		}
	}

	tst := make([]IRValueComponentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRValueComponentContext); ok {
			tst[i] = t.(IRValueComponentContext)
			i++
		}
	}

	return tst
}

func (s *RValueContext) RValueComponent(i int) IRValueComponentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRValueComponentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRValueComponentContext)
}

func (s *RValueContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RValueContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *RValueContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitRValue(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) RValue() (localctx IRValueContext) {
	localctx = NewRValueContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, ELRULE_rValue)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(49)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&28) != 0 {
		{
			p.SetState(46)

			var _x = p.RValueComponent()

			localctx.(*RValueContext)._rValueComponent = _x
		}
		localctx.(*RValueContext).parts = append(localctx.(*RValueContext).parts, localctx.(*RValueContext)._rValueComponent)

		p.SetState(51)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(52)
		p.Match(ELEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IRValueComponentContext is an interface to support dynamic dispatch.
type IRValueComponentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOpen returns the open token.
	GetOpen() antlr.Token

	// SetOpen sets the open token.
	SetOpen(antlr.Token)

	// GetBody returns the body rule contexts.
	GetBody() IExpressionContext

	// GetWords returns the words rule contexts.
	GetWords() ILiteralExpressionContext

	// SetBody sets the body rule contexts.
	SetBody(IExpressionContext)

	// SetWords sets the words rule contexts.
	SetWords(ILiteralExpressionContext)

	// Getter signatures
	RBRACE() antlr.TerminalNode
	Expression() IExpressionContext
	DOLLAR_START() antlr.TerminalNode
	HASH_START() antlr.TerminalNode
	LiteralExpression() ILiteralExpressionContext

	// IsRValueComponentContext differentiates from other interfaces.
	IsRValueComponentContext()
}

type RValueComponentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	open   antlr.Token
	body   IExpressionContext
	words  ILiteralExpressionContext
}

func NewEmptyRValueComponentContext() *RValueComponentContext {
	var p = new(RValueComponentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_rValueComponent
	return p
}

func InitEmptyRValueComponentContext(p *RValueComponentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_rValueComponent
}

func (*RValueComponentContext) IsRValueComponentContext() {}

func NewRValueComponentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RValueComponentContext {
	var p = new(RValueComponentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_rValueComponent

	return p
}

func (s *RValueComponentContext) GetParser() antlr.Parser { return s.parser }

func (s *RValueComponentContext) GetOpen() antlr.Token { return s.open }

func (s *RValueComponentContext) SetOpen(v antlr.Token) { s.open = v }

func (s *RValueComponentContext) GetBody() IExpressionContext { return s.body }

func (s *RValueComponentContext) GetWords() ILiteralExpressionContext { return s.words }

func (s *RValueComponentContext) SetBody(v IExpressionContext) { s.body = v }

func (s *RValueComponentContext) SetWords(v ILiteralExpressionContext) { s.words = v }

func (s *RValueComponentContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(ELRBRACE, 0)
}

func (s *RValueComponentContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *RValueComponentContext) DOLLAR_START() antlr.TerminalNode {
	return s.GetToken(ELDOLLAR_START, 0)
}

func (s *RValueComponentContext) HASH_START() antlr.TerminalNode {
	return s.GetToken(ELHASH_START, 0)
}

func (s *RValueComponentContext) LiteralExpression() ILiteralExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILiteralExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILiteralExpressionContext)
}

func (s *RValueComponentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RValueComponentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *RValueComponentContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitRValueComponent(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) RValueComponent() (localctx IRValueComponentContext) {
	localctx = NewRValueComponentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, ELRULE_rValueComponent)
	var _la int

	p.SetState(59)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case ELDOLLAR_START, ELHASH_START:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(54)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*RValueComponentContext).open = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == ELDOLLAR_START || _la == ELHASH_START) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*RValueComponentContext).open = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(55)

			var _x = p.Expression()

			localctx.(*RValueComponentContext).body = _x
		}
		{
			p.SetState(56)
			p.Match(ELRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case ELTEXT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(58)

			var _x = p.LiteralExpression()

			localctx.(*RValueComponentContext).words = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IMethodExpressionContext is an interface to support dynamic dispatch.
type IMethodExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetTarget returns the target rule contexts.
	GetTarget() ILValueContext

	// GetWords returns the words rule contexts.
	GetWords() ILiteralExpressionContext

	// SetTarget sets the target rule contexts.
	SetTarget(ILValueContext)

	// SetWords sets the words rule contexts.
	SetWords(ILiteralExpressionContext)

	// Getter signatures
	EOF() antlr.TerminalNode
	LValue() ILValueContext
	LiteralExpression() ILiteralExpressionContext

	// IsMethodExpressionContext differentiates from other interfaces.
	IsMethodExpressionContext()
}

type MethodExpressionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	target ILValueContext
	words  ILiteralExpressionContext
}

func NewEmptyMethodExpressionContext() *MethodExpressionContext {
	var p = new(MethodExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_methodExpression
	return p
}

func InitEmptyMethodExpressionContext(p *MethodExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_methodExpression
}

func (*MethodExpressionContext) IsMethodExpressionContext() {}

func NewMethodExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MethodExpressionContext {
	var p = new(MethodExpressionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_methodExpression

	return p
}

func (s *MethodExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *MethodExpressionContext) GetTarget() ILValueContext { return s.target }

func (s *MethodExpressionContext) GetWords() ILiteralExpressionContext { return s.words }

func (s *MethodExpressionContext) SetTarget(v ILValueContext) { s.target = v }

func (s *MethodExpressionContext) SetWords(v ILiteralExpressionContext) { s.words = v }

func (s *MethodExpressionContext) EOF() antlr.TerminalNode {
	return s.GetToken(ELEOF, 0)
}

func (s *MethodExpressionContext) LValue() ILValueContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILValueContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILValueContext)
}

func (s *MethodExpressionContext) LiteralExpression() ILiteralExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILiteralExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILiteralExpressionContext)
}

func (s *MethodExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MethodExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *MethodExpressionContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitMethodExpression(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) MethodExpression() (localctx IMethodExpressionContext) {
	localctx = NewMethodExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, ELRULE_methodExpression)
	p.EnterOuterAlt(localctx, 1)
	p.SetState(63)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case ELDOLLAR_START, ELHASH_START:
		{
			p.SetState(61)

			var _x = p.LValue()

			localctx.(*MethodExpressionContext).target = _x
		}

	case ELTEXT:
		{
			p.SetState(62)

			var _x = p.LiteralExpression()

			localctx.(*MethodExpressionContext).words = _x
		}

	case ELEOF:

	default:
	}
	{
		p.SetState(65)
		p.Match(ELEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ILValueContext is an interface to support dynamic dispatch.
type ILValueContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOpen returns the open token.
	GetOpen() antlr.Token

	// SetOpen sets the open token.
	SetOpen(antlr.Token)

	// GetBody returns the body rule contexts.
	GetBody() ILValueInnerContext

	// SetBody sets the body rule contexts.
	SetBody(ILValueInnerContext)

	// Getter signatures
	RBRACE() antlr.TerminalNode
	LValueInner() ILValueInnerContext
	DOLLAR_START() antlr.TerminalNode
	HASH_START() antlr.TerminalNode

	// IsLValueContext differentiates from other interfaces.
	IsLValueContext()
}

type LValueContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	open   antlr.Token
	body   ILValueInnerContext
}

func NewEmptyLValueContext() *LValueContext {
	var p = new(LValueContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_lValue
	return p
}

func InitEmptyLValueContext(p *LValueContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_lValue
}

func (*LValueContext) IsLValueContext() {}

func NewLValueContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LValueContext {
	var p = new(LValueContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_lValue

	return p
}

func (s *LValueContext) GetParser() antlr.Parser { return s.parser }

func (s *LValueContext) GetOpen() antlr.Token { return s.open }

func (s *LValueContext) SetOpen(v antlr.Token) { s.open = v }

func (s *LValueContext) GetBody() ILValueInnerContext { return s.body }

func (s *LValueContext) SetBody(v ILValueInnerContext) { s.body = v }

func (s *LValueContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(ELRBRACE, 0)
}

func (s *LValueContext) LValueInner() ILValueInnerContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILValueInnerContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILValueInnerContext)
}

func (s *LValueContext) DOLLAR_START() antlr.TerminalNode {
	return s.GetToken(ELDOLLAR_START, 0)
}

func (s *LValueContext) HASH_START() antlr.TerminalNode {
	return s.GetToken(ELHASH_START, 0)
}

func (s *LValueContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LValueContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *LValueContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitLValue(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) LValue() (localctx ILValueContext) {
	localctx = NewLValueContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, ELRULE_lValue)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(67)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*LValueContext).open = _lt

		_la = p.GetTokenStream().LA(1)

		if !(_la == ELDOLLAR_START || _la == ELHASH_START) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*LValueContext).open = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(68)

		var _x = p.LValueInner()

		localctx.(*LValueContext).body = _x
	}
	{
		p.SetState(69)
		p.Match(ELRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ILValueInnerContext is an interface to support dynamic dispatch.
type ILValueInnerContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetPrefix returns the prefix rule contexts.
	GetPrefix() INonLiteralValuePrefixContext

	// Get_valueSuffix returns the _valueSuffix rule contexts.
	Get_valueSuffix() IValueSuffixContext

	// SetPrefix sets the prefix rule contexts.
	SetPrefix(INonLiteralValuePrefixContext)

	// Set_valueSuffix sets the _valueSuffix rule contexts.
	Set_valueSuffix(IValueSuffixContext)

	// GetSuffixes returns the suffixes rule context list.
	GetSuffixes() []IValueSuffixContext

	// SetSuffixes sets the suffixes rule context list.
	SetSuffixes([]IValueSuffixContext)

	// Getter signatures
	NonLiteralValuePrefix() INonLiteralValuePrefixContext
	AllValueSuffix() []IValueSuffixContext
	ValueSuffix(i int) IValueSuffixContext

	// IsLValueInnerContext differentiates from other interfaces.
	IsLValueInnerContext()
}

type LValueInnerContext struct {
	antlr.BaseParserRuleContext
	parser       antlr.Parser
	prefix       INonLiteralValuePrefixContext
	_valueSuffix IValueSuffixContext
	suffixes     []IValueSuffixContext
}

func NewEmptyLValueInnerContext() *LValueInnerContext {
	var p = new(LValueInnerContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_lValueInner
	return p
}

func InitEmptyLValueInnerContext(p *LValueInnerContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_lValueInner
}

func (*LValueInnerContext) IsLValueInnerContext() {}

func NewLValueInnerContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LValueInnerContext {
	var p = new(LValueInnerContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_lValueInner

	return p
}

func (s *LValueInnerContext) GetParser() antlr.Parser { return s.parser }

func (s *LValueInnerContext) GetPrefix() INonLiteralValuePrefixContext { return s.prefix }

func (s *LValueInnerContext) Get_valueSuffix() IValueSuffixContext { return s._valueSuffix }

func (s *LValueInnerContext) SetPrefix(v INonLiteralValuePrefixContext) { s.prefix = v }

func (s *LValueInnerContext) Set_valueSuffix(v IValueSuffixContext) { s._valueSuffix = v }

func (s *LValueInnerContext) GetSuffixes() []IValueSuffixContext { return s.suffixes }

func (s *LValueInnerContext) SetSuffixes(v []IValueSuffixContext) { s.suffixes = v }

func (s *LValueInnerContext) NonLiteralValuePrefix() INonLiteralValuePrefixContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INonLiteralValuePrefixContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INonLiteralValuePrefixContext)
}

func (s *LValueInnerContext) AllValueSuffix() []IValueSuffixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IValueSuffixContext); ok {
			len++
		}
	}

	tst := make([]IValueSuffixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IValueSuffixContext); ok {
			tst[i] = t.(IValueSuffixContext)
			i++
		}
	}

	return tst
}

func (s *LValueInnerContext) ValueSuffix(i int) IValueSuffixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IValueSuffixContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IValueSuffixContext)
}

func (s *LValueInnerContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LValueInnerContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *LValueInnerContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitLValueInner(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) LValueInner() (localctx ILValueInnerContext) {
	localctx = NewLValueInnerContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, ELRULE_lValueInner)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(71)

		var _x = p.NonLiteralValuePrefix()

		localctx.(*LValueInnerContext).prefix = _x
	}
	p.SetState(75)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == ELLBRACK || _la == ELDOT {
		{
			p.SetState(72)

			var _x = p.ValueSuffix()

			localctx.(*LValueInnerContext)._valueSuffix = _x
		}
		localctx.(*LValueInnerContext).suffixes = append(localctx.(*LValueInnerContext).suffixes, localctx.(*LValueInnerContext)._valueSuffix)

		p.SetState(77)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ILiteralExpressionContext is an interface to support dynamic dispatch.
type ILiteralExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TEXT() antlr.TerminalNode

	// IsLiteralExpressionContext differentiates from other interfaces.
	IsLiteralExpressionContext()
}

type LiteralExpressionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLiteralExpressionContext() *LiteralExpressionContext {
	var p = new(LiteralExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_literalExpression
	return p
}

func InitEmptyLiteralExpressionContext(p *LiteralExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_literalExpression
}

func (*LiteralExpressionContext) IsLiteralExpressionContext() {}

func NewLiteralExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LiteralExpressionContext {
	var p = new(LiteralExpressionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_literalExpression

	return p
}

func (s *LiteralExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *LiteralExpressionContext) TEXT() antlr.TerminalNode {
	return s.GetToken(ELTEXT, 0)
}

func (s *LiteralExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LiteralExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *LiteralExpressionContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitLiteralExpression(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) LiteralExpression() (localctx ILiteralExpressionContext) {
	localctx = NewLiteralExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, ELRULE_literalExpression)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(78)
		p.Match(ELTEXT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IExpressionContext is an interface to support dynamic dispatch.
type IExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_SEMICOLON returns the _SEMICOLON token.
	Get_SEMICOLON() antlr.Token

	// Set_SEMICOLON sets the _SEMICOLON token.
	Set_SEMICOLON(antlr.Token)

	// GetSeparators returns the separators token list.
	GetSeparators() []antlr.Token

	// SetSeparators sets the separators token list.
	SetSeparators([]antlr.Token)

	// GetFirst returns the first rule contexts.
	GetFirst() IAssignmentContext

	// Get_assignment returns the _assignment rule contexts.
	Get_assignment() IAssignmentContext

	// SetFirst sets the first rule contexts.
	SetFirst(IAssignmentContext)

	// Set_assignment sets the _assignment rule contexts.
	Set_assignment(IAssignmentContext)

	// GetRest returns the rest rule context list.
	GetRest() []IAssignmentContext

	// SetRest sets the rest rule context list.
	SetRest([]IAssignmentContext)

	// Getter signatures
	AllAssignment() []IAssignmentContext
	Assignment(i int) IAssignmentContext
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode

	// IsExpressionContext differentiates from other interfaces.
	IsExpressionContext()
}

type ExpressionContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	first       IAssignmentContext
	_SEMICOLON  antlr.Token
	separators  []antlr.Token
	_assignment IAssignmentContext
	rest        []IAssignmentContext
}

func NewEmptyExpressionContext() *ExpressionContext {
	var p = new(ExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_expression
	return p
}

func InitEmptyExpressionContext(p *ExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_expression
}

func (*ExpressionContext) IsExpressionContext() {}

func NewExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionContext {
	var p = new(ExpressionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_expression

	return p
}

func (s *ExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionContext) Get_SEMICOLON() antlr.Token { return s._SEMICOLON }

func (s *ExpressionContext) Set_SEMICOLON(v antlr.Token) { s._SEMICOLON = v }

func (s *ExpressionContext) GetSeparators() []antlr.Token { return s.separators }

func (s *ExpressionContext) SetSeparators(v []antlr.Token) { s.separators = v }

func (s *ExpressionContext) GetFirst() IAssignmentContext { return s.first }

func (s *ExpressionContext) Get_assignment() IAssignmentContext { return s._assignment }

func (s *ExpressionContext) SetFirst(v IAssignmentContext) { s.first = v }

func (s *ExpressionContext) Set_assignment(v IAssignmentContext) { s._assignment = v }

func (s *ExpressionContext) GetRest() []IAssignmentContext { return s.rest }

func (s *ExpressionContext) SetRest(v []IAssignmentContext) { s.rest = v }

func (s *ExpressionContext) AllAssignment() []IAssignmentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAssignmentContext); ok {
			len++
		}
	}

	tst := make([]IAssignmentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAssignmentContext); ok {
			tst[i] = t.(IAssignmentContext)
			i++
		}
	}

	return tst
}

func (s *ExpressionContext) Assignment(i int) IAssignmentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAssignmentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAssignmentContext)
}

func (s *ExpressionContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(ELSEMICOLON)
}

func (s *ExpressionContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(ELSEMICOLON, i)
}

func (s *ExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ExpressionContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitExpression(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) Expression() (localctx IExpressionContext) {
	localctx = NewExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, ELRULE_expression)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(80)

		var _x = p.Assignment()

		localctx.(*ExpressionContext).first = _x
	}
	p.SetState(85)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == ELSEMICOLON {
		{
			p.SetState(81)

			var _m = p.Match(ELSEMICOLON)

			localctx.(*ExpressionContext)._SEMICOLON = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*ExpressionContext).separators = append(localctx.(*ExpressionContext).separators, localctx.(*ExpressionContext)._SEMICOLON)
		{
			p.SetState(82)

			var _x = p.Assignment()

			localctx.(*ExpressionContext)._assignment = _x
		}
		localctx.(*ExpressionContext).rest = append(localctx.(*ExpressionContext).rest, localctx.(*ExpressionContext)._assignment)

		p.SetState(87)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IAssignmentContext is an interface to support dynamic dispatch.
type IAssignmentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOp returns the op token.
	GetOp() antlr.Token

	// SetOp sets the op token.
	SetOp(antlr.Token)

	// GetLambda returns the lambda rule contexts.
	GetLambda() ILambdaExpressionContext

	// GetLeft returns the left rule contexts.
	GetLeft() IConditionalContext

	// GetRight returns the right rule contexts.
	GetRight() IAssignmentContext

	// SetLambda sets the lambda rule contexts.
	SetLambda(ILambdaExpressionContext)

	// SetLeft sets the left rule contexts.
	SetLeft(IConditionalContext)

	// SetRight sets the right rule contexts.
	SetRight(IAssignmentContext)

	// Getter signatures
	LambdaExpression() ILambdaExpressionContext
	Conditional() IConditionalContext
	ASSIGN() antlr.TerminalNode
	Assignment() IAssignmentContext

	// IsAssignmentContext differentiates from other interfaces.
	IsAssignmentContext()
}

type AssignmentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	lambda ILambdaExpressionContext
	left   IConditionalContext
	op     antlr.Token
	right  IAssignmentContext
}

func NewEmptyAssignmentContext() *AssignmentContext {
	var p = new(AssignmentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_assignment
	return p
}

func InitEmptyAssignmentContext(p *AssignmentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_assignment
}

func (*AssignmentContext) IsAssignmentContext() {}

func NewAssignmentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AssignmentContext {
	var p = new(AssignmentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_assignment

	return p
}

func (s *AssignmentContext) GetParser() antlr.Parser { return s.parser }

func (s *AssignmentContext) GetOp() antlr.Token { return s.op }

func (s *AssignmentContext) SetOp(v antlr.Token) { s.op = v }

func (s *AssignmentContext) GetLambda() ILambdaExpressionContext { return s.lambda }

func (s *AssignmentContext) GetLeft() IConditionalContext { return s.left }

func (s *AssignmentContext) GetRight() IAssignmentContext { return s.right }

func (s *AssignmentContext) SetLambda(v ILambdaExpressionContext) { s.lambda = v }

func (s *AssignmentContext) SetLeft(v IConditionalContext) { s.left = v }

func (s *AssignmentContext) SetRight(v IAssignmentContext) { s.right = v }

func (s *AssignmentContext) LambdaExpression() ILambdaExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILambdaExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILambdaExpressionContext)
}

func (s *AssignmentContext) Conditional() IConditionalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionalContext)
}

func (s *AssignmentContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(ELASSIGN, 0)
}

func (s *AssignmentContext) Assignment() IAssignmentContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAssignmentContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAssignmentContext)
}

func (s *AssignmentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AssignmentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *AssignmentContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitAssignment(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) Assignment() (localctx IAssignmentContext) {
	localctx = NewAssignmentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, ELRULE_assignment)
	var _la int

	p.SetState(94)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 6, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(88)

			var _x = p.LambdaExpression()

			localctx.(*AssignmentContext).lambda = _x
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(89)

			var _x = p.Conditional()

			localctx.(*AssignmentContext).left = _x
		}
		p.SetState(92)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == ELASSIGN {
			{
				p.SetState(90)

				var _m = p.Match(ELASSIGN)

				localctx.(*AssignmentContext).op = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(91)

				var _x = p.Assignment()

				localctx.(*AssignmentContext).right = _x
			}

		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ILambdaExpressionContext is an interface to support dynamic dispatch.
type ILambdaExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_IDENTIFIER returns the _IDENTIFIER token.
	Get_IDENTIFIER() antlr.Token

	// GetOp returns the op token.
	GetOp() antlr.Token

	// Set_IDENTIFIER sets the _IDENTIFIER token.
	Set_IDENTIFIER(antlr.Token)

	// SetOp sets the op token.
	SetOp(antlr.Token)

	// GetParams returns the params token list.
	GetParams() []antlr.Token

	// SetParams sets the params token list.
	SetParams([]antlr.Token)

	// GetLambda returns the lambda rule contexts.
	GetLambda() ILambdaExpressionContext

	// GetBody returns the body rule contexts.
	GetBody() IConditionalContext

	// SetLambda sets the lambda rule contexts.
	SetLambda(ILambdaExpressionContext)

	// SetBody sets the body rule contexts.
	SetBody(IConditionalContext)

	// Getter signatures
	ARROW() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllIDENTIFIER() []antlr.TerminalNode
	IDENTIFIER(i int) antlr.TerminalNode
	LambdaExpression() ILambdaExpressionContext
	Conditional() IConditionalContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsLambdaExpressionContext differentiates from other interfaces.
	IsLambdaExpressionContext()
}

type LambdaExpressionContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	_IDENTIFIER antlr.Token
	params      []antlr.Token
	op          antlr.Token
	lambda      ILambdaExpressionContext
	body        IConditionalContext
}

func NewEmptyLambdaExpressionContext() *LambdaExpressionContext {
	var p = new(LambdaExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_lambdaExpression
	return p
}

func InitEmptyLambdaExpressionContext(p *LambdaExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_lambdaExpression
}

func (*LambdaExpressionContext) IsLambdaExpressionContext() {}

func NewLambdaExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LambdaExpressionContext {
	var p = new(LambdaExpressionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_lambdaExpression

	return p
}

func (s *LambdaExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *LambdaExpressionContext) Get_IDENTIFIER() antlr.Token { return s._IDENTIFIER }

func (s *LambdaExpressionContext) GetOp() antlr.Token { return s.op }

func (s *LambdaExpressionContext) Set_IDENTIFIER(v antlr.Token) { s._IDENTIFIER = v }

func (s *LambdaExpressionContext) SetOp(v antlr.Token) { s.op = v }

func (s *LambdaExpressionContext) GetParams() []antlr.Token { return s.params }

func (s *LambdaExpressionContext) SetParams(v []antlr.Token) { s.params = v }

func (s *LambdaExpressionContext) GetLambda() ILambdaExpressionContext { return s.lambda }

func (s *LambdaExpressionContext) GetBody() IConditionalContext { return s.body }

func (s *LambdaExpressionContext) SetLambda(v ILambdaExpressionContext) { s.lambda = v }

func (s *LambdaExpressionContext) SetBody(v IConditionalContext) { s.body = v }

func (s *LambdaExpressionContext) ARROW() antlr.TerminalNode {
	return s.GetToken(ELARROW, 0)
}

func (s *LambdaExpressionContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(ELLPAREN, 0)
}

func (s *LambdaExpressionContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(ELRPAREN, 0)
}

func (s *LambdaExpressionContext) AllIDENTIFIER() []antlr.TerminalNode {
	return s.GetTokens(ELIDENTIFIER)
}

func (s *LambdaExpressionContext) IDENTIFIER(i int) antlr.TerminalNode {
	return s.GetToken(ELIDENTIFIER, i)
}

func (s *LambdaExpressionContext) LambdaExpression() ILambdaExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILambdaExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILambdaExpressionContext)
}

func (s *LambdaExpressionContext) Conditional() IConditionalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionalContext)
}

func (s *LambdaExpressionContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(ELCOMMA)
}

func (s *LambdaExpressionContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(ELCOMMA, i)
}

func (s *LambdaExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LambdaExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *LambdaExpressionContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitLambdaExpression(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) LambdaExpression() (localctx ILambdaExpressionContext) {
	localctx = NewLambdaExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, ELRULE_lambdaExpression)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(109)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case ELIDENTIFIER:
		{
			p.SetState(96)

			var _m = p.Match(ELIDENTIFIER)

			localctx.(*LambdaExpressionContext)._IDENTIFIER = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*LambdaExpressionContext).params = append(localctx.(*LambdaExpressionContext).params, localctx.(*LambdaExpressionContext)._IDENTIFIER)

	case ELLPAREN:
		{
			p.SetState(97)
			p.Match(ELLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(106)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == ELIDENTIFIER {
			{
				p.SetState(98)

				var _m = p.Match(ELIDENTIFIER)

				localctx.(*LambdaExpressionContext)._IDENTIFIER = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*LambdaExpressionContext).params = append(localctx.(*LambdaExpressionContext).params, localctx.(*LambdaExpressionContext)._IDENTIFIER)
			p.SetState(103)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == ELCOMMA {
				{
					p.SetState(99)
					p.Match(ELCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(100)

					var _m = p.Match(ELIDENTIFIER)

					localctx.(*LambdaExpressionContext)._IDENTIFIER = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				localctx.(*LambdaExpressionContext).params = append(localctx.(*LambdaExpressionContext).params, localctx.(*LambdaExpressionContext)._IDENTIFIER)

				p.SetState(105)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(108)
			p.Match(ELRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(111)

		var _m = p.Match(ELARROW)

		localctx.(*LambdaExpressionContext).op = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(114)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 10, p.GetParserRuleContext()) {
	case 1:
		{
			p.SetState(112)

			var _x = p.LambdaExpression()

			localctx.(*LambdaExpressionContext).lambda = _x
		}

	case 2:
		{
			p.SetState(113)

			var _x = p.Conditional()

			localctx.(*LambdaExpressionContext).body = _x
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IConditionalContext is an interface to support dynamic dispatch.
type IConditionalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFirst returns the first rule contexts.
	GetFirst() IExpression1Context

	// Get_expressionRest returns the _expressionRest rule contexts.
	Get_expressionRest() IExpressionRestContext

	// SetFirst sets the first rule contexts.
	SetFirst(IExpression1Context)

	// Set_expressionRest sets the _expressionRest rule contexts.
	Set_expressionRest(IExpressionRestContext)

	// GetRest returns the rest rule context list.
	GetRest() []IExpressionRestContext

	// SetRest sets the rest rule context list.
	SetRest([]IExpressionRestContext)

	// Getter signatures
	Expression1() IExpression1Context
	AllExpressionRest() []IExpressionRestContext
	ExpressionRest(i int) IExpressionRestContext

	// IsConditionalContext differentiates from other interfaces.
	IsConditionalContext()
}

type ConditionalContext struct {
	antlr.BaseParserRuleContext
	parser          antlr.Parser
	first           IExpression1Context
	_expressionRest IExpressionRestContext
	rest            []IExpressionRestContext
}

func NewEmptyConditionalContext() *ConditionalContext {
	var p = new(ConditionalContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_conditional
	return p
}

func InitEmptyConditionalContext(p *ConditionalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_conditional
}

func (*ConditionalContext) IsConditionalContext() {}

func NewConditionalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConditionalContext {
	var p = new(ConditionalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_conditional

	return p
}

func (s *ConditionalContext) GetParser() antlr.Parser { return s.parser }

func (s *ConditionalContext) GetFirst() IExpression1Context { return s.first }

func (s *ConditionalContext) Get_expressionRest() IExpressionRestContext { return s._expressionRest }

func (s *ConditionalContext) SetFirst(v IExpression1Context) { s.first = v }

func (s *ConditionalContext) Set_expressionRest(v IExpressionRestContext) { s._expressionRest = v }

func (s *ConditionalContext) GetRest() []IExpressionRestContext { return s.rest }

func (s *ConditionalContext) SetRest(v []IExpressionRestContext) { s.rest = v }

func (s *ConditionalContext) Expression1() IExpression1Context {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpression1Context); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpression1Context)
}

func (s *ConditionalContext) AllExpressionRest() []IExpressionRestContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionRestContext); ok {
			len++
		}
	}

	tst := make([]IExpressionRestContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionRestContext); ok {
			tst[i] = t.(IExpressionRestContext)
			i++
		}
	}

	return tst
}

func (s *ConditionalContext) ExpressionRest(i int) IExpressionRestContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionRestContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionRestContext)
}

func (s *ConditionalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConditionalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ConditionalContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitConditional(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) Conditional() (localctx IConditionalContext) {
	localctx = NewConditionalContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, ELRULE_conditional)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(116)

		var _x = p.expression1(0)

		localctx.(*ConditionalContext).first = _x
	}
	p.SetState(120)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == ELQUESTION {
		{
			p.SetState(117)

			var _x = p.ExpressionRest()

			localctx.(*ConditionalContext)._expressionRest = _x
		}
		localctx.(*ConditionalContext).rest = append(localctx.(*ConditionalContext).rest, localctx.(*ConditionalContext)._expressionRest)

		p.SetState(122)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IExpressionRestContext is an interface to support dynamic dispatch.
type IExpressionRestContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOp returns the op token.
	GetOp() antlr.Token

	// SetOp sets the op token.
	SetOp(antlr.Token)

	// GetThen returns the then rule contexts.
	GetThen() IConditionalContext

	// GetNext returns the next rule contexts.
	GetNext() IExpression1Context

	// SetThen sets the then rule contexts.
	SetThen(IConditionalContext)

	// SetNext sets the next rule contexts.
	SetNext(IExpression1Context)

	// Getter signatures
	AllQUESTION() []antlr.TerminalNode
	QUESTION(i int) antlr.TerminalNode
	Expression1() IExpression1Context
	COLON() antlr.TerminalNode
	Conditional() IConditionalContext

	// IsExpressionRestContext differentiates from other interfaces.
	IsExpressionRestContext()
}

type ExpressionRestContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	op     antlr.Token
	then   IConditionalContext
	next   IExpression1Context
}

func NewEmptyExpressionRestContext() *ExpressionRestContext {
	var p = new(ExpressionRestContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_expressionRest
	return p
}

func InitEmptyExpressionRestContext(p *ExpressionRestContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_expressionRest
}

func (*ExpressionRestContext) IsExpressionRestContext() {}

func NewExpressionRestContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionRestContext {
	var p = new(ExpressionRestContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_expressionRest

	return p
}

func (s *ExpressionRestContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionRestContext) GetOp() antlr.Token { return s.op }

func (s *ExpressionRestContext) SetOp(v antlr.Token) { s.op = v }

func (s *ExpressionRestContext) GetThen() IConditionalContext { return s.then }

func (s *ExpressionRestContext) GetNext() IExpression1Context { return s.next }

func (s *ExpressionRestContext) SetThen(v IConditionalContext) { s.then = v }

func (s *ExpressionRestContext) SetNext(v IExpression1Context) { s.next = v }

func (s *ExpressionRestContext) AllQUESTION() []antlr.TerminalNode {
	return s.GetTokens(ELQUESTION)
}

func (s *ExpressionRestContext) QUESTION(i int) antlr.TerminalNode {
	return s.GetToken(ELQUESTION, i)
}

func (s *ExpressionRestContext) Expression1() IExpression1Context {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpression1Context); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpression1Context)
}

func (s *ExpressionRestContext) COLON() antlr.TerminalNode {
	return s.GetToken(ELCOLON, 0)
}

func (s *ExpressionRestContext) Conditional() IConditionalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionalContext)
}

func (s *ExpressionRestContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionRestContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ExpressionRestContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitExpressionRest(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) ExpressionRest() (localctx IExpressionRestContext) {
	localctx = NewExpressionRestContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, ELRULE_expressionRest)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(123)
		p.Match(ELQUESTION)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(129)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case ELQUESTION:
		{
			p.SetState(124)

			var _m = p.Match(ELQUESTION)

			localctx.(*ExpressionRestContext).op = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case ELCOLON:
		{
			p.SetState(125)

			var _m = p.Match(ELCOLON)

			localctx.(*ExpressionRestContext).op = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case ELPREFIX, ELLBRACE, ELLPAREN, ELLBRACK, ELMINUS, ELNOT, ELEMPTY, ELBOOLEAN_LITERAL, ELNULL_LITERAL, ELINTEGER_LITERAL, ELFLOATING_POINT_LITERAL, ELSTRING_LITERAL, ELIDENTIFIER:
		{
			p.SetState(126)

			var _x = p.Conditional()

			localctx.(*ExpressionRestContext).then = _x
		}
		{
			p.SetState(127)
			p.Match(ELCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(131)

		var _x = p.expression1(0)

		localctx.(*ExpressionRestContext).next = _x
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IExpression1Context is an interface to support dynamic dispatch.
type IExpression1Context interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOp returns the op token.
	GetOp() antlr.Token

	// SetOp sets the op token.
	SetOp(antlr.Token)

	// GetLeft returns the left rule contexts.
	GetLeft() IExpression1Context

	// GetOperand returns the operand rule contexts.
	GetOperand() IUnaryExpressionContext

	// GetRight returns the right rule contexts.
	GetRight() IExpression1Context

	// SetLeft sets the left rule contexts.
	SetLeft(IExpression1Context)

	// SetOperand sets the operand rule contexts.
	SetOperand(IUnaryExpressionContext)

	// SetRight sets the right rule contexts.
	SetRight(IExpression1Context)

	// Getter signatures
	UnaryExpression() IUnaryExpressionContext
	AllExpression1() []IExpression1Context
	Expression1(i int) IExpression1Context
	TIMES() antlr.TerminalNode
	DIV() antlr.TerminalNode
	MOD() antlr.TerminalNode
	PLUS() antlr.TerminalNode
	MINUS() antlr.TerminalNode
	CONCAT() antlr.TerminalNode
	LT() antlr.TerminalNode
	GT() antlr.TerminalNode
	LE() antlr.TerminalNode
	GE() antlr.TerminalNode
	EQ() antlr.TerminalNode
	NE() antlr.TerminalNode
	AND() antlr.TerminalNode
	OR() antlr.TerminalNode

	// IsExpression1Context differentiates from other interfaces.
	IsExpression1Context()
}

type Expression1Context struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	left    IExpression1Context
	operand IUnaryExpressionContext
	op      antlr.Token
	right   IExpression1Context
}

func NewEmptyExpression1Context() *Expression1Context {
	var p = new(Expression1Context)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_expression1
	return p
}

func InitEmptyExpression1Context(p *Expression1Context) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_expression1
}

func (*Expression1Context) IsExpression1Context() {}

func NewExpression1Context(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *Expression1Context {
	var p = new(Expression1Context)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_expression1

	return p
}

func (s *Expression1Context) GetParser() antlr.Parser { return s.parser }

func (s *Expression1Context) GetOp() antlr.Token { return s.op }

func (s *Expression1Context) SetOp(v antlr.Token) { s.op = v }

func (s *Expression1Context) GetLeft() IExpression1Context { return s.left }

func (s *Expression1Context) GetOperand() IUnaryExpressionContext { return s.operand }

func (s *Expression1Context) GetRight() IExpression1Context { return s.right }

func (s *Expression1Context) SetLeft(v IExpression1Context) { s.left = v }

func (s *Expression1Context) SetOperand(v IUnaryExpressionContext) { s.operand = v }

func (s *Expression1Context) SetRight(v IExpression1Context) { s.right = v }

func (s *Expression1Context) UnaryExpression() IUnaryExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUnaryExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IUnaryExpressionContext)
}

func (s *Expression1Context) AllExpression1() []IExpression1Context {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpression1Context); ok {
			len++
		}
	}

	tst := make([]IExpression1Context, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpression1Context); ok {
			tst[i] = t.(IExpression1Context)
			i++
		}
	}

	return tst
}

func (s *Expression1Context) Expression1(i int) IExpression1Context {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpression1Context); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpression1Context)
}

func (s *Expression1Context) TIMES() antlr.TerminalNode {
	return s.GetToken(ELTIMES, 0)
}

func (s *Expression1Context) DIV() antlr.TerminalNode {
	return s.GetToken(ELDIV, 0)
}

func (s *Expression1Context) MOD() antlr.TerminalNode {
	return s.GetToken(ELMOD, 0)
}

func (s *Expression1Context) PLUS() antlr.TerminalNode {
	return s.GetToken(ELPLUS, 0)
}

func (s *Expression1Context) MINUS() antlr.TerminalNode {
	return s.GetToken(ELMINUS, 0)
}

func (s *Expression1Context) CONCAT() antlr.TerminalNode {
	return s.GetToken(ELCONCAT, 0)
}

func (s *Expression1Context) LT() antlr.TerminalNode {
	return s.GetToken(ELLT, 0)
}

func (s *Expression1Context) GT() antlr.TerminalNode {
	return s.GetToken(ELGT, 0)
}

func (s *Expression1Context) LE() antlr.TerminalNode {
	return s.GetToken(ELLE, 0)
}

func (s *Expression1Context) GE() antlr.TerminalNode {
	return s.GetToken(ELGE, 0)
}

func (s *Expression1Context) EQ() antlr.TerminalNode {
	return s.GetToken(ELEQ, 0)
}

func (s *Expression1Context) NE() antlr.TerminalNode {
	return s.GetToken(ELNE, 0)
}

func (s *Expression1Context) AND() antlr.TerminalNode {
	return s.GetToken(ELAND, 0)
}

func (s *Expression1Context) OR() antlr.TerminalNode {
	return s.GetToken(ELOR, 0)
}

func (s *Expression1Context) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *Expression1Context) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *Expression1Context) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitExpression1(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) Expression1() (localctx IExpression1Context) {
	return p.expression1(0)
}

func (p *EL) expression1(_p int) (localctx IExpression1Context) {
	var _parentctx antlr.ParserRuleContext = p.GetParserRuleContext()

	_parentState := p.GetState()
	localctx = NewExpression1Context(p, p.GetParserRuleContext(), _parentState)
	var _prevctx IExpression1Context = localctx
	var _ antlr.ParserRuleContext = _prevctx // TODO: To prevent unused variable warning.
	_startState := 22
	p.EnterRecursionRule(localctx, 22, ELRULE_expression1, _p)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(134)

		var _x = p.UnaryExpression()

		localctx.(*Expression1Context).operand = _x
	}

	p.GetParserRuleContext().SetStop(p.GetTokenStream().LT(-1))
	p.SetState(159)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 14, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			if p.GetParseListeners() != nil {
				p.TriggerExitRuleEvent()
			}
			_prevctx = localctx
			p.SetState(157)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 13, p.GetParserRuleContext()) {
			case 1:
				localctx = NewExpression1Context(p, _parentctx, _parentState)
				localctx.(*Expression1Context).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, ELRULE_expression1)
				p.SetState(136)

				if !(p.Precpred(p.GetParserRuleContext(), 7)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 7)", ""))
					goto errorExit
				}
				{
					p.SetState(137)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*Expression1Context).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&14680064) != 0) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*Expression1Context).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(138)

					var _x = p.expression1(8)

					localctx.(*Expression1Context).right = _x
				}

			case 2:
				localctx = NewExpression1Context(p, _parentctx, _parentState)
				localctx.(*Expression1Context).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, ELRULE_expression1)
				p.SetState(139)

				if !(p.Precpred(p.GetParserRuleContext(), 6)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 6)", ""))
					goto errorExit
				}
				{
					p.SetState(140)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*Expression1Context).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !(_la == ELPLUS || _la == ELMINUS) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*Expression1Context).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(141)

					var _x = p.expression1(7)

					localctx.(*Expression1Context).right = _x
				}

			case 3:
				localctx = NewExpression1Context(p, _parentctx, _parentState)
				localctx.(*Expression1Context).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, ELRULE_expression1)
				p.SetState(142)

				if !(p.Precpred(p.GetParserRuleContext(), 5)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 5)", ""))
					goto errorExit
				}
				{
					p.SetState(143)

					var _m = p.Match(ELCONCAT)

					localctx.(*Expression1Context).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(144)

					var _x = p.expression1(6)

					localctx.(*Expression1Context).right = _x
				}

			case 4:
				localctx = NewExpression1Context(p, _parentctx, _parentState)
				localctx.(*Expression1Context).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, ELRULE_expression1)
				p.SetState(145)

				if !(p.Precpred(p.GetParserRuleContext(), 4)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 4)", ""))
					goto errorExit
				}
				{
					p.SetState(146)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*Expression1Context).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&251658240) != 0) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*Expression1Context).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(147)

					var _x = p.expression1(5)

					localctx.(*Expression1Context).right = _x
				}

			case 5:
				localctx = NewExpression1Context(p, _parentctx, _parentState)
				localctx.(*Expression1Context).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, ELRULE_expression1)
				p.SetState(148)

				if !(p.Precpred(p.GetParserRuleContext(), 3)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 3)", ""))
					goto errorExit
				}
				{
					p.SetState(149)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*Expression1Context).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !(_la == ELEQ || _la == ELNE) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*Expression1Context).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(150)

					var _x = p.expression1(4)

					localctx.(*Expression1Context).right = _x
				}

			case 6:
				localctx = NewExpression1Context(p, _parentctx, _parentState)
				localctx.(*Expression1Context).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, ELRULE_expression1)
				p.SetState(151)

				if !(p.Precpred(p.GetParserRuleContext(), 2)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 2)", ""))
					goto errorExit
				}
				{
					p.SetState(152)

					var _m = p.Match(ELAND)

					localctx.(*Expression1Context).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(153)

					var _x = p.expression1(3)

					localctx.(*Expression1Context).right = _x
				}

			case 7:
				localctx = NewExpression1Context(p, _parentctx, _parentState)
				localctx.(*Expression1Context).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, ELRULE_expression1)
				p.SetState(154)

				if !(p.Precpred(p.GetParserRuleContext(), 1)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 1)", ""))
					goto errorExit
				}
				{
					p.SetState(155)

					var _m = p.Match(ELOR)

					localctx.(*Expression1Context).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(156)

					var _x = p.expression1(2)

					localctx.(*Expression1Context).right = _x
				}

			case antlr.ATNInvalidAltNumber:
				goto errorExit
			}

		}
		p.SetState(161)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 14, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.UnrollRecursionContexts(_parentctx)
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IUnaryExpressionContext is an interface to support dynamic dispatch.
type IUnaryExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOp returns the op token.
	GetOp() antlr.Token

	// SetOp sets the op token.
	SetOp(antlr.Token)

	// GetOperand returns the operand rule contexts.
	GetOperand() IUnaryExpressionContext

	// GetPlain returns the plain rule contexts.
	GetPlain() IValueContext

	// SetOperand sets the operand rule contexts.
	SetOperand(IUnaryExpressionContext)

	// SetPlain sets the plain rule contexts.
	SetPlain(IValueContext)

	// Getter signatures
	UnaryExpression() IUnaryExpressionContext
	MINUS() antlr.TerminalNode
	NOT() antlr.TerminalNode
	EMPTY() antlr.TerminalNode
	Value() IValueContext

	// IsUnaryExpressionContext differentiates from other interfaces.
	IsUnaryExpressionContext()
}

type UnaryExpressionContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	op      antlr.Token
	operand IUnaryExpressionContext
	plain   IValueContext
}

func NewEmptyUnaryExpressionContext() *UnaryExpressionContext {
	var p = new(UnaryExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_unaryExpression
	return p
}

func InitEmptyUnaryExpressionContext(p *UnaryExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_unaryExpression
}

func (*UnaryExpressionContext) IsUnaryExpressionContext() {}

func NewUnaryExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *UnaryExpressionContext {
	var p = new(UnaryExpressionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_unaryExpression

	return p
}

func (s *UnaryExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *UnaryExpressionContext) GetOp() antlr.Token { return s.op }

func (s *UnaryExpressionContext) SetOp(v antlr.Token) { s.op = v }

func (s *UnaryExpressionContext) GetOperand() IUnaryExpressionContext { return s.operand }

func (s *UnaryExpressionContext) GetPlain() IValueContext { return s.plain }

func (s *UnaryExpressionContext) SetOperand(v IUnaryExpressionContext) { s.operand = v }

func (s *UnaryExpressionContext) SetPlain(v IValueContext) { s.plain = v }

func (s *UnaryExpressionContext) UnaryExpression() IUnaryExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUnaryExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IUnaryExpressionContext)
}

func (s *UnaryExpressionContext) MINUS() antlr.TerminalNode {
	return s.GetToken(ELMINUS, 0)
}

func (s *UnaryExpressionContext) NOT() antlr.TerminalNode {
	return s.GetToken(ELNOT, 0)
}

func (s *UnaryExpressionContext) EMPTY() antlr.TerminalNode {
	return s.GetToken(ELEMPTY, 0)
}

func (s *UnaryExpressionContext) Value() IValueContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IValueContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IValueContext)
}

func (s *UnaryExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UnaryExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *UnaryExpressionContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitUnaryExpression(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) UnaryExpression() (localctx IUnaryExpressionContext) {
	localctx = NewUnaryExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, ELRULE_unaryExpression)
	var _la int

	p.SetState(165)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case ELMINUS, ELNOT, ELEMPTY:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(162)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*UnaryExpressionContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&12885950464) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*UnaryExpressionContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(163)

			var _x = p.UnaryExpression()

			localctx.(*UnaryExpressionContext).operand = _x
		}

	case ELPREFIX, ELLBRACE, ELLPAREN, ELLBRACK, ELBOOLEAN_LITERAL, ELNULL_LITERAL, ELINTEGER_LITERAL, ELFLOATING_POINT_LITERAL, ELSTRING_LITERAL, ELIDENTIFIER:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(164)

			var _x = p.Value()

			localctx.(*UnaryExpressionContext).plain = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IValueContext is an interface to support dynamic dispatch.
type IValueContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetPrefix returns the prefix rule contexts.
	GetPrefix() IValuePrefixContext

	// Get_valueSuffix returns the _valueSuffix rule contexts.
	Get_valueSuffix() IValueSuffixContext

	// SetPrefix sets the prefix rule contexts.
	SetPrefix(IValuePrefixContext)

	// Set_valueSuffix sets the _valueSuffix rule contexts.
	Set_valueSuffix(IValueSuffixContext)

	// GetSuffixes returns the suffixes rule context list.
	GetSuffixes() []IValueSuffixContext

	// SetSuffixes sets the suffixes rule context list.
	SetSuffixes([]IValueSuffixContext)

	// Getter signatures
	ValuePrefix() IValuePrefixContext
	AllValueSuffix() []IValueSuffixContext
	ValueSuffix(i int) IValueSuffixContext

	// IsValueContext differentiates from other interfaces.
	IsValueContext()
}

type ValueContext struct {
	antlr.BaseParserRuleContext
	parser       antlr.Parser
	prefix       IValuePrefixContext
	_valueSuffix IValueSuffixContext
	suffixes     []IValueSuffixContext
}

func NewEmptyValueContext() *ValueContext {
	var p = new(ValueContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_value
	return p
}

func InitEmptyValueContext(p *ValueContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_value
}

func (*ValueContext) IsValueContext() {}

func NewValueContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ValueContext {
	var p = new(ValueContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_value

	return p
}

func (s *ValueContext) GetParser() antlr.Parser { return s.parser }

func (s *ValueContext) GetPrefix() IValuePrefixContext { return s.prefix }

func (s *ValueContext) Get_valueSuffix() IValueSuffixContext { return s._valueSuffix }

func (s *ValueContext) SetPrefix(v IValuePrefixContext) { s.prefix = v }

func (s *ValueContext) Set_valueSuffix(v IValueSuffixContext) { s._valueSuffix = v }

func (s *ValueContext) GetSuffixes() []IValueSuffixContext { return s.suffixes }

func (s *ValueContext) SetSuffixes(v []IValueSuffixContext) { s.suffixes = v }

func (s *ValueContext) ValuePrefix() IValuePrefixContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IValuePrefixContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IValuePrefixContext)
}

func (s *ValueContext) AllValueSuffix() []IValueSuffixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IValueSuffixContext); ok {
			len++
		}
	}

	tst := make([]IValueSuffixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IValueSuffixContext); ok {
			tst[i] = t.(IValueSuffixContext)
			i++
		}
	}

	return tst
}

func (s *ValueContext) ValueSuffix(i int) IValueSuffixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IValueSuffixContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IValueSuffixContext)
}

func (s *ValueContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ValueContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ValueContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitValue(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) Value() (localctx IValueContext) {
	localctx = NewValueContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, ELRULE_value)
	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(167)

		var _x = p.ValuePrefix()

		localctx.(*ValueContext).prefix = _x
	}
	p.SetState(171)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 16, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(168)

				var _x = p.ValueSuffix()

				localctx.(*ValueContext)._valueSuffix = _x
			}
			localctx.(*ValueContext).suffixes = append(localctx.(*ValueContext).suffixes, localctx.(*ValueContext)._valueSuffix)

		}
		p.SetState(173)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 16, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IValuePrefixContext is an interface to support dynamic dispatch.
type IValuePrefixContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetConstant returns the constant rule contexts.
	GetConstant() ILiteralContext

	// GetOther returns the other rule contexts.
	GetOther() INonLiteralValuePrefixContext

	// SetConstant sets the constant rule contexts.
	SetConstant(ILiteralContext)

	// SetOther sets the other rule contexts.
	SetOther(INonLiteralValuePrefixContext)

	// Getter signatures
	Literal() ILiteralContext
	NonLiteralValuePrefix() INonLiteralValuePrefixContext

	// IsValuePrefixContext differentiates from other interfaces.
	IsValuePrefixContext()
}

type ValuePrefixContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	constant ILiteralContext
	other    INonLiteralValuePrefixContext
}

func NewEmptyValuePrefixContext() *ValuePrefixContext {
	var p = new(ValuePrefixContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_valuePrefix
	return p
}

func InitEmptyValuePrefixContext(p *ValuePrefixContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_valuePrefix
}

func (*ValuePrefixContext) IsValuePrefixContext() {}

func NewValuePrefixContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ValuePrefixContext {
	var p = new(ValuePrefixContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_valuePrefix

	return p
}

func (s *ValuePrefixContext) GetParser() antlr.Parser { return s.parser }

func (s *ValuePrefixContext) GetConstant() ILiteralContext { return s.constant }

func (s *ValuePrefixContext) GetOther() INonLiteralValuePrefixContext { return s.other }

func (s *ValuePrefixContext) SetConstant(v ILiteralContext) { s.constant = v }

func (s *ValuePrefixContext) SetOther(v INonLiteralValuePrefixContext) { s.other = v }

func (s *ValuePrefixContext) Literal() ILiteralContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILiteralContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILiteralContext)
}

func (s *ValuePrefixContext) NonLiteralValuePrefix() INonLiteralValuePrefixContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INonLiteralValuePrefixContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INonLiteralValuePrefixContext)
}

func (s *ValuePrefixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ValuePrefixContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ValuePrefixContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitValuePrefix(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) ValuePrefix() (localctx IValuePrefixContext) {
	localctx = NewValuePrefixContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, ELRULE_valuePrefix)
	p.SetState(176)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case ELBOOLEAN_LITERAL, ELNULL_LITERAL, ELINTEGER_LITERAL, ELFLOATING_POINT_LITERAL, ELSTRING_LITERAL:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(174)

			var _x = p.Literal()

			localctx.(*ValuePrefixContext).constant = _x
		}

	case ELPREFIX, ELLBRACE, ELLPAREN, ELLBRACK, ELIDENTIFIER:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(175)

			var _x = p.NonLiteralValuePrefix()

			localctx.(*ValuePrefixContext).other = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// INonLiteralValuePrefixContext is an interface to support dynamic dispatch.
type INonLiteralValuePrefixContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetInner returns the inner rule contexts.
	GetInner() IExpressionContext

	// Get_arguments returns the _arguments rule contexts.
	Get_arguments() IArgumentsContext

	// GetFunction returns the function rule contexts.
	GetFunction() IFunctionInvocationContext

	// GetList returns the list rule contexts.
	GetList() IListDataContext

	// GetBraces returns the braces rule contexts.
	GetBraces() IMapDataContext

	// SetInner sets the inner rule contexts.
	SetInner(IExpressionContext)

	// Set_arguments sets the _arguments rule contexts.
	Set_arguments(IArgumentsContext)

	// SetFunction sets the function rule contexts.
	SetFunction(IFunctionInvocationContext)

	// SetList sets the list rule contexts.
	SetList(IListDataContext)

	// SetBraces sets the braces rule contexts.
	SetBraces(IMapDataContext)

	// GetCalls returns the calls rule context list.
	GetCalls() []IArgumentsContext

	// SetCalls sets the calls rule context list.
	SetCalls([]IArgumentsContext)

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	Expression() IExpressionContext
	AllArguments() []IArgumentsContext
	Arguments(i int) IArgumentsContext
	FunctionInvocation() IFunctionInvocationContext
	IDENTIFIER() antlr.TerminalNode
	ListData() IListDataContext
	MapData() IMapDataContext

	// IsNonLiteralValuePrefixContext differentiates from other interfaces.
	IsNonLiteralValuePrefixContext()
}

type NonLiteralValuePrefixContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	inner      IExpressionContext
	_arguments IArgumentsContext
	calls      []IArgumentsContext
	function   IFunctionInvocationContext
	name       antlr.Token
	list       IListDataContext
	braces     IMapDataContext
}

func NewEmptyNonLiteralValuePrefixContext() *NonLiteralValuePrefixContext {
	var p = new(NonLiteralValuePrefixContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_nonLiteralValuePrefix
	return p
}

func InitEmptyNonLiteralValuePrefixContext(p *NonLiteralValuePrefixContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_nonLiteralValuePrefix
}

func (*NonLiteralValuePrefixContext) IsNonLiteralValuePrefixContext() {}

func NewNonLiteralValuePrefixContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NonLiteralValuePrefixContext {
	var p = new(NonLiteralValuePrefixContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_nonLiteralValuePrefix

	return p
}

func (s *NonLiteralValuePrefixContext) GetParser() antlr.Parser { return s.parser }

func (s *NonLiteralValuePrefixContext) GetName() antlr.Token { return s.name }

func (s *NonLiteralValuePrefixContext) SetName(v antlr.Token) { s.name = v }

func (s *NonLiteralValuePrefixContext) GetInner() IExpressionContext { return s.inner }

func (s *NonLiteralValuePrefixContext) Get_arguments() IArgumentsContext { return s._arguments }

func (s *NonLiteralValuePrefixContext) GetFunction() IFunctionInvocationContext { return s.function }

func (s *NonLiteralValuePrefixContext) GetList() IListDataContext { return s.list }

func (s *NonLiteralValuePrefixContext) GetBraces() IMapDataContext { return s.braces }

func (s *NonLiteralValuePrefixContext) SetInner(v IExpressionContext) { s.inner = v }

func (s *NonLiteralValuePrefixContext) Set_arguments(v IArgumentsContext) { s._arguments = v }

func (s *NonLiteralValuePrefixContext) SetFunction(v IFunctionInvocationContext) { s.function = v }

func (s *NonLiteralValuePrefixContext) SetList(v IListDataContext) { s.list = v }

func (s *NonLiteralValuePrefixContext) SetBraces(v IMapDataContext) { s.braces = v }

func (s *NonLiteralValuePrefixContext) GetCalls() []IArgumentsContext { return s.calls }

func (s *NonLiteralValuePrefixContext) SetCalls(v []IArgumentsContext) { s.calls = v }

func (s *NonLiteralValuePrefixContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(ELLPAREN, 0)
}

func (s *NonLiteralValuePrefixContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(ELRPAREN, 0)
}

func (s *NonLiteralValuePrefixContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *NonLiteralValuePrefixContext) AllArguments() []IArgumentsContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArgumentsContext); ok {
			len++
		}
	}

	tst := make([]IArgumentsContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArgumentsContext); ok {
			tst[i] = t.(IArgumentsContext)
			i++
		}
	}

	return tst
}

func (s *NonLiteralValuePrefixContext) Arguments(i int) IArgumentsContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *NonLiteralValuePrefixContext) FunctionInvocation() IFunctionInvocationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFunctionInvocationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFunctionInvocationContext)
}

func (s *NonLiteralValuePrefixContext) IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(ELIDENTIFIER, 0)
}

func (s *NonLiteralValuePrefixContext) ListData() IListDataContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IListDataContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IListDataContext)
}

func (s *NonLiteralValuePrefixContext) MapData() IMapDataContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMapDataContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMapDataContext)
}

func (s *NonLiteralValuePrefixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NonLiteralValuePrefixContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *NonLiteralValuePrefixContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitNonLiteralValuePrefix(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) NonLiteralValuePrefix() (localctx INonLiteralValuePrefixContext) {
	localctx = NewNonLiteralValuePrefixContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, ELRULE_nonLiteralValuePrefix)
	var _alt int

	p.SetState(191)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 19, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(178)
			p.Match(ELLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(179)

			var _x = p.Expression()

			localctx.(*NonLiteralValuePrefixContext).inner = _x
		}
		{
			p.SetState(180)
			p.Match(ELRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(184)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 18, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
		for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
			if _alt == 1 {
				{
					p.SetState(181)

					var _x = p.Arguments()

					localctx.(*NonLiteralValuePrefixContext)._arguments = _x
				}
				localctx.(*NonLiteralValuePrefixContext).calls = append(localctx.(*NonLiteralValuePrefixContext).calls, localctx.(*NonLiteralValuePrefixContext)._arguments)

			}
			p.SetState(186)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 18, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(187)

			var _x = p.FunctionInvocation()

			localctx.(*NonLiteralValuePrefixContext).function = _x
		}

	case 3:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(188)

			var _m = p.Match(ELIDENTIFIER)

			localctx.(*NonLiteralValuePrefixContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 4:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(189)

			var _x = p.ListData()

			localctx.(*NonLiteralValuePrefixContext).list = _x
		}

	case 5:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(190)

			var _x = p.MapData()

			localctx.(*NonLiteralValuePrefixContext).braces = _x
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IValueSuffixContext is an interface to support dynamic dispatch.
type IValueSuffixContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// GetEnd returns the end token.
	GetEnd() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// SetEnd sets the end token.
	SetEnd(antlr.Token)

	// GetIndex returns the index rule contexts.
	GetIndex() IExpressionContext

	// GetCall returns the call rule contexts.
	GetCall() IArgumentsContext

	// SetIndex sets the index rule contexts.
	SetIndex(IExpressionContext)

	// SetCall sets the call rule contexts.
	SetCall(IArgumentsContext)

	// Getter signatures
	DOT() antlr.TerminalNode
	LBRACK() antlr.TerminalNode
	IDENTIFIER() antlr.TerminalNode
	Expression() IExpressionContext
	RBRACK() antlr.TerminalNode
	Arguments() IArgumentsContext

	// IsValueSuffixContext differentiates from other interfaces.
	IsValueSuffixContext()
}

type ValueSuffixContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   antlr.Token
	index  IExpressionContext
	end    antlr.Token
	call   IArgumentsContext
}

func NewEmptyValueSuffixContext() *ValueSuffixContext {
	var p = new(ValueSuffixContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_valueSuffix
	return p
}

func InitEmptyValueSuffixContext(p *ValueSuffixContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_valueSuffix
}

func (*ValueSuffixContext) IsValueSuffixContext() {}

func NewValueSuffixContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ValueSuffixContext {
	var p = new(ValueSuffixContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_valueSuffix

	return p
}

func (s *ValueSuffixContext) GetParser() antlr.Parser { return s.parser }

func (s *ValueSuffixContext) GetName() antlr.Token { return s.name }

func (s *ValueSuffixContext) GetEnd() antlr.Token { return s.end }

func (s *ValueSuffixContext) SetName(v antlr.Token) { s.name = v }

func (s *ValueSuffixContext) SetEnd(v antlr.Token) { s.end = v }

func (s *ValueSuffixContext) GetIndex() IExpressionContext { return s.index }

func (s *ValueSuffixContext) GetCall() IArgumentsContext { return s.call }

func (s *ValueSuffixContext) SetIndex(v IExpressionContext) { s.index = v }

func (s *ValueSuffixContext) SetCall(v IArgumentsContext) { s.call = v }

func (s *ValueSuffixContext) DOT() antlr.TerminalNode {
	return s.GetToken(ELDOT, 0)
}

func (s *ValueSuffixContext) LBRACK() antlr.TerminalNode {
	return s.GetToken(ELLBRACK, 0)
}

func (s *ValueSuffixContext) IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(ELIDENTIFIER, 0)
}

func (s *ValueSuffixContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ValueSuffixContext) RBRACK() antlr.TerminalNode {
	return s.GetToken(ELRBRACK, 0)
}

func (s *ValueSuffixContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *ValueSuffixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ValueSuffixContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ValueSuffixContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitValueSuffix(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) ValueSuffix() (localctx IValueSuffixContext) {
	localctx = NewValueSuffixContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, ELRULE_valueSuffix)
	p.EnterOuterAlt(localctx, 1)
	p.SetState(199)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case ELDOT:
		{
			p.SetState(193)
			p.Match(ELDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(194)

			var _m = p.Match(ELIDENTIFIER)

			localctx.(*ValueSuffixContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case ELLBRACK:
		{
			p.SetState(195)
			p.Match(ELLBRACK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(196)

			var _x = p.Expression()

			localctx.(*ValueSuffixContext).index = _x
		}
		{
			p.SetState(197)

			var _m = p.Match(ELRBRACK)

			localctx.(*ValueSuffixContext).end = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(202)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 21, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(201)

			var _x = p.Arguments()

			localctx.(*ValueSuffixContext).call = _x
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IFunctionInvocationContext is an interface to support dynamic dispatch.
type IFunctionInvocationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetPrefix returns the prefix token.
	GetPrefix() antlr.Token

	// GetName returns the name token.
	GetName() antlr.Token

	// SetPrefix sets the prefix token.
	SetPrefix(antlr.Token)

	// SetName sets the name token.
	SetName(antlr.Token)

	// Get_arguments returns the _arguments rule contexts.
	Get_arguments() IArgumentsContext

	// Set_arguments sets the _arguments rule contexts.
	Set_arguments(IArgumentsContext)

	// GetCalls returns the calls rule context list.
	GetCalls() []IArgumentsContext

	// SetCalls sets the calls rule context list.
	SetCalls([]IArgumentsContext)

	// Getter signatures
	IDENTIFIER() antlr.TerminalNode
	COLON() antlr.TerminalNode
	PREFIX() antlr.TerminalNode
	AllArguments() []IArgumentsContext
	Arguments(i int) IArgumentsContext

	// IsFunctionInvocationContext differentiates from other interfaces.
	IsFunctionInvocationContext()
}

type FunctionInvocationContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	prefix     antlr.Token
	name       antlr.Token
	_arguments IArgumentsContext
	calls      []IArgumentsContext
}

func NewEmptyFunctionInvocationContext() *FunctionInvocationContext {
	var p = new(FunctionInvocationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_functionInvocation
	return p
}

func InitEmptyFunctionInvocationContext(p *FunctionInvocationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_functionInvocation
}

func (*FunctionInvocationContext) IsFunctionInvocationContext() {}

func NewFunctionInvocationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FunctionInvocationContext {
	var p = new(FunctionInvocationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_functionInvocation

	return p
}

func (s *FunctionInvocationContext) GetParser() antlr.Parser { return s.parser }

func (s *FunctionInvocationContext) GetPrefix() antlr.Token { return s.prefix }

func (s *FunctionInvocationContext) GetName() antlr.Token { return s.name }

func (s *FunctionInvocationContext) SetPrefix(v antlr.Token) { s.prefix = v }

func (s *FunctionInvocationContext) SetName(v antlr.Token) { s.name = v }

func (s *FunctionInvocationContext) Get_arguments() IArgumentsContext { return s._arguments }

func (s *FunctionInvocationContext) Set_arguments(v IArgumentsContext) { s._arguments = v }

func (s *FunctionInvocationContext) GetCalls() []IArgumentsContext { return s.calls }

func (s *FunctionInvocationContext) SetCalls(v []IArgumentsContext) { s.calls = v }

func (s *FunctionInvocationContext) IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(ELIDENTIFIER, 0)
}

func (s *FunctionInvocationContext) COLON() antlr.TerminalNode {
	return s.GetToken(ELCOLON, 0)
}

func (s *FunctionInvocationContext) PREFIX() antlr.TerminalNode {
	return s.GetToken(ELPREFIX, 0)
}

func (s *FunctionInvocationContext) AllArguments() []IArgumentsContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArgumentsContext); ok {
			len++
		}
	}

	tst := make([]IArgumentsContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArgumentsContext); ok {
			tst[i] = t.(IArgumentsContext)
			i++
		}
	}

	return tst
}

func (s *FunctionInvocationContext) Arguments(i int) IArgumentsContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *FunctionInvocationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FunctionInvocationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *FunctionInvocationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitFunctionInvocation(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) FunctionInvocation() (localctx IFunctionInvocationContext) {
	localctx = NewFunctionInvocationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, ELRULE_functionInvocation)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(206)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == ELPREFIX {
		{
			p.SetState(204)

			var _m = p.Match(ELPREFIX)

			localctx.(*FunctionInvocationContext).prefix = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(205)
			p.Match(ELCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(208)

		var _m = p.Match(ELIDENTIFIER)

		localctx.(*FunctionInvocationContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(210)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = 1
	for ok := true; ok; ok = _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		switch _alt {
		case 1:
			{
				p.SetState(209)

				var _x = p.Arguments()

				localctx.(*FunctionInvocationContext)._arguments = _x
			}
			localctx.(*FunctionInvocationContext).calls = append(localctx.(*FunctionInvocationContext).calls, localctx.(*FunctionInvocationContext)._arguments)

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(212)
		p.GetErrorHandler().Sync(p)
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 23, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IArgumentsContext is an interface to support dynamic dispatch.
type IArgumentsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_expression returns the _expression rule contexts.
	Get_expression() IExpressionContext

	// Set_expression sets the _expression rule contexts.
	Set_expression(IExpressionContext)

	// GetItems returns the items rule context list.
	GetItems() []IExpressionContext

	// SetItems sets the items rule context list.
	SetItems([]IExpressionContext)

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsArgumentsContext differentiates from other interfaces.
	IsArgumentsContext()
}

type ArgumentsContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	_expression IExpressionContext
	items       []IExpressionContext
}

func NewEmptyArgumentsContext() *ArgumentsContext {
	var p = new(ArgumentsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_arguments
	return p
}

func InitEmptyArgumentsContext(p *ArgumentsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_arguments
}

func (*ArgumentsContext) IsArgumentsContext() {}

func NewArgumentsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentsContext {
	var p = new(ArgumentsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_arguments

	return p
}

func (s *ArgumentsContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentsContext) Get_expression() IExpressionContext { return s._expression }

func (s *ArgumentsContext) Set_expression(v IExpressionContext) { s._expression = v }

func (s *ArgumentsContext) GetItems() []IExpressionContext { return s.items }

func (s *ArgumentsContext) SetItems(v []IExpressionContext) { s.items = v }

func (s *ArgumentsContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(ELLPAREN, 0)
}

func (s *ArgumentsContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(ELRPAREN, 0)
}

func (s *ArgumentsContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ArgumentsContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ArgumentsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(ELCOMMA)
}

func (s *ArgumentsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(ELCOMMA, i)
}

func (s *ArgumentsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ArgumentsContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitArguments(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) Arguments() (localctx IArgumentsContext) {
	localctx = NewArgumentsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, ELRULE_arguments)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(214)
		p.Match(ELLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(223)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2177549468322) != 0 {
		{
			p.SetState(215)

			var _x = p.Expression()

			localctx.(*ArgumentsContext)._expression = _x
		}
		localctx.(*ArgumentsContext).items = append(localctx.(*ArgumentsContext).items, localctx.(*ArgumentsContext)._expression)
		p.SetState(220)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == ELCOMMA {
			{
				p.SetState(216)
				p.Match(ELCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(217)

				var _x = p.Expression()

				localctx.(*ArgumentsContext)._expression = _x
			}
			localctx.(*ArgumentsContext).items = append(localctx.(*ArgumentsContext).items, localctx.(*ArgumentsContext)._expression)

			p.SetState(222)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(225)
		p.Match(ELRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IListDataContext is an interface to support dynamic dispatch.
type IListDataContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_expression returns the _expression rule contexts.
	Get_expression() IExpressionContext

	// Set_expression sets the _expression rule contexts.
	Set_expression(IExpressionContext)

	// GetItems returns the items rule context list.
	GetItems() []IExpressionContext

	// SetItems sets the items rule context list.
	SetItems([]IExpressionContext)

	// Getter signatures
	LBRACK() antlr.TerminalNode
	RBRACK() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsListDataContext differentiates from other interfaces.
	IsListDataContext()
}

type ListDataContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	_expression IExpressionContext
	items       []IExpressionContext
}

func NewEmptyListDataContext() *ListDataContext {
	var p = new(ListDataContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_listData
	return p
}

func InitEmptyListDataContext(p *ListDataContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_listData
}

func (*ListDataContext) IsListDataContext() {}

func NewListDataContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ListDataContext {
	var p = new(ListDataContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_listData

	return p
}

func (s *ListDataContext) GetParser() antlr.Parser { return s.parser }

func (s *ListDataContext) Get_expression() IExpressionContext { return s._expression }

func (s *ListDataContext) Set_expression(v IExpressionContext) { s._expression = v }

func (s *ListDataContext) GetItems() []IExpressionContext { return s.items }

func (s *ListDataContext) SetItems(v []IExpressionContext) { s.items = v }

func (s *ListDataContext) LBRACK() antlr.TerminalNode {
	return s.GetToken(ELLBRACK, 0)
}

func (s *ListDataContext) RBRACK() antlr.TerminalNode {
	return s.GetToken(ELRBRACK, 0)
}

func (s *ListDataContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ListDataContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ListDataContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(ELCOMMA)
}

func (s *ListDataContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(ELCOMMA, i)
}

func (s *ListDataContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ListDataContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ListDataContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitListData(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) ListData() (localctx IListDataContext) {
	localctx = NewListDataContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, ELRULE_listData)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(227)
		p.Match(ELLBRACK)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(236)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2177549468322) != 0 {
		{
			p.SetState(228)

			var _x = p.Expression()

			localctx.(*ListDataContext)._expression = _x
		}
		localctx.(*ListDataContext).items = append(localctx.(*ListDataContext).items, localctx.(*ListDataContext)._expression)
		p.SetState(233)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == ELCOMMA {
			{
				p.SetState(229)
				p.Match(ELCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(230)

				var _x = p.Expression()

				localctx.(*ListDataContext)._expression = _x
			}
			localctx.(*ListDataContext).items = append(localctx.(*ListDataContext).items, localctx.(*ListDataContext)._expression)

			p.SetState(235)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(238)
		p.Match(ELRBRACK)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IMapDataContext is an interface to support dynamic dispatch.
type IMapDataContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_mapEntry returns the _mapEntry rule contexts.
	Get_mapEntry() IMapEntryContext

	// Set_mapEntry sets the _mapEntry rule contexts.
	Set_mapEntry(IMapEntryContext)

	// GetEntries returns the entries rule context list.
	GetEntries() []IMapEntryContext

	// SetEntries sets the entries rule context list.
	SetEntries([]IMapEntryContext)

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllMapEntry() []IMapEntryContext
	MapEntry(i int) IMapEntryContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsMapDataContext differentiates from other interfaces.
	IsMapDataContext()
}

type MapDataContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	_mapEntry IMapEntryContext
	entries   []IMapEntryContext
}

func NewEmptyMapDataContext() *MapDataContext {
	var p = new(MapDataContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_mapData
	return p
}

func InitEmptyMapDataContext(p *MapDataContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_mapData
}

func (*MapDataContext) IsMapDataContext() {}

func NewMapDataContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MapDataContext {
	var p = new(MapDataContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_mapData

	return p
}

func (s *MapDataContext) GetParser() antlr.Parser { return s.parser }

func (s *MapDataContext) Get_mapEntry() IMapEntryContext { return s._mapEntry }

func (s *MapDataContext) Set_mapEntry(v IMapEntryContext) { s._mapEntry = v }

func (s *MapDataContext) GetEntries() []IMapEntryContext { return s.entries }

func (s *MapDataContext) SetEntries(v []IMapEntryContext) { s.entries = v }

func (s *MapDataContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(ELLBRACE, 0)
}

func (s *MapDataContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(ELRBRACE, 0)
}

func (s *MapDataContext) AllMapEntry() []IMapEntryContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IMapEntryContext); ok {
			len++
		}
	}

	tst := make([]IMapEntryContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IMapEntryContext); ok {
			tst[i] = t.(IMapEntryContext)
			i++
		}
	}

	return tst
}

func (s *MapDataContext) MapEntry(i int) IMapEntryContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMapEntryContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMapEntryContext)
}

func (s *MapDataContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(ELCOMMA)
}

func (s *MapDataContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(ELCOMMA, i)
}

func (s *MapDataContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MapDataContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *MapDataContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitMapData(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) MapData() (localctx IMapDataContext) {
	localctx = NewMapDataContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, ELRULE_mapData)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(240)
		p.Match(ELLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(249)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2177549468322) != 0 {
		{
			p.SetState(241)

			var _x = p.MapEntry()

			localctx.(*MapDataContext)._mapEntry = _x
		}
		localctx.(*MapDataContext).entries = append(localctx.(*MapDataContext).entries, localctx.(*MapDataContext)._mapEntry)
		p.SetState(246)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == ELCOMMA {
			{
				p.SetState(242)
				p.Match(ELCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(243)

				var _x = p.MapEntry()

				localctx.(*MapDataContext)._mapEntry = _x
			}
			localctx.(*MapDataContext).entries = append(localctx.(*MapDataContext).entries, localctx.(*MapDataContext)._mapEntry)

			p.SetState(248)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(251)
		p.Match(ELRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IMapEntryContext is an interface to support dynamic dispatch.
type IMapEntryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetKey returns the key rule contexts.
	GetKey() IExpressionContext

	// GetItem returns the item rule contexts.
	GetItem() IExpressionContext

	// SetKey sets the key rule contexts.
	SetKey(IExpressionContext)

	// SetItem sets the item rule contexts.
	SetItem(IExpressionContext)

	// Getter signatures
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	COLON() antlr.TerminalNode

	// IsMapEntryContext differentiates from other interfaces.
	IsMapEntryContext()
}

type MapEntryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	key    IExpressionContext
	item   IExpressionContext
}

func NewEmptyMapEntryContext() *MapEntryContext {
	var p = new(MapEntryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_mapEntry
	return p
}

func InitEmptyMapEntryContext(p *MapEntryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_mapEntry
}

func (*MapEntryContext) IsMapEntryContext() {}

func NewMapEntryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MapEntryContext {
	var p = new(MapEntryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_mapEntry

	return p
}

func (s *MapEntryContext) GetParser() antlr.Parser { return s.parser }

func (s *MapEntryContext) GetKey() IExpressionContext { return s.key }

func (s *MapEntryContext) GetItem() IExpressionContext { return s.item }

func (s *MapEntryContext) SetKey(v IExpressionContext) { s.key = v }

func (s *MapEntryContext) SetItem(v IExpressionContext) { s.item = v }

func (s *MapEntryContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *MapEntryContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *MapEntryContext) COLON() antlr.TerminalNode {
	return s.GetToken(ELCOLON, 0)
}

func (s *MapEntryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MapEntryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *MapEntryContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitMapEntry(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) MapEntry() (localctx IMapEntryContext) {
	localctx = NewMapEntryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, ELRULE_mapEntry)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(253)

		var _x = p.Expression()

		localctx.(*MapEntryContext).key = _x
	}
	p.SetState(256)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == ELCOLON {
		{
			p.SetState(254)
			p.Match(ELCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(255)

			var _x = p.Expression()

			localctx.(*MapEntryContext).item = _x
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ILiteralContext is an interface to support dynamic dispatch.
type ILiteralContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	BOOLEAN_LITERAL() antlr.TerminalNode
	INTEGER_LITERAL() antlr.TerminalNode
	FLOATING_POINT_LITERAL() antlr.TerminalNode
	STRING_LITERAL() antlr.TerminalNode
	NULL_LITERAL() antlr.TerminalNode

	// IsLiteralContext differentiates from other interfaces.
	IsLiteralContext()
}

type LiteralContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLiteralContext() *LiteralContext {
	var p = new(LiteralContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_literal
	return p
}

func InitEmptyLiteralContext(p *LiteralContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ELRULE_literal
}

func (*LiteralContext) IsLiteralContext() {}

func NewLiteralContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LiteralContext {
	var p = new(LiteralContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ELRULE_literal

	return p
}

func (s *LiteralContext) GetParser() antlr.Parser { return s.parser }

func (s *LiteralContext) BOOLEAN_LITERAL() antlr.TerminalNode {
	return s.GetToken(ELBOOLEAN_LITERAL, 0)
}

func (s *LiteralContext) INTEGER_LITERAL() antlr.TerminalNode {
	return s.GetToken(ELINTEGER_LITERAL, 0)
}

func (s *LiteralContext) FLOATING_POINT_LITERAL() antlr.TerminalNode {
	return s.GetToken(ELFLOATING_POINT_LITERAL, 0)
}

func (s *LiteralContext) STRING_LITERAL() antlr.TerminalNode {
	return s.GetToken(ELSTRING_LITERAL, 0)
}

func (s *LiteralContext) NULL_LITERAL() antlr.TerminalNode {
	return s.GetToken(ELNULL_LITERAL, 0)
}

func (s *LiteralContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LiteralContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *LiteralContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ELVisitor:
		return t.VisitLiteral(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *EL) Literal() (localctx ILiteralContext) {
	localctx = NewLiteralContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, ELRULE_literal)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(258)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1065151889408) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

func (p *EL) Sempred(localctx antlr.RuleContext, ruleIndex, predIndex int) bool {
	switch ruleIndex {
	case 11:
		var t *Expression1Context = nil
		if localctx != nil {
			t = localctx.(*Expression1Context)
		}
		return p.Expression1_Sempred(t, predIndex)

	default:
		panic("No predicate with index: " + fmt.Sprint(ruleIndex))
	}
}

func (p *EL) Expression1_Sempred(localctx antlr.RuleContext, predIndex int) bool {
	switch predIndex {
	case 0:
		return p.Precpred(p.GetParserRuleContext(), 7)

	case 1:
		return p.Precpred(p.GetParserRuleContext(), 6)

	case 2:
		return p.Precpred(p.GetParserRuleContext(), 5)

	case 3:
		return p.Precpred(p.GetParserRuleContext(), 4)

	case 4:
		return p.Precpred(p.GetParserRuleContext(), 3)

	case 5:
		return p.Precpred(p.GetParserRuleContext(), 2)

	case 6:
		return p.Precpred(p.GetParserRuleContext(), 1)

	default:
		panic("No predicate with index: " + fmt.Sprint(predIndex))
	}
}
