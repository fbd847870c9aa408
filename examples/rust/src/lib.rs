//! Adds up an order.

#[derive(Debug)]
pub enum MenuError {
    UnknownItem(String),
}

/// Gives an item's price in cents.
pub fn price(item: &str) -> Result<u32, MenuError> {
    match item {
        "tea" => Ok(300),
        "cake" => Ok(450),
        _ => Err(MenuError::UnknownItem(item.to_string())),
    }
}

#[derive(Default)]
pub struct Cart {
    prices: Vec<u32>,
}

impl Cart {
    pub fn add(&mut self, item: &str) -> Result<(), MenuError> {
        self.prices.push(price(item)?);
        Ok(())
    }

    pub fn total(&self) -> u32 {
        self.prices.iter().sum()
    }
}
