package flowable

import (
	"cmp"

	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/diag"
)

var caseFunctions = bpm.Functions{
	"cmmn:isPlanItemCompleted": aboutItem(isPlanItemCompleted),
	"cmmn:isStageCompletable":  aboutItem(isStageCompletable),
}

// aboutItem returns a function whose argument is planItemInstance unless one is given.
func aboutItem(test func(r bpm.Run, item any) (bool, error)) bpm.Overloads {
	return bpm.Overloads{
		func(r bpm.Run) (bool, error) {
			item, err := currentItem(r)
			if err != nil {
				return false, err
			}
			return test(r, item)
		},
		func(r bpm.Run, item any) (_ bool, err error) {
			if scope, ok := item.(bpm.Scope); ok {
				if item, err = scope.State(); err != nil {
					return false, err
				}
			}
			return test(r, item)
		},
	}
}

func isPlanItemCompleted(r bpm.Run, item any) (bool, error) {
	definition, err := field(r, item, "planItemDefinitionId")
	if definition == "" || err != nil {
		return false, cmp.Or(err, bpm.Missing("planItemInstance.planItemDefinitionId"))
	}
	found, err := allPlanItems(r)
	if err == nil {
		found, err = found.where(r, "planItemDefinitionId", true, definition)
	}
	if err == nil {
		found, err = found.where(r, "state", true, "completed")
	}
	return len(found.items) > 0, err
}

// isStageCompletable reads completable from the item if that is a stage, or else from what it is in.
func isStageCompletable(r bpm.Run, item any) (bool, error) {
	isStage, err := field(r, item, "stage")
	if err != nil {
		return false, err
	}
	stage, err := field(r, item, "stageInstanceId")
	path := "planItemInstance"
	switch {
	case err != nil || isStage == "true":
	case stage == "":
		path = caseInstance.Name
		item, err = r.Given(path)
	default:
		var found planItems
		if found, err = allPlanItems(r); err == nil {
			found, err = found.where(r, "id", true, stage)
		}
		if item, path = nil, "the stage "+diag.Quote(stage)+" in planItemInstances"; len(found.items) > 0 {
			item = found.items[0]
		}
	}
	if err != nil {
		return false, err
	}
	completable, err := field(r, item, "completable")
	if completable == "" && err == nil {
		err = bpm.Missing("completable of " + path)
	}
	return completable == "true", err
}
