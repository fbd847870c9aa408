// Package checks holds the helpers of generated Go tests. Each file gets a copy of those that it uses, with a name
// of its own in place of "checker". They use no generics, so that they build in a module of any Go version.
package checks

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"os"
	"reflect"
	"regexp"
	"runtime/debug"
	"strconv"
	"strings"
	"testing"
	"time"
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
	if a.Kind() == reflect.String && b.Kind() == reflect.String {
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

// causedBy wants an error that names only what the sentence gave, or else none from a call with plain values.
func (c checker) causedBy(err error, given, filled string, control func() error) {
	c.t.Helper()
	text := regexp.MustCompile("([a-z0-9])([A-Z])").ReplaceAllString(" "+err.Error()+" ", "$1 $2")
	text = strings.ToLower(regexp.MustCompile("[^\\pL0-9]+").ReplaceAllString(text, " "))
	names := func(words string) bool { return regexp.MustCompile(" (" + words + ")s? ").MatchString(text) }
	holds := given != "" && names(given) && !names(filled)
	if !holds && control != nil {
		_ = c.catch(func() { holds = control() == nil })
	}
	mend := "(give that a value, or add: with the message \"...\")"
	c.report(holds, "an error that the filled-in "+strings.Replace(filled, "|", " or ", -1)+" did not cause "+mend, err)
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

// value takes the results of a function whose signature was not known, and heeds a last error or ok.
func (c checker) value(results ...any) any {
	c.t.Helper()
	last := len(results) - 1
	if last > 0 {
		c.noError(c.lastError(results...))
	}
	if ok, isBool := results[last].(bool); isBool && last == 1 {
		c.found(ok, results[0])
		return results[0]
	}
	if last > 0 && results[last] == nil {
		results = results[:last]
	}
	if len(results) > 1 {
		return results
	}
	c.noError(c.lastError(results...))
	return results[0]
}

func (c checker) lastError(results ...any) (err error) {
	if len(results) > 0 {
		err, _ = results[len(results)-1].(error)
	}
	return c.concrete(err)
}

// call calls a function that may have any results or none, and gives its error.
func (c checker) call(function any, args ...any) error {
	c.t.Helper()
	f := reflect.ValueOf(function)
	var in []reflect.Value
	for i, arg := range args {
		var wanted reflect.Type
		if last := f.Type().NumIn() - 1; f.Type().IsVariadic() && i >= last {
			wanted = f.Type().In(last).Elem()
		} else if i <= last {
			wanted = f.Type().In(i)
		} else {
			c.t.Fatalf("cannot pass %d arguments to %T", len(args), function)
		}
		v := reflect.ValueOf(arg)
		if arg == nil {
			v = reflect.Zero(wanted)
		} else if v.Type().ConvertibleTo(wanted) && c.same(v.Convert(wanted), v, 0) {
			v = v.Convert(wanted)
		} else if !v.Type().AssignableTo(wanted) {
			c.t.Fatalf("cannot pass %s as %s", c.show(arg), wanted)
		}
		in = append(in, v)
	}
	if len(in) < f.Type().NumIn() && !f.Type().IsVariadic() {
		c.t.Fatalf("cannot pass %d arguments to %T", len(args), function)
	}
	var results []any
	for _, result := range f.Call(in) {
		results = append(results, result.Interface())
	}
	return c.lastError(results...)
}

func (c checker) only(value any, fields ...string) checkerPart {
	return checkerPart{value, fields}
}

func (c checker) env(name string) string {
	c.t.Helper()
	value, ok := os.LookupEnv(name)
	if !ok {
		c.t.Fatalf("cannot read $%s: it is not set", name)
	}
	return value
}

func (c checker) scan(text string, into any) {
	c.t.Helper()
	if _, err := fmt.Sscanln(text, into); err != nil {
		c.t.Fatalf("cannot read %q into %T", text, into)
	}
}

func (c checker) bigInt(digits string) *big.Int {
	value, _ := new(big.Int).SetString(digits, 10)
	return value
}

func (c checker) duration(text string) time.Duration {
	c.t.Helper()
	value, err := time.ParseDuration(text)
	c.noError(err)
	return value
}

func (c checker) instant(text string) time.Time {
	c.t.Helper()
	if len(text) == len("2006-01-02") {
		text += "T00:00:00Z"
	}
	value, err := time.Parse(time.RFC3339Nano, text)
	c.noError(err)
	return value
}

func (c checker) text(got any) string {
	c.t.Helper()
	text, ok := c.asText(reflect.ValueOf(got))
	if !ok {
		c.t.Fatalf("cannot read %s as text", c.show(got))
	}
	return text
}

func (c checker) asText(v reflect.Value) (string, bool) {
	if v = c.plain(v); v.Kind() == reflect.String {
		return v.String(), true
	}
	switch value := c.pointerTo(v).(type) {
	case error:
		return value.Error(), true
	case fmt.Stringer:
		return value.String(), true
	case *rune:
		return string(*value), true
	case *[]rune:
		return string(*value), true
	case *[]byte:
		return string(*value), true
	}
	return "", false
}

func (c checker) number(got any) *big.Float {
	c.t.Helper()
	v := c.plain(reflect.ValueOf(got))
	number := c.asNumber(v)
	if text, ok := c.asText(v); ok && number == nil && v.Kind() == reflect.Struct {
		// A decimal type tells its value as text.
		number, _, _ = big.ParseFloat(text, 10, 53, big.ToNearestEven)
	}
	if number == nil {
		c.t.Fatalf("cannot read %s as a number", c.show(got))
	}
	return number
}

// asNumber gives nil for NaN, and for what is no number.
func (c checker) asNumber(v reflect.Value) *big.Float {
	switch kind := v.Kind(); {
	case kind >= reflect.Int && kind <= reflect.Int64:
		return new(big.Float).SetInt64(v.Int())
	case kind >= reflect.Uint && kind <= reflect.Uintptr:
		return new(big.Float).SetUint64(v.Uint())
	case kind == reflect.Float32 && !math.IsNaN(v.Float()):
		// By its shortest spelling, so that it equals the 0.1 of a sentence.
		short, _ := strconv.ParseFloat(strconv.FormatFloat(v.Float(), 'g', -1, 32), 64)
		return big.NewFloat(short)
	case kind == reflect.Float64 && !math.IsNaN(v.Float()):
		return big.NewFloat(v.Float())
	}
	if value, ok := c.pointerTo(v).(*big.Int); ok {
		return new(big.Float).SetInt(value)
	}
	return nil
}

// same compares by content, so that int64(5) is 5 and a nil slice is an empty one.
func (c checker) same(got, want reflect.Value, depth int) bool {
	if got.Kind() == reflect.Ptr && want.Kind() == reflect.Ptr && got.Type() == want.Type() && got.Pointer() == want.Pointer() {
		return true
	}
	a, b := c.align(got, want)
	if !a.IsValid() || !b.IsValid() {
		return a.IsValid() == b.IsValid() || !b.IsValid() && (a.Kind() == reflect.Slice || a.Kind() == reflect.Map) && a.IsNil()
	}
	if depth > 1000 {
		c.t.Fatal("cannot compare values that contain themselves")
	}
	if c.family(a) != c.family(b) {
		return false
	}
	switch c.family(a) {
	case "number":
		x, y := c.asNumber(a), c.asNumber(b)
		return x == y || x != nil && y != nil && x.Cmp(y) == 0
	case "list":
		holds := a.Len() == b.Len()
		for i := 0; holds && i < a.Len(); i++ {
			holds = c.same(a.Index(i), b.Index(i), depth+1)
		}
		return holds
	case "map":
		holds := a.Len() == b.Len()
		for _, wanted := range b.MapKeys() {
			found := false
			for _, key := range a.MapKeys() {
				found = found || c.same(key, wanted, depth+1) && c.same(a.MapIndex(key), b.MapIndex(wanted), depth+1)
			}
			holds = holds && found
		}
		return holds
	case "struct":
		return c.sameStruct(a, b, depth)
	case "string":
		return a.String() == b.String()
	}
	return fmt.Sprint(a) == fmt.Sprint(b)
}

func (c checker) sameStruct(a, b reflect.Value, depth int) bool {
	if verdict := c.ask(a, "Equal", b); verdict.Kind() == reflect.Bool {
		return verdict.Bool()
	}
	if want, ok := c.pointerTo(b).(*checkerPart); ok {
		b = c.plain(reflect.ValueOf(want.value))
		holds := a.Type() == b.Type()
		for _, name := range want.fields {
			holds = holds && c.same(a.FieldByName(name), b.FieldByName(name), depth+1)
		}
		return holds
	}
	holds := a.Type() == b.Type()
	for i := 0; holds && i < a.NumField(); i++ {
		holds = c.same(a.Field(i), b.Field(i), depth+1)
	}
	return holds
}

// ask calls a's method of that name, if it has one that takes b and gives one result.
func (c checker) ask(a reflect.Value, name string, b reflect.Value) reflect.Value {
	if c.pointerTo(a) == nil || c.pointerTo(b) == nil {
		return reflect.Value{}
	}
	method := reflect.ValueOf(c.pointerTo(a)).MethodByName(name)
	for _, arg := range []reflect.Value{b, reflect.ValueOf(c.pointerTo(b))} {
		if method.IsValid() && method.Type().NumIn() == 1 && method.Type().NumOut() == 1 && method.Type().In(0) == arg.Type() {
			return method.Call([]reflect.Value{arg})[0]
		}
	}
	return reflect.Value{}
}

// align looks through pointers, and turns what is compared with a text into its text.
func (c checker) align(got, want reflect.Value) (reflect.Value, reflect.Value) {
	got, want = c.plain(got), c.plain(want)
	if want.Kind() == reflect.String {
		if text, ok := c.asText(got); ok {
			got = reflect.ValueOf(text)
		}
	}
	return got, want
}

func (c checker) family(v reflect.Value) string {
	switch kind := v.Kind(); {
	case kind == reflect.Float32 || kind == reflect.Float64 || c.asNumber(v) != nil:
		return "number"
	case kind == reflect.Slice || kind == reflect.Array:
		return "list"
	default:
		return kind.String()
	}
}

func (c checker) plain(v reflect.Value) reflect.Value {
	for v.Kind() == reflect.Ptr || v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	if v.Kind() == reflect.Func && !v.IsNil() && v.CanInterface() && strings.HasPrefix(v.Type().String(), "iter.Seq[") {
		return c.collect(v)
	}
	return v
}

// collect gives the items of an iterator as a slice. It may have no end.
func (c checker) collect(sequence reflect.Value) reflect.Value {
	yield := sequence.Type().In(0)
	items := reflect.MakeSlice(reflect.SliceOf(yield.In(0)), 0, 0)
	sequence.Call([]reflect.Value{reflect.MakeFunc(yield, func(item []reflect.Value) []reflect.Value {
		items = reflect.Append(items, item...)
		return []reflect.Value{reflect.ValueOf(items.Len() < 1000000)}
	})})
	return items
}

// pointerTo gives a pointer to the value or to a copy, which has the methods of both kinds of receiver.
func (c checker) pointerTo(v reflect.Value) any {
	if !v.IsValid() || !v.CanInterface() {
		return nil
	}
	if v.CanAddr() {
		return v.Addr().Interface()
	}
	pointer := reflect.New(v.Type())
	pointer.Elem().Set(v)
	return pointer.Interface()
}

func (c checker) show(got any) string {
	v := c.plain(reflect.ValueOf(got))
	switch value := c.pointerTo(v).(type) {
	case nil:
		return "nil"
	case error:
		return "error " + strconv.Quote(value.Error())
	case fmt.Stringer:
		return value.String()
	case *[]byte:
		return fmt.Sprintf("[]byte(%q)", *value)
	case *checkerPart:
		return c.show(value.value) + " in " + strings.Join(value.fields, ", ")
	}
	switch c.family(v) {
	case "number":
		return fmt.Sprint(v)
	case "list":
		items := make([]string, v.Len())
		for i := range items {
			items[i] = c.show(v.Index(i).Interface())
		}
		return "[" + strings.Join(items, ", ") + "]"
	}
	return fmt.Sprintf("%#v", v)
}
