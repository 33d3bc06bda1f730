package bindcheck

import (
	"context"
	"fmt"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
)

const racers, lapsBeforeClose, mostLaps = 3, 30, 2000

// closeAndKeep releases the newest wrapper of an object, and goes on holding it.
func closeAndKeep(step, serial uint32) {
	defer reportPanic(step)
	var last reference
	heldLock.Lock()
	if references := held[serial]; len(references) > 0 {
		last = references[len(references)-1]
	}
	heldLock.Unlock()
	if last.release != nil {
		last.release(last.wrapper)
	}
}

func race(script *Reader) {
	serial := script.U32()
	line := fmt.Sprint(script.step, " call ", script.rest)
	var running sync.WaitGroup
	var laps atomic.Int32
	var closed atomic.Bool
	running.Add(racers)
	for range racers {
		go func() {
			defer running.Done()
			for laps.Add(1) < mostLaps && !closed.Load() {
				call(context.Background(), newReader(line))
			}
			call(context.Background(), newReader(line))
		}()
	}
	for laps.Load() < lapsBeforeClose {
		runtime.Gosched()
	}
	closeAndKeep(script.step, serial)
	closed.Store(true)
	running.Wait()
}

func isMisuseQueued() bool {
	callbackLock.Lock()
	defer callbackLock.Unlock()
	return len(queue) > 0 && strings.HasPrefix(queue[0].operation, "nested-")
}

// meanwhile commits the misuse that is queued for an iterator. A sequence does not exist in Rust before its first item.
func meanwhile() {
	for isMisuseQueued() {
		perform(dequeue())
	}
}
