package record

import (
	"math/bits"
	"reflect"
)

// The first marks stand for what a call did, and not for branches.
const (
	// It reached outside the process.
	effectsMark = iota
	// It read the clock, a random source or the like.
	unsteadyMark
	// It went through a map, whose order is random.
	shuffledMark
	sortedMark
	firstBranch
)

const trailWords = 1024

// Trail holds the branches that one call took. The goroutines of a call share it, and may lose each other's marks.
type Trail struct {
	words [trailWords]uint64
	cause interface{}
}

// Follow gives the trail of the call under way, or nil, and says whether there is such a call.
func Follow() (*Trail, bool) {
	at := here()
	return at.trail, at.inside
}

// Mark notes that a branch was taken.
//
//go:norace
func (t *Trail) Mark(id uint16) {
	// To write every time would make each turn of a loop wait for the last.
	if t != nil && t.words[id/64]&(1<<(id%64)) == 0 {
		t.words[id/64] |= 1 << (id % 64)
	}
}

// Compare notes how a comparison came out, and whether its sides were level: that is where "<" and "<=" differ.
func (t *Trail) Compare(id uint16, holds, level bool) bool {
	if level {
		id += 2
	} else if holds {
		id++
	}
	t.Mark(id)
	return holds
}

// Range notes what a loop goes through.
func (t *Trail) Range(over interface{}) {
	if v := reflect.ValueOf(over); v.Kind() == reflect.Map && v.Len() > 1 {
		t.Mark(shuffledMark)
	}
}

// Panic notes what the code is about to panic with, which could otherwise be had only by recovering.
//
//go:norace
func (t *Trail) Panic(cause interface{}) interface{} {
	if t != nil {
		t.cause = cause
	}
	return cause
}

// traits holds the first marks.
type traits uint64

func (t traits) has(mark uint) bool {
	return t&(1<<mark) != 0
}

func (t traits) isShuffled() bool {
	return t.has(shuffledMark) && !t.has(sortedMark)
}

// takeTraits leaves the trail without them.
//
//go:norace
func (t *Trail) takeTraits() (taken traits) {
	if t != nil {
		taken = traits(t.words[0] % (1 << firstBranch))
		t.words[0] -= uint64(taken)
	}
	return taken
}

//go:norace
func (t *Trail) read() (ids []int, cause interface{}) {
	if t == nil {
		return nil, nil
	}
	for index := range t.words {
		for word := t.words[index]; word != 0; word &= word - 1 {
			ids = append(ids, index*64+bits.TrailingZeros64(word))
		}
	}
	return ids, t.cause
}
