package record

import (
	"fmt"
	"reflect"
	"runtime"
	"strings"
	"sync/atomic"
	"unsafe"
)

var callsBegun int64

// Call is a call of the project's code from outside it.
type Call struct {
	// Wanted is false for a call that is only counted.
	Wanted bool

	from     unsafe.Pointer
	function *function
	place    *place
	usage    *usage
	trail    *Trail
	inputs   []reflect.Value
	before   []interface{}
	reader   *reader
	line     object
	key      uint64
}

// Enter opens a function that was called from outside the project's code. It gives nil if there is nothing to leave.
func Enter(id int) *Call {
	at := here()
	if id >= len(project.Functions) {
		return nil
	}
	f := project.Functions[id]
	if f.Driver && at.test == "" {
		return nil
	}
	from := getLabel()
	if at.usages[id].admit() {
		return &Call{Wanted: true, from: from, function: f, place: at, usage: &at.usages[id]}
	}
	atomic.AddInt64(&f.unwritten, 1)
	setLabel(unsafe.Pointer(at.muted))
	if from == unsafe.Pointer(at) || from == nil {
		return at.skipped
	}
	return &Call{from: from}
}

// Begin takes the receiver, if there is one, and the arguments.
func (c *Call) Begin(inputs ...interface{}) {
	setLabel(unsafe.Pointer(c.place.muted))
	defer c.survive()
	f := c.function
	c.reader = &reader{}
	whole := walker{parts: mostParts}
	whole.add(reflect.ValueOf([]interface{}{c.place.test, inputs}))
	c.key = whole.sum
	// The inputs are walked about three times in all.
	c.usage.charge(3 * (mostParts - whole.parts))
	c.line = f.describe(object{"e": "call", "kind": "function", "n": atomic.AddInt64(&callsBegun, 1), "params": f.Params})
	if c.place.test != "" {
		c.line["test"] = c.place.test
	}
	if f.Owner != "" {
		c.line["kind"], c.line["self"] = "method", c.reader.receiver(reflect.ValueOf(inputs[0]))
		inputs = inputs[1:]
	}
	c.before = []interface{}{}
	for index, input := range inputs {
		values := []reflect.Value{reflect.ValueOf(input)}
		if f.Variadic && index == len(inputs)-1 {
			values = itemsOf(values[0])
		}
		for _, value := range values {
			c.inputs = append(c.inputs, value)
			c.before = append(c.before, c.reader.value(value, f.Loose[index]))
		}
	}
	c.line["args"] = c.before
	for _, used := range c.reader.objects {
		c.key += used.changeCount()
	}
	if c.reader.opaque && c.place.test == "" {
		// A program hands its streams and connections down. The calls worth keeping are those further in.
		setLabel(c.from)
		return
	}
	c.trail = &Trail{}
	setLabel(unsafe.Pointer(c.place.within(c.trail)))
}

// Leave puts the goroutine back where it was, and says whether End is to be called.
func (c *Call) Leave() bool {
	setLabel(c.from)
	return c.Wanted
}

// End takes the results. It must be called straight from the deferred function.
func (c *Call) End(results ...interface{}) {
	ending := deferredBy()
	// The trail goes on, to show what the String methods that are called from here do.
	defer moveTo(c.place.within(c.trail)).Leave()
	defer c.survive()
	if c.line == nil || ending == "runtime.Goexit" {
		return
	}
	did := c.trail.takeTraits()
	paths, cause := c.trail.read()
	if c.function.Generic {
		c.readTypeArguments(results[0])
	}
	after := &reader{isResult: true}
	if ending == "runtime.gopanic" {
		c.line["failed"] = describePanic(cause)
	} else {
		c.readResults(results, after)
	}
	c.readChanges()
	isUnsteady := spreadChance(did.has(unsteadyMark), c.reader.objects, after.objects)
	if isUnsteady || did.isShuffled() && (after.hasOrder || c.line["failed"] != nil) {
		c.line["unsteady"] = true
	}
	if did.has(effectsMark) {
		c.line["unsafe"] = "effects"
	}
	changed := refresh(c.reader.objects)
	c.line["pure"] = len(changed) == 0
	c.function.keep(&entry{
		line:     c.line,
		function: c.function,
		usage:    c.usage,
		paths:    paths,
		key:      c.key,
		uses:     c.reader.objects,
		shapes:   append(changed, after.objects...),
		isSetup:  c.place.test == "" && isProjectStarting(),
	})
}

// survive keeps a value that cannot be read from ending the program.
func (c *Call) survive() {
	if recover() != nil {
		c.line = nil
	}
}

func (c *Call) readResults(results []interface{}, after *reader) {
	switch last := len(results) - 1; c.function.Results {
	case "result":
		if err, _ := results[last].(error); !isNil(reflect.ValueOf(results[last])) {
			c.line["failed"] = describeError(err)
			return
		}
		results = results[:last]
	case "optional":
		if _, isBool := results[0].(bool); results[1] == false && !isBool {
			results = []interface{}{nil}
		} else if !isBool && !isNil(reflect.ValueOf(results[0])) {
			results = results[:1]
		}
	}
	if len(results) == 1 {
		c.line["returned"] = after.value(reflect.ValueOf(results[0]), false)
	} else if len(results) > 1 {
		values := make([]interface{}, len(results))
		for index, result := range results {
			values[index] = after.part(reflect.ValueOf(result))
		}
		c.line["returned"] = object{"t": "tuple", "items": values}
	}
}

// readTypeArguments passes over types of other packages, which reflection does not spell as code does.
func (c *Call) readTypeArguments(result interface{}) {
	spelled := fmt.Sprintf("%T", result)
	if at := strings.Index(spelled, "["); at > 0 && !strings.Contains(spelled[at:], ".") {
		c.line["typeArguments"] = strings.NewReplacer(",", ", ", "interface {}", "any").Replace(spelled[at:])
	}
}

func (c *Call) readChanges() {
	changed := map[int]interface{}{}
	for index, input := range c.inputs {
		if kind := input.Kind(); kind != reflect.Slice && kind != reflect.Map || declarationOf(input.Type()) != nil {
			continue
		}
		last := len(c.function.Loose) - 1
		if index < last {
			last = index
		}
		if now := (&reader{}).value(input, c.function.Loose[last]); !reflect.DeepEqual(now, c.before[index]) {
			changed[index] = now
		}
	}
	if len(changed) > 0 {
		c.line["changed"] = changed
	}
}

// isProjectStarting is true while a package sets its own variables, which is no call from outside.
func isProjectStarting() bool {
	var counters [16]uintptr
	frames := runtime.CallersFrames(counters[:runtime.Callers(3, counters[:])])
	for {
		frame, more := frames.Next()
		if strings.HasPrefix(frame.Function, "runtime.doInit") {
			return true
		}
		if !more || strings.HasSuffix(frame.File, "_test.go") {
			return false
		}
	}
}
