package record

import (
	"reflect"
	"strconv"
	"sync"
)

// When either is reached, all objects are forgotten.
const (
	mostObjects = 10000
	mostHeld    = 10000
)

// tracked is an object that a call returned or was given. Go copies values freely, so one is known by its address if
// it has one, and otherwise by its contents.
type tracked struct {
	id string
	// value keeps the address from being used again.
	value   reflect.Value
	print   uint64
	changes uint64
	// byChance is set for a plain value, such as an id, that came from the clock or a random source.
	byChance bool
	// story holds the calls that made and changed it, and are not yet written.
	story []*entry
}

type address struct {
	of reflect.Type
	at uintptr
}

var objects struct {
	sync.Mutex
	byAddress  map[address]*tracked
	byPrint    map[uint64]*tracked
	made, held int
}

// names holds the project's constants and variables, by their contents.
var names sync.Map

// Name makes a constant or a variable known. The first name of a value stands.
func Name(file, name string, value interface{}) {
	v := reflect.ValueOf(value)
	if _, isError := value.(error); !isNil(v) && (isError || declarationOf(v.Type()) != nil) {
		names.LoadOrStore(identityOf(v), object{"t": "name", "name": name, "file": file})
	}
}

// NameVariable takes a variable's address, as it may hold a lock.
func NameVariable(file, name string, pointer interface{}) {
	if v := reflect.ValueOf(pointer).Elem(); !isGuarded(v.Type()) && !v.IsZero() {
		Name(file, name, v.Interface())
	}
}

func findName(v reflect.Value) object {
	name, _ := names.Load(identityOf(v))
	found, _ := name.(object)
	return found
}

func identityOf(v reflect.Value) interface{} {
	if v.Kind() == reflect.Ptr {
		return address{v.Type(), v.Pointer()}
	}
	return fingerprint(v)
}

// find gives the object that an argument is, or is a copy of.
func find(v reflect.Value) *tracked {
	print := fingerprint(v)
	objects.Lock()
	defer objects.Unlock()
	if v.Kind() != reflect.Ptr {
		return objects.byPrint[print]
	}
	at := address{v.Type(), v.Pointer()}
	if known := objects.byAddress[at]; known != nil {
		return known
	}
	known := objects.byPrint[print]
	if known != nil && known.value.Kind() != reflect.Ptr {
		// It was returned as a value, and now lives in a variable.
		known.value, objects.byAddress[at] = v, known
		return known
	}
	return nil
}

// track gives the object that a result is.
func track(v reflect.Value) *tracked {
	print := fingerprint(v)
	objects.Lock()
	defer objects.Unlock()
	if objects.made%mostObjects == 0 || objects.held >= mostHeld {
		objects.byAddress, objects.byPrint, objects.held = map[address]*tracked{}, map[uint64]*tracked{}, 0
	}
	made := &tracked{value: v, print: print}
	if v.Kind() == reflect.Ptr {
		at := address{v.Type(), v.Pointer()}
		if known := objects.byAddress[at]; known != nil {
			return known
		}
		objects.byAddress[at] = made
	}
	objects.made++
	made.id = strconv.Itoa(objects.made)
	objects.byPrint[print] = made
	return made
}

// refresh gives the objects that have changed, or that cannot be looked into.
func refresh(used []*tracked) (changed []*tracked) {
	for _, one := range used {
		objects.Lock()
		value := one.value
		objects.Unlock()
		print := fingerprint(value)
		objects.Lock()
		if print != one.print || holdsGuarded(value.Type()) {
			if objects.byPrint[one.print] == one {
				delete(objects.byPrint, one.print)
			}
			one.print, objects.byPrint[print] = print, one
			one.changes++
			changed = append(changed, one)
		}
		objects.Unlock()
	}
	return changed
}

// spreadChance marks what a call made by chance, and says whether the call is unsteady. A struct is spared, as it may
// only have noted when it was made.
func spreadChance(isUnsteady bool, used, made []*tracked) bool {
	objects.Lock()
	defer objects.Unlock()
	for _, one := range used {
		isUnsteady = isUnsteady || one.byChance
	}
	for _, one := range made {
		one.byChance = isUnsteady && reflect.Indirect(one.value).Kind() != reflect.Struct
	}
	return isUnsteady
}

func (t *tracked) changeCount() uint64 {
	objects.Lock()
	defer objects.Unlock()
	return t.changes
}
