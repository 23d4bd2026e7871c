package flowable

import (
	"strings"

	"github.com/unified-el/el/hosts/internal/bpm"
)

var (
	variableContainer = &bpm.Object{Name: "variableContainer", Properties: []string{"tenantId"}}

	executionProperties = strings.Fields(`active currentActivityId currentActivityName eventName id multiInstanceRoot parent parentId
		processDefinitionId processDefinitionKey processDefinitionName processDefinitionVersion processInstanceBusinessKey
		processInstanceBusinessStatus processInstanceId rootProcessInstanceId superExecutionId tenantId`)

	execution = &bpm.Object{Name: "execution", Properties: executionProperties, Links: map[string]*bpm.Object{
		"processInstance": {Name: "execution.processInstance", Properties: executionProperties},
	}}

	task = &bpm.Object{Name: "task", Yields: true, Properties: strings.Fields(`assignee category createTime description dueDate eventName executionId
		formKey id name owner priority processDefinitionId processInstanceId scopeId state taskDefinitionKey tenantId`)}

	caseInstance = &bpm.Object{Name: "caseInstance", Properties: strings.Fields(`businessKey businessStatus caseDefinitionId
		caseDefinitionKey caseDefinitionName caseDefinitionVersion completable id name parentId startTime startUserId state tenantId`)}

	planItemInstance = &bpm.Object{Name: "planItemInstance", Properties: strings.Fields(`caseDefinitionId caseInstanceId completable
		createTime elementId id name planItemDefinitionId planItemDefinitionType stage stageInstanceId state tenantId`)}
)
