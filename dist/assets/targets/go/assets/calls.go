// Making the arguments of a call, and taking its results.

package checks

import (
	"fmt"
	"math/big"
	"os"
	"reflect"
	"time"
)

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
