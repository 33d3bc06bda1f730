package bindcheck

import (
	"maps"
	"runtime"
	"slices"
	"sync"
)

// reference is a wrapper, with its explicit release. That is nil where only the collector releases.
type reference struct {
	wrapper any
	release func(wrapper any)
}

var (
	heldLock sync.Mutex
	held     = map[uint32][]reference{}
)

// Hold keeps a wrapper that the bindings gave, and writes its serial.
func Hold(out *Writer, serial uint32, wrapper any, release func(any)) {
	heldLock.Lock()
	defer heldLock.Unlock()
	held[serial] = append(held[serial], reference{wrapper, release})
	out.U32(serial)
}

// Lend gives a wrapper of the object that the script names, which it creates if none is held.
func Lend(script *Reader, create func(serial uint32) any, release func(any)) any {
	serial := script.U32()
	heldLock.Lock()
	defer heldLock.Unlock()
	if len(held[serial]) == 0 {
		held[serial] = []reference{{create(serial), release}}
	}
	return held[serial][len(held[serial])-1].wrapper
}

func clone(serial uint32) {
	heldLock.Lock()
	defer heldLock.Unlock()
	if references := held[serial]; len(references) > 0 {
		held[serial] = append(references, references[len(references)-1])
	}
}

// giveUp reports whether there was a reference to give up.
func giveUp(serial uint32, how string) bool {
	heldLock.Lock()
	defer heldLock.Unlock()
	references := held[serial]
	if len(references) == 0 {
		// An entry that stayed would count as a leak in Go's heap.
		delete(held, serial)
		return false
	}
	last := references[len(references)-1]
	// Unlike a shorter slice, Delete leaves no pointer behind for the collector to find.
	held[serial] = slices.Delete(references, len(references)-1, len(references))
	shared := slices.ContainsFunc(held[serial], func(other reference) bool { return other.wrapper == last.wrapper })
	if how == "release" && last.release != nil && !shared {
		last.release(last.wrapper)
	}
	return true
}

func giveUpAll(how string) {
	heldLock.Lock()
	serials := slices.Sorted(maps.Keys(held))
	heldLock.Unlock()
	for _, serial := range serials {
		for giveUp(serial, how) {
		}
	}
}

// sentinel holds a pointer, since the allocator packs small objects without one together, and frees them together.
type sentinel struct{ _ *byte }

// collect waits for a finaliser and a cleanup of its own in each round, which shows that those of the round before
// have run. A wrapper goes in the first round, and a callback that its object kept goes in the last.
func collect() {
	for range 3 {
		var ran sync.WaitGroup
		ran.Add(2)
		runtime.SetFinalizer(&sentinel{}, func(*sentinel) { ran.Done() })
		runtime.AddCleanup(&sentinel{}, (*sync.WaitGroup).Done, &ran)
		runtime.GC()
		ran.Wait()
	}
}

func liveBytes() uint64 {
	var statistics runtime.MemStats
	runtime.ReadMemStats(&statistics)
	return statistics.HeapAlloc
}
