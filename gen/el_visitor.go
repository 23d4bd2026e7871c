// Code generated from grammar/EL.g4 by ANTLR 4.13.1. DO NOT EDIT.

package gen // EL
import "github.com/antlr4-go/antlr/v4"

// A complete Visitor for a parse tree produced by EL.
type ELVisitor interface {
	antlr.ParseTreeVisitor

	// Visit a parse tree produced by EL#rValue.
	VisitRValue(ctx *RValueContext) interface{}

	// Visit a parse tree produced by EL#rValueComponent.
	VisitRValueComponent(ctx *RValueComponentContext) interface{}

	// Visit a parse tree produced by EL#methodExpression.
	VisitMethodExpression(ctx *MethodExpressionContext) interface{}

	// Visit a parse tree produced by EL#lValue.
	VisitLValue(ctx *LValueContext) interface{}

	// Visit a parse tree produced by EL#lValueInner.
	VisitLValueInner(ctx *LValueInnerContext) interface{}

	// Visit a parse tree produced by EL#literalExpression.
	VisitLiteralExpression(ctx *LiteralExpressionContext) interface{}

	// Visit a parse tree produced by EL#expression.
	VisitExpression(ctx *ExpressionContext) interface{}

	// Visit a parse tree produced by EL#assignment.
	VisitAssignment(ctx *AssignmentContext) interface{}

	// Visit a parse tree produced by EL#lambdaExpression.
	VisitLambdaExpression(ctx *LambdaExpressionContext) interface{}

	// Visit a parse tree produced by EL#conditional.
	VisitConditional(ctx *ConditionalContext) interface{}

	// Visit a parse tree produced by EL#expressionRest.
	VisitExpressionRest(ctx *ExpressionRestContext) interface{}

	// Visit a parse tree produced by EL#expression1.
	VisitExpression1(ctx *Expression1Context) interface{}

	// Visit a parse tree produced by EL#unaryExpression.
	VisitUnaryExpression(ctx *UnaryExpressionContext) interface{}

	// Visit a parse tree produced by EL#value.
	VisitValue(ctx *ValueContext) interface{}

	// Visit a parse tree produced by EL#valuePrefix.
	VisitValuePrefix(ctx *ValuePrefixContext) interface{}

	// Visit a parse tree produced by EL#nonLiteralValuePrefix.
	VisitNonLiteralValuePrefix(ctx *NonLiteralValuePrefixContext) interface{}

	// Visit a parse tree produced by EL#valueSuffix.
	VisitValueSuffix(ctx *ValueSuffixContext) interface{}

	// Visit a parse tree produced by EL#functionInvocation.
	VisitFunctionInvocation(ctx *FunctionInvocationContext) interface{}

	// Visit a parse tree produced by EL#arguments.
	VisitArguments(ctx *ArgumentsContext) interface{}

	// Visit a parse tree produced by EL#listData.
	VisitListData(ctx *ListDataContext) interface{}

	// Visit a parse tree produced by EL#mapData.
	VisitMapData(ctx *MapDataContext) interface{}

	// Visit a parse tree produced by EL#mapEntry.
	VisitMapEntry(ctx *MapEntryContext) interface{}

	// Visit a parse tree produced by EL#literal.
	VisitLiteral(ctx *LiteralContext) interface{}
}
