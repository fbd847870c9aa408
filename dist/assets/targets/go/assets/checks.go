// Package checks holds the helpers of generated Go tests. Each file gets a copy of those that it uses, with a name
// of its own in place of "checker". They use no generics, so that they build in a module of any Go version.
package checks

import (
	"errors"
	"fmt"
	"math"
	"reflect"
	"regexp"
	"runtime/debug"
	"strings"
	"testing"
)

// checker holds the checks of this file. Each one stops the test when it fails.
type checker struct {
	t       *testing.T
	negated bool
}

// checkerPart is a struct of which only some fields are compared.
type checkerPart struct {
	value  any
	fields []string
}

func (c checker) not() checker {
	return checker{t: c.t, negated: true}
}

// noPanic keeps a panic from ending the other tests.
func (c checker) noPanic() {
	if cause := recover(); cause != nil {
		c.t.Errorf("panic: %v\n%s", cause, debug.Stack())
	}
}

func (c checker) report(holds bool, expected string, got any) {
	c.t.Helper()
	if c.negated {
		holds, expected = !holds, "not "+expected
	}
	if !holds {
		c.t.Fatalf("expected: %s\nactual: %s", expected, c.show(got))
	}
}

func (c checker) equal(got, want any) {
	c.t.Helper()
	a, b := c.align(reflect.ValueOf(got), reflect.ValueOf(want))
	if c.negated && a.IsValid() && b.IsValid() && c.family(a) != c.family(b) {
		c.t.Fatalf("cannot compare %s with %s", c.show(got), c.show(want))
	}
	c.report(c.same(a, b, 0), c.show(want), got)
}

func (c checker) near(got, want, tolerance any) {
	c.t.Helper()
	a, _ := c.number(got).Float64()
	b, _ := c.number(want).Float64()
	limit := 1e-6 * math.Abs(b)
	if b == 0 {
		limit = 1e-9
	}
	if tolerance != nil {
		limit, _ = c.number(tolerance).Float64()
	}
	holds := a == b || !math.IsInf(b, 0) && math.Abs(a-b) <= limit
	c.report(holds, fmt.Sprintf("within %v of %v", limit, want), got)
}

func (c checker) compare(got any, sign string, want any) {
	c.t.Helper()
	a, b := c.plain(reflect.ValueOf(got)), c.plain(reflect.ValueOf(want))
	var order int
	if x, y := c.decimals(a, b); x != nil {
		order = x.Cmp(y)
	} else if a.Kind() == reflect.String && b.Kind() == reflect.String {
		order = strings.Compare(a.String(), b.String())
	} else if verdict := c.ask(a, "Compare", b); verdict.Kind() == reflect.Int {
		order = c.asNumber(verdict).Sign()
	} else {
		order = c.number(got).Cmp(c.number(want))
	}
	c.report(strings.Contains(sign, []string{"<", "=", ">"}[order+1]), sign+" "+c.show(want), got)
}

// has looks for a part of a text, an item of a slice or a key of a map: "containing", "starting with", "ending with".
func (c checker) has(got any, where string, want any) {
	c.t.Helper()
	var items []reflect.Value
	holds := false
	switch v := c.plain(reflect.ValueOf(got)); {
	case v.Kind() == reflect.Map && where == "containing":
		items = v.MapKeys()
	case c.family(v) == "list" && (v.Type().Elem().Kind() != reflect.Uint8 || c.family(reflect.ValueOf(want)) == "number"):
		for i := 0; i < v.Len(); i++ {
			if where == "containing" || where == "starting with" && i == 0 || where == "ending with" && i == v.Len()-1 {
				items = append(items, v.Index(i))
			}
		}
	case where == "starting with":
		holds = strings.HasPrefix(c.text(got), c.text(want))
	case where == "ending with":
		holds = strings.HasSuffix(c.text(got), c.text(want))
	default:
		holds = strings.Contains(c.text(got), c.text(want))
	}
	for _, item := range items {
		// Where no item can be of the kind that is denied, the denial could not fail.
		a, b := c.align(item, reflect.ValueOf(want))
		if c.negated && item.Kind() != reflect.Interface && a.IsValid() && b.IsValid() && c.family(a) != c.family(b) {
			c.t.Fatalf("cannot compare the items of %s with %s", c.show(got), c.show(want))
		}
		holds = holds || c.same(item, reflect.ValueOf(want), 0)
	}
	c.report(holds, where+" "+c.show(want), got)
}

func (c checker) matches(got any, pattern string) {
	c.t.Helper()
	c.report(regexp.MustCompile(pattern).MatchString(c.text(got)), "matching /"+pattern+"/", got)
}

func (c checker) isNil(got any) {
	c.t.Helper()
	v := c.plain(reflect.ValueOf(got))
	switch v.Kind() {
	case reflect.Slice, reflect.Map, reflect.Func, reflect.Chan:
		c.report(v.IsNil(), "nil", got)
	default:
		c.report(!v.IsValid(), "nil", got)
	}
}

func (c checker) empty(got any) {
	c.t.Helper()
	c.report(c.length(got) == 0, "empty", got)
}

