package record

import (
	"reflect"
	"sync/atomic"
)

// More calls on one object than this would make an unreadable scenario.
const longestStory = 30

// A stress test may fill a function's limit. Each test still gets its first calls written, up to several times that.
const (
	firstOfTest = 30
	overLimit   = 4
	countsHeld  = 128
)

// entry is a call that has ended.
type entry struct {
	line     object
	function *function
	usage    *usage
	paths    []int
	// key is the same for calls of one test that began alike. Another test's repeat is written, as the first may yet fail.
	key uint64
	// uses are the objects that it was given, and shapes those that it returned or changed.
	uses, shapes []*tracked
	isSetup      bool
	isWritten    bool
}

// keep writes a call that shows something new. Any other is held by the objects that it shaped, in case a later call
// on them is written.
func (f *function) keep(e *entry) {
	objects.Lock()
	defer objects.Unlock()
	if f.written == nil {
		f.written, f.routes, f.branches = map[uint64]bool{}, map[uint64]bool{}, map[int]bool{}
	}
	route := fingerprint(reflect.ValueOf(e.paths))
	isWanted := len(f.written) < project.Limit ||
		len(f.written) < overLimit*project.Limit && (e.usage.written < firstOfTest || !f.routes[route])
	for _, id := range e.paths {
		isWanted = isWanted || !f.branches[id]
	}
	if isWanted && !e.isSetup && !f.written[e.key] {
		f.written[e.key], f.routes[route] = true, true
		e.usage.written++
		for _, id := range e.paths {
			f.branches[id] = true
		}
		e.write()
		return
	}
	for _, shaped := range e.shapes {
		if len(shaped.story) < longestStory && objects.held < mostHeld {
			shaped.story = append(shaped.story, e)
			objects.held++
		}
	}
	if !e.isSetup && atomic.AddInt64(&f.unwritten, 1) >= countsHeld {
		f.flush()
	}
}

func (e *entry) write() {
	if e.isWritten {
		return
	}
	e.isWritten = true
	for _, used := range e.uses {
		story := used.story
		used.story = nil
		for _, earlier := range story {
			if !earlier.isWritten && !earlier.isSetup {
				// It was counted as unwritten.
				atomic.AddInt64(&earlier.function.unwritten, -1)
			}
			earlier.write()
		}
	}
	if len(e.paths) > 0 {
		e.line["paths"] = e.paths
	}
	write(e.line)
}
