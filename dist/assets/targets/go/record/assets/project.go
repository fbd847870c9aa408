package record

import (
	"encoding/json"
	"io/ioutil"
	"os"
	"reflect"
	"strings"
	"sync"
	"sync/atomic"
)

// function is what the instrumenter says of a function, and what this process has seen of it.
type function struct {
	// First, so that it is aligned for atomic use on 32-bit machines.
	unwritten int64

	File, Name, Owner string
	Params            []string
	// Loose marks the parameters that take any type.
	Loose    []bool
	Variadic bool
	// Results is "result" for a last error, and "optional" for a value and ok.
	Results string
	// Driver marks what may be the main loop of a program.
	Driver bool
	// Generic is set when the type of the first result shows the function's type arguments.
	Generic bool

	written  map[uint64]bool
	branches map[int]bool
	routes   map[uint64]bool
}

// declaredType is a type of the project.
type declaredType struct {
	File string
	// Near is set when the spec is in the type's package, and can use its unexported names.
	Near bool
	// Getters gives the field that each plain getter returns.
	Getters map[string]string
}

type catalogue struct {
	Functions []*function
	Types     map[string]*declaredType
	Limit     int
}

var (
	project      = readCatalogue()
	covering     int32
	declarations sync.Map
)

// readCatalogue gives an empty one, so that nothing is observed, when the program outlives the recording.
func readCatalogue() (read catalogue) {
	if text, err := ioutil.ReadFile(os.Getenv("HAIKU_RECORD_GO")); err != nil || json.Unmarshal(text, &read) != nil {
		return catalogue{}
	}
	return read
}

// Covering says that coverage is being measured, which a call of String or Error made from here would add to.
func Covering() {
	atomic.StoreInt32(&covering, 1)
}

func mayCallMethodsOf(t reflect.Type) bool {
	return atomic.LoadInt32(&covering) == 0 || declarationOf(t) == nil
}

func declarationOf(t reflect.Type) *declaredType {
	if t.Kind() == reflect.Ptr {
		t = t.Elem()
	}
	known, ok := declarations.Load(t)
	if !ok {
		known, _ = declarations.LoadOrStore(t, project.Types[t.PkgPath()+"."+nameOf(t)])
	}
	return known.(*declaredType)
}

func nameOf(t reflect.Type) string {
	if t.Kind() == reflect.Ptr {
		t = t.Elem()
	}
	return strings.SplitN(t.Name(), "[", 2)[0]
}

func isExported(name string) bool {
	return name != "" && name[:1] != strings.ToLower(name[:1])
}
