//! Changing a message on its way through an exchange.
