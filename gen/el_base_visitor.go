// Code generated from grammar/EL.g4 by ANTLR 4.13.1. DO NOT EDIT.

package gen // EL
import "github.com/antlr4-go/antlr/v4"

type BaseELVisitor struct {
	*antlr.BaseParseTreeVisitor
}

func (v *BaseELVisitor) VisitRValue(ctx *RValueContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitRValueComponent(ctx *RValueComponentContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitMethodExpression(ctx *MethodExpressionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitLValue(ctx *LValueContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitLValueInner(ctx *LValueInnerContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitLiteralExpression(ctx *LiteralExpressionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitExpression(ctx *ExpressionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitAssignment(ctx *AssignmentContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitLambdaExpression(ctx *LambdaExpressionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitConditional(ctx *ConditionalContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitExpressionRest(ctx *ExpressionRestContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitExpression1(ctx *Expression1Context) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitUnaryExpression(ctx *UnaryExpressionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitValue(ctx *ValueContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitValuePrefix(ctx *ValuePrefixContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitNonLiteralValuePrefix(ctx *NonLiteralValuePrefixContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitValueSuffix(ctx *ValueSuffixContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitFunctionInvocation(ctx *FunctionInvocationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitArguments(ctx *ArgumentsContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitListData(ctx *ListDataContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitMapData(ctx *MapDataContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitMapEntry(ctx *MapEntryContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseELVisitor) VisitLiteral(ctx *LiteralContext) interface{} {
	return v.VisitChildren(ctx)
}
