// Package cart adds up an order.
package cart

import (
	"errors"
	"fmt"
)

// ErrUnknownItem is returned for an item that is not on the menu.
var ErrUnknownItem = errors.New("unknown item")

var prices = map[string]int{"tea": 300, "cake": 450}

// Cart holds what has been ordered.
type Cart struct {
	Items []string
}

// Price gives an item's price in cents.
func Price(item string) (int, error) {
	price, ok := prices[item]
	if !ok {
		return 0, fmt.Errorf("%w: %s", ErrUnknownItem, item)
	}
	return price, nil
}

// Add puts an item in the cart.
func (c *Cart) Add(item string) error {
	if _, err := Price(item); err != nil {
		return err
	}
	c.Items = append(c.Items, item)
	return nil
}

// Total gives the cart's price in cents.
func (c *Cart) Total() int {
	total := 0
	for _, item := range c.Items {
		total += prices[item]
	}
	return total
}
