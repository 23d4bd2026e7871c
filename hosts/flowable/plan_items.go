package flowable

import (
	"slices"

	"github.com/unified-el/el"
	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

// planItems is the object planItemInstances: some of the maps or beans in the variable of that name.
type planItems struct{ items []any }

func allPlanItems(r bpm.Run) (all planItems, err error) {
	given, err := r.Given("planItemInstances")
	if err != nil {
		return all, err
	}
	if !value.Of(given).Kind().IsCollection() {
		return all, bpm.Missing("planItemInstances")
	}
	err = r.Each(value.Of(given), func(item value.Value) error { all.items = append(all.items, item.Box()); return r.Step(1) })
	return all, err
}

// field returns a property of a plan item as text, which is empty if it has none.
func field(r bpm.Run, item any, name string) (string, error) {
	v, _, err := r.Property(item, name)
	if err != nil {
		return "", err
	}
	return coerce.String(r.Env, value.Of(v))
}

func (p planItems) keep(r bpm.Run, test func(item any) (bool, error)) (kept planItems, err error) {
	for _, item := range p.items {
		holds, err := test(item)
		if err != nil {
			return kept, err
		}
		if holds {
			kept.items = append(kept.items, item)
		}
	}
	return kept, r.Build(len(p.items)/4, 0)
}

// where keeps the items whose property is among some values, or those for which it is not.
func (p planItems) where(r bpm.Run, property string, among bool, values ...string) (planItems, error) {
	return p.keep(r, func(item any) (bool, error) {
		v, err := field(r, item, property)
		if err == nil {
			err = r.Step(1 + len(values)/8)
		}
		return slices.Contains(values, v) == among, err
	})
}

func (p planItems) column(r bpm.Run, property string) (values []string, err error) {
	_, err = p.keep(r, func(item any) (bool, error) {
		v, err := field(r, item, property)
		values = append(values, v)
		return false, err
	})
	return values, err
}

// currentStage gives all that is inside the stage of planItemInstance, at any depth, whatever was filtered before.
func currentStage(r bpm.Run, _ planItems) (planItems, error) {
	all, err := allPlanItems(r)
	if err != nil {
		return all, err
	}
	item, err := currentItem(r)
	if err != nil {
		return all, err
	}
	stage, err := field(r, item, "stageInstanceId")
	if stage == "" || err != nil {
		return all, err
	}
	// Each round reaches one level further in.
	var inside planItems
	for stages := []string{stage}; ; {
		reached, err := all.where(r, "stageInstanceId", true, stages...)
		if len(reached.items) <= len(inside.items) || err != nil {
			return inside, err
		}
		if stages, err = reached.column(r, "id"); err != nil {
			return inside, err
		}
		inside, stages = reached, append(slices.DeleteFunc(stages, func(id string) bool { return id == "" }), stage)
	}
}

func currentItem(r bpm.Run) (any, error) {
	item, err := r.Given(planItemInstance.Name)
	if item == nil && err == nil {
		err = bpm.Missing(planItemInstance.Name)
	}
	return item, err
}

var caseResolvers = func() []resolvers.Resolver {
	terminal := []string{"completed", "terminated", "failed"}
	methods := bpm.Methods{
		"count":           func(p planItems) int { return len(p.items) },
		"exists":          func(p planItems) bool { return len(p.items) > 0 },
		"getList":         func(r bpm.Run, p planItems) ([]any, error) { return slices.Clone(p.items), r.Build(len(p.items)/4, 0) },
		"currentStage":    currentStage,
		"onlyTerminal":    func(r bpm.Run, p planItems) (planItems, error) { return p.where(r, "state", true, terminal...) },
		"onlyNonTerminal": func(r bpm.Run, p planItems) (planItems, error) { return p.where(r, "state", false, terminal...) },
		"filter": func(r bpm.Run, p planItems, test *el.Lambda) (planItems, error) {
			return p.keep(r, func(item any) (bool, error) {
				result, err := value.Of(test).Code().Call(r.Env, []value.Value{value.Of(item)})
				return bpm.Boolean(result.Box(), err)
			})
		},
	}
	for method, state := range map[string]string{
		"active": "active", "available": "available", "enabled": "enabled", "disabled": "disabled", "completed": "completed",
		"failed": "failed", "suspended": "suspended", "terminated": "terminated", "unavailable": "unavailable",
		"waitingForRepetition": "wait_repetition", "asyncActive": "async-active", "asyncActiveLeave": "async-active-leave",
	} {
		methods[method] = func(r bpm.Run, p planItems) (planItems, error) { return p.where(r, "state", true, state) }
	}
	for _, by := range []struct{ filter, getter, property string }{
		{"definitionId", "getDefinitionId", "planItemDefinitionId"}, {"name", "getDefinitionName", "name"},
	} {
		for _, plural := range []string{"", "s"} {
			methods[by.filter+plural] = func(r bpm.Run, p planItems, values ...string) (planItems, error) {
				return p.where(r, by.property, true, values...)
			}
			methods[by.getter+plural] = func(r bpm.Run, p planItems) ([]string, error) { return p.column(r, by.property) }
		}
	}
	return []resolvers.Resolver{bpm.NewClass[planItems]("planItemInstances", methods)}
}()
