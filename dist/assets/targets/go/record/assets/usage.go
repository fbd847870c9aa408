package record

import (
	"math/bits"
	"sync/atomic"
)

// Looking at a call costs far more than many a call does. So a test may spend only so much on each function, counted
// in the parts of values that are read. After that, a few calls are looked at each time that their number doubles.
const (
	allowance   = 150000
	costOfCall  = 250
	perDoubling = 8
)

// usage is what one test, or a program, has done with one function.
type usage struct {
	calls, spent, written int64
}

func (u *usage) admit() bool {
	count := uint64(atomic.AddInt64(&u.calls, 1))
	if count < 2*perDoubling || atomic.LoadInt64(&u.spent) < allowance {
		return true
	}
	return count&(1<<uint(bits.Len64(count)-1)/perDoubling-1) == 0
}

func (u *usage) charge(parts int) {
	atomic.AddInt64(&u.spent, int64(costOfCall+parts))
}