// length counts the items of a collection, or the characters of a text.
func (c checker) length(got any) int {
	c.t.Helper()
	v := c.plain(reflect.ValueOf(got))
	if sized, ok := got.(interface{ Len() int }); ok {
		return sized.Len()
	} else if sized, ok := c.pointerTo(v).(interface{ Len() int }); ok {
		return sized.Len()
	} else if v.Kind() == reflect.String {
		return len([]rune(v.String()))
	} else if v.Kind() != reflect.Map && c.family(v) != "list" {
		c.t.Fatalf("cannot take the length of %s", c.show(got))
	}
	return v.Len()
}

func (c checker) hasKind(got any, kind string) {
	c.t.Helper()
	v := c.plain(reflect.ValueOf(got))
	family := c.family(v)
	isFloat := v.Kind() == reflect.Float32 || v.Kind() == reflect.Float64
	holds := family == kind
	switch kind {
	case "integer", "float":
		holds = family == "number" && isFloat == (kind == "float")
	case "number":
		holds = c.asNumber(v) != nil
	case "boolean":
		holds = family == "bool"
	case "bytes":
		holds = family == "list" && v.Type().Elem().Kind() == reflect.Uint8
	case "tuple":
		holds = family == "list"
	case "map", "set":
		holds = family == "map" || family == "struct" && kind == "map"
	case "any":
		holds = v.IsValid()
	}
	c.report(holds, "of kind "+kind, got)
}

// hasType looks at a value, and at the errors that it wraps.
func (c checker) hasType(got any, name string) {
	c.t.Helper()
	holds := false
	for queue := []any{got}; len(queue) > 0 && !holds; queue = queue[1:] {
		actual := strings.Split(strings.TrimLeft(fmt.Sprintf("%T", queue[0]), "*"), "[")[0]
		holds = actual == name || strings.HasSuffix(actual, "."+name)
		switch wrapper := queue[0].(type) {
		case interface{ Unwrap() error }:
			queue = append(queue, wrapper.Unwrap())
		case interface{ Unwrap() []error }:
			for _, err := range wrapper.Unwrap() {
				queue = append(queue, err)
			}
		}
	}
	holds = holds && c.plain(reflect.ValueOf(got)).IsValid()
	c.report(holds, "of type "+name, fmt.Sprintf("%T: %v", got, got))
}

func (c checker) found(ok bool, got any) {
	c.t.Helper()
	c.report(ok, "a value and true", []any{got, ok})
}

func (c checker) noError(err error) {
	c.t.Helper()
	c.report(err == nil, "no error", err)
}

func (c checker) isError(err error) {
	c.t.Helper()
	c.report(err != nil, "an error", err)
}

func (c checker) errorIs(err, want error) {
	c.t.Helper()
	c.report(errors.Is(err, want), c.show(want), err)
}

// errorField gives a field of the first error in the chain that has it.
func (c checker) errorField(err error, name string) any {
	c.t.Helper()
	for link := err; link != nil; link = errors.Unwrap(link) {
		if v := c.plain(reflect.ValueOf(link)); v.Kind() == reflect.Struct {
			field := v.FieldByNameFunc(func(own string) bool { return strings.EqualFold(own, name) })
			if field.IsValid() && field.CanInterface() {
				return field.Interface()
			}
		}
	}
	c.report(false, "an error with an exported field "+name, err)
	return nil
}

// causedBy wants an error that names only what the sentence gave, or that plain values do not give.
func (c checker) causedBy(err error, given, filled string, onlyDefaults bool, control func() error) {
	c.t.Helper()
	text := regexp.MustCompile("([a-z0-9])([A-Z])").ReplaceAllString(" "+err.Error()+" ", "$1 $2")
	text = strings.ToLower(regexp.MustCompile("[^\\pL0-9]+").ReplaceAllString(text, " "))
	names := func(words string) bool { return words != "" && regexp.MustCompile(" ("+words+")s? ").MatchString(text) }
	isCleared := onlyDefaults && (names(given) || !names(filled))
	holds := names(given) && !names(filled) || isCleared && control == nil
	if !holds && control != nil {
		var other error
		if panicked := c.catch(func() { other = control() }); panicked != nil {
			other = panicked
		}
		holds = other == nil || isCleared && other.Error() != err.Error()
	}
	suspect := "the filled-in " + strings.Replace(filled, "|", " or ", -1)
	if onlyDefaults {
		suspect = "the lack of further arguments"
	}
	mend := "(give that a value, or add: with the message \"...\")"
	c.report(holds, "an error that "+suspect+" did not cause "+mend, err)
}

// concrete keeps a nil pointer to an error type from counting as an error.
func (c checker) concrete(err error) error {
	if !c.plain(reflect.ValueOf(err)).IsValid() {
		return nil
	}
	return err
}

// panics gives what the action panicked with, as an error.
func (c checker) panics(action func()) error {
	c.t.Helper()
	err := c.catch(action)
	if err == nil {
		c.t.Fatal("expected: a panic\nactual: no panic")
	}
	return err
}

func (c checker) catch(action func()) (err error) {
	defer func() {
		cause := recover()
		if cause == "unexpected call to os.Exit(0) during test" {
			panic(cause)
		}
		if err, _ = cause.(error); err == nil && cause != nil {
			err = fmt.Errorf("%v", cause)
		}
	}()
	action()
	return nil
}
