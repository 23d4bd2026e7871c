package oozie

import (
	"errors"
	"fmt"
	"io/fs"

	"github.com/unified-el/el/internal/diag"
)

// ofJob asks the running job.
func ofJob[T any](s *scope, ask func(Job) T) (answer T, err error) {
	if s.app.host.Job == nil {
		return answer, needs("the state of a running job (Config.Job)")
	}
	return ask(s.app.host.Job), nil
}

func nullIfEmpty(text string, err error) (any, error) {
	if text == "" {
		return nil, err
	}
	return text, err
}

func (s *scope) id() (string, error) { return ofJob(s, Job.ID) }

func (s *scope) name() (string, error) {
	if name, ok := s.app.root.attribute("name"); ok && s.app.host.Job == nil {
		return s.evaluate(site{slots: inName}, name)
	}
	return ofJob(s, Job.Name)
}

func (s *scope) run() (int32, error) { return ofJob(s, func(j Job) int32 { return int32(j.Run()) }) }

func (s *scope) callback(status string) (string, error) {
	return ofJob(s, func(j Job) string { return j.Callback(status) })
}

func (s *scope) lastErrorNode() (any, error) { return nullIfEmpty(ofJob(s, Job.LastErrorNode)) }

func (s *scope) node(name string) (Node, error) {
	return ofJob(s, func(j Job) Node { return j.Node(name) })
}

func ofNode(field func(Node) string) func(*scope, string) (any, error) {
	return func(s *scope, name string) (any, error) {
		node, err := s.node(name)
		return nullIfEmpty(field(node), err)
	}
}

func (s *scope) actionData(name string) (map[string]string, error) {
	node, err := s.node(name)
	if node.Data == nil {
		return map[string]string{}, err
	}
	return node.Data, err
}

func (s *scope) counters(name string) (map[string]map[string]int64, error) {
	node, err := s.node(name)
	if err == nil && node.Counters == nil {
		err = fmt.Errorf("the action %s has no counters", diag.Quote(name))
	}
	return node.Counters, err
}

// cluster charges for a question to the cluster, so that an evaluation cannot ask without end.
func (s *scope) cluster() (Cluster, error) {
	const questionSteps = 100
	if s.app.host.Cluster == nil {
		return nil, needs("a cluster (Config.Cluster)")
	}
	return s.app.host.Cluster, s.env.Step(questionSteps)
}

func (s *scope) hadoopConf(hostPort, key string) (string, error) {
	cluster, err := s.cluster()
	if err != nil {
		return "", err
	}
	return cluster.Conf(s.context(), hostPort, key)
}

func (s *scope) exists(uri string) (bool, error) {
	cluster, err := s.cluster()
	if err != nil {
		return false, err
	}
	return cluster.Exists(s.context(), uri)
}

type status struct {
	size, blockSize int64
	isDir           bool
}

// stat gives sizes of -1 for what does not exist.
func (s *scope) stat(uri string) (file status, err error) {
	cluster, err := s.cluster()
	if err != nil {
		return file, err
	}
	if file.size, file.blockSize, file.isDir, err = cluster.Stat(s.context(), uri); errors.Is(err, fs.ErrNotExist) {
		return status{size: -1, blockSize: -1}, nil
	}
	return file, err
}

func (s *scope) isDir(uri string) (bool, error) {
	file, err := s.stat(uri)
	return file.isDir, err
}

func (s *scope) blockSize(uri string) (int64, error) {
	file, err := s.stat(uri)
	return file.blockSize, err
}

func (s *scope) fileSize(uri string) (int64, error) {
	file, err := s.stat(uri)
	if file.isDir {
		return 0, err
	}
	return file.size, err
}

func (s *scope) dirSize(uri string) (int64, error) {
	file, err := s.stat(uri)
	if !file.isDir {
		return -1, err
	}
	return file.size, err
}
