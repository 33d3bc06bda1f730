package bindcheck

import "iter"

// Take gives the first items of a sequence, or all of them when count is negative. A sequence does nothing until it
// is asked for an item, so for a count of 0 it asks for one and drops it.
func Take[T any](sequence iter.Seq[T], count int) (items []T) {
	for item := range sequence {
		meanwhile()
		if count != 0 {
			items = append(items, item)
		}
		if len(items) == count {
			break
		}
	}
	return items
}

// TakeOrFail is Take for a sequence that may end in an error.
func TakeOrFail[T any](sequence iter.Seq2[T, error], count int) (items []T, err error) {
	values := func(yield func(T) bool) {
		for item, failure := range sequence {
			if err = failure; err != nil || !yield(item) {
				return
			}
		}
	}
	items = Take(values, count)
	return items, err
}
