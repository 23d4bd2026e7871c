package camunda

import (
	"strings"

	"github.com/unified-el/el/hosts/internal/bpm"
)

var (
	executionProperties = strings.Fields(`activityInstanceId businessKey canceled currentActivityId currentActivityName currentTransitionId
		eventName id parentActivityInstanceId parentId processBusinessKey processDefinitionId processInstanceId superExecution tenantId`)

	execution = &bpm.Object{Name: "execution", Properties: executionProperties, Links: map[string]*bpm.Object{
		"processInstance": {Name: "execution.processInstance", Properties: executionProperties},
	}}

	objects = []*bpm.Object{
		execution,
		{Name: "task", Yields: true, Links: map[string]*bpm.Object{"execution": execution}, Properties: strings.Fields(`assignee caseDefinitionId
			caseExecutionId caseInstanceId createTime deleteReason description dueDate eventName executionId followUpDate id lastUpdated name
			owner priority processDefinitionId processInstanceId taskDefinitionKey tenantId`)},
		{Name: "caseExecution", Properties: strings.Fields(`activityId activityName businessKey caseBusinessKey caseDefinitionId
			caseInstanceId eventName id parentId tenantId`)},
		{Name: "externalTask", Yields: true, Properties: strings.Fields(`activityId activityInstanceId businessKey errorDetails errorMessage executionId id
			lockExpirationTime priority processDefinitionId processDefinitionKey processInstanceId retries tenantId topicName workerId`)},
		{Name: "variableContext"},
	}
)
