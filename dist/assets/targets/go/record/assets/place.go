// Package record observes calls for "haiku record". A build overlay adds it to the build, and adds calls of it to the
// project's files. It keeps to the language of Go 1.12, as it may be compiled as a part of the user's module.
package record

import (
	"runtime"
	"unsafe"
)

// The profiler's label is the one thing that belongs to a goroutine and passes to those that it starts.

//go:linkname getLabel runtime/pprof.runtime_getProfLabel
func getLabel() unsafe.Pointer

//go:linkname setLabel runtime/pprof.runtime_setProfLabel
func setLabel(unsafe.Pointer)

// place says where a goroutine is: in which test, and whether within a call of the project's code.
type place struct {
	// A profiler reads these words as no labels, whether it expects a map or a slice.
	labels map[string]string
	_      [2]uintptr

	test   string
	inside bool
	trail  *Trail
	// muted is the place within a call that is not observed, and outside the one that it was made from.
	muted, outside *place
	skipped        *Call
	// usages has one item for each function.
	usages []usage
}

var (
	noLabels = map[string]string{}
	nowhere  = newPlace("")
)

func newPlace(test string) *place {
	outside := &place{labels: noLabels, test: test, usages: make([]usage, len(project.Functions))}
	outside.outside = outside
	outside.muted = outside.within(nil)
	outside.skipped = &Call{from: unsafe.Pointer(outside)}
	return outside
}

//go:norace
func (p *place) within(trail *Trail) *place {
	return &place{labels: noLabels, test: p.test, inside: true, trail: trail, outside: p.outside}
}

// here tells a place from labels that the program has set itself.
func here() *place {
	label := getLabel()
	if label == nil || *(*unsafe.Pointer)(label) != *(*unsafe.Pointer)(unsafe.Pointer(&noLabels)) {
		return nowhere
	}
	return (*place)(label)
}

func moveTo(to *place) *Call {
	back := &Call{from: getLabel()}
	setLabel(unsafe.Pointer(to))
	return back
}

// Serve opens a request handler. Its calls are observed, though the server that runs it was started by a call.
func Serve() *Call {
	return moveTo(here().outside)
}

// Mute opens a benchmark, or a test that counts allocations.
func Mute() *Call {
	return moveTo(nowhere.muted)
}

// Example opens an example, whose verdict cannot be seen from within it.
func Example(name string) *Call {
	return moveTo(newPlace(name))
}

type tester interface {
	Name() string
	Failed() bool
	Cleanup(func())
}

// Test opens a test, and gives what it must defer. Subtests and goroutines inherit its place.
func Test(prefix string, t tester) func() {
	if here().test != "" {
		return func() {}
	}
	name := prefix + t.Name()
	moveTo(newPlace(name))
	panicked := false
	// The first cleanup runs last, when parallel subtests have ended too.
	t.Cleanup(func() {
		passed := !panicked && !t.Failed()
		Flush()
		write(object{"e": "test", "test": name, "passed": passed})
	})
	return func() { panicked = deferredBy() == "runtime.gopanic" }
}

// deferredBy names what is running deferred functions. Unlike recover, it leaves a panic as it is.
func deferredBy() string {
	var counters [5]uintptr
	frames := runtime.CallersFrames(counters[:runtime.Callers(3, counters[:])])
	for depth := 0; depth < 2; depth++ {
		if frame, _ := frames.Next(); frame.Function == "runtime.gopanic" || frame.Function == "runtime.Goexit" {
			return frame.Function
		}
	}
	return ""
}
